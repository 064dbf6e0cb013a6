package dev.bestiary.internal.pipeline.field;

import java.util.function.IntPredicate;

/** A few joints, and how strongly each claims one point. Reused from point to point. */
public final class Shares {
    private static final int CAPACITY = 8;

    private final int[] joints = new int[CAPACITY];
    private final double[] amounts = new double[CAPACITY];
    private int size;

    public void clear() {
        size = 0;
    }

    public int size() {
        return size;
    }

    public int joint(int index) {
        return joints[index];
    }

    public double amount(int index) {
        return amounts[index];
    }

    /** Adds to a joint's claim. When there is no room for another joint, the weakest gives way. */
    public void add(int joint, double amount) {
        int weakest = 0;
        for (int i = 0; i < size; i++) {
            if (joints[i] == joint) {
                amounts[i] += amount;
                return;
            }
            weakest = amounts[i] < amounts[weakest] ? i : weakest;
        }
        if (amount > (size < CAPACITY ? 0 : amounts[weakest])) {
            int place = size < CAPACITY ? size++ : weakest;
            joints[place] = joint;
            amounts[place] = amount;
        }
    }

    /** Drops the claims of some joints, unless they are all. */
    void drop(IntPredicate unwanted) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (!unwanted.test(joints[i])) {
                joints[kept] = joints[i];
                amounts[kept++] = amounts[i];
            }
        }
        size = kept == 0 ? size : kept;
    }

    void scale(double factor) {
        for (int i = 0; i < size; i++) {
            amounts[i] *= factor;
        }
    }

    /** Keeps the strongest claims, strongest first, and scales them to a sum of 1. */
    public void keepStrongest(int count) {
        for (int i = 1; i < size; i++) {
            int joint = joints[i];
            double amount = amounts[i];
            int place = i;
            for (; place > 0 && amounts[place - 1] < amount; place--) {
                joints[place] = joints[place - 1];
                amounts[place] = amounts[place - 1];
            }
            joints[place] = joint;
            amounts[place] = amount;
        }
        size = Math.min(size, count);
        double total = 0;
        for (int i = 0; i < size; i++) {
            total += amounts[i];
        }
        for (int i = 0; i < size; i++) {
            amounts[i] /= total;
        }
    }
}

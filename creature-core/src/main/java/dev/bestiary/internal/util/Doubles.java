package dev.bestiary.internal.util;

import java.util.Arrays;

/** A growable array of doubles. */
public final class Doubles {
    private double[] values = new double[128];
    private int size;

    public void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size * 2);
        }
        values[size++] = value;
    }

    public void add(double x, double y) {
        add(x);
        add(y);
    }

    public double get(int index) {
        return values[index];
    }

    public int size() {
        return size;
    }

    public double[] toArray() {
        return Arrays.copyOf(values, size);
    }
}

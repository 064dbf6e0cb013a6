package dev.bestiary.internal.pipeline.weights;

import dev.bestiary.internal.pipeline.field.Shares;

/** For each vertex of a layer, the joints that move it and their weights: strongest first, and summing to 1. */
public final class Influences {
    public static final int PER_VERTEX = 4;

    private final int[] joints;
    private final float[] weights;

    Influences(int vertices) {
        joints = new int[vertices * PER_VERTEX];
        weights = new float[vertices * PER_VERTEX];
    }

    public int joint(int vertex, int place) {
        return joints[vertex * PER_VERTEX + place];
    }

    public float weight(int vertex, int place) {
        return weights[vertex * PER_VERTEX + place];
    }

    /** Gives a vertex the strongest {@code count} of the claims on it. An unused place has joint 0 and weight 0. */
    void set(int vertex, Shares shares, int count) {
        shares.keepStrongest(count);
        for (int i = 0; i < PER_VERTEX; i++) {
            float weight = i < shares.size() ? (float) shares.amount(i) : 0;
            joints[vertex * PER_VERTEX + i] = weight > 0 ? shares.joint(i) : 0;
            weights[vertex * PER_VERTEX + i] = weight;
        }
    }

    /** Adds a vertex's weights, scaled, to the claims on some point. */
    void addTo(Shares shares, int vertex, double scale) {
        for (int i = 0; i < PER_VERTEX; i++) {
            shares.add(joint(vertex, i), scale * weight(vertex, i));
        }
    }
}

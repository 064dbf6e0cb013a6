package dev.bestiary.internal.pipeline.mesh;

/**
 * Triangles that know their neighbours, and the three ways to change them. It knows nothing of where the points are.
 * Triangle t has the edges 3t, 3t + 1 and 3t + 2, which run anticlockwise, so each has its triangle on its left.
 */
final class HalfEdges {
    static final int NONE = -1;

    private final int[] starts;
    private final int[] twins;
    /** For each point, one edge that starts there. */
    private final int[] leaving;

    private int size;

    /** Starts with one triangle of the last three points. All others must come to lie inside it. */
    HalfEdges(int points) {
        starts = new int[3 * (2 * points - 5)];
        twins = new int[starts.length];
        leaving = new int[points];
        write(fresh(), points - 3, points - 2, points - 1, NONE, NONE, NONE);
    }

    static int next(int edge) {
        return edge % 3 == 2 ? edge - 2 : edge + 1;
    }

    static int previous(int edge) {
        return edge % 3 == 0 ? edge + 2 : edge - 1;
    }

    int size() {
        return size;
    }

    int start(int edge) {
        return starts[edge];
    }

    int end(int edge) {
        return starts[next(edge)];
    }

    /** Returns the corner that faces an edge. */
    int apex(int edge) {
        return starts[previous(edge)];
    }

    /** Returns the same edge as the neighbouring triangle has it, or {@link #NONE} on the rim. */
    int twin(int edge) {
        return twins[edge];
    }

    int leaving(int point) {
        return leaving[point];
    }

    /** Returns the next edge anticlockwise round this one's start. */
    int turned(int edge) {
        return twins[previous(edge)];
    }

    /** Returns the edge from an inner point to another point, or {@link #NONE}. */
    int between(int from, int to) {
        int edge = leaving[from];
        while (end(edge) != to) {
            edge = turned(edge);
            if (edge == leaving[from]) {
                return NONE;
            }
        }
        return edge;
    }

    /** Cuts an edge's triangle in three, round a new point. */
    void splitTriangle(int edge, int point) {
        int a = start(edge);
        int b = end(edge);
        int c = apex(edge);
        int beyondAb = twins[edge];
        int beyondBc = twins[next(edge)];
        int beyondCa = twins[previous(edge)];
        int first = edge - edge % 3;
        int second = fresh();
        int third = fresh();
        write(first, a, b, point, beyondAb, second + 2, third + 1);
        write(second, b, c, point, beyondBc, third + 2, first + 1);
        write(third, c, a, point, beyondCa, first + 2, second + 1);
    }

    /** Cuts the two triangles of an edge in four, round a new point on that edge. */
    void splitEdge(int edge, int point) {
        splitTriangle(edge, point);
        // The first of the three has no area, and the flip does away with it.
        flip(edge - edge % 3);
    }

    /**
     * Swaps an edge for the other diagonal of its two triangles. Afterwards the first edge of each of those triangles is
     * the one that faces the old edge's apex.
     */
    void flip(int edge) {
        int twin = twins[edge];
        int a = start(edge);
        int b = end(edge);
        int near = apex(edge);
        int far = apex(twin);
        int beyondNearA = twins[previous(edge)];
        int beyondBNear = twins[next(edge)];
        int beyondAFar = twins[next(twin)];
        int beyondFarB = twins[previous(twin)];
        int first = edge - edge % 3;
        int second = twin - twin % 3;
        write(first, a, far, near, beyondAFar, second + 2, beyondNearA);
        write(second, far, b, near, beyondFarB, beyondBNear, first + 1);
    }

    private int fresh() {
        size += 3;
        return size - 3;
    }

    private void write(int first, int a, int b, int c, int beyondAb, int beyondBc, int beyondCa) {
        write(first, a, beyondAb);
        write(first + 1, b, beyondBc);
        write(first + 2, c, beyondCa);
    }

    private void write(int edge, int start, int twin) {
        starts[edge] = start;
        leaving[start] = edge;
        twins[edge] = twin;
        if (twin != NONE) {
            twins[twin] = edge;
        }
    }
}

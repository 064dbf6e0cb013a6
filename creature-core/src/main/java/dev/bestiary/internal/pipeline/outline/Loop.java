package dev.bestiary.internal.pipeline.outline;

import dev.bestiary.internal.util.Numbers;

/** A closed polyline that can be read at any distance along it. */
final class Loop {
    private final double[] points;
    /** The distance from the first point to each point, and last the whole length. */
    private final double[] distances;
    /** Readings come in order, so each search starts where the last one ended. */
    private int segment;

    Loop(double[] points) {
        this.points = points;
        int count = points.length / 2;
        distances = new double[count + 1];
        for (int i = 0; i < count; i++) {
            int next = i + 1 < count ? 2 * i + 2 : 0;
            distances[i + 1] =
                    distances[i] + Numbers.length(points[next] - points[2 * i], points[next + 1] - points[2 * i + 1]);
        }
    }

    double length() {
        return distances[distances.length - 1];
    }

    /** Writes the x and y of the point at a distance from 0 to {@link #length()}. */
    void read(double distance, double[] out, int at) {
        if (distance < distances[segment]) {
            segment = 0;
        }
        while (segment + 2 < distances.length && distances[segment + 1] < distance) {
            segment++;
        }
        double share = (distance - distances[segment]) / (distances[segment + 1] - distances[segment]);
        int next = 2 * segment + 2 < points.length ? 2 * segment + 2 : 0;
        out[at] = Numbers.mix(points[2 * segment], points[next], share);
        out[at + 1] = Numbers.mix(points[2 * segment + 1], points[next + 1], share);
    }
}

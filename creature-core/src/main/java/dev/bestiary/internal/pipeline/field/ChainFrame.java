package dev.bestiary.internal.pipeline.field;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Body coordinates near one piece of a chain: a point on its axis, the direction toward the head, and the distance
 * along the chain and the radius at that point.
 *
 * @param chain which of its layer's chains it is, from 0 for the bulkiest
 */
record ChainFrame(int chain, double x, double y, double headX, double headY, double along, double radius) {
    /** Of more sources than this, only an even sample is looked at. A frame holds well beyond its own source. */
    private static final int MOST_COMPARED = 512;

    /** Returns the frame of the source whose axis is nearest to a point, the later of equals, or null if there is none. */
    static @Nullable ChainFrame nearest(List<Source> sources, double x, double y) {
        ChainFrame nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < sources.size(); i += 1 + sources.size() / MOST_COMPARED) {
            Source source = sources.get(i);
            double distance = source.squaredDistanceToAxis(x, y, source.nearest(x, y));
            if (distance <= least) {
                least = distance;
                nearest = source.frame;
            }
        }
        return nearest;
    }

    double alongAt(double px, double py) {
        return along + (px - x) * headX + (py - y) * headY;
    }

    double acrossAt(double px, double py) {
        return (py - y) * headX - (px - x) * headY;
    }
}

package dev.bestiary.internal.pipeline.field;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;

/**
 * Samples flesh at a batch of points, one source at a time. Each channel is the mean of the sources', weighted by their
 * shares of the density. Body coordinates are such a mean only within a chain: see {@link ChainPartition}.
 */
final class FleshSampler {
    /** Where two balls meet, their density changes slowly; this bounds how far the distance is corrected for that. */
    private static final float GENTLEST_SLOPE = 0.45f;

    private final SourceDistances near = new SourceDistances();
    private final Union union = new Union();
    private final ChainPartition partition = new ChainPartition();
    private final float[] share = Samples.channel();

    void sample(Flesh flesh, Samples batch) {
        Mass.Attributes attributes = flesh.attributes();
        boolean divided = attributes.mapped() && flesh.chains.size() > 1;
        float[][] channels = channels(attributes, batch);
        Arrays.fill(batch.weight, 0, batch.size, 0);
        for (float[] channel : channels) {
            Arrays.fill(channel, 0, batch.size, 0);
        }
        union.start(batch);
        boolean hasBalls = false;
        for (int i = 0; i < flesh.sources.length; i++) {
            Source source = flesh.sources[i];
            if (measure(flesh, i, batch)) {
                if (source.isBall()) {
                    union.addBall(source, near, share);
                    hasBalls = true;
                } else {
                    union.addCone(source, near, flesh.coneReach);
                }
                add(source, batch);
                if (attributes.mapped() && !divided) {
                    addMap(source, batch);
                }
            }
        }
        union.finish();
        invert(batch.weight, batch.size);
        for (float[] channel : channels) {
            scale(channel, batch.size);
        }
        if (hasBalls) {
            correctSlope(batch);
        }
        if (divided) {
            divide(flesh, batch);
        }
    }

    /** Works out how the points lie to a source, and its shares of them, unless it reaches none. */
    private boolean measure(Flesh flesh, int index, Samples batch) {
        Bounds box = flesh.grid.boxes[index];
        Source source = flesh.sources[index];
        if (!batch.meets(box) || !batch.comesWithin(flesh.reachOf(source), source)) {
            return false;
        }
        near.measure(source, batch, batch.firstFrom(box.minY()), batch.firstFrom(box.maxY()));
        flesh.kernel.densities(near.squaredRadii, share, near.from, near.to);
        if (!source.isBall()) {
            shareAsCone((float) source.bulk, (float) (1 / flesh.coneReach));
        }
        return true;
    }

    /** Maps flesh of several chains, one chain at a time. */
    private void divide(Flesh flesh, Samples batch) {
        partition.start(batch);
        for (int[] chain : flesh.chains) {
            boolean reached = false;
            for (int index : chain) {
                if (measure(flesh, index, batch)) {
                    partition.add(flesh.sources[index], near, share);
                    addMap(flesh.sources[index], partition.sums);
                    reached = true;
                }
            }
            if (reached) {
                partition.settle(batch, flesh.coneReach);
            }
        }
    }

    private static float[][] channels(Mass.Attributes attributes, Samples batch) {
        float[][] all = {
            batch.normalX,
            batch.normalY,
            batch.red,
            batch.green,
            batch.blue,
            batch.along,
            batch.across,
            batch.radius,
            batch.pattern,
            batch.belly,
            batch.textures[0],
            batch.textures[1],
            batch.textures[2],
            batch.textures[3]
        };
        return attributes.textured() ? all : Arrays.copyOf(all, attributes.mapped() ? 10 : 5);
    }

    /** Turns densities into the shares of {@link Flesh#shares}. */
    private void shareAsCone(float bulk, float inverseReach) {
        float[] outside = near.outside;
        for (int i = near.from; i < near.to; i++) {
            float squared = share[i] * share[i];
            float inReach = Math.max(0, Math.min(1, 1 - outside[i] * inverseReach));
            share[i] = bulk * (squared * squared + (float) Flesh.FAINT) * (inReach * inReach);
        }
    }

    private void addMap(Source source, Samples batch) {
        Tint tint = source.start;
        addPlace(source.frame, batch, batch.along, batch.across);
        addThree(batch.radius, (float) source.frame.radius(), batch.pattern, tint.pattern(), batch.belly, tint.belly());
    }

    private void add(Source source, Samples batch) {
        addNormal(batch.weight, batch.normalX, batch.normalY);
        addColor(source, batch.red, batch.green, batch.blue);
        Tint tint = source.start;
        for (int i = 0; i < tint.textures().length; i++) {
            if (tint.textures()[i] > 0) {
                addOne(batch.textures[i], tint.textures()[i]);
            }
        }
    }

    private void addNormal(float[] weight, float[] normalX, float[] normalY) {
        float[] outX = near.outX;
        float[] outY = near.outY;
        for (int i = near.from; i < near.to; i++) {
            float own = share[i];
            weight[i] += own;
            normalX[i] += own * outX[i];
            normalY[i] += own * outY[i];
        }
    }

    private void addColor(Source source, float[] red, float[] green, float[] blue) {
        Tint start = source.start;
        Tint end = source.end;
        addThree(red, start.red(), green, start.green(), blue, start.blue());
        if (start.red() != end.red() || start.green() != end.green() || start.blue() != end.blue()) {
            float inverse = (float) source.inverseLength;
            float toRed = (end.red() - start.red()) * inverse;
            float toGreen = (end.green() - start.green()) * inverse;
            float toBlue = (end.blue() - start.blue()) * inverse;
            float[] along = near.along;
            for (int i = near.from; i < near.to; i++) {
                float late = share[i] * along[i];
                red[i] += late * toRed;
                green[i] += late * toGreen;
                blue[i] += late * toBlue;
            }
        }
    }

    private void addPlace(ChainFrame frame, Samples batch, float[] along, float[] across) {
        float alongAtOrigin = (float) frame.alongAt(batch.originX, batch.originY);
        float acrossAtOrigin = (float) frame.acrossAt(batch.originX, batch.originY);
        float headX = (float) frame.headX();
        float headY = (float) frame.headY();
        float[] xs = batch.x;
        float[] ys = batch.y;
        for (int i = near.from; i < near.to; i++) {
            float own = share[i];
            float x = xs[i];
            float y = ys[i];
            along[i] += own * (alongAtOrigin + x * headX + y * headY);
            across[i] += own * (acrossAtOrigin + y * headX - x * headY);
        }
    }

    private void addThree(float[] first, float a, float[] second, float b, float[] third, float c) {
        for (int i = near.from; i < near.to; i++) {
            float own = share[i];
            first[i] += own * a;
            second[i] += own * b;
            third[i] += own * c;
        }
    }

    private void addOne(float[] sums, float value) {
        for (int i = near.from; i < near.to; i++) {
            sums[i] += share[i] * value;
        }
    }

    private void invert(float[] weight, int size) {
        for (int i = 0; i < size; i++) {
            share[i] = 1 / (weight[i] + Float.MIN_NORMAL);
        }
    }

    private void scale(float[] channel, int size) {
        for (int i = 0; i < size; i++) {
            channel[i] *= share[i];
        }
    }

    /** The balls' distance is only about right. Divided by its slope, it gives an ink line of even width. */
    private static void correctSlope(Samples batch) {
        for (int i = 0; i < batch.size; i++) {
            batch.distance[i] /= Math.max(GENTLEST_SLOPE, (float) Numbers.length(batch.normalX[i], batch.normalY[i]));
        }
    }
}

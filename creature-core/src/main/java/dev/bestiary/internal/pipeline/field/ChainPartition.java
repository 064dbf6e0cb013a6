package dev.bestiary.internal.pipeline.field;

import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;

/**
 * Shares a batch's points out among the chains of one flesh. Each chain has body coordinates of its own, and a mean of two
 * chains' would smear a pattern into streaks. So a chain keeps all that lies within its own skin, against every less
 * bulky one, and the rest goes to the nearest. Along a border the coordinates change over, and the pattern shrinks away
 * there unless they agree.
 */
final class ChainPartition {
    /** The stretch over which the coordinates change over, in reaches past the border. */
    private static final double HANDOVER = 0.35;
    // The pattern starts to shrink, is gone, starts to come back and is whole at these places.
    private static final double SHRINKING = -0.6;
    private static final double BARE_FROM = -0.1;
    private static final double BARE_TO = 0.45;
    private static final double WHOLE = 0.95;
    // Two chains' coordinates agree when they are less than the first apart, and clash from the second. In reaches.
    private static final double AGREEING = 0.1;
    private static final double CLASHING = 0.3;

    private static final float FAR = 0x1p50f;

    /** The sums of the chain in hand, each source's weighted by its share. */
    final Samples sums = new Samples();

    /** The balls' density and weighted radius, for the chain in hand. */
    private final float[] density = Samples.channel();

    private final float[] ballRadius = Samples.channel();
    /** The distance to the skin of the chains so far. */
    private final float[] taken = Samples.channel();

    void start(Samples batch) {
        sums.startAs(batch);
        Arrays.fill(taken, 0, batch.size, FAR);
        for (float[] channel : new float[][] {
            sums.weight, sums.along, sums.across, sums.radius, sums.pattern, sums.belly, density, ballRadius
        }) {
            Arrays.fill(channel, 0, batch.size, 0);
        }
        Arrays.fill(sums.distance, 0, batch.size, FAR);
    }

    /** Adds a source of the chain in hand to that chain's weight and skin. */
    void add(Source source, SourceDistances near, float[] share) {
        for (int i = near.from; i < near.to; i++) {
            sums.weight[i] += share[i];
        }
        if (source.isBall()) {
            for (int i = near.from; i < near.to; i++) {
                density[i] += share[i];
                ballRadius[i] += share[i] * (float) source.radius;
            }
        } else {
            for (int i = near.from; i < near.to; i++) {
                sums.distance[i] = Math.min(sums.distance[i], near.outside[i]);
            }
        }
    }

    /** Gives the chain in hand its points of the batch, and makes ready for the next chain. */
    void settle(Samples batch, double reach) {
        for (int i = 0; i < batch.size; i++) {
            if (sums.weight[i] > 0) {
                float own = density[i] > 0
                        ? Math.min(sums.distance[i], (float) Flesh.ballDistance(density[i], ballRadius[i] / density[i]))
                        : sums.distance[i];
                double past = (taken[i] - Math.max(own, 0)) / reach;
                if (past > SHRINKING) {
                    claim(batch, i, past, reach);
                }
                taken[i] = Math.min(taken[i], own);
                sums.weight[i] = sums.along[i] = sums.across[i] = sums.radius[i] = sums.pattern[i] = sums.belly[i] = 0;
                density[i] = ballRadius[i] = 0;
            }
            sums.distance[i] = FAR;
        }
    }

    private void claim(Samples batch, int i, double past, double reach) {
        float inverse = 1 / (sums.weight[i] + Float.MIN_NORMAL);
        float along = sums.along[i] * inverse;
        float across = sums.across[i] * inverse;
        float share = 1;
        double bare = 0;
        if (past < WHOLE) {
            double apart = Numbers.length(along - batch.along[i], across - batch.across[i]) / reach;
            share = (float) Numbers.smoothstep(0, HANDOVER, past);
            bare = Numbers.smoothstep(AGREEING, CLASHING, apart)
                    * Numbers.smoothstep(SHRINKING, BARE_FROM, past)
                    * Numbers.smoothstep(WHOLE, BARE_TO, past);
        }
        batch.along[i] = Numbers.mix(batch.along[i], along, share);
        batch.across[i] = Numbers.mix(batch.across[i], across, share);
        batch.radius[i] = Numbers.mix(batch.radius[i], sums.radius[i] * inverse, share);
        batch.belly[i] = Numbers.mix(batch.belly[i], sums.belly[i] * inverse, share);
        batch.pattern[i] = Numbers.mix(batch.pattern[i], sums.pattern[i] * inverse, share) * (float) (1 - bare);
    }
}

package dev.bestiary.texture;

import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;

/** Discs of falling size, spread over the tile with even gaps and no rows: each starts where there is room, then all jostle. */
final class Packing {
    /** How many places are tried for each disc (Mitchell's best-candidate sampling). */
    private static final int CANDIDATES = 8;

    private static final int JOSTLES = 12;

    /** About how much of the plane discs can cover when they lie at random. */
    private static final double DENSITY = 0.86;

    final double[] x;
    final double[] y;
    final double[] radius;

    Packing(TextureNode node) {
        int count = node.whole("count");
        x = new double[count];
        y = new double[count];
        radius = new double[count];
        Dice dice = new Dice(node.whole("seed"), "scatter");
        double meanRadius = 0;
        for (int i = 0; i < count; i++) {
            radius[i] = node.number("radius") * (1 - node.number("variation") * i / count);
            meanRadius += radius[i] / count;
            place(i, dice);
        }
        double gap = 2 * (Math.sqrt(DENSITY / (Math.PI * count)) - meanRadius);
        for (int round = 0; round < JOSTLES; round++) {
            for (int i = 1; i < count; i++) {
                pushApart(i, gap);
            }
        }
    }

    private void place(int disc, Dice dice) {
        double mostRoom = Double.NEGATIVE_INFINITY;
        for (int candidate = 0; candidate < CANDIDATES; candidate++) {
            double atX = dice.next();
            double atY = dice.next();
            double room = Double.POSITIVE_INFINITY;
            for (int other = 0; other < disc && room > mostRoom; other++) {
                room = Math.min(room, Numbers.length(wrap(atX - x[other]), wrap(atY - y[other])) - radius[other]);
            }
            if (room > mostRoom) {
                mostRoom = room;
                x[disc] = atX;
                y[disc] = atY;
            }
        }
    }

    private void pushApart(int disc, double gap) {
        for (int other = 0; other < disc; other++) {
            double dx = wrap(x[disc] - x[other]);
            double dy = wrap(y[disc] - y[other]);
            double distance = Math.sqrt(dx * dx + dy * dy);
            double overlap = radius[disc] + radius[other] + gap - distance;
            if (overlap > 0 && distance > 0) {
                double push = overlap / (2 * distance);
                x[disc] += push * dx;
                y[disc] += push * dy;
                x[other] -= push * dx;
                y[other] -= push * dy;
            }
        }
    }

    /** Returns the shortest way round the tile that has the same end as an offset. */
    private static double wrap(double offset) {
        return offset - Math.rint(offset);
    }
}

package dev.bestiary.internal.motion.kinematics;

import dev.bestiary.internal.util.Numbers;
import dev.bestiary.rig.Rig;
import java.util.stream.IntStream;

/**
 * A limb of any number of segments, whose joints all open and close together in the proportions that they have at
 * rest. One number, the squeeze, then decides its length: 0 is straight, and 1 is as tight as its joints go. A table
 * gives the squeeze for a length, and one correction makes it exact. An arched leg is nearly shut at its knee already, so
 * its other joints take over as it closes.
 */
final class AccordionIk extends LimbIk {
    private static final int STEPS = 24;

    /** A limb is arched if it curls one way, and by more than this many radians at one joint. */
    private static final double ARCHED = 1.8;
    /** It is at rest at this squeeze. Its joints close to this many times their bends at rest, or to this many radians. */
    private static final double ARCH_REST = 0.6;

    private static final double ARCH_FOLD = 2.5;
    private static final double ARCH_SHUT = 2.85;

    /** Each joint's bend at full squeeze. */
    private final double[] tightest;
    /** How far each joint's bend runs ahead of the squeeze, on a parabola between its ends. */
    private final double[] lead;
    /** For each step of squeeze, the root of how much shorter than straight the limb is. That is nearly linear. */
    private final double[] slack = new double[STEPS + 1];

    private final double straight;
    private final int lastStep;
    private double endX;
    private double endY;

    AccordionIk(Rig rig, int[] joints, int bend) {
        super(rig, joints);
        double most = 0;
        for (int i = 1; i < bends.length; i++) {
            most = Math.max(most, Math.abs(restBends[i]));
        }
        tightest = new double[bends.length];
        for (int i = 1; i < bends.length; i++) {
            tightest[i] = most < STRAIGHT
                    ? bend * TIGHTEST * Math.min(1, 1.5 / (bends.length - 1))
                    : restBends[i] * Math.max(1, TIGHTEST / most);
        }
        lead = new double[bends.length];
        boolean curls = IntStream.range(2, bends.length).allMatch(i -> restBends[i] * restBends[1] > 0);
        for (int i = 1; curls && most > ARCHED && most < ARCH_SHUT + STRAIGHT && i < bends.length; i++) {
            tightest[i] = Numbers.clamp(ARCH_FOLD * restBends[i], -ARCH_SHUT, ARCH_SHUT);
            lead[i] = (restBends[i] / ARCH_REST - tightest[i]) / (1 - ARCH_REST);
        }
        straight = span(0);
        // A limb that curls one way grows longer again once it has curled past its own root.
        int step = 0;
        while (step < STEPS && slackOf(span((step + 1.0) / STEPS)) > slack[step]) {
            step++;
            slack[step] = slackOf(span((double) step / STEPS));
        }
        lastStep = step;
    }

    @Override
    public double shortest() {
        return straight - slack[lastStep] * slack[lastStep];
    }

    @Override
    double fold(double distance) {
        if (lastStep == 0) {
            span(0);
            return 0;
        }
        double wanted = slackOf(distance);
        int step = 1;
        while (step < lastStep && slack[step] < wanted) {
            step++;
        }
        double perSlack = 1 / (STEPS * (slack[step] - slack[step - 1]));
        double squeeze = (step - 1.0) / STEPS + (wanted - slack[step - 1]) * perSlack;
        squeeze += (wanted - slackOf(span(squeeze))) * perSlack;
        span(Numbers.clamp(squeeze, 0, 1));
        return Trig.atan2(endY, endX);
    }

    private double slackOf(double distance) {
        return Math.sqrt(Math.max(0, straight - distance));
    }

    /** Bends the joints, and returns the distance from end to end. */
    private double span(double squeeze) {
        endX = lengths[0];
        endY = 0;
        double heading = 0;
        for (int i = 1; i < bends.length; i++) {
            bends[i] = squeeze * (tightest[i] + (1 - squeeze) * lead[i]);
            heading += bends[i];
            endX += lengths[i] * Trig.cos(heading);
            endY += lengths[i] * Trig.sin(heading);
        }
        return Numbers.length(endX, endY);
    }
}

package dev.bestiary.internal.motion.kinematics;

import dev.bestiary.internal.util.Numbers;
import dev.bestiary.rig.Rig;

/** Two segments and the way to the target form a triangle, so the law of cosines gives the knee's angle. */
final class TwoBoneIk extends LimbIk {
    private final double upper;
    private final double lower;
    private final double side;
    private final double shortest;

    TwoBoneIk(Rig rig, int[] joints, int bend) {
        super(rig, joints);
        upper = lengths[0];
        lower = lengths[1];
        side = Math.abs(restBends[1]) < STRAIGHT ? bend : Math.signum(restBends[1]);
        double tightest = Math.max(TIGHTEST, Math.abs(restBends[1]));
        shortest = Numbers.length(upper + lower * Trig.cos(tightest), lower * Trig.sin(tightest));
    }

    @Override
    public double shortest() {
        return shortest;
    }

    @Override
    double fold(double distance) {
        double product = 2 * upper * lower;
        double cos = product == 0
                ? 1
                : Numbers.clamp((distance * distance - upper * upper - lower * lower) / product, -1, 1);
        double sin = side * Math.sqrt(1 - cos * cos);
        bends[1] = Trig.atan2(sin, cos);
        return Trig.atan2(lower * sin, upper + lower * cos);
    }
}

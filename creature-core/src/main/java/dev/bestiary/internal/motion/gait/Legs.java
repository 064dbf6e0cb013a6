package dev.bestiary.internal.motion.gait;

import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The legs that carry a walker, in pairs from the rear with the near leg first, and how it stands on them. */
final class Legs {
    /** A leg that descends by less than this share of its reach carries nothing. */
    private static final double LEVEL = 0.1;
    /** A leg is left to dangle if its sole is further above the lowest than this share of the longest leg. */
    private static final double DANGLING = 0.6;
    /** Feet that are spread over less than this share of the hip's height balance the body as one. */
    private static final double NARROW = 0.6;

    private static final double STEEPEST_TILT = 0.5;
    /** Hind legs that stand at less than this share of their reach are made for leaping. */
    private static final double FOLDED = 0.66;
    /** A bird's legs are short below this share of its size. */
    private static final double SHORT = 0.27;

    private final Leg[] all;
    private final double rearX;
    private final double frontX;
    private final double gap;
    private final double tilt;
    private final double hipHeight;
    private final boolean leaps;
    private final boolean perches;
    private final boolean upright;

    Legs(Physique physique, List<int[]> limbs) {
        boolean trailing = !physique.stands() && limbs.size() <= 4;
        perches = trailing;
        List<Leg> found = limbs.stream()
                .filter(joints -> joints.length > 1)
                .map(joints -> new Leg(physique, joints, trailing))
                .filter(leg -> leg.height > LEVEL * leg.reach() && leg.restHip.y() > sole(leg))
                .toList();
        double lowest = found.stream().mapToDouble(Legs::sole).min().orElse(0);
        double longest = found.stream().mapToDouble(Leg::reach).max().orElse(0);
        all = found.stream()
                .filter(leg -> sole(leg) - lowest < DANGLING * longest)
                .sorted(Comparator.comparingDouble(leg -> leg.restHip.x()))
                .toArray(Leg[]::new);
        for (int i = 0; i + 1 < all.length; i += 2) {
            if (depth(physique, all[i]) < depth(physique, all[i + 1])) {
                Leg far = all[i];
                all[i] = all[i + 1];
                all[i + 1] = far;
            }
        }
        hipHeight = Arrays.stream(all)
                .mapToDouble(leg -> leg.restHip.y() - sole(leg))
                .average()
                .orElse(0);
        upright = all.length == 2 && physique.isUpright();
        // A bird with short legs hops, and a long-legged one walks.
        leaps = all.length == 1
                || (all.length > 0 && all[0].extension() < FOLDED)
                || (trailing && all.length == 2 && hipHeight < SHORT * physique.size());
        // A person's weight is on the heels and the hips, well behind the toes.
        ToDoubleFunction<Leg> base =
                leg -> upright ? (leg.wristX(leg.restFoot.x(), 0) + leg.restHip.x()) / 2 : leg.restFoot.x();
        rearX = Arrays.stream(all).mapToDouble(base).min().orElse(0);
        frontX = Arrays.stream(all).mapToDouble(base).max().orElse(0);

        // The line that best fits the soles is put on the ground, so any legs will do.
        double meanX = Arrays.stream(all)
                .mapToDouble(leg -> leg.restFoot.x())
                .average()
                .orElse(0);
        double meanSole = Arrays.stream(all).mapToDouble(Legs::sole).average().orElse(0);
        double spread = 0;
        double rise = 0;
        for (Leg leg : all) {
            spread += (leg.restFoot.x() - meanX) * (leg.restFoot.x() - meanX);
            rise += (leg.restFoot.x() - meanX) * (sole(leg) - meanSole);
        }
        tilt = isNarrow() ? 0 : Numbers.clamp(rise / spread, -STEEPEST_TILT, STEEPEST_TILT);
        gap = meanSole + tilt * (middleX() - meanX);
    }

    Leg[] all() {
        return all;
    }

    int pairs() {
        return (all.length + 1) / 2;
    }

    /** Tells whether they push together, and not in turn. */
    boolean leap() {
        return leaps;
    }

    /** Returns how many ends of its body are held up: two legs that stand far apart count as two pairs do. */
    int supports() {
        return pairs() == 1 && !isNarrow() && all[1].restHip.x() - all[0].restHip.x() > NARROW * hipHeight
                ? 2
                : pairs();
    }

    /** Tells whether they carry a body that is {@linkplain Physique#isUpright built as a person is}. */
    boolean isUpright() {
        return upright;
    }

    double hipHeight() {
        return hipHeight;
    }

    double middleX() {
        return (rearX + frontX) / 2;
    }

    /** Returns half the length of ground that it stands on. */
    double halfBase() {
        return Math.max(frontX - rearX, NARROW * hipHeight) / 2;
    }

    boolean isNarrow() {
        return upright || (perches && pairs() == 1) || frontX - rearX <= NARROW * hipHeight;
    }

    /** Returns the height of its soles at rest, in the middle. For a walker that stands on y = 0, that is 0. */
    double gap() {
        return gap;
    }

    /** Returns the slope of the line through its soles at rest. */
    double tilt() {
        return tilt;
    }

    private static double sole(Leg leg) {
        return leg.restFoot.y() - leg.thickness;
    }

    private static int depth(Physique physique, Leg leg) {
        return physique.bone(leg.joints[1]).layer().depth();
    }
}

package dev.bestiary.internal.motion.gait;

/**
 * The order in which feet fall, and how the body rides on them.
 *
 * @param duty the share of a cycle that each foot is down
 * @param hindFar when the far foot of the hindmost pair lands, in cycles after the near one
 * @param perPair how much later each pair's near foot lands than that of the pair behind it
 * @param frontFar when the far foot of any other pair lands, after its near one
 * @param vault how far the body rises over each leg at mid-stance, as a share of the hip's height. A runner sinks
 * @param leap how far it rises between the stances of a pair that pushes together
 * @param lift how high a foot is lifted, as a share of the hip's height
 * @param flex how far the spine arches and stretches, in radians
 */
record FootfallPattern(
        double duty,
        double hindFar,
        double perPair,
        double frontFar,
        double vault,
        double leap,
        double lift,
        double flex) {
    static final FootfallPattern WALK = new FootfallPattern(0.66, 0.5, 0.25, 0.5, 0.018, 0, 0.14, 0);
    static final FootfallPattern TROT = new FootfallPattern(0.44, 0.5, 0.5, 0.5, -0.03, 0, 0.22, 0);
    static final FootfallPattern GALLOP = new FootfallPattern(0.26, 0.12, 0.38, 0.14, 0, 0.1, 0.3, 0.36);
    static final FootfallPattern SLOW_BOUND = new FootfallPattern(0.45, 0.02, 0.5, 0.04, 0, 0.08, 0.22, 0.15);
    static final FootfallPattern BOUND = new FootfallPattern(0.3, 0.02, 0.5, 0.04, 0, 0.13, 0.32, 0.3);

    static final FootfallPattern STRIDE = new FootfallPattern(0.6, 0.5, 0, 0, 0.025, 0, 0.13, 0);
    static final FootfallPattern JOG = new FootfallPattern(0.42, 0.5, 0, 0, -0.035, 0, 0.24, 0);
    static final FootfallPattern SPRINT = new FootfallPattern(0.3, 0.5, 0, 0, -0.045, 0, 0.32, 0);

    static final FootfallPattern SLOW_HOP = new FootfallPattern(0.5, 0.02, 0, 0, 0, 0.16, 0.26, 0.1);
    static final FootfallPattern HOP = new FootfallPattern(0.38, 0.02, 0, 0, 0, 0.24, 0.42, 0.14);
    static final FootfallPattern LONG_HOP = new FootfallPattern(0.3, 0.02, 0, 0, 0, 0.28, 0.5, 0.18);

    static final FootfallPattern TRIPOD = new FootfallPattern(0.58, 0.5, 0.5, 0.5, 0.012, 0, 0.16, 0);
    static final FootfallPattern FAST_TRIPOD = new FootfallPattern(0.45, 0.5, 0.5, 0.5, -0.015, 0, 0.2, 0);

    /** A wave from tail to head. */
    static final FootfallPattern RIPPLE = new FootfallPattern(0.58, 0.5, 0.17, 0.5, 0, 0, 0.2, 0);

    static final FootfallPattern FAST_RIPPLE = new FootfallPattern(0.42, 0.5, 0.17, 0.5, 0, 0, 0.24, 0);

    /** Returns when a leg lands, in cycles. Legs are counted in pairs from the rear, the near one first. */
    double offset(int leg) {
        int pair = leg / 2;
        return pair * perPair + (leg % 2 == 0 ? 0 : pair == 0 ? hindFar : frontFar);
    }
}

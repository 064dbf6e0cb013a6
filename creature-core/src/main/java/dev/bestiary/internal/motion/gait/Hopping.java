package dev.bestiary.internal.motion.gait;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Channel;
import dev.bestiary.internal.motion.kinematics.Skeleton;
import dev.bestiary.internal.motion.kinematics.Spring;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;

/**
 * Moves an upright body without legs in hops. It squashes while it is down, where it holds its place in the world, and
 * stretches as it leaves and as it falls. Jelly gives far more than wood, and wobbles on afterward.
 */
final class Hopping extends Locomotion {
    /** The hops a second of a body one unit tall at its normal pace, and the share of each that it is on the ground. */
    private static final double HOPS = 1.45;

    private static final double DOWN = 0.42;

    /** A hop's height, as a share of the body's. */
    private static final double HEIGHT = 0.3;

    /** Off a step it goes no higher above its node than this share. */
    private static final double HIGHEST = 0.42;

    /** How far jelly squashes in a hop and at the most, as shares of its height, and how far anything else does. */
    private static final double SQUASH = 0.3;

    private static final double MOST = 0.5;
    private static final double STIFF = 0.35;

    /** Jelly gives this many times what a posture asks of flesh. */
    private static final double YIELD = 2;

    /** How far its top swings in a hop, at ease and in a lunge, as shares of its height. */
    private static final double SWING = 0.12;

    private static final double JIGGLE = 0.025;
    private static final double LAG = 0.16;

    /** A stiff body rocks by this many radians instead. */
    private static final double ROCK = 0.13;

    private static final double TURN_HOP = 0.1;

    private final int[] spine;
    private final double height;
    private final double halfWidth;
    private final double softness;
    private final GroundProbes ground;
    private final Oscillator clock = new Oscillator();

    private final Spring pace = new Spring(12);

    /** It follows the lunge loosely, and what it is behind by is the wobble. */
    private final Spring top = new Spring(19, 0.22);

    /** The same for the stretch. */
    private final Spring bulk = new Spring(24, 0.2);

    Hopping(BodyState body) {
        super(body);
        spine = physique.trunk();
        Bounds box = physique.hull().bounds();
        height = box.height();
        halfWidth = Math.max(0.1 * height, box.width() / 3);
        softness = physique.isJelly() ? 1 : STIFF;
        ground = new GroundProbes(body, new double[] {-halfWidth, halfWidth});
    }

    @Override
    public void advance(double seconds) {
        ground.update(seconds);
        clock.run(cadence(), seconds);
        pace.chase(body.localVelocityX(), seconds);
        top.follow(body.get(Channel.SURGE), seconds);
        bulk.follow(body.get(Channel.STRETCH) - body.get(Channel.SQUASH), seconds);
    }

    @Override
    public double stretch(double asked) {
        double phase = phase();
        double hop = 0.55
                - (phase < DOWN
                        ? 1.55 * square(Trig.sin(Math.PI * phase / DOWN))
                        : 0.55 * square(Trig.sin(Math.PI * flight(phase))));
        double breath = JIGGLE * body.idleness() * Trig.wave(2 * body.idle().phase());
        double given = YIELD * Numbers.mix(asked, bulk.value(), 0.5);
        double wanted = given + SQUASH * vigor() * hop + breath;
        // It eases into its limit, where a hard stop would jolt its wide flanks.
        return softness * wanted / Math.sqrt(Math.sqrt(1 + square(square(wanted / MOST))));
    }

    @Override
    public void poseTrunk(double seconds) {
        Skeleton skeleton = body.skeleton();
        double phase = phase();
        double vigor = vigor();
        double flight = flight(phase);

        // Its top carries on as it lands, and is left behind as it leaves.
        double swing = vigor * Trig.wave(phase + 0.08);
        double stir = JIGGLE * body.idleness() * Trig.wave(3 * body.idle().phase());
        double shear = softness * (SWING * swing + stir + LAG * (top.value() - body.get(Channel.SURGE)))
                - softness * body.get(Channel.ARCH) / 3;
        for (int i = 1; i < spine.length; i++) {
            int joint = spine[i];
            double bow = square(physique.rest(joint).y())
                    - square(physique.rest(physique.parent(joint)).y());
            body.pose()
                    .setShift(
                            joint,
                            body.pose().shiftX(joint) + shear * bow / height,
                            body.pose().shiftY(joint));
        }

        double slope = Trig.atan2(floor(1) - floor(-1), 2);
        double rock = (1 - softness) * ROCK * vigor * Trig.wave(flight) * Trig.sin(Math.PI * flight) * 2;
        double stride = pace.value() / Math.max(cadence(), HOPS / Math.sqrt(height) / 2);
        double ahead = vigor * stride * (flight - phase + DOWN / 2);
        double rise = height
                * (4 * HEIGHT * vigor * flight * (1 - flight)
                        + TURN_HOP * Trig.sin(Math.PI * body.steering().turning()));

        // The flesh below the root changes with the squash.
        double asked = body.get(Channel.STRETCH) - body.get(Channel.SQUASH);
        double length = 1 + stretch(asked);
        double seat = physique.rest(0).y() * ((softness == 1 ? length : 1 / length) - 1);
        body.pose().setShift(0, 0, seat);
        skeleton.place(0);
        skeleton.turnAbout(0, 0, slope + rock);
        skeleton.place(0);
        skeleton.move(ahead, Math.min(HIGHEST * height, floor(ahead) + rise));
    }

    @Override
    public double cadence() {
        double effort = Math.min(SPRINT, body.effort());
        return HOPS / Math.sqrt(height) * Math.min(1, 4 * effort) * (0.8 + 0.2 * effort);
    }

    @Override
    public double lunge() {
        return 0.3 * height;
    }

    /** Jelly leans by its shear, and keeps its foot flat. */
    @Override
    public double pitchShare() {
        return softness == 1 ? 0 : 1;
    }

    @Override
    public double floor(double x) {
        return Numbers.mix(ground.height(0), ground.height(1), (x / halfWidth + 1) / 2);
    }

    @Override
    public void carry(double dx, double dy) {
        ground.forget();
    }

    @Override
    public void restart() {
        ground.forget();
    }

    /** Returns how far through a hop it is, from its landing. The clock starts in the middle of the crouch. */
    private double phase() {
        return (clock.phase() + DOWN / 2) % 1;
    }

    private double vigor() {
        return body.steering().moving() * ground.grounded();
    }

    /** Returns how far through its flight it is, and 0 while it is down. */
    private static double flight(double phase) {
        return Math.max(0, (phase - DOWN) / (1 - DOWN));
    }

    private static double square(double value) {
        return value * value;
    }
}

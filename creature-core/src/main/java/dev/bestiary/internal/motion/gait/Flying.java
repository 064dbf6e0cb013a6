package dev.bestiary.internal.motion.gait;

import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.kinematics.Skeleton;
import dev.bestiary.internal.kinematics.Trig;
import dev.bestiary.internal.motion.body.Body;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;

/**
 * Flies. Jointed wings flap with trailing tips, and each downstroke lifts the body. Stiff wings flutter if they are
 * broad and buzz if they are narrow, and a body that buzzes hovers on a slow bob of its own.
 */
final class Flying extends Locomotion {
    /** The beats a second of a jointed wing one unit long. */
    private static final double FLAPS = 1.9;

    private static final double FLUTTERS = 2.8;
    /** A buzzing body bobs this often a second, and beats its wings a whole number of times in each bob. */
    private static final double BOBS = 1;

    private static final int BUZZES_PER_BOB = 11;
    /** A stiff wing flutters if it is at least this share of the creature's size. */
    private static final double BROAD = 0.62;

    /** The direction, from +X, about which a jointed wing beats, and how far to each side, in radians. */
    private static final double MID_STROKE = 2.98;

    private static final double STROKE = 0.92;
    private static final double TIP_TRAIL = 0.7;
    private static final double BUZZ = 0.36;
    /** A fluttering wing is seen at as little as this share of its height. */
    private static final double EDGE_ON = 0.22;

    private static final double BOB = 0.045;
    private static final double HOVER_PITCH = 0.16;
    private static final double LUNGE = 0.18;

    private final SpineChain axis;
    private final Attitude attitude;
    private final int[][] wings;
    private final double[] midStrokes;
    private final int[] stiffWings;
    /** For each stiff wing, 1 if an anticlockwise turn takes it back, and otherwise -1. */
    private final double[] backward;

    private final boolean buzzes;
    private final double rate;
    private final Oscillator clock = new Oscillator();

    Flying(Body body) {
        super(body);
        axis = new SpineChain(body, Role.SPINE);
        attitude = new Attitude(body, 0.7);
        wings = physique.limbs(Role.WING).toArray(int[][]::new);
        midStrokes = Arrays.stream(wings)
                .mapToDouble(wing -> 0.75 * Trig.wrap(MID_STROKE - span(wing).angle()))
                .toArray();
        stiffWings = physique.limbRoots(Role.INSECT_WING);
        backward = Arrays.stream(stiffWings)
                .mapToDouble(wing -> physique.lever(wing).y() < 0 ? -1 : 1)
                .toArray();
        double broadest =
                Arrays.stream(stiffWings).mapToDouble(this::breadth).max().orElse(0);
        buzzes = wings.length == 0 && broadest < BROAD * physique.size();
        double longest =
                Arrays.stream(wings).mapToDouble(wing -> span(wing).length()).reduce(0.1 * physique.size(), Math::max);
        rate = buzzes ? BOBS : wings.length == 0 ? FLUTTERS : Math.min(4, FLAPS / Math.sqrt(longest));
    }

    @Override
    public void poseTrunk(double seconds) {
        Skeleton skeleton = body.skeleton();
        clock.run(cadence(), seconds);
        double phase = clock.phase();
        // The downstroke is quicker than the upstroke. The stroke is -1 at the top and 1 at the bottom.
        double beat = Trig.TAU * phase + 0.25 * Trig.wave(phase);
        double dive = Numbers.smoothstep(0, -physique.speed(), body.localVelocityY());
        double vigor = 1 - 0.7 * dive;
        for (int w = 0; w < wings.length; w++) {
            int[] wing = wings[w];
            skeleton.turn(wing[0], midStrokes[w] - vigor * STROKE * Trig.cos(beat));
            for (int i = 1; i < wing.length - 1; i++) {
                skeleton.turn(wing[i], -vigor * TIP_TRAIL / (wing.length - 2) * Trig.sin(beat - 0.35 * i));
            }
        }
        for (int i = 0; i < stiffWings.length; i++) {
            beat(stiffWings[i], i, phase);
        }

        double moving = body.steering().moving();
        double effort = Math.min(SPRINT, body.effort());
        double pitch = attitude.follow(seconds) + HOVER_PITCH * (1 - moving) - 0.06 * effort;
        pitch += (buzzes ? 0.02 : 0.045) * vigor * Trig.wave(phase - 0.1)
                - 0.25 * body.gestures().lunge();
        skeleton.turn(0, pitch);
        axis.curl(attitude.curl());
        double bob = BOB * physique.size() * (buzzes ? 0.6 - 0.45 * moving : vigor) * Trig.wave(phase - 0.3);
        axis.center(LUNGE * physique.size() * body.gestures().thrust(), bob);
    }

    @Override
    public double cadence() {
        return buzzes ? rate : rate * (0.9 + 0.15 * Math.min(SPRINT, body.effort()));
    }

    private void beat(int wing, int index, double phase) {
        double back = backward[index];
        if (buzzes) {
            double swing = Trig.wave(BUZZES_PER_BOB * phase - 0.17 * index);
            body.skeleton().turn(wing, back * BUZZ * (swing + 0.4));
        } else {
            double down = (1 - Trig.cos(Trig.TAU * (phase - 0.02 * index))) / 2;
            body.skeleton().turn(wing, back * 0.22 * down);
            // It beats toward the viewer, so it is foreshortened. That would squash any bones beyond it.
            if (physique.next(wing) < 0) {
                body.pose().setScale(wing, 1, Numbers.mix(1, EDGE_ON, down));
            }
        }
    }

    private Vec2 span(int[] wing) {
        return wing.length == 1
                ? physique.lever(wing[0])
                : physique.rest(wing[wing.length - 1]).minus(physique.rest(wing[0]));
    }

    private double breadth(int wing) {
        Bounds box = physique.carried(wing);
        return Math.min(box.width(), box.height());
    }
}

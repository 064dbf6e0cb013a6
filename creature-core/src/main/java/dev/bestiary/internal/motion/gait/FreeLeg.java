package dev.bestiary.internal.motion.gait;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Channel;
import dev.bestiary.internal.motion.body.Posture;
import dev.bestiary.internal.motion.kinematics.Skeleton;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.rig.Rig;
import java.util.stream.IntStream;

/** What one leg does while it bears no weight: it hangs, reaches, paddles, trails in flight, or lies folded on the ground. */
final class FreeLeg {
    /** A full tuck shortens a leg by this share. */
    private static final double TUCK = 0.42;
    /** A paddling leg swings this many radians each way, and is tucked this far at most. */
    private static final double PADDLE_SWING = 0.5;

    private static final double PADDLE_TUCK = 0.7;
    /** A leg with nothing under it is tucked this far. */
    private static final double GROPING = 0.6;
    /** In flight, a hind leg and a foreleg are swung this many radians forward, and tucked this far. */
    private static final double HIND_SWING = -0.85;

    private static final double FORE_SWING = -0.1;
    private static final double HIND_TUCK = 0.3;
    private static final double FORE_TUCK = 1;

    /** Each beat of the wings swings a leg by this many radians. */
    private static final double FLIGHT_SWAY = 0.08;

    /** A hanging foot points down by this many radians. */
    private static final double DANGLE = 0.55;
    /** A folded segment slants at least this far from plumb, and rises at most this far past level, as cosines. */
    private static final double STRAIGHTEST = 0.93;

    private static final double HIGHEST = -0.35;

    /** A seated person's ankles are these shares of the leg's reach before the hips. */
    private static final double SEATED = 0.93;

    private static final double DRAWN_UP = 0.72;

    private final BodyState body;
    private final Leg leg;
    /** From -1 for the hindmost pair to 1 for the foremost. A lone pair is hind legs. */
    private final double fore;
    /** -1 on the far side, and 1 on the near. */
    private final double near;
    /** The turn that takes its rest pose to the way that it stands. */
    private final double tilt;

    private final boolean upright;
    private final Vec2[] segments;
    /** For each segment, 1 if it folds forward and -1 if back. */
    private final double[] sides;

    private double x;
    private double y;
    private double pitch;

    FreeLeg(BodyState body, Legs legs, int index) {
        this.body = body;
        leg = legs.all()[index];
        int pair = index / 2;
        fore = legs.supports() > legs.pairs()
                ? Math.signum(leg.restHip.x() - legs.middleX())
                : legs.pairs() == 1 ? -1 : 2.0 * pair / (legs.pairs() - 1) - 1;
        near = index % 2 == 0 ? 1 : -1;
        tilt = legs.tilt();
        upright = legs.isUpright();
        Rig rig = body.physique().rig();
        segments = IntStream.rangeClosed(1, leg.segments())
                .mapToObj(i -> rig.joint(leg.joints[i]).offset())
                .toArray(Vec2[]::new);
        double knee = segments.length < 2 || segments[0].cross(segments[1]) <= 0 ? 1 : -1;
        sides = IntStream.range(0, segments.length)
                .mapToDouble(i -> i == 0 ? knee : i == 1 ? -knee : 1)
                .toArray();
    }

    /** Tells whether the posture takes this leg off the ground. */
    boolean isLifted() {
        Posture posture = body.posture();
        return !posture.isAtEase()
                && (posture.shows(Channel.HOP)
                        || posture.shows(Channel.TUMBLE)
                        || posture.shows(folding())
                        || (fore == 1 && posture.shows(Channel.PAW)));
    }

    /** Returns 1 if the leg keeps the body from coming down on its foot, and 0 if it has given way. */
    double firmness() {
        return Numbers.smoothstep(1, 0, Math.max(body.get(folding()), 3 * body.get(Channel.TUMBLE)));
    }

    /**
     * Works out where the sole hangs, from a hip that has been placed.
     *
     * @param homeX where it would stand
     * @param aloft how far the creature is off the ground, from 0 to 1
     * @param groping 1 if it stands, but this foot has nothing under it
     * @param paddling how hard it paddles, from 0 to 1
     * @param phase of the paddling
     */
    void aim(double homeX, double aloft, double groping, double paddling, double phase) {
        double stroke = phase + (near + fore + 2) / 4;
        double paw = fore == 1 ? body.get(Channel.PAW) * (0.85 + 0.15 * near) : 0;
        double own = body.get(Channel.KICK)
                + fore * body.get(Channel.SPLAY) * (1 + 0.2 * near * fore)
                + paw
                + paddling * PADDLE_SWING * Trig.wave(stroke);
        double tuck = body.get(Channel.TUCK)
                + paddling * PADDLE_TUCK * (1 + Trig.wave(stroke + 0.25)) / 2
                + 0.3 * paw
                + groping * (GROPING + 0.2 * near);
        hang(homeX, own, tuck, aloft + 1.6 * groping + 0.6 * paw);
    }

    /** Draws the leg up for flight, from a hip that has been placed, and sways it with the beat of the wings. */
    void trail(double sway, double phase) {
        double front = (fore + 1) / 2;
        double streaming = Numbers.mix(0.45, 1, body.steering().moving());
        double own = streaming * Numbers.mix(HIND_SWING, FORE_SWING, front)
                + 0.08 * near
                + sway * FLIGHT_SWAY * Trig.wave(phase - 0.45 + 0.1 * fore)
                + body.get(Channel.KICK);
        hang(leg.home(0), own, Numbers.mix(HIND_TUCK, FORE_TUCK, front), 1 + front);
        leg.solve(body.skeleton(), leg.wristX(x, pitch), leg.wristY(y + leg.thickness, pitch), pitch);
    }

    private void hang(double homeX, double own, double tuck, double dangle) {
        Skeleton skeleton = body.skeleton();
        double swing = skeleton.inherited(leg.hip) + tilt + own;
        double out = (1 - TUCK * tuck) * (homeX - leg.restHip.x());
        double down = leg.restHip.y() - leg.restFoot.y() + leg.thickness - TUCK * tuck * leg.height;
        x = skeleton.x(leg.hip) + Trig.cos(swing) * out + Trig.sin(swing) * down;
        y = skeleton.y(leg.hip) + Trig.sin(swing) * out - Trig.cos(swing) * down;
        pitch = swing - DANGLE * dangle * Math.min(1, 0.4 * leg.height / Math.max(1e-9, leg.toe));
    }

    double x() {
        return x;
    }

    double y() {
        return y;
    }

    double pitch() {
        return pitch;
    }

    /** An upright body does not fold its legs under it. It slides its feet out in front, and keeps the near knee up. */
    void sit(Locomotion gait) {
        double weight = upright ? body.get(Channel.FOLD_HIND) : 0;
        if (weight > 0) {
            double out = leg.reach() * Numbers.mix(SEATED, DRAWN_UP, (1 + near) / 2 * (1 - body.get(Channel.SPRAWL)));
            x = Numbers.mix(x, body.skeleton().x(leg.hip) + out - leg.wristX(0, 0), weight);
            y = Numbers.mix(y, gait.floor(x), weight);
            pitch *= 1 - weight;
        }
    }

    /** Lays the solved leg on the ground, as far as the posture asks. Each segment slants until its end is down. */
    void fold(Locomotion gait) {
        double weight = body.get(folding());
        if (weight <= 0 || upright) {
            return;
        }
        Skeleton skeleton = body.skeleton();
        double sprawl = body.get(Channel.SPRAWL);
        double outward = fore > 0 ? 1 : -1;
        double atX = skeleton.x(leg.hip);
        double atY = skeleton.y(leg.hip);
        double inherited = skeleton.inherited(leg.hip);
        double slant = 0;
        for (int i = 0; i < segments.length; i++) {
            double length = Math.max(1e-9, segments[i].length());
            double clear = body.physique().radius(leg.joints[i + 1]);
            if (i == segments.length - 1) {
                clear = Numbers.mix(leg.wristY(leg.thickness, 0), clear, sprawl);
            }
            double cos = Numbers.clamp((atY - gait.floor(atX) - clear) / length, HIGHEST, STRAIGHTEST);
            slant = Numbers.mix(sides[i], outward, sprawl) * Trig.atan2(Math.sqrt(1 - cos * cos), cos);
            atX += length * Trig.sin(slant);
            atY -= length * Trig.cos(slant);
            double turned = slant - Trig.atan2(segments[i].x(), -segments[i].y());
            blend(leg.joints[i], turned - inherited, weight);
            inherited = turned;
        }
        // A paw lies flat, but one that is stretched out behind lies sole up.
        blend(leg.joints[segments.length], leg.flat + sprawl * (outward < 0 ? 1.3 : 0.25) * slant - inherited, weight);
    }

    private Channel folding() {
        return fore > 0 ? Channel.FOLD_FORE : Channel.FOLD_HIND;
    }

    private void blend(int joint, double angle, double weight) {
        body.pose().setAngle(joint, Numbers.mix(body.pose().angle(joint), angle, weight));
    }
}

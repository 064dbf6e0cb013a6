package dev.bestiary.internal.motion.gait;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Channel;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.body.Steering;
import dev.bestiary.internal.motion.kinematics.LimbIk;
import dev.bestiary.internal.motion.kinematics.Skeleton;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;

/** One limb of a crawler, seen from above. With two segments or more it plants its foot, and with one it rows. */
final class SprawledLeg {
    /** Its foot stands at this share of its reach, and goes this share before and behind that. */
    private static final double STANCE = 0.78;

    private static final double HALF_SWEEP = 0.42;
    private static final double UNTIDY = 0.12;
    /** A swinging foot bows outward by this share of the reach. */
    private static final double BOW = 0.1;

    private static final double ROWING = 0.55;
    /** A full tuck shortens it by this share. */
    private static final double TUCK = 0.5;

    private final BodyState body;
    private final int hip;
    private final LimbIk solver;
    private final Foot foot;
    private final double offset;
    /** The direction from the hip to the foot at rest. */
    private final double outward;

    /** 1 on the creature's right, and -1 on its left. */
    private final double right;

    private double homeX;
    private double homeY;
    private final boolean hind;

    /**
     * Measures a limb.
     *
     * @param offset when in the cycle it lands
     * @param hind whether a limb that is straight at rest bends as a knee, and not as an elbow
     */
    SprawledLeg(BodyState body, int[] joints, double offset, boolean hind) {
        this.body = body;
        this.offset = offset;
        this.hind = hind;
        Physique physique = body.physique();
        hip = joints[0];
        foot = new Foot(joints[joints.length - 1]);
        Vec2 line = physique.rest(foot.joint()).minus(physique.rest(hip));
        outward = line.angle();
        right = -Math.signum(physique.forward().cross(line));
        solver = LimbIk.of(physique.rig(), joints, (right > 0) == hind ? -1 : 1);
    }

    Foot foot() {
        return foot;
    }

    boolean canPlant() {
        return solver.shortest() < 0.6 * solver.longest();
    }

    double longestSweep() {
        return 2 * HALF_SWEEP * solver.longest();
    }

    boolean isRestless() {
        boolean untidy = Numbers.length(foot.x - homeX, foot.y - homeY) > UNTIDY * solver.longest();
        return canPlant()
                && lifted() < 1
                && (!foot.isPlanted() || (untidy && body.posture().isAtEase()));
    }

    void stand() {
        findHome();
        foot.put(homeX, homeY);
    }

    void step(double clock, double duty, double cycles, double cadence) {
        Steering steering = body.steering();
        Skeleton skeleton = body.skeleton();
        double phase = clock - offset - Math.floor(clock - offset);
        if (!canPlant()) {
            double stir = 0.1 * body.posture().life() * Trig.wave(body.idle().phase() - offset);
            double row = ROWING * Trig.cos(Trig.TAU * phase);
            skeleton.turn(hip, right * Numbers.mix(stir, row, steering.moving()) + swing());
            return;
        }
        findHome();
        boolean wasPlanted = foot.isPlanted();
        foot.advance(cycles, phase, duty, steering.moving() > 0.01 || isRestless());
        if (!foot.isPlanted()) {
            if (foot.isAiming() || wasPlanted) {
                aim((foot.remaining() + duty / 2) / cadence);
            }
            double bow = BOW * solver.longest() * steering.moving() * (1 - Trig.cos(Trig.TAU * foot.progress())) / 2;
            double heading = outward + steering.rotation();
            foot.x = Numbers.mix(foot.fromX, foot.toX, foot.eased()) + bow * Trig.cos(heading);
            foot.y = Numbers.mix(foot.fromY, foot.toY, foot.eased()) + bow * Trig.sin(heading);
            foot.landIfDue();
        }
        double x = steering.localX(foot.x - steering.x(), foot.y - steering.y());
        double y = steering.localY(foot.x - steering.x(), foot.y - steering.y());
        double distance = Numbers.length(x - skeleton.x(hip), y - skeleton.y(hip));
        if (foot.isPlanted() && (distance > solver.longest() || distance < solver.shortest())) {
            foot.stumble(phase, duty);
        }
        double lifted = lifted();
        if (lifted > 0) {
            double heading = outward + skeleton.inherited(hip) + swing();
            double length = STANCE * solver.longest() * (1 - TUCK * body.get(Channel.TUCK));
            // It swings round the hip, since a straight way might pass through it.
            heading += (1 - lifted) * Trig.wrap(Trig.atan2(y - skeleton.y(hip), x - skeleton.x(hip)) - heading);
            length = Numbers.mix(distance, length, lifted);
            x = skeleton.x(hip) + length * Trig.cos(heading);
            y = skeleton.y(hip) + length * Trig.sin(heading);
        }
        if (lifted == 1) {
            foot.put(homeX, homeY);
        }
        foot.touches = lifted == 0;
        solver.solve(skeleton, x, y);
    }

    /** Returns how far the posture has taken it off the ground, from 0 to 1. */
    private double lifted() {
        return Numbers.smoothstep(0.01, 0.9, body.get(Channel.FOLD_HIND));
    }

    /** Returns the turn by which the posture swings it toward the head. */
    private double swing() {
        return right * (body.get(Channel.KICK) + (hind ? -1 : 1) * body.get(Channel.SPLAY));
    }

    /** Aims for where home will be after some seconds. */
    private void aim(double seconds) {
        Steering steering = body.steering();
        Vec2 pivot = steering.pivot();
        double middleX = steering.worldX(pivot.x(), pivot.y());
        double middleY = steering.worldY(pivot.x(), pivot.y());
        foot.toX = homeX + seconds * (steering.velocityX() - steering.spin() * (homeY - middleY));
        foot.toY = homeY + seconds * (steering.velocityY() + steering.spin() * (homeX - middleX));
    }

    private void findHome() {
        Skeleton skeleton = body.skeleton();
        double heading = outward + skeleton.inherited(hip);
        double x = skeleton.x(hip) + STANCE * solver.longest() * Trig.cos(heading);
        double y = skeleton.y(hip) + STANCE * solver.longest() * Trig.sin(heading);
        homeX = body.steering().worldX(x, y);
        homeY = body.steering().worldY(x, y);
    }
}

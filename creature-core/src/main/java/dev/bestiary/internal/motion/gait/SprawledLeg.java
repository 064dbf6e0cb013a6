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
    /** A leg that is grown as it stands folds by at most the first share of its reach, and opens to the second. It keeps within
     * the third, a cosine, of its direction. */
    private static final double FOLDING = 0.2;

    private static final double STRAIGHTEST = 0.965;
    private static final double WIDEST_SWING = 0.88;

    /** A stride takes this share of that room, and leaves the rest for the swing of the body. */
    private static final double USED = 0.85;

    /** Its foot stays this far out from the hip, as a share of its tightest fold. */
    private static final double OUTBOARD = 0.7;

    private static final double UNTIDY = 0.12;
    /** A swinging foot bows outward by this share of the reach. One that stands far out is drawn in, as if lifted. */
    private static final double BOW = 0.1;

    private static final double ROWING = 0.55;
    private static final double TOES = 0.7;
    /** A full tuck shortens it by this share. */
    private static final double TUCK = 0.5;

    private final BodyState body;
    private final int hip;
    private final LimbIk solver;
    private final Foot foot;
    private final double offset;
    private final Vec2 forward;
    /** The direction from the hip to the foot at rest. */
    private final double outward;

    /** 1 on the creature's right, and -1 on its left. */
    private final double right;

    /** Whether it was grown as it stands, as a leg of the catalogue is. Any other is given a stance. */
    private final boolean posed;

    /** How far its foot stands from the hip. */
    private final double stance;

    /** How far its foot can go ahead of that place, and behind. */
    private final double ahead;

    private final double behind;

    /** How far ahead of that place the middle of its stride is. */
    private double shift;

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
        forward = physique.forward();
        hip = joints[0];
        foot = new Foot(joints[joints.length - 1]);
        Vec2 line = physique.rest(foot.joint()).minus(physique.rest(hip));
        outward = line.angle();
        right = -Math.signum(physique.forward().cross(line));
        solver = LimbIk.of(physique.rig(), joints, (right > 0) == hind ? -1 : 1);
        posed = !physique.bone(hip).part().isEmpty()
                && line.length() < STRAIGHTEST * solver.longest()
                && line.length() - FOLDING * solver.longest() > solver.shortest();
        stance = posed ? line.length() : STANCE * solver.longest();
        ahead = posed ? room(line, physique.forward()) : HALF_SWEEP * solver.longest();
        behind = posed ? room(line, physique.forward().times(-1)) : HALF_SWEEP * solver.longest();
    }

    /** Returns how far the foot can go one way before the leg is too straight, too tight or swung too far. */
    private double room(Vec2 line, Vec2 way) {
        double step = 0.02 * solver.longest();
        double room = 0;
        for (Vec2 at = line.plus(way.times(step));
                at.length() < STRAIGHTEST * solver.longest()
                        && at.length() > stance - FOLDING * solver.longest()
                        && at.unit().dot(line.unit()) > WIDEST_SWING;
                at = at.plus(way.times(step))) {
            room += step;
        }
        return room;
    }

    /** Moves a stride of some length to where the leg has room for it. */
    void fit(double sweep) {
        double half = posed ? sweep / USED / 2 : 0;
        shift = Math.min(0, ahead - half) + Math.max(0, half - behind);
    }

    Foot foot() {
        return foot;
    }

    boolean canPlant() {
        return solver.shortest() < 0.6 * solver.longest();
    }

    double longestSweep() {
        return (posed ? USED : 1) * (ahead + behind);
    }

    /** Returns how far its hip can leave a planted foot. One that was given its stance sets the body no limit. */
    double slack() {
        return posed ? solver.longest() - stance : Double.POSITIVE_INFINITY;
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
            if (posed || foot.isAiming() || wasPlanted) {
                aim((foot.remaining() + duty / 2) / cadence);
            }
            double bow = (posed ? -BOW / 2 : BOW)
                    * solver.longest()
                    * steering.moving()
                    * (1 - Trig.cos(Trig.TAU * foot.progress()))
                    / 2;
            double heading = outward + steering.rotation();
            foot.x = Numbers.mix(foot.fromX, foot.toX, foot.eased()) + bow * Trig.cos(heading);
            foot.y = Numbers.mix(foot.fromY, foot.toY, foot.eased()) + bow * Trig.sin(heading);
            foot.landIfDue();
        }
        double x = steering.localX(foot.x - steering.x(), foot.y - steering.y());
        double y = steering.localY(foot.x - steering.x(), foot.y - steering.y());
        // In a sharp turn the hip may pass over the foot, and the leg would flip. So the foot stays outboard.
        double outX = Trig.cos(outward + skeleton.inherited(hip));
        double outY = Trig.sin(outward + skeleton.inherited(hip));
        double out = (x - skeleton.x(hip)) * outX + (y - skeleton.y(hip)) * outY;
        double inboard = posed ? Math.max(0, OUTBOARD * solver.shortest() - out) : 0;
        x += inboard * outX;
        y += inboard * outY;
        double distance = Numbers.length(x - skeleton.x(hip), y - skeleton.y(hip));
        if (foot.isPlanted() && (inboard > 0 || distance > solver.longest() || distance < solver.shortest())) {
            foot.stumble(phase, duty);
        }
        double lifted = lifted();
        if (lifted > 0) {
            double heading = outward + skeleton.inherited(hip) + swing();
            double length = stance * (1 - TUCK * body.get(Channel.TUCK));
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
        if (posed) {
            // Toes keep their direction while the leg swings over them.
            skeleton.turn(
                    foot.joint(),
                    (1 - lifted) * TOES * Trig.wrap(skeleton.inherited(hip) - skeleton.inherited(foot.joint())));
        }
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
        double lead = shift * body.steering().moving();
        double x = skeleton.x(hip) + stance * Trig.cos(heading) + lead * forward.x();
        double y = skeleton.y(hip) + stance * Trig.sin(heading) + lead * forward.y();
        homeX = body.steering().worldX(x, y);
        homeY = body.steering().worldY(x, y);
    }
}

package dev.bestiary.internal.motion.gait;

import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Envelope;
import dev.bestiary.internal.motion.body.Steering;
import dev.bestiary.internal.motion.kinematics.Skeleton;
import dev.bestiary.internal.motion.kinematics.Spring;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;

/** The steps of one leg over the ground: when its foot lifts, where it lands, and its path and roll between. */
final class Stepper {
    /** A standing creature steps if a foot is further than this share of the leg's reach from home. */
    private static final double UNTIDY = 0.07;
    /** How far a foot pitches as it peels off the ground, in radians, at a walk and at a gallop. */
    private static final double WALK_ROLL = 0.6;

    private static final double RUN_ROLL = 1.3;
    /** How far a heel rises at the end of a long stance, in radians. */
    private static final double HEEL_OFF = 0.55;

    /** A foot that turns about its toes lifts the ankle, so it rolls only this share as far. */
    private static final double TOE_ROLL = 0.6;

    /** How far the toes rise before the foot lands, as a share of the roll. */
    private static final double TOES_UP = 0.22;
    /** When in a swing the foot peels off the ground, and when it raises its toes. */
    private static final Envelope TOE_OFF = new Envelope(0, 0.3, 0.35, 0.85);

    private static final Envelope HEEL_STRIKE = new Envelope(0.6, 0.85, 0.85, 1);
    /** A sole lies along ground up to this slope. Steeper ground is the face of a step. */
    private static final double STEEPEST = 0.9;
    /** The body comes down by up to this share of the leg's height for a foot that is out of reach. */
    private static final double DEEPEST_STOOP = 0.4;
    /** How briskly a loose leg returns to rest, in radians a second. */
    private static final double TUCK = 14;

    /** A foot steps out of turn once it trails this many times as far as the gait means it to. */
    private static final double OVERSTRIDE = 1.2;

    /** It lifts a foot to clear a step of up to this share of the leg's height. */
    private static final double TALLEST_STEP = 0.35;

    private static final double LANDING_SECONDS = 0.1;
    /** It reaches this share of its length aside for the edge of a ledge, and stands this share short of the edge. */
    private static final double FOOTHOLD = 0.45;

    private static final double MARGIN = 0.08;

    final Leg leg;
    final Foot foot;
    private final BodyState body;
    private final Gait gait;
    private final PlumbLine plumb;
    private final int index;
    /** Whether its heel rises while the toes still stand, and how far it has. */
    private final boolean rolls;

    private final Spring heel = new Spring(60);

    /** The foot's place and pitch in the creature's space, as last posed. */
    private double localX;

    private double localY;
    private double pitch;
    private double wristX;
    private double wristY;

    /** How far the foot is from home. */
    private double stray;

    /** How much higher than it must be a swinging foot is. */
    private double spareLift;

    private double slope;
    private double fromSlope;
    /** 1 for a step, and 0 for a foot that is only being put down. */
    private double flourish;

    /** How far the body last stooped for this foot, and how far it did as the foot left the ground. */
    private double stoop;

    private double partingStoop;

    private boolean loose;
    /** Whether there is no foothold within its reach. */
    private boolean stranded;

    private final Spring groping = new Spring(TUCK);
    /** 0 while it bears weight, and soon 1 once it hangs. */
    private final Spring freedom = new Spring(3 * TUCK);

    private final Spring looseStoop = new Spring(TUCK);
    private final Spring looseX = new Spring(TUCK);
    private final Spring looseY = new Spring(TUCK);
    private final Spring loosePitch = new Spring(TUCK);

    Stepper(BodyState body, Gait gait, PlumbLine plumb, Leg leg, int index, boolean rolls) {
        this.rolls = rolls;
        this.plumb = plumb;
        this.body = body;
        this.gait = gait;
        this.leg = leg;
        this.index = index;
        foot = new Foot(leg.foot());
    }

    /** Stands at home at once. */
    void stand(double homeX) {
        double x = body.steering().worldX(homeX, 0);
        foot.put(x, body.terrain().height(x));
        slope = slopeAt(x);
        loose = false;
        heel.snap(0);
        freedom.snap(0);
    }

    /** Returns the place nearest to its home at which it can stand, in the creature's space. */
    double foothold(double homeX, double seconds) {
        Steering steering = body.steering();
        double x = steering.worldX(homeX, 0);
        double hold = body.terrain().foothold(x, MARGIN * leg.reach());
        stranded = Math.abs(hold - x) > (stranded ? 0.8 : 1) * FOOTHOLD * leg.reach();
        groping.chase(stranded ? 1 : 0, seconds);
        return stranded ? homeX : homeX + steering.localX(hold - x, 0);
    }

    /** Tells whether the last {@link #foothold} was out of its reach. */
    boolean isStranded() {
        return stranded;
    }

    /** Returns 0 with a foothold, and soon 1 without. */
    double groping() {
        return groping.value();
    }

    double freedom() {
        return freedom.value();
    }

    /** Tells whether it still has a step to make, even if the creature is going nowhere. */
    boolean isRestless(double homeX) {
        return !foot.isPlanted() || Math.abs(localX - homeX) > UNTIDY * leg.reach();
    }

    /** Steps along the ground, about a home in the creature's space. */
    void walk(double homeX, double cycles, double seconds) {
        Steering steering = body.steering();
        freedom.chase(0, seconds);
        boolean wasPlanted = foot.isPlanted();
        double before = wasPlanted ? 0 : foot.progress();
        if (loose) {
            loose = false;
            foot.lift(LANDING_SECONDS * gait.cadence());
            before = 0;
            begin(0);
            fromSlope = pitch;
        }
        foot.advance(cycles, gait.phase(index), gait.duty(), steering.isMoving() || isRestless(homeX));
        if (wasPlanted && !foot.isPlanted()) {
            begin(1);
            // It left the ground between two frames, and the body had stooped for it until then.
            double partingX =
                    steering.localX(foot.x - steering.x() + steering.velocityX() * foot.elapsed() / gait.cadence(), 0);
            partingStoop = shortfall(leg.wristX(partingX, pitch), leg.wristY(localY + leg.thickness, pitch));
        }
        if (foot.isPlanted()) {
            foot.y = body.terrain().height(foot.x);
            pitch = rolls ? slope - heel.follow(heelOff(homeX), seconds) : slope;
            spareLift = 0;
        } else {
            heel.snap(0);
            swing(homeX, before);
        }
        localX = steering.localX(foot.x - steering.x(), 0);
        localY = foot.y - steering.y();
        findWrist();
        stray = Math.abs(localX - homeX);
        stoop = foot.isPlanted() ? shortfall(wristX, wristY) : swingingStoop();
    }

    /** Hangs at a place at once. */
    void hangAt(double x, double y, double footPitch) {
        localX = x;
        localY = y;
        pitch = footPitch;
        stoop = 0;
        freedom.snap(1);
    }

    /** Hangs from the body, and eases to a place and a pitch in the creature's space. */
    void hang(double homeX, double homeY, double homePitch, double seconds) {
        Steering steering = body.steering();
        freedom.chase(1, seconds);
        if (!loose) {
            loose = true;
            looseX.snap(localX - homeX);
            looseY.snap(localY - homeY);
            loosePitch.snap(pitch - homePitch);
            looseStoop.snap(stoop);
            foot.lift(1);
        }
        localX = homeX + looseX.chase(0, seconds);
        foot.x = steering.worldX(localX, 0);
        // Ground that is more than a step up is a wall, which it does not climb.
        double floor = Math.min(
                body.terrain().height(foot.x),
                body.whereabouts().isGrounded()
                        ? Double.MAX_VALUE
                        : steering.y() + body.build().step());
        foot.y = Math.max(floor, steering.y() + homeY + looseY.chase(0, seconds));
        localY = foot.y - steering.y();
        pitch = homePitch + loosePitch.chase(0, seconds);
        stoop = looseStoop.chase(0, seconds);
        spareLift /= 1 + TUCK * seconds;
        findWrist();
    }

    /** Returns how far the body should come down for this foot to be reached. */
    double stoop() {
        return stoop;
    }

    /** Returns how far the body can come down before this leg would push its foot into the ground. */
    double slack() {
        return leg.slack(out(wristX, wristY), down(wristX, wristY) + spareLift);
    }

    /** Poses the leg, once the trunk is where it will be. A planted foot that it cannot hold starts a step. */
    void solve() {
        Skeleton skeleton = body.skeleton();
        boolean firm = !foot.isPlanted() || body.terrain().isFirm(foot.x);
        if (foot.isPlanted()
                && (!firm
                        || stray > Math.max(leg.span, OVERSTRIDE * gait.sweep() / 2)
                        || leg.isSplayed(out(wristX, wristY)))) {
            foot.stumble(gait.phase(index), gait.duty());
            begin(1);
        }
        foot.touches = firm && reaches();
        leg.solve(skeleton, wristX, wristY, pitch);
    }

    /** The heel rises as the foot falls behind. In a run the stance is too short for that. */
    private double heelOff(double homeX) {
        double behind = homeX - body.steering().localX(foot.x - body.steering().x(), 0);
        return HEEL_OFF * Numbers.smoothstep(0.5, 0, gait.haste()) * Numbers.smoothstep(0.08, 0.5, behind / leg.height);
    }

    /** Keeps the foot where it was put, as far as the leg bears weight and reaches, after the body has been lifted. */
    void keepFooting(double rise) {
        leg.extend(body.skeleton(), wristX, wristY + rise, pitch, (1 - freedom()) * rise);
        foot.touches &= reaches();
    }

    private void begin(double amount) {
        flourish = amount;
        fromSlope = slope - heel.value();
        partingStoop = stoop;
    }

    /** The body recovers from the last stance early in a swing, and makes ready for the next one late in it. */
    private double swingingStoop() {
        Steering steering = body.steering();
        double landingX =
                steering.localX(foot.toX - steering.x() - steering.velocityX() * foot.remaining() / gait.cadence(), 0);
        // By then the body will have climbed, as far as the ground under it does.
        double landingY =
                foot.toY - steering.y() - (steering.localX(foot.toX - steering.x(), 0) - landingX) * plumb.gradient();
        double landing = shortfall(leg.wristX(landingX, slope), leg.wristY(landingY + leg.thickness, slope));
        return partingStoop * Numbers.smoothstep(0.45, 0, foot.progress())
                + landing * Numbers.smoothstep(0.55, 1, foot.progress());
    }

    private boolean reaches() {
        return Numbers.length(out(wristX, wristY), down(wristX, wristY)) < leg.reach() + 1e-6 * leg.height;
    }

    private double shortfall(double x, double y) {
        return Numbers.clamp(leg.shortfall(out(x, y), down(x, y)), 0, DEEPEST_STOOP * leg.height);
    }

    private double out(double x, double y) {
        return plumb.out(x - body.skeleton().x(leg.hip), y - body.skeleton().y(leg.hip));
    }

    private double down(double x, double y) {
        return plumb.down(x - body.skeleton().x(leg.hip), y - body.skeleton().y(leg.hip));
    }

    /** Moves a lifted foot on from the progress that it had before this step. */
    private void swing(double homeX, double before) {
        aim(homeX, before);
        double vigor = flourish * Numbers.mix(0.45, 1, body.steering().moving());
        double roll = roll(vigor);
        pitch = Numbers.mix(fromSlope, slope, foot.eased()) + roll;
        // The sole's low end stays above the ground, so the foot seems to roll about its toes.
        carry(vigor, (roll < 0 ? leg.toe : leg.heel) * Trig.sin(roll));
        foot.landIfDue();
    }

    /** Finds the place where the foot will land, and the slope there. */
    private void aim(double homeX, double before) {
        Steering steering = body.steering();
        double progress = foot.progress();
        if (foot.isAiming() || before == 0) {
            // Land so that the body is over home at mid-stance.
            double lead = (foot.remaining() + flourish * gait.duty() / 2) / gait.cadence();
            foot.toX = body.terrain()
                    .foothold(steering.worldX(homeX, 0) + lead * steering.velocityX(), MARGIN * leg.reach());
        }
        // The landing place may slip over the edge of a step, so its height is approached, and met at the end.
        double approach = before == 0 || progress == 1 ? 1 : Math.min(1, 5 * (progress - before) / (1 - before));
        foot.toY = Numbers.mix(foot.toY, body.terrain().height(foot.toX), approach);
        slope = Numbers.mix(slope, slopeAt(foot.toX), approach);
    }

    /** Returns how far the foot is pitched from the slope, in radians. */
    private double roll(double vigor) {
        double share = TOES_UP * HEEL_STRIKE.at(foot.progress()) - TOE_OFF.at(foot.progress());
        double roll = vigor * Numbers.mix(WALK_ROLL, RUN_ROLL, gait.haste()) * share;
        roll *= rolls && roll < 0 ? TOE_ROLL : 1;
        // A long foot rolls less, or it would lift the leg too high.
        return roll * Math.min(1, 0.3 * leg.height / Math.max(1e-9, leg.toe));
    }

    /** Carries the foot along its arc. {@code tilted} is how high its roll alone must hold it. */
    private void carry(double vigor, double tilted) {
        Steering steering = body.steering();
        double progress = foot.progress();
        double arc = vigor
                * gait.lift()
                * Numbers.smoothstep(0, 0.15, progress)
                * Trig.sin(Math.PI * progress * (1.25 - 0.25 * progress));
        // It climbs early and comes down late, to clear the edge of a step.
        double climb =
                foot.toY > foot.fromY ? Numbers.smoothstep(0, 0.6, progress) : Numbers.smoothstep(0.4, 1, progress);
        foot.x = Numbers.mix(foot.fromX, foot.toX, foot.eased());
        double line = Numbers.mix(foot.fromY, foot.toY, foot.eased());
        double base = Math.max(body.terrain().height(foot.x), line);
        double rise = Numbers.clamp(foot.toY - foot.fromY, -TALLEST_STEP * leg.height, TALLEST_STEP * leg.height);
        arc += Math.max(0, line + rise * (climb - foot.eased()) - base);
        // It cannot be lifted closer to the hip than the leg folds.
        double raisedHeel = rolls ? pitch : 0;
        double depth = down(
                leg.wristX(steering.localX(foot.x - steering.x(), 0), raisedHeel),
                leg.wristY(base - steering.y() + leg.thickness, raisedHeel));
        double room = Math.max(0, leg.headroom(depth, gait.sweep() / 2));
        double raised = arc * room / Math.max(1e-12, Math.sqrt(Numbers.length(arc * arc, room * room)));
        foot.y = base + Numbers.length(raised, tilted);
        spareLift = foot.y - base - Math.abs(tilted);
    }

    private void findWrist() {
        wristX = leg.wristX(localX, pitch);
        wristY = leg.wristY(localY + leg.thickness, pitch);
    }

    /** Returns the angle of the ground under a sole, in the creature's space. */
    private double slopeAt(double x) {
        if (leg.toe == 0 || !body.terrain().isGiven()) {
            return 0;
        }
        double half = body.steering().mirror() * leg.toe / 2;
        double rise = body.terrain().height(x + half) - body.terrain().height(x - half);
        return Math.abs(rise) > STEEPEST * leg.toe ? 0 : Trig.atan2(rise, leg.toe);
    }
}

package dev.bestiary.internal.motion.body;

import dev.bestiary.action.Medium;
import dev.bestiary.internal.util.Numbers;

/**
 * Moves a creature that goes its own way: its steering, under gravity and buoyancy, between the ground, the water's
 * surface and walls.
 */
public final class Dynamics {
    /** It falls no faster than gravity makes it in this many seconds. */
    private static final double LONGEST_FALL = 5;
    /** How briskly it floats up, in radians a second, and how much that is damped. */
    private static final double BUOYANCY = 6;

    private static final double DRAG = 0.6;
    /** A walker that lies in the water has this share of the draft of one that swims. */
    private static final double LYING = 0.4;
    /** A dead swimmer rises by this share of its size each second. */
    private static final double DRIFT = 0.35;
    /** A swimmer that rises at this many times its normal pace breaks the surface. */
    private static final double BREACH = 1.2;
    /** The share of its way into a cliff by which a falling body is pushed out, each second. */
    private static final double SHOVE = 12;
    /** It stops this share of its nose's length short of a ledge. */
    private static final double BRINK = 0.6;
    /** A flyer climbs at its normal pace for this many seconds after it takes off. */
    private static final double CLIMB_SECONDS = 0.55;
    /** A flyer that sinks to within this share of its size from the ground lands. */
    private static final double TOUCHDOWN = 0.02;

    private final Physique physique;
    private final Build build;
    private final Steering steering;
    private final Terrain terrain;
    private final MediumState where;
    private final Medium home;
    private boolean avoidsLedges;
    private double climbFor;

    Dynamics(Physique physique, Build build, Steering steering, Terrain terrain, MediumState where) {
        this.physique = physique;
        this.build = build;
        this.steering = steering;
        this.terrain = terrain;
        this.where = where;
        home = physique.home();
        restrain();
    }

    public void setAvoidsLedges(boolean on) {
        avoidsLedges = on;
    }

    /** Tells whether a creature in water is swimming at a bank that it could climb out onto. */
    public boolean isAtBank() {
        double wall = terrain.wall(steering.wishX() < 0 ? -1 : 1);
        return where.medium == Medium.WATER
                && build.walks()
                && steering.isBlocked()
                && Double.isFinite(wall)
                && terrain.raw(wall + Math.signum(steering.wishX()) * build.step())
                        < where.surface() + build.height() / 2;
    }

    /** Returns the speed at which to leave, to rise to a height above the ground or the water. */
    public double leapSpeed(double height) {
        return Math.sqrt(2
                * where.gravity
                * (height
                        + (where.medium == Medium.WATER
                                ? Math.max(0, Math.min(where.surface() - steering.y(), 2 * build.height()))
                                : 0)));
    }

    /** Is thrown upward. In water that takes it out only from near the surface. */
    public void launch(double speed) {
        if (!physique.view().hasGravity()) {
            return;
        }
        if (!where.isFree()
                || (where.medium == Medium.WATER
                        && where.surface() - steering.y() < 2 * build.height()
                        && terrain.hasWater())) {
            where.medium = Medium.AIR;
            where.plummets = true;
        }
        steering.setVelocityY(speed);
        steering.setVault(where.medium == Medium.AIR ? vault(speed) : 0);
    }

    /** A walker stops with its nose at a wall. Returns the speed that takes its middle onto the top in a jump, or 0. */
    private double vault(double rise) {
        int side = steering.wishX() < 0 ? -1 : 1;
        double wall = terrain.wall(side);
        double way = side * (wall - steering.x());
        if (!(way < build.nose() + 2 * build.step())) {
            return 0;
        }
        double spare = steering.y() + rise * rise / (2 * where.gravity) - terrain.raw(wall + side * build.step() / 2);
        double seconds = 2 * Math.sqrt(2 * Math.max(0, spare + build.step()) / where.gravity) - steering.lag();
        return seconds > 0 ? (way + build.rump() / 2) / Math.max(seconds, steering.lag()) : 0;
    }

    /** Returns its own height, or that of the ground at its target if that is higher. */
    public double groundAtTarget() {
        return Math.max(steering.y(), terrain.raw(steering.targetX()));
    }

    /** Leaves the ground on its wings. */
    public void takeOff() {
        where.medium = Medium.AIR;
        where.plummets = false;
        where.descends = false;
        climbFor = CLIMB_SECONDS;
        steering.setVelocityY(physique.airSpeed());
    }

    /** Goes its own way for a step. */
    public void drive(double seconds) {
        if (!physique.view().hasGravity()) {
            steering.restrain(true, where.dead ? 0 : Double.POSITIVE_INFINITY);
            steering.drive(seconds);
            return;
        }
        if (where.thrownUp > 0 && !where.isFree()) {
            launch(where.thrownUp);
        }
        where.thrownUp = 0;
        if (where.medium != Medium.AIR && !where.canRest()) {
            takeOff();
        }
        steering.moveTo(steering.x(), steering.y() + where.ride());
        double from = steering.y();
        restrain();
        fence(seconds);
        climbFor = Math.max(0, climbFor - seconds);
        steering.drive(seconds);
        if (where.medium == Medium.GROUND) {
            walk(seconds);
            return;
        }
        if (where.isFree()) {
            soar();
        } else {
            fall(seconds);
        }
        where.carried = steering.y() - from;
    }

    /** Tells the steering how much say it has. */
    private void restrain() {
        boolean foreign = home != Medium.GROUND && where.medium != Medium.AIR && !where.isFree();
        steering.restrain(where.isFree(), where.dead ? 0 : foreign ? build.groundSpeed() : Double.POSITIVE_INFINITY);
        steering.setCoasting(where.medium == Medium.AIR
                && (where.dead || home == Medium.WATER || (steering.isReeling() && !where.isFree())));
        steering.setClimb(climbFor > 0 ? physique.airSpeed() : where.descends ? -physique.airSpeed() : 0);
    }

    /** Keeps it from walls and from the brink, and pushes it clear of a cliff that it falls past. */
    private void fence(double seconds) {
        double right = steering.mirror() < 0 ? build.rump() : build.nose();
        double left = steering.mirror() < 0 ? build.nose() : build.rump();
        double least = terrain.wall(-1) + left;
        double most = terrain.wall(1) - right;
        double x = steering.x();
        if (where.medium == Medium.AIR && !where.isFree() && steering.velocityY() < 0) {
            double out = Math.max(0, least - x) - Math.max(0, x - most);
            steering.moveTo(x + out * Math.min(0.5, SHOVE * seconds), steering.y());
        }
        if (where.medium == Medium.GROUND && home == Medium.GROUND && !steering.isReeling()) {
            least = Math.max(least, terrain.ledge(-1, avoidsLedges) + BRINK * left);
            most = Math.min(most, terrain.ledge(1, avoidsLedges) - BRINK * right);
        }
        steering.fence(least, most);
    }

    private void walk(double seconds) {
        double x = steering.x();
        terrain.assume(steering.y());
        if (!terrain.bears(x)) {
            double under = terrain.raw(x);
            if (under <= steering.y()) {
                terrain.survey(x, steering.y(), where.reach(), false);
                where.medium = Medium.AIR;
                return;
            }
            where.relocate(0); // The ground has been put over it.
        }
        terrain.survey(x, terrain.height(x), where.reach(), true);
        double ahead = terrain.height(x + steering.velocityX() * where.origin.lag());
        steering.moveTo(x, terrain.isGiven() ? where.origin.follow(ahead, seconds) : steering.y());
        if (where.isAfloat()) {
            where.change(Medium.WATER, 0);
        }
    }

    /** Flies or swims, above the ground and on its own side of the water's surface. */
    private void soar() {
        double x = steering.x();
        if (!where.hasGround()) {
            terrain.assume(steering.y());
        }
        terrain.survey(x, steering.y(), where.reach(), false);
        double under = where.hasGround() ? terrain.raw(x) : Terrain.BOTTOMLESS;
        if (home == Medium.WATER) {
            double top = where.surface() - build.draft();
            if (!terrain.hasWater() || steering.y() <= top) {
                keepAbove(under);
            } else if (steering.velocityY() > BREACH * physique.speed()
                    || steering.y() > where.surface()
                    || top < under) {
                where.medium = steering.y() > where.surface() || top < under ? Medium.AIR : where.medium;
            } else {
                steering.moveTo(x, Numbers.mix(steering.y(), top, 0.2));
                steering.setVelocityY(Math.min(0, steering.velocityY()));
            }
            return;
        }
        boolean sinks = climbFor == 0
                && !where.hovers
                && (where.descends || steering.wishY() < 0 || (steering.wishY() == 0 && steering.wishX() == 0));
        double floor = Math.max(under, where.surface() - (build.walks() ? build.draft() : 0));
        if (build.walks()
                && sinks
                && (steering.y() - floor <= TOUCHDOWN * physique.size() || (where.descends && !where.hasGround()))) {
            keepAbove(floor);
            where.change(floor > under ? Medium.WATER : Medium.GROUND, physique.speed());
        } else {
            keepAbove(floor);
        }
    }

    private void keepAbove(double floor) {
        if (steering.y() < floor) {
            steering.moveTo(steering.x(), floor);
            steering.setVelocityY(Math.max(0, steering.velocityY()));
        }
    }

    /** Falls through the air, or floats in water. */
    private void fall(double seconds) {
        double x = steering.x();
        double before = steering.velocityY();
        double after = where.medium == Medium.AIR
                ? Math.max(before - where.gravity * seconds, -where.gravity * LONGEST_FALL)
                : buoyed(seconds);
        double y = steering.y() + seconds * (before + after) / 2;
        steering.moveTo(x, y);
        steering.setVelocityY(after);
        double under =
                where.hasGround() || (where.plummets && home == Medium.AIR) ? terrain.bed(x) : Terrain.BOTTOMLESS;
        if (!terrain.isGiven() && where.surface() != Terrain.BOTTOMLESS) {
            under = Terrain.BOTTOMLESS; // Water without ground has no bottom.
        }
        if (y <= under && (after <= 0 || where.medium == Medium.WATER || under - y < build.step() / 2)) {
            // It climbs onto a ledge that it has all but reached, and is put on top of anything higher.
            double rest = after > 0 || under - y > build.step() || y - seconds * after >= under ? under : y;
            steering.moveTo(x, rest);
            terrain.survey(x, under, where.reach(), true);
            if (after <= 0 || where.medium == Medium.WATER) {
                where.change(where.isAfloat() ? Medium.WATER : Medium.GROUND, -after);
                steering.setVelocityY(0);
            }
            return;
        }
        terrain.survey(x, y, where.reach(), false);
        if (where.medium == Medium.AIR ? after < 0 && where.isAfloat() : terrain.hasWater() && y > where.surface()) {
            where.change(where.medium == Medium.AIR ? Medium.WATER : Medium.AIR, -after);
        }
    }

    /** Returns its upward speed after a step in water. */
    private double buoyed(double seconds) {
        double depth = terrain.hasWater()
                ? Math.max(
                        -build.height(),
                        where.surface() - (where.dead && build.walks() ? LYING : 1) * build.draft() - steering.y())
                : 0;
        double furthest = home == Medium.WATER ? 2 * DRAG * DRIFT * physique.size() / BUOYANCY : build.height();
        double pull = BUOYANCY * BUOYANCY * Math.min(depth, furthest);
        return (steering.velocityY() + seconds * pull) / (1 + 2 * DRAG * BUOYANCY * seconds);
    }
}

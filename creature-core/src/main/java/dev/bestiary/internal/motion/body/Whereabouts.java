package dev.bestiary.internal.motion.body;

import dev.bestiary.action.Medium;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.internal.kinematics.Spring;
import dev.bestiary.internal.util.Numbers;

/**
 * Whether a creature is on the ground, in the air or in water. For one that goes its own way, this applies gravity,
 * buoyancy and walls to its steering. For one that is moved, it reads the same from the way that it is moved.
 */
public final class Whereabouts {
    /** In units a second squared, unless a game says otherwise. */
    public static final double GRAVITY = 9.81;

    /** How briskly its origin follows the ground, in radians a second. */
    public static final double SUSPENSION = 16;
    /** It falls no faster than gravity makes it in this many seconds. */
    private static final double LONGEST_FALL = 5;
    /** It surveys as far as it will go in this many seconds. */
    private static final double FORESIGHT = 0.5;
    /** A game may hold it this share of a step above the ground, as it stands. */
    private static final double CONTACT = 0.25;
    /** Held still for this many seconds near ground, it rests on something. */
    private static final double RESTING_SECONDS = 0.06;
    /** Still is slower than this share of the speed of a fall from its own height. */
    private static final double STILL = 0.04;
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
    private final Movement.Kind kind;
    private final Spring origin = new Spring(SUSPENSION);

    private Medium medium;
    private double gravity = GRAVITY;
    private boolean avoidsLedges;
    private boolean dead;
    /** Whether a flyer in the air is not using its wings. */
    private boolean plummets;

    private boolean descends;
    private double climbFor;
    private double impact;
    private double carried;
    /** For a creature that is moved: how far above the ground it was, and how long it has kept its height. */
    private double gap;

    private double heldFor;

    Whereabouts(Physique physique, Build build, Steering steering, Terrain terrain) {
        this.physique = physique;
        this.build = build;
        this.steering = steering;
        this.terrain = terrain;
        kind = physique.kind();
        medium = kind == Movement.Kind.FLY ? Medium.AIR : kind == Movement.Kind.SWIM ? Medium.WATER : Medium.GROUND;
        restrain();
    }

    public Medium medium() {
        return medium;
    }

    public boolean isGrounded() {
        return medium == Medium.GROUND;
    }

    /** Tells whether it steers up and down as well as along: it flies, or is a swimmer in water. */
    public boolean isFree() {
        return !dead
                && (kind == Movement.Kind.FLY
                        ? medium == Medium.AIR && !plummets
                        : kind == Movement.Kind.SWIM && medium == Medium.WATER);
    }

    public double gravity() {
        return gravity;
    }

    public void setGravity(double gravity) {
        this.gravity = gravity;
    }

    public void setAvoidsLedges(boolean on) {
        avoidsLedges = on;
    }

    /** A dead body goes only where it is thrown, falls or floats. */
    public void setDead(boolean dead) {
        this.dead = dead;
        if (dead && medium == Medium.AIR && kind == Movement.Kind.FLY && !terrain.isGiven()) {
            arrive(Medium.GROUND);
        }
    }

    /** Makes a flyer shut its wings until it has come down, or open them again. */
    public void setPlummets(boolean on) {
        plummets = on && medium == Medium.AIR;
    }

    /** Makes a flyer come down to the ground, or give that up. */
    public void setDescends(boolean on) {
        descends = on;
    }

    /** Returns how fast it was falling when it last came down. */
    public double impact() {
        return impact;
    }

    /** Returns the height of the water's surface where it is. */
    public double surface() {
        return terrain.surface(steering.x());
    }

    /** Returns how far its origin is above the ground. Without any, a flyer or a swimmer is far from it. */
    public double altitude() {
        boolean far = !terrain.isGiven() && kind != Movement.Kind.WALK && medium != Medium.GROUND;
        return steering.y() - (far ? Terrain.BOTTOMLESS : terrain.height(steering.x()));
    }

    /** Returns, once, how far it has been carried up in this step: by a lift, or through the air. */
    public double takeCarried() {
        double answer = carried;
        carried = 0;
        return answer;
    }

    /** Tells whether a creature in water is swimming at a bank that it could climb out onto. */
    public boolean isAtBank() {
        double wall = terrain.wall(steering.wishX() < 0 ? -1 : 1);
        return medium == Medium.WATER
                && build.walks()
                && steering.isBlocked()
                && Double.isFinite(wall)
                && terrain.raw(wall + Math.signum(steering.wishX()) * build.step()) < surface() + build.height() / 2;
    }

    /** Returns the speed at which to leave, to rise to a height above the ground or the water. */
    public double leapSpeed(double height) {
        return Math.sqrt(2
                * gravity
                * (height
                        + (medium == Medium.WATER
                                ? Math.max(0, Math.min(surface() - steering.y(), 2 * build.height()))
                                : 0)));
    }

    /** Is thrown upward. In water that takes it out only from near the surface. */
    public void launch(double speed) {
        if (kind == Movement.Kind.CRAWL) {
            return;
        }
        if (!isFree()
                || (medium == Medium.WATER && surface() - steering.y() < 2 * build.height() && terrain.hasWater())) {
            medium = Medium.AIR;
            plummets = true;
        }
        steering.setVelocityY(speed);
        steering.setVault(vault(speed));
    }

    /** A walker stops with its nose at a wall. Returns the speed that takes its middle onto the top in a jump, or 0. */
    private double vault(double rise) {
        int side = steering.wishX() < 0 ? -1 : 1;
        double wall = terrain.wall(side);
        double way = side * (wall - steering.x());
        if (!(way < build.nose() + 2 * build.step())) {
            return 0;
        }
        double spare = steering.y() + rise * rise / (2 * gravity) - terrain.raw(wall + side * build.step() / 2);
        double seconds = 2 * Math.sqrt(2 * Math.max(0, spare + build.step()) / gravity) - steering.lag();
        return seconds > 0 ? (way + build.rump() / 2) / Math.max(seconds, steering.lag()) : 0;
    }

    /** Stands where it is, as if on the ground. */
    public void alight() {
        arrive(Medium.GROUND);
    }

    /** Returns its own height, or that of the ground at its target if that is higher. */
    public double groundAtTarget() {
        return Math.max(steering.y(), terrain.raw(steering.targetX()));
    }

    /** Leaves the ground on its wings. */
    public void takeOff() {
        medium = Medium.AIR;
        plummets = false;
        descends = false;
        climbFor = CLIMB_SECONDS;
        steering.setVelocityY(physique.speed());
    }

    /** Goes its own way for a step. */
    public void drive(double seconds) {
        if (kind == Movement.Kind.CRAWL) {
            steering.restrain(true, dead ? 0 : Double.POSITIVE_INFINITY);
            steering.drive(seconds);
            return;
        }
        if (medium != Medium.AIR && !canRest()) {
            takeOff();
        }
        steering.moveTo(steering.x(), steering.y() + ride());
        double from = steering.y();
        restrain();
        fence(seconds);
        climbFor = Math.max(0, climbFor - seconds);
        steering.drive(seconds);
        if (medium == Medium.GROUND) {
            walk(seconds);
            return;
        }
        if (isFree()) {
            soar();
        } else {
            fall(seconds);
        }
        carried = steering.y() - from;
    }

    /** Is moved to a place during a step. */
    public void follow(double x, double y, double seconds) {
        if (kind == Movement.Kind.CRAWL) {
            steering.follow(x, y, true, seconds);
            return;
        }
        double rise = y - steering.y() - ride();
        heldFor = Math.abs(rise) <= STILL * Math.sqrt(2 * gravity * build.height()) * seconds ? heldFor + seconds : 0;
        if (medium != Medium.GROUND) {
            carried = rise;
        }
        steering.follow(x, y, medium != Medium.GROUND, seconds);
        if (!terrain.isGiven()) {
            terrain.assume(y);
            boolean stays =
                    kind != Movement.Kind.WALK && (medium != Medium.GROUND || (heldFor == 0 && rise > 0 && !dead));
            change(isAfloat() ? Medium.WATER : stays && !descends ? Medium.AIR : Medium.GROUND, -rise / seconds);
            return;
        }
        boolean rests = heldFor >= RESTING_SECONDS;
        boolean near = terrain.survey(x, y, reach(), medium == Medium.GROUND || rests);
        double before = gap;
        gap = y - terrain.height(x);
        boolean touches = gap <= CONTACT * build.step();
        boolean parting = rise > 0 && gap > before;
        boolean stands =
                near && (medium == Medium.GROUND ? touches || !parting : (touches && !parting) || (rests && !isFree()));
        change(
                isAfloat() ? Medium.WATER : stands && canRest() ? Medium.GROUND : Medium.AIR,
                Math.max(-rise / seconds, -steering.velocityY()));
    }

    /**
     * Finds its feet, after it was put somewhere at once or its surroundings were changed.
     *
     * @param drop how far down a creature that goes its own way is put on the ground. From higher, it falls
     */
    public void relocate(double drop) {
        carried = 0;
        if (kind == Movement.Kind.CRAWL) {
            return;
        }
        double x = steering.x();
        boolean stood = medium == Medium.GROUND;
        if (stood || isFree() || steering.isLed()) {
            terrain.assume(steering.y());
        }
        double under = terrain.raw(x);
        boolean put = under != Terrain.BOTTOMLESS && steering.y() - under <= (stood ? drop : 0);
        if (put && !steering.isLed()) {
            steering.moveTo(x, under);
        }
        boolean near = terrain.survey(x, steering.y(), reach(), true);
        gap = steering.y() - terrain.height(x);
        boolean stands = near && (stood || (!isFree() && gap <= 0 && steering.velocityY() <= 0));
        origin.snap(steering.y());
        change(isAfloat() ? Medium.WATER : stands && canRest() ? Medium.GROUND : Medium.AIR, 0);
    }

    /** Allows for ground that has risen or sunk under it, and returns by how much. */
    private double ride() {
        carried = medium == Medium.GROUND ? terrain.rise() : 0;
        origin.shift(carried);
        return carried;
    }

    /** Tells the steering how much say it has. */
    private void restrain() {
        boolean foreign = kind != Movement.Kind.WALK && medium != Medium.AIR && !isFree();
        steering.restrain(isFree(), dead ? 0 : foreign ? build.groundSpeed() : Double.POSITIVE_INFINITY);
        steering.setCoasting(
                medium == Medium.AIR && (dead || kind == Movement.Kind.SWIM || (steering.isReeling() && !isFree())));
        steering.setClimb(climbFor > 0 ? physique.speed() : descends ? -physique.speed() : 0);
    }

    /** Keeps it from walls and from the brink, and pushes it clear of a cliff that it falls past. */
    private void fence(double seconds) {
        double right = steering.mirror() < 0 ? build.rump() : build.nose();
        double left = steering.mirror() < 0 ? build.nose() : build.rump();
        double least = terrain.wall(-1) + left;
        double most = terrain.wall(1) - right;
        double x = steering.x();
        if (medium == Medium.AIR && !isFree() && steering.velocityY() < 0) {
            double out = Math.max(0, least - x) - Math.max(0, x - most);
            steering.moveTo(x + out * Math.min(0.5, SHOVE * seconds), steering.y());
        }
        if (medium == Medium.GROUND && kind == Movement.Kind.WALK && !steering.isReeling()) {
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
                terrain.survey(x, steering.y(), reach(), false);
                medium = Medium.AIR;
                return;
            }
            relocate(0); // The ground has been put over it.
        }
        terrain.survey(x, terrain.height(x), reach(), true);
        double ahead = terrain.height(x + steering.velocityX() * origin.lag());
        steering.moveTo(x, terrain.isGiven() ? origin.follow(ahead, seconds) : steering.y());
        if (isAfloat()) {
            change(Medium.WATER, 0);
        }
    }

    /** Flies or swims, above the ground and on its own side of the water's surface. */
    private void soar() {
        double x = steering.x();
        terrain.assume(steering.y());
        terrain.survey(x, steering.y(), reach(), false);
        double under = terrain.isGiven() ? terrain.raw(x) : Terrain.BOTTOMLESS;
        if (kind == Movement.Kind.SWIM) {
            double top = surface() - build.draft();
            if (!terrain.hasWater() || steering.y() <= top) {
                keepAbove(under);
            } else if (steering.velocityY() > BREACH * physique.speed() || steering.y() > surface() || top < under) {
                medium = steering.y() > surface() || top < under ? Medium.AIR : medium;
            } else {
                steering.moveTo(x, Numbers.mix(steering.y(), top, 0.2));
                steering.setVelocityY(Math.min(0, steering.velocityY()));
            }
            return;
        }
        boolean sinks =
                climbFor == 0 && (descends || steering.wishY() < 0 || (steering.wishY() == 0 && steering.wishX() == 0));
        double floor = Math.max(under, surface() - (build.walks() ? build.draft() : 0));
        if (build.walks()
                && sinks
                && (steering.y() - floor <= TOUCHDOWN * physique.size() || (descends && !terrain.isGiven()))) {
            keepAbove(floor);
            change(floor > under ? Medium.WATER : Medium.GROUND, physique.speed());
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
        double after =
                medium == Medium.AIR ? Math.max(before - gravity * seconds, -gravity * LONGEST_FALL) : buoyed(seconds);
        double y = steering.y() + seconds * (before + after) / 2;
        steering.moveTo(x, y);
        steering.setVelocityY(after);
        double under = terrain.isGiven() || kind == Movement.Kind.WALK || (plummets && kind == Movement.Kind.FLY)
                ? terrain.raw(x)
                : Terrain.BOTTOMLESS;
        if (!terrain.isGiven() && surface() != Terrain.BOTTOMLESS) {
            under = Terrain.BOTTOMLESS; // Water without ground has no bottom.
        }
        if (y <= under && (after <= 0 || medium == Medium.WATER || under - y < build.step() / 2)) {
            // It climbs onto a ledge that it has all but reached, and is put on top of anything higher.
            double rest = after > 0 || under - y > build.step() || y - seconds * after >= under ? under : y;
            steering.moveTo(x, rest);
            terrain.survey(x, under, reach(), false);
            if (after <= 0 || medium == Medium.WATER) {
                change(isAfloat() ? Medium.WATER : Medium.GROUND, -after);
                steering.setVelocityY(0);
            }
            return;
        }
        terrain.survey(x, y, reach(), false);
        if (medium == Medium.AIR ? after < 0 && isAfloat() : terrain.hasWater() && y > surface()) {
            change(medium == Medium.AIR ? Medium.WATER : Medium.AIR, -after);
        }
    }

    /** Returns its upward speed after a step in water. */
    private double buoyed(double seconds) {
        double depth = terrain.hasWater()
                ? Math.max(
                        -build.height(), surface() - (dead && build.walks() ? LYING : 1) * build.draft() - steering.y())
                : 0;
        double furthest = kind == Movement.Kind.SWIM ? 2 * DRAG * DRIFT * physique.size() / BUOYANCY : build.height();
        double pull = BUOYANCY * BUOYANCY * Math.min(depth, furthest);
        return (steering.velocityY() + seconds * pull) / (1 + 2 * DRAG * BUOYANCY * seconds);
    }

    /** Tells whether it is in water that is too deep to stand in. */
    private boolean isAfloat() {
        if (!terrain.hasWater()) {
            return kind == Movement.Kind.SWIM;
        }
        double surface = surface();
        double depth = surface - steering.y();
        double under = terrain.isGiven() ? terrain.raw(steering.x()) : Terrain.BOTTOMLESS;
        double slack = medium == Medium.WATER ? 0.9 : 1; // So that it does not dither in the shallows.
        boolean swims = kind != Movement.Kind.FLY || build.walks() || dead;
        return swims
                && depth > (medium == Medium.WATER ? 0 : build.draft() / 2)
                && surface - under > slack * build.draft();
    }

    /** A flyer without legs stays on the wing for as long as it lives. */
    private boolean canRest() {
        return kind != Movement.Kind.FLY || build.walks() || dead;
    }

    private void change(Medium next, double fallSpeed) {
        if (next != medium && next != Medium.AIR) {
            impact = Math.max(0, fallSpeed);
            arrive(next);
        }
        medium = next;
    }

    private void arrive(Medium next) {
        medium = next;
        plummets = false;
        descends = false;
        steering.setVault(0);
        origin.snap(steering.y());
        if (next == Medium.GROUND) {
            terrain.assume(steering.y());
            steering.setVelocityY(0);
        }
    }

    private double reach() {
        return Math.max(build.nose(), build.rump()) + build.step() + FORESIGHT * Math.abs(steering.velocityX());
    }
}

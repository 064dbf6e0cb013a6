package dev.bestiary.internal.motion.body;

import dev.bestiary.action.Medium;
import dev.bestiary.internal.motion.kinematics.Spring;

/**
 * Whether a creature is on the ground, in the air or in water. {@link Dynamics} changes that for one that goes its own
 * way, and {@link Tracking} for one that is moved.
 */
public final class MediumState {
    /** In units a second squared, unless a game says otherwise. */
    public static final double GRAVITY = 9.81;

    /** How briskly its origin follows the ground, in radians a second. */
    public static final double SUSPENSION = 16;
    /** It surveys as far as it will go in this many seconds. */
    private static final double FORESIGHT = 0.5;

    private final Build build;
    private final Steering steering;
    private final Terrain terrain;
    private final Physique physique;
    private final Medium home;
    final Spring origin = new Spring(SUSPENSION);

    Medium medium;
    double gravity = GRAVITY;
    boolean dead;
    /** Whether it does not use its wings in the air. A walker's stay shut until it takes off. */
    boolean plummets;

    boolean descends;
    /** Whether it stays on the wing even where it could land. */
    boolean hovers;

    private double impact;
    double carried;
    /** The upward speed that a blow has given it, until the next step shows who moves it. */
    double thrownUp;

    /** How far above the ground a creature that is moved was. */
    double gap;

    MediumState(Physique physique, Build build, Steering steering, Terrain terrain) {

        this.build = build;
        this.steering = steering;
        this.terrain = terrain;
        this.physique = physique;
        home = physique.home();
        medium = home;
        plummets = home == Medium.GROUND;
    }

    public Medium medium() {
        return medium;
    }

    public boolean isGrounded() {
        return medium == Medium.GROUND;
    }

    /** Tells whether it steers up and down as well as along: it flies, or is a swimmer in water. */
    public boolean isFree() {
        return !dead && (physique.flies() ? medium == Medium.AIR && !plummets : home == Medium.WATER && medium == home);
    }

    /** Tells whether its wings carry it. */
    public boolean isFlying() {
        return isFree() && medium == Medium.AIR;
    }

    public double gravity() {
        return gravity;
    }

    public void setGravity(double gravity) {
        this.gravity = gravity;
    }

    /** A dead body goes only where it is thrown, falls or floats. */
    public void setDead(boolean dead) {
        this.dead = dead;
        if (dead && medium == Medium.AIR && home == medium && !hasGround()) {
            arrive(Medium.GROUND);
        }
    }

    /** Makes a flyer shut its wings until it has come down, or open them again. */
    public void setPlummets(boolean on) {
        plummets = medium == Medium.AIR ? on : home == Medium.GROUND;
    }

    /** Lets its wings carry it, now or as soon as it is in the air. */
    public void spreadWings() {
        plummets = false;
    }

    public void throwUp(double speed) {
        thrownUp = speed;
    }

    /** Makes a flyer come down to the ground, or give that up. */
    public void setDescends(boolean on) {
        descends = on;
    }

    /** Keeps a flyer from touching down, or lets it again. */
    public void setHovers(boolean on) {
        hovers = on;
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
        boolean far = !hasGround() && medium != Medium.GROUND;
        return steering.y() - (far ? Terrain.BOTTOMLESS : terrain.height(steering.x()));
    }

    /** Returns, once, how far it has been carried up in this step: by a lift, or through the air. */
    public double takeCarried() {
        double answer = carried;
        carried = 0;
        return answer;
    }

    /** Stands where it is, as if on the ground. */
    public void alight() {
        arrive(Medium.GROUND);
    }

    /** Is at once on the wing, at a height. */
    public void flyAt(double y) {
        steering.moveTo(steering.x(), y);
        medium = Medium.AIR;
        spreadWings();
    }

    /**
     * Finds its feet, after it was put somewhere at once or its surroundings were changed.
     *
     * @param drop how far down a creature that goes its own way is put on the ground. From higher, it falls
     */
    public void relocate(double drop) {
        carried = 0;
        if (!physique.view().hasGravity()) {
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

    /** Tells whether there is ground under it. A walker that was given none keeps the level that it last stood on. */
    boolean hasGround() {
        return terrain.isGiven() || physique.stands();
    }

    /** Allows for ground that has risen or sunk under it, and returns by how much. */
    double ride() {
        carried = medium == Medium.GROUND ? terrain.rise() : 0;
        origin.shift(carried);
        return carried;
    }

    /** Tells whether it is in water that is too deep to stand in. */
    boolean isAfloat() {
        if (!terrain.hasWater()) {
            return home == Medium.WATER;
        }
        double surface = surface();
        double depth = surface - steering.y();
        double under = terrain.isGiven() ? terrain.raw(steering.x()) : Terrain.BOTTOMLESS;
        double slack = medium == Medium.WATER ? 0.9 : 1; // So that it does not dither in the shallows.
        return canRest()
                && depth > (medium == Medium.WATER ? 0 : build.draft() / 2)
                && surface - under > slack * build.draft();
    }

    /** A flyer without legs stays on the wing for as long as it lives. */
    boolean canRest() {
        return home != Medium.AIR || build.walks() || dead;
    }

    void change(Medium next, double fallSpeed) {
        if (next != medium && next != Medium.AIR) {
            impact = Math.max(0, fallSpeed);
            arrive(next);
        }
        medium = next;
    }

    private void arrive(Medium next) {
        medium = next;
        plummets = home == Medium.GROUND;
        descends = false;
        steering.setVault(0);
        origin.snap(steering.y());
        if (next == Medium.GROUND) {
            terrain.assume(steering.y());
            steering.setVelocityY(0);
        }
    }

    double reach() {
        return Math.max(build.nose(), build.rump()) + build.step() + FORESIGHT * Math.abs(steering.velocityX());
    }
}

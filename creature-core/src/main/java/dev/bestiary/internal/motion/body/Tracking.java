package dev.bestiary.internal.motion.body;

import dev.bestiary.action.Medium;

/**
 * Works out what holds a creature up from the way that something else moves it.
 */
public final class Tracking {
    /** A game may hold it this share of a step above the ground, as it stands. */
    private static final double CONTACT = 0.25;
    /** Held still for this many seconds near ground, it rests on something. */
    private static final double RESTING_SECONDS = 0.06;
    /** Still is slower than this share of the speed of a fall from its own height. */
    private static final double STILL = 0.04;

    private final Build build;
    private final Steering steering;
    private final Terrain terrain;
    private final MediumState where;
    private final Physique physique;

    private double heldFor;

    Tracking(Physique physique, Build build, Steering steering, Terrain terrain, MediumState where) {
        this.build = build;
        this.steering = steering;
        this.terrain = terrain;
        this.where = where;
        this.physique = physique;
    }

    /** Is moved to a place during a step. */
    public void follow(double x, double y, double seconds) {
        where.thrownUp = 0;
        steering.restrain(where.isFree(), where.dead ? 0 : Double.POSITIVE_INFINITY);
        if (!physique.view().hasGravity()) {
            steering.follow(x, y, true, seconds);
            return;
        }
        double rise = y - steering.y() - where.ride();
        heldFor = Math.abs(rise) <= STILL * Math.sqrt(2 * where.gravity * build.height()) * seconds
                ? heldFor + seconds
                : 0;
        if (where.medium != Medium.GROUND) {
            where.carried = rise;
        }
        steering.follow(x, y, where.medium != Medium.GROUND, seconds);
        if (!terrain.isGiven()) {
            boolean airworthy = !physique.stands() || (physique.flies() && !where.plummets && !where.dead);
            boolean stays = airworthy && (where.medium != Medium.GROUND || (heldFor == 0 && rise > 0 && !where.dead));
            // A walker that has taken off lands when it is back at the level that it left.
            boolean aloft = stays && !where.descends && (!physique.stands() || y > terrain.height(x));
            if (!aloft || !physique.stands()) {
                terrain.assume(y);
            }
            where.change(where.isAfloat() ? Medium.WATER : aloft ? Medium.AIR : Medium.GROUND, -rise / seconds);
            return;
        }
        boolean rests = heldFor >= RESTING_SECONDS;
        boolean near = terrain.survey(x, y, where.reach(), where.medium == Medium.GROUND || rests);
        double before = where.gap;
        where.gap = y - terrain.height(x);
        boolean touches = where.gap <= CONTACT * build.step();
        boolean parting = rise > 0 && where.gap > before;
        boolean stands = near
                && (where.medium == Medium.GROUND
                        ? touches || !parting
                        : (touches && !parting) || (rests && !where.isFree()));
        where.change(
                where.isAfloat() ? Medium.WATER : stands && where.canRest() ? Medium.GROUND : Medium.AIR,
                Math.max(-rise / seconds, -steering.velocityY()));
    }
}

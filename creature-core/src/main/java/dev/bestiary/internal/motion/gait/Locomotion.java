package dev.bestiary.internal.motion.gait;

import dev.bestiary.blueprint.Role;
import dev.bestiary.internal.motion.body.Body;
import dev.bestiary.internal.motion.body.Physique;
import java.util.List;

/** One way of getting about. Each step starts from the rest pose, and calls the two {@code pose} methods in order. */
public abstract class Locomotion {
    /** Its top speed, as a multiple of its normal pace, unless its legs decide. */
    static final double SPRINT = 2.5;

    final Body body;
    final Physique physique;
    /** The joints that it poses completely, which must not trail. */
    private final boolean[] driven;

    Locomotion(Body body) {
        this.body = body;
        physique = body.physique();
        driven = new boolean[physique.rig().size()];
    }

    /** Returns the way that suits a body. */
    public static Locomotion of(Body body) {
        Physique physique = body.physique();
        return switch (physique.kind()) {
            case CRAWL -> new Crawling(body);
            case FLY -> new Flying(body);
            case SWIM -> Pulsing.suits(physique) ? new Pulsing(body) : new Swimming(body);
            case WALK -> {
                Legs legs = new Legs(physique, physique.limbs(Role.LEG));
                yield legs.all().length == 0 ? new Slithering(body) : new Walking(body, legs);
            }
        };
    }

    /** Sets the root's shift and the angles of the trunk. */
    public abstract void poseTrunk(double seconds);

    /** Solves the limbs, once the trunk's joints and those where limbs leave it have been placed. */
    public void poseLimbs(double seconds) {}

    /** Returns the cycles a second that it makes just now, or 0 if it has no cycle while it is still. */
    public abstract double cadence();

    public double topSpeed() {
        return SPRINT * physique.speed();
    }

    /** Returns the speed of its ordinary moving clip. */
    public double cruisingSpeed() {
        return physique.speed();
    }

    /** Returns the share of the trunk's pitch that the neck takes out, to keep the head level. */
    public double headSteadiness() {
        return 0;
    }

    /** Returns the height of the ground under a point, in the creature's space. */
    public double floor(double x) {
        return Double.NEGATIVE_INFINITY;
    }

    /** Returns the feet that it plants. */
    public List<Foot> feet() {
        return List.of();
    }

    /** Takes along what it holds in the world, after the creature was moved at once or its ground was changed. */
    public void carry(double dx, double dy) {}

    /** Lets go of what it holds in the world, after the creature was turned at once. */
    public void restart() {}

    public final boolean drives(int joint) {
        return driven[joint];
    }

    final void drive(int... joints) {
        for (int joint : joints) {
            driven[joint] = true;
        }
    }
}

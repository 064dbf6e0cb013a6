package dev.bestiary.internal.motion.gait;

import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.body.Terrain;
import dev.bestiary.internal.util.Numbers;
import java.util.List;

/** One way of getting about. Each step starts from the rest pose, and calls the two {@code pose} methods in order. */
public abstract class Locomotion {
    /** Its top speed, as a multiple of its normal pace, unless its legs decide. */
    static final double SPRINT = 2.5;

    /** A full lunge takes it this share of its size, unless its legs decide. */
    private static final double LUNGE = 0.15;

    /** The most that a trunk of flesh is stretched or shortened, as a share. */
    private static final double MOST_STRETCH = 0.16;

    final BodyState body;
    final Physique physique;
    /** The joints that it poses completely, which must not trail. */
    private final boolean[] driven;

    Locomotion(BodyState body) {
        this.body = body;
        physique = body.physique();
        driven = new boolean[physique.rig().size()];
    }

    /** Starts a step, before the trunk is squashed. */
    public void advance(double seconds) {}

    /** Returns by what share the trunk is longer than at rest, given the share that its posture asks for. */
    public double stretch(double asked) {
        return Numbers.clamp(asked, -MOST_STRETCH, MOST_STRETCH);
    }

    /** Sets the root's shift and the angles of the trunk. */
    public abstract void poseTrunk(double seconds);

    /** Solves the limbs, once the trunk's joints and those where limbs leave it have been placed. */
    public void poseLimbs(double seconds) {}

    /** Reaches down again with the legs that it stands on, after the posed body has been lifted. */
    public void keepFooting(double rise) {}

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
        return Terrain.BOTTOMLESS;
    }

    /** Tells whether any flesh could be in the ground, apart from the feet that it plants. */
    public boolean mayTouchGround() {
        return !body.posture().isAtEase() || physique.isWinged(); // Folded wings hang low.
    }

    /** Returns how free the limb that starts at a joint is to be moved: 0 while it bears weight, and otherwise 1. */
    public double freedom(int joint) {
        return 1;
    }

    /** Returns how far a free limb may be turned out of the ground: 1, unless it has been laid there on purpose. */
    public double pliancy(int joint) {
        return 1;
    }

    /** Returns how far a full lunge takes it. */
    public double lunge() {
        return LUNGE * physique.size();
    }

    /** Returns the share of a posture's pitch that its trunk can take. */
    public double pitchShare() {
        return 1;
    }

    /** Returns the hindmost hip that it stands on, or -1 if it stands on none. */
    public int hindHip() {
        return -1;
    }

    /** Returns the foremost. It is the same joint for a body that balances on one pair. */
    public int foreHip() {
        return -1;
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

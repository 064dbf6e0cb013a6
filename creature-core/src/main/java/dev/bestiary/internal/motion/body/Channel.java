package dev.bestiary.internal.motion.body;

/**
 * One thing that an action can ask of a body, as an animator's rig has one slider for it. Each part of the body reads
 * the channels in its own way, and a body that lacks the part ignores them. At ease, all are 0.
 */
public enum Channel {
    /** Throws the body forward: 1 is a full lunge. */
    SURGE,
    /** Lifts the body off its feet, by this share of its size. */
    HOP,
    /** Raises the hips. At -1 they lie on the ground. */
    HIND,
    /** The same for the chest. */
    FORE,
    /** Tips the nose up about the hips, in radians. */
    PITCH,
    /** At 1, lays the trunk level, however upright it stands. */
    LEVEL,
    /** Turns the whole body over backward about its middle, in half turns. */
    TUMBLE,
    /** At 1, lets the trunk down until it touches the ground. */
    SETTLE,
    /** Hollows the back, in radians. Below 0 it humps. */
    ARCH,
    /** Makes the trunk longer and thinner, by this share. */
    STRETCH,
    /** Makes the trunk lower and wider, by this share, whichever way it lies. */
    SQUASH,
    /** At 1, a long body lies in a coil. */
    COIL,
    /** Draws the neck up and back, in radians, while the head stays level. */
    NECK,
    /** Tips the nose up about the neck, in radians. */
    NOD,
    /** At 1, brings the head down to the ground. */
    GRAZE,
    /** Opens the jaws: 1 is wide. */
    GAPE,
    /** Shuts the eyes at 1. Below 0 they stare. */
    SHUT,
    /** Lays ears and feelers back, in radians. */
    EARS,
    /** Raises the tail, in radians. */
    TAIL,
    /** At 1, throws the tail over the back, with its tip forward. */
    STING,
    /** Swings arms and tentacles forward and up, in radians. */
    ARMS,
    /** Swings an upright body's leading arm forward and up from the shoulder, in radians. It is the near one. */
    LEAD,
    /** Bends that arm's elbow, in radians. */
    LEAD_ELBOW,
    /** The same two for the other arm. */
    GUARD,
    GUARD_ELBOW,
    /** At 1, what the leading hand holds points where {@link #BLADE} says. */
    AIM,
    /** The direction of what is aimed, in radians back from straight up. */
    BLADE,
    /** At 1, a hand is at the mouth. */
    FEED,
    /** At 1, holds the wings up and open. */
    WINGS,
    /** At 1, beats the wings without flying. */
    FLAP,
    /** Lifts the foremost legs off the ground and swings them forward, in radians. */
    PAW,
    /** Swings free forelegs forward and hind legs back, in radians. Below 0 they gather. */
    SPLAY,
    /** Swings all free legs forward, in radians. */
    KICK,
    /** At 1, draws free legs up to the body. Below 0 they stretch. */
    TUCK,
    /** At 1, folds the hind legs on the ground. */
    FOLD_HIND,
    /** The same for the forelegs. */
    FOLD_FORE,
    /** At 1, folded legs lie stretched out before and behind. */
    SPRAWL,
    /** At 1, loose parts hang, and fins, wings and eyes are still. */
    LIMP,
    /** At 1, breath and all else that stirs have stopped. */
    LIFELESS;

    /** Returns its place in an array of all channels. */
    @SuppressWarnings("EnumOrdinal") // Such arrays are never stored.
    public int index() {
        return ordinal();
    }
}

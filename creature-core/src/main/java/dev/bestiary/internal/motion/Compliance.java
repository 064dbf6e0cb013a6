package dev.bestiary.internal.motion;

import dev.bestiary.blueprint.Role;
import dev.bestiary.internal.motion.body.Channel;
import org.jspecify.annotations.Nullable;

/**
 * How loosely one kind of part hangs. Angles are in radians, for the whole part: its joints share them.
 *
 * @param frequency how briskly a joint follows its parent, in radians a second
 * @param damping 1 for no overshoot, and less to swing
 * @param drag how far the wind of its own speed bends it
 * @param sway how far it stirs when the creature is at ease
 * @param channel the part of a posture that turns it
 * @param gain by how many radians anticlockwise, for each of the channel's
 * @param droop how far its weight bends it when it is limp
 */
record Compliance(
        double frequency, double damping, double drag, double sway, Channel channel, double gain, double droop) {
    private static final Compliance TAIL = new Compliance(24, 0.6, 0.75, 0.42, Channel.TAIL, -1, 3);
    private static final Compliance EAR = new Compliance(26, 0.45, 0.55, 0.1, Channel.EARS, 1, 0.8);
    private static final Compliance FIN = new Compliance(22, 0.7, 0.25, 0.08, Channel.EARS, 0.25, 0.25);
    private static final Compliance ANTENNA = new Compliance(26, 0.45, 0.9, 0.4, Channel.EARS, 1.2, 1.8);
    private static final Compliance TENTACLE = new Compliance(18, 0.7, 0.7, 0.7, Channel.ARMS, 1, 2);
    private static final Compliance ARM = new Compliance(30, 0.7, 0.15, 0.16, Channel.ARMS, 1, 1.2);
    private static final Compliance LEG = new Compliance(20, 0.6, 1.1, 0.15, Channel.KICK, 1.4, 0.5);

    /** Returns how parts of a role hang, or null if they are firm. */
    static @Nullable Compliance of(Role role) {
        return switch (role) {
            case TAIL -> TAIL;
            case EAR -> EAR;
            case FIN -> FIN;
            case ANTENNA -> ANTENNA;
            case TENTACLE -> TENTACLE;
            case ARM -> ARM;
            case LEG -> LEG;
            default -> null;
        };
    }
}

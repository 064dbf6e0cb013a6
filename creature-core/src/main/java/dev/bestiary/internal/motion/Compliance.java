package dev.bestiary.internal.motion;

import dev.bestiary.blueprint.Role;
import org.jspecify.annotations.Nullable;

/**
 * How loosely one kind of part hangs. Angles are in radians, for the whole part: its joints share them.
 *
 * @param frequency how briskly a joint follows its parent, in radians a second
 * @param damping 1 for no overshoot, and less to swing
 * @param drag how far the wind of its own speed bends it
 * @param sway how far it stirs when the creature is at ease
 * @param strike how far it turns in an attack
 * @param shrink how far it turns in a flinch
 */
record Compliance(double frequency, double damping, double drag, double sway, double strike, double shrink) {
    private static final Compliance TAIL = new Compliance(24, 0.6, 0.75, 0.42, -0.5, 0.6);
    private static final Compliance EAR = new Compliance(26, 0.45, 0.55, 0.1, 0.3, 0.7);
    private static final Compliance FIN = new Compliance(22, 0.7, 0.25, 0.08, 0, 0.2);
    private static final Compliance ANTENNA = new Compliance(26, 0.45, 0.9, 0.4, -0.3, 0.9);
    private static final Compliance TENTACLE = new Compliance(18, 0.7, 0.7, 0.7, 0.6, -0.3);
    private static final Compliance ARM = new Compliance(30, 0.7, 0.15, 0.16, 1, -0.4);
    private static final Compliance LEG = new Compliance(20, 0.6, 1.1, 0.15, 0.9, -0.3);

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

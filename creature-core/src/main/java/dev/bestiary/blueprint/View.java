package dev.bestiary.blueprint;

import dev.bestiary.geometry.Vec2;

/** From where a creature is seen, and so what its plane means. {@link Movement#view()} gives it. */
public enum View {
    /** In profile. It faces +X, turns round by being mirrored, and +Y is up. */
    SIDE,
    /** From above. Its head is toward +Y, it turns by rotating, and the whole plane is its floor. */
    ABOVE;

    /** Returns the way that a creature is drawn facing. */
    public Vec2 forward() {
        return this == SIDE ? new Vec2(1, 0) : new Vec2(0, 1);
    }

    /** Tells whether things fall toward -Y, so that ground and water have a height at each x. */
    public boolean hasGravity() {
        return this == SIDE;
    }
}

package dev.bestiary.app.studio.sculpt;

import dev.bestiary.app.studio.stage.OrbitCamera;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;

/** Keeps the creature in view with room to grow. The view moves only when it must, and then glides. */
final class Framing {
    /** The room on each side, as a share of the creature's mean side: what it is given, and the least and most it keeps. */
    private static final double ROOM = 0.2;

    private static final double LEAST_ROOM = 0.03;
    private static final double MOST_ROOM = 0.6;
    private static final double GLIDE_SECONDS = 0.3;

    private Bounds from = Bounds.around(0, 0, 1);
    private Bounds to = from;
    private double progress = 1;

    /** Frames a creature at once. */
    void jumpTo(Bounds creature) {
        to = OrbitCamera.padded(creature, ROOM);
        progress = 1;
    }

    /** Lets time pass while no hand is on the creature. */
    void update(Bounds creature, double seconds) {
        if (!holds(to, OrbitCamera.padded(creature, LEAST_ROOM))
                || !holds(OrbitCamera.padded(creature, MOST_ROOM), to)) {
            from = box();
            to = OrbitCamera.padded(creature, ROOM);
            progress = 0;
        }
        progress = Math.min(1, progress + seconds / GLIDE_SECONDS);
    }

    boolean isGliding() {
        return progress < 1;
    }

    Bounds box() {
        double eased = progress * progress * (3 - 2 * progress);
        Vec2 low = new Vec2(to.minX(), to.minY()).toward(new Vec2(from.minX(), from.minY()), 1 - eased);
        Vec2 high = new Vec2(to.maxX(), to.maxY()).toward(new Vec2(from.maxX(), from.maxY()), 1 - eased);
        return new Bounds(low.x(), low.y(), high.x(), high.y());
    }

    private static boolean holds(Bounds outer, Bounds inner) {
        return outer.union(inner).equals(outer);
    }
}

package dev.bestiary.app.studio.pose;

import dev.bestiary.geometry.Vec2;

/**
 * What the pointer is on.
 *
 * @param joint the joint that a drag would turn, pull or move
 * @param bone the name of the bone or eye under the pointer
 * @param point where the pointer is in the creature's space, on the plane at {@code depth}
 */
record PosePick(Kind kind, int joint, String bone, Vec2 point, float depth) {
    enum Kind {
        FLESH("turn a joint"),
        TIP("pull a limb"),
        ROOT("move the creature");

        /** What undo calls a drag of it. */
        final String step;

        Kind(String step) {
            this.step = step;
        }
    }
}

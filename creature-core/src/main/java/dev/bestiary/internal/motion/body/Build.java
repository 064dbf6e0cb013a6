package dev.bestiary.internal.motion.body;

import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Bounds;

/**
 * The measures by which a body fits into the world. Lengths are in the creature's units, from its origin.
 *
 * @param height of its flesh, as it stands
 * @param step the highest that it steps up or down. More is a wall or a cliff
 * @param nose how far its flesh reaches forward
 * @param rump how far its trunk reaches back
 * @param draft how far under the surface its origin is when it floats
 * @param groundSpeed the fastest that it goes on the ground, if that is not where it belongs
 * @param walks whether it can stand on the ground and get about there
 */
public record Build(
        double height, double step, double nose, double rump, double draft, double groundSpeed, boolean walks) {
    /** A step is at most these shares of its height, and of its hips' height. */
    private static final double STEP = 0.28;

    private static final double STEP_FOR_HIPS = 0.65;
    /** It floats with this share of its head's radius, below the head's middle, out of the water. */
    private static final double CHIN = 0.75;
    /** A swimmer at the surface has its origin this share of its height down. */
    private static final double SUBMERGED = 0.2;

    /**
     * Measures a body.
     *
     * @param hipHeight 0 for a body that does not stand on legs
     * @param soles the height at rest of what it stands on
     */
    public static Build of(Physique physique, double hipHeight, double soles, double groundSpeed, boolean walks) {
        Bounds box = physique.hull().bounds();
        double height = box.height();
        double step = hipHeight == 0 ? STEP * height : Math.min(STEP * height, STEP_FOR_HIPS * hipHeight);
        double rear = physique.rest(0).x();
        double back = physique.rest(0).y();
        for (int joint : physique.joints(Role.SPINE)) {
            rear = Math.min(rear, physique.rest(joint).x() - physique.radius(joint));
            back = Math.max(back, physique.rest(joint).y() + physique.radius(joint) / 2);
        }
        for (int joint : physique.joints(Role.HEAD)) {
            back = physique.next(joint) >= 0
                    ? back
                    : Math.min(back, physique.rest(joint).y() - CHIN * physique.radius(joint));
        }
        double draft = walks ? Math.max(back - soles, SUBMERGED * height) : SUBMERGED * height;
        return new Build(height, step, Math.max(0, box.maxX()), Math.max(0, -rear), draft, groundSpeed, walks);
    }
}

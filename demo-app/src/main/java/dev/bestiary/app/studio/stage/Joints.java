package dev.bestiary.app.studio.stage;

import com.jme3.anim.Joint;
import com.jme3.math.Vector3f;
import dev.bestiary.blueprint.Role;

/** What the views need to know of joints. */
public final class Joints {
    /** The joints that move one vertex. */
    public static final int PER_VERTEX = 4;

    private Joints() {}

    /** Tells whether a joint of this role belongs to an eye: it is not for posing, and a mark on it would hide the face. */
    public static boolean isOfEye(Role role) {
        return role == Role.EYE || role == Role.PUPIL;
    }

    /** Returns where a joint is, in the creature's space. */
    public static Vector3f place(Joint joint) {
        return joint.getModelTransform().getTranslation();
    }
}

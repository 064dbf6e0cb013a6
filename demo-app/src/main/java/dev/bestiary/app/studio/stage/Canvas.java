package dev.bestiary.app.studio.stage;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.math.Vector3f;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.blueprint.Role;
import dev.bestiary.rig.Rig;

/**
 * What may be drawn on in one frame, in the creature's space.
 *
 * @param solid for opaque shapes, which hide and are hidden by depth
 * @param onSkin for see-through shapes that nearer layers hide
 * @param onTop for shapes over everything, in the order drawn
 * @param point the size of a point of the screen, so that lines keep their width at any zoom
 * @param lift how far in z to float a shape above the skin
 */
public record Canvas(Sketch solid, Sketch onSkin, Sketch onTop, float point, float lift) {
    private static final float BONE_BASE = 3.5f;
    private static final float BONE_TIP = 0.8f;
    private static final float JOINT = 2.5f;
    private static final float RIM = 1.2f;

    /** Draws a dot with a dark rim. The radius is in points. */
    public void marker(Vector3f place, float radius, Colors color) {
        onTop.disc(place, (radius + RIM) * point, Colors.INK.rgba());
        onTop.disc(place, radius * point, color.rgba());
    }

    /** Draws the bones, which taper away from the root. It leaves out the eyes' joints, which would hide the face. */
    public void skeleton(Armature armature, Rig rig) {
        for (float rim : new float[] {RIM, 0}) {
            Colors color = rim > 0 ? Colors.INK : Colors.BONE;
            for (Joint joint : armature.getJointList()) {
                Role role = rig.joint(joint.getId()).role();
                if (role == Role.EYE || role == Role.PUPIL) {
                    continue;
                }
                if (joint.getParent() != null) {
                    onTop.line(
                            place(joint.getParent()),
                            place(joint),
                            (BONE_BASE + rim) * point,
                            (BONE_TIP + rim) * point,
                            color.rgba());
                }
                float radius = joint.getChildren().isEmpty() ? JOINT : BONE_BASE + RIM;
                onTop.disc(place(joint), (radius + rim) * point, color.rgba());
            }
        }
    }

    /** Returns where a joint is, in the creature's space. */
    public static Vector3f place(Joint joint) {
        return joint.getModelTransform().getTranslation();
    }
}

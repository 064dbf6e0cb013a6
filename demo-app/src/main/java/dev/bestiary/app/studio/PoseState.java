package dev.bestiary.app.studio;

import com.jme3.anim.Joint;
import com.jme3.math.FastMath;
import com.jme3.math.Plane;
import com.jme3.math.Quaternion;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import dev.bestiary.blueprint.Role;
import dev.bestiary.jme.Hit;
import dev.bestiary.rig.Rig;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the limb under the pointer, and turns its joint when it is dragged. */
final class PoseState extends StudioState {
    private final CreatureState stage;
    private @Nullable Hit target;
    /** Where the pointer last met the plane of the limb that it holds; null when it holds none. */
    private @Nullable Vector3f grip;

    PoseState(CreatureState stage) {
        this.stage = stage;
    }

    /** Returns the limb that is held, or else the one under the pointer. */
    Optional<Hit> target() {
        // A new creature has new joints.
        return Optional.ofNullable(target)
                .filter(hit -> stage.node().orElseThrow().armature().getJointIndex(hit.joint()) >= 0);
    }

    void hover(@Nullable Ray ray) {
        target = ray == null
                ? null
                : stage.node()
                        .flatMap(node -> node.pick(ray))
                        .map(this::pastEyes)
                        .orElse(null);
    }

    /** Takes hold of the limb on a ray, and tells whether there is one. */
    boolean grab(Ray ray) {
        hover(ray);
        if (target == null) {
            return false;
        }
        grip = target.point();
        stage.hold();
        return true;
    }

    /** Turns the held joint by the angle that the pointer has swept round it. */
    void drag(Ray ray) {
        Vector3f from = grip;
        Vector3f to = new Vector3f();
        if (from != null && target().isPresent() && ray.intersectsWherePlane(new Plane(Vector3f.UNIT_Z, from.z), to)) {
            Joint joint = target().orElseThrow().joint();
            Vector3f pivot = joint.getModelTransform().getTranslation();
            float turn = bearing(pivot, to) - bearing(pivot, from);
            Quaternion turned = new Quaternion().fromAngles(0, 0, turn).multLocal(joint.getLocalRotation());
            joint.setLocalRotation(turned.normalizeLocal());
            grip = to;
        }
    }

    void letGo() {
        grip = null;
    }

    static boolean isEye(Rig rig, Joint joint) {
        Role role = rig.joint(joint.getId()).role();
        return role == Role.EYE || role == Role.PUPIL;
    }

    /** An eye turns with the head that carries it. */
    private Hit pastEyes(Hit hit) {
        Rig rig = stage.creature().orElseThrow().rig();
        Joint joint = hit.joint();
        while (isEye(rig, joint) && joint.getParent() != null) {
            joint = joint.getParent();
        }
        return new Hit(hit.bone(), joint, hit.point(), hit.distance());
    }

    private static float bearing(Vector3f pivot, Vector3f point) {
        return FastMath.atan2(point.y - pivot.y, point.x - pivot.x);
    }
}

package dev.bestiary.examples.viewer;

import com.jme3.anim.Joint;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.simsilica.lemur.DefaultRangedValueModel;
import com.simsilica.lemur.RangedValueModel;
import com.simsilica.lemur.core.VersionedReference;
import dev.bestiary.Creature;
import dev.bestiary.blueprint.Role;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.rig.Rig;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The joint at the root of a limb, and its angle as a Lemur model. A slider and the mouse both change that model. */
final class Limb {
    private static final Set<Role> ROLES = EnumSet.of(
            Role.LEG, Role.ARM, Role.WING, Role.INSECT_WING, Role.FIN, Role.TENTACLE, Role.TAIL, Role.NECK, Role.HEAD);

    private final String name;
    private final Joint joint;
    private final RangedValueModel degrees = new DefaultRangedValueModel(-180, 180, 0);
    private final VersionedReference<Double> changes = degrees.createReference();

    private Limb(String name, Joint joint) {
        this.name = name;
        this.joint = joint;
    }

    /** A limb starts at a bone whose role differs from its parent's. */
    static List<Limb> allOf(CreatureNode node) {
        Creature creature = node.creature().orElseThrow();
        Rig rig = creature.rig();
        Map<Integer, Limb> limbs = new LinkedHashMap<>();
        for (int i = 1; i < creature.blueprint().bones().size(); i++) {
            Rig.Joint first = rig.joint(i);
            if (ROLES.contains(first.role())
                    && first.role() != rig.joint(first.parent()).role()) {
                // Flesh is moved by the joint at its start. A bare bone only leads to the limb's own first joint.
                int pivot = creature.blueprint().bones().get(i).hasFlesh() ? first.parent() : i;
                String name = first.name().replaceAll("_(hip|1)$", "").replace('_', ' ');
                limbs.putIfAbsent(pivot, new Limb(name, node.armature().getJoint(pivot)));
            }
        }
        return List.copyOf(limbs.values());
    }

    String name() {
        return name;
    }

    Joint joint() {
        return joint;
    }

    RangedValueModel degrees() {
        return degrees;
    }

    /** Turns the joint if the user has changed the model since the last frame, and tells whether that was so. */
    boolean applyChange() {
        if (!changes.update()) {
            return false;
        }
        float radians = (float) Math.toRadians(changes.get());
        joint.setLocalRotation(new Quaternion().fromAngleAxis(radians, Vector3f.UNIT_Z));
        return true;
    }

    /** Sets the model from the joint, so that the slider moves with a clip. */
    void followJoint() {
        Vector3f turned = joint.getLocalRotation().mult(Vector3f.UNIT_X);
        degrees.setValue(Math.toDegrees(FastMath.atan2(turned.y, turned.x)));
        changes.update(); // This change is ours, not the user's.
    }
}

package dev.bestiary.jme.internal.rig;

import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import dev.bestiary.jme.internal.skinning.BindPose;
import java.util.Arrays;
import java.util.List;

/**
 * Nodes that follow joints. Joints lie at z = 0, where a flat hat would fight with the skin or hide behind it, so
 * jME's attachments node gets a child, the mount, which lies just in front of the joint's flesh.
 */
public final class Attachments {
    /** The user data in which jME keeps an attachments node's joint. */
    private static final String JOINT_KEY = "AttachedBone";

    /** A saved mount is found by its name, so this is part of the j3o format. */
    private static final String MOUNT_SUFFIX = "_mount";

    private static final float CLEARANCE = 0.001f;

    private Attachments() {}

    /** Returns a joint's mount, which the first call makes. */
    public static Node mount(SkinningControl skinning, Geometry geometry, Joint joint) {
        Node follower = follower(skinning, geometry, joint);
        String name = joint.getName() + MOUNT_SUFFIX;
        if (follower.getChild(name) instanceof Node existing) {
            return existing;
        }
        Node mount = new Node(name);
        mount.setLocalTranslation(0, 0, depth(geometry.getMesh(), joint, skinning));
        follower.attachChild(mount);
        place(follower, joint, geometry);
        return mount;
    }

    /** Hands what hangs from the old joints under a node to the new joints of the same names. The rest is detached. */
    public static void transfer(Node creature, SkinningControl skinning, Geometry geometry) {
        for (Spatial child : List.copyOf(creature.getChildren())) {
            if (child instanceof Node old && old.getUserData(JOINT_KEY) instanceof Joint oldJoint) {
                old.removeFromParent();
                Joint joint = skinning.getArmature().getJoint(oldJoint.getName());
                if (joint != null) {
                    Node follower = follower(skinning, geometry, joint);
                    List.copyOf(old.getChildren()).forEach(follower::attachChild);
                    if (follower.getChild(joint.getName() + MOUNT_SUFFIX) instanceof Node mount) {
                        mount.move(0, 0, depth(geometry.getMesh(), joint, skinning) - mount.getLocalTranslation().z);
                    }
                }
            }
        }
    }

    /** Puts the followers where their joints are drawn, which is mirrored or turned as the geometry is. */
    public static void place(Node creature, Geometry geometry) {
        for (int i = 0; i < creature.getQuantity(); i++) {
            if (creature.getChild(i) instanceof Node follower
                    && follower.getUserData(JOINT_KEY) instanceof Joint joint) {
                place(follower, joint, geometry);
            }
        }
    }

    /**
     * Gives each material under a spatial a render state of its own. When jME 3.9 draws a mirrored geometry whose
     * material has none, it reverses the culling of the default state, for the whole scene and on every frame.
     */
    public static void prepareForMirror(Spatial spatial) {
        if (spatial instanceof Node node) {
            for (int i = 0; i < node.getQuantity(); i++) {
                prepareForMirror(node.getChild(i));
            }
        } else if (spatial instanceof Geometry part && part.getMaterial() != null) {
            part.getMaterial().getAdditionalRenderState(); // Asking makes it.
        }
    }

    private static void place(Node follower, Joint joint, Geometry geometry) {
        follower.setLocalTransform(follower.getLocalTransform()
                .set(joint.getModelTransform())
                .combineWithParent(geometry.getLocalTransform()));
    }

    /**
     * Returns jME's node for a joint, made while the geometry is out of jME's sight. Otherwise jME would apply the
     * geometry's transform too, but only to joints that have weights, and with an allocation on every frame.
     */
    private static Node follower(SkinningControl skinning, Geometry geometry, Joint joint) {
        Node creature = (Node) skinning.getSpatial();
        for (Spatial child : creature.getChildren()) {
            if (child instanceof Node existing && joint.equals(existing.getUserData(JOINT_KEY))) {
                return existing;
            }
        }
        int index = creature.detachChild(geometry);
        Node follower = skinning.getAttachmentsNode(joint.getName());
        if (index >= 0) {
            creature.attachChildAt(geometry, index);
        }
        return follower;
    }

    /** Returns a z just in front of the flesh that a joint moves. */
    private static float depth(Mesh mesh, Joint joint, SkinningControl skinning) {
        BindPose bind = new BindPose(mesh);
        float[] fronts = new float[skinning.getArmature().getJointCount()];
        Arrays.fill(fronts, Float.NEGATIVE_INFINITY);
        for (int vertex = 0; vertex < bind.vertexCount(); vertex++) {
            int heaviest = bind.joint(vertex, 0);
            fronts[heaviest] = Math.max(fronts[heaviest], bind.position(vertex).z);
        }
        // The tip of a limb moves no flesh of its own, so it takes the depth of the nearest ancestor that does.
        for (Joint owner = joint; owner != null; owner = owner.getParent()) {
            if (Float.isFinite(fronts[owner.getId()])) {
                return fronts[owner.getId()] + CLEARANCE;
            }
        }
        return CLEARANCE;
    }
}

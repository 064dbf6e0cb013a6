package dev.bestiary.app.studio.pose;

import dev.bestiary.Creature;
import dev.bestiary.SkinnedMesh;
import dev.bestiary.app.studio.stage.Joints;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Rig;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** What can be taken hold of on one creature, and which flesh goes with it. */
final class LimbMap {

    /** How strongly flesh is marked that is only carried along, beside the joint's own. */
    private static final float CARRIED = 0.4f;

    private final Rig rig;
    private final SkinnedMesh mesh;
    private final List<Integer> tips;

    LimbMap(Creature creature) {
        rig = creature.rig();
        mesh = creature.mesh();
        BitSet continued = new BitSet();
        BitSet carrying = new BitSet();
        for (int joint = 1; joint < rig.size(); joint++) {
            if (continuesALimb(joint)) {
                continued.set(rig.joint(joint).parent());
            }
            if (!isEye(joint)) {
                carrying.set(rig.joint(joint).parent());
            }
        }
        tips = IntStream.range(1, rig.size())
                .filter(joint -> continuesALimb(joint) && !continued.get(joint))
                .filter(joint -> rig.joint(joint).role() != Role.SPINE || !carrying.get(joint))
                .boxed()
                .toList();
    }

    /** Returns the joints that end a limb, and so can be pulled. */
    List<Integer> tips() {
        return tips;
    }

    List<Integer> feet() {
        return tips.stream().filter(tip -> rig.joint(tip).role() == Role.LEG).toList();
    }

    /** Returns the joints that turn when a tip is pulled. */
    BitSet limb(int tip) {
        BitSet joints = new BitSet();
        for (int joint = tip; continuesALimb(joint); joint = rig.joint(joint).parent()) {
            joints.set(rig.joint(joint).parent());
        }
        return joints;
    }

    /** Returns the joint to turn for one that was hit. A face turns with its whole head, at the end of the neck. */
    int turner(int hit) {
        int joint = mover(hit);
        int parent = rig.joint(joint).parent();
        boolean face = parent > 0
                && rig.joint(joint).role() == Role.HEAD
                && rig.joint(parent).role() == Role.HEAD;
        return face ? parent : joint;
    }

    /** Returns a joint itself, or for an eye, the one that moves the flesh round it. */
    private int mover(int hit) {
        if (!isEye(hit)) {
            return hit;
        }
        BitSet above = new BitSet();
        for (int joint = hit; joint >= 0; joint = rig.joint(joint).parent()) {
            above.set(joint, !isEye(joint));
        }
        FloatBuffer positions = mesh.positions();
        int turner = above.length() - 1;
        double least = Double.POSITIVE_INFINITY;
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Vec2 place = new Vec2(positions.get(3 * vertex), positions.get(3 * vertex + 1));
            double distance = place.distance(rig.joint(hit).position());
            if (distance < least && above.get(heaviest(vertex))) {
                least = distance;
                turner = heaviest(vertex);
            }
        }
        return turner;
    }

    /** Returns for each vertex how much it belongs to some joints, from 0 to 1. */
    float[] shares(BitSet turned) {
        float[] ofJoint = new float[rig.size()];
        for (int joint = 0; joint < rig.size(); joint++) {
            int parent = rig.joint(joint).parent();
            ofJoint[joint] = turned.get(joint) ? 1 : parent >= 0 && ofJoint[parent] > 0 ? CARRIED : 0;
        }
        IntBuffer joints = mesh.joints();
        FloatBuffer weights = mesh.weights();
        float[] shares = new float[mesh.vertexCount()];
        for (int i = 0; i < weights.limit(); i++) {
            shares[i / Joints.PER_VERTEX] += weights.get(i) * ofJoint[joints.get(i)];
        }
        return shares;
    }

    private int heaviest(int vertex) {
        FloatBuffer weights = mesh.weights();
        int best = Joints.PER_VERTEX * vertex;
        for (int i = best + 1; i < Joints.PER_VERTEX * (vertex + 1); i++) {
            best = weights.get(i) > weights.get(best) ? i : best;
        }
        return mesh.joints().get(best);
    }

    /** Goes by the limbs of {@link dev.bestiary.motion.Ik#reach}. */
    private boolean continuesALimb(int joint) {
        int parent = rig.joint(joint).parent();
        return parent > 0 && !isEye(joint) && part(parent) == part(joint);
    }

    private Role part(int joint) {
        Role role = rig.joint(joint).role();
        return role == Role.HEAD ? Role.NECK : role;
    }

    private boolean isEye(int joint) {
        return Joints.isOfEye(rig.joint(joint).role());
    }
}

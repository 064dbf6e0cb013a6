package dev.bestiary.jme.internal.hit;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.math.LineSegment;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.mesh.IndexBuffer;
import dev.bestiary.jme.internal.mesh.Meshes;
import dev.bestiary.jme.internal.skinning.BindPose;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Says whose flesh a place on the mesh is. */
final class BoneLookup {
    private final BindPose bind;
    private final IndexBuffer corners;
    private final Armature armature;
    private final BitSet fleshed;

    /** The set holds the joints whose bones have flesh. */
    BoneLookup(Mesh mesh, Armature armature, BitSet fleshed) {
        bind = new BindPose(mesh);
        corners = mesh.getIndexBuffer();
        this.armature = armature;
        this.fleshed = fleshed;
    }

    HitPoint contact(MeshPoint spot, Vector3f point, float distance) {
        Joint joint = heaviestJoint(spot);
        return new HitPoint(boneAt(spot, joint), joint, point, distance);
    }

    private Joint heaviestJoint(MeshPoint spot) {
        float[] weights = new float[armature.getJointCount()];
        for (int corner = 0; corner < 3; corner++) {
            int vertex = corners.get(3 * spot.triangle() + corner);
            for (int place = 0; place < Meshes.WEIGHTS_PER_VERTEX; place++) {
                weights[bind.joint(vertex, place)] += spot.shares().get(corner) * bind.weight(vertex, place);
            }
        }
        return armature.getJoint(IntStream.range(0, weights.length)
                .reduce(0, (best, joint) -> weights[joint] > weights[best] ? joint : best));
    }

    /** Of the fleshed bones that start at a joint, returns the nearest in the bind pose; failing any, the joint. */
    private String boneAt(MeshPoint spot, Joint joint) {
        Vector3f fromJoint = new Vector3f();
        for (int corner = 0; corner < 3; corner++) {
            Vector3f rest = bind.position(corners.get(3 * spot.triangle() + corner));
            fromJoint.addLocal(rest.multLocal(spot.shares().get(corner)));
        }
        joint.getInverseModelBindMatrix().mult(fromJoint, fromJoint);
        return joint.getChildren().stream()
                .filter(child -> fleshed.get(child.getId()))
                .min(Comparator.comparingDouble(child -> new LineSegment(
                                Vector3f.ZERO, child.getInitialTransform().getTranslation())
                        .distanceSquared(fromJoint)))
                .orElse(joint)
                .getName();
    }
}

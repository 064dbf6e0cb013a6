package dev.bestiary.jme;

import com.jme3.anim.Armature;
import com.jme3.bounding.BoundingBox;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps a geometry's bound round its posed mesh, which jME's skinning never does.
 *
 * <p>Each joint has a box round the vertices that it has any weight in. A skinned vertex is a weighted mean of points
 * in those boxes, once their joints have moved them, so whatever box holds all the moved boxes holds the vertex. That
 * costs one step a joint, and not one a vertex. Immutable, so clones share it.
 */
final class PoseBounds {
    private record JointBox(int joint, Vector3f center, Vector3f extent) {}

    private final List<JointBox> boxes = new ArrayList<>();

    PoseBounds(Mesh mesh, int jointCount) {
        BindPose bind = new BindPose(mesh);
        Vector3f[] min = new Vector3f[jointCount];
        Vector3f[] max = new Vector3f[jointCount];
        for (int vertex = 0; vertex < bind.vertexCount(); vertex++) {
            Vector3f position = bind.position(vertex);
            for (int place = 0; place < Meshes.WEIGHTS_PER_VERTEX && bind.weight(vertex, place) > 0; place++) {
                int joint = bind.joint(vertex, place);
                if (min[joint] == null) {
                    min[joint] = position.clone();
                    max[joint] = position.clone();
                }
                min[joint].minLocal(position);
                max[joint].maxLocal(position);
            }
        }
        for (int joint = 0; joint < jointCount; joint++) {
            if (min[joint] != null) {
                BoundingBox box = new BoundingBox(min[joint], max[joint]);
                boxes.add(new JointBox(joint, box.getCenter(), box.getExtent(new Vector3f())));
            }
        }
    }

    /** Fits the bound to the armature as it was last updated. */
    void fit(Geometry geometry, Armature armature) {
        Matrix4f[] matrices = armature.computeSkinningMatrices();
        Vector3f min = Vector3f.POSITIVE_INFINITY.clone();
        Vector3f max = Vector3f.NEGATIVE_INFINITY.clone();
        Vector3f center = new Vector3f();
        for (JointBox box : boxes) {
            Matrix4f m = matrices[box.joint()];
            m.mult(box.center(), center);
            float x = reach(m.m00, m.m01, m.m02, box.extent());
            float y = reach(m.m10, m.m11, m.m12, box.extent());
            float z = reach(m.m20, m.m21, m.m22, box.extent());
            min.set(Math.min(min.x, center.x - x), Math.min(min.y, center.y - y), Math.min(min.z, center.z - z));
            max.set(Math.max(max.x, center.x + x), Math.max(max.y, center.y + y), Math.max(max.z, center.z + z));
        }
        if (geometry.getModelBound() instanceof BoundingBox bound) {
            bound.setMinMax(min, max);
            geometry.forceRefresh(false, true, false);
        } else {
            geometry.setModelBound(new BoundingBox(min, max));
        }
    }

    /** Returns how far a box reaches along the axis that one row of a matrix gives. */
    private static float reach(float alongX, float alongY, float alongZ, Vector3f extent) {
        return Math.abs(alongX) * extent.x + Math.abs(alongY) * extent.y + Math.abs(alongZ) * extent.z;
    }
}

package dev.bestiary.jme.internal.mesh;

import com.jme3.anim.Armature;
import com.jme3.bounding.BoundingBox;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import dev.bestiary.jme.internal.skinning.BindPose;
import dev.bestiary.jme.internal.skinning.Swell;
import java.util.stream.IntStream;

/**
 * Keeps a geometry's bound round its posed mesh, which jME's skinning never does.
 *
 * <p>Each joint has a box round the vertices that it has any weight in. A skinned vertex is a weighted mean of points
 * in those boxes, once their joints have moved them, so whatever box holds all the moved boxes holds the vertex. That
 * costs one step a joint, and not one a vertex. The other methods can leave that box, so it grows by their
 * {@link Swell}. Immutable, so clones share it.
 */
public final class PoseBounds {
    /** A box is its centre, from the joint, and then its half sizes. */
    private static final int BOX_SIZE = 6;

    private final int[] joints;
    private final float[] boxes;
    private final BoundingBox rest;
    private final Swell swell;

    public PoseBounds(Geometry geometry, Armature armature) {
        swell = new Swell(geometry);
        BindPose bind = new BindPose(geometry.getMesh());
        Vector3f[] min = new Vector3f[armature.getJointCount()];
        Vector3f[] max = new Vector3f[armature.getJointCount()];
        Vector3f least = Vector3f.POSITIVE_INFINITY.clone();
        Vector3f most = Vector3f.NEGATIVE_INFINITY.clone();
        for (int vertex = 0; vertex < bind.vertexCount(); vertex++) {
            Vector3f position = bind.position(vertex);
            least.minLocal(position);
            most.maxLocal(position);
            for (int place = 0; bind.has(vertex, place); place++) {
                int joint = bind.joint(vertex, place);
                if (min[joint] == null) {
                    min[joint] = position.clone();
                    max[joint] = position.clone();
                }
                min[joint].minLocal(position);
                max[joint].maxLocal(position);
            }
        }
        rest = new BoundingBox(least, most);
        joints = IntStream.range(0, min.length)
                .filter(joint -> min[joint] != null)
                .toArray();
        boxes = new float[BOX_SIZE * joints.length];
        for (int i = 0; i < joints.length; i++) {
            BoundingBox box = new BoundingBox(min[joints[i]], max[joints[i]]);
            // No joint is turned or scaled in the bind pose, so this only moves the box.
            Vector3f center =
                    armature.getJoint(joints[i]).getInverseModelBindMatrix().mult(box.getCenter());
            float[] numbers = {center.x, center.y, center.z, box.getXExtent(), box.getYExtent(), box.getZExtent()};
            System.arraycopy(numbers, 0, boxes, BOX_SIZE * i, BOX_SIZE);
        }
    }

    /** Returns a new box round the unposed mesh. */
    public BoundingBox rest() {
        return new BoundingBox(rest);
    }

    /** Fits the bound to the armature as it was last updated. */
    public void fit(Geometry geometry, Armature armature) {
        float minX = Float.POSITIVE_INFINITY;
        float minY = minX;
        float minZ = minX;
        float maxX = Float.NEGATIVE_INFINITY;
        float maxY = maxX;
        float maxZ = maxX;
        for (int i = 0; i < joints.length; i++) {
            Transform model = armature.getJoint(joints[i]).getModelTransform();
            Vector3f scale = model.getScale();
            int at = BOX_SIZE * i;
            float centerX = boxes[at] * scale.x;
            float centerY = boxes[at + 1] * scale.y;
            float centerZ = boxes[at + 2] * scale.z;
            float halfX = Math.abs(boxes[at + 3] * scale.x);
            float halfY = Math.abs(boxes[at + 4] * scale.y);
            float halfZ = Math.abs(boxes[at + 5] * scale.z);

            Quaternion q = model.getRotation();
            float x = q.getX();
            float y = q.getY();
            float z = q.getZ();
            float w = q.getW();
            float twice = 2 / q.norm();
            // One row of the rotation's matrix at a time: where the centre goes, and how far the box reaches from it.
            float a = 1 - twice * (y * y + z * z);
            float b = twice * (x * y - z * w);
            float c = twice * (x * z + y * w);
            float middle = model.getTranslation().x + a * centerX + b * centerY + c * centerZ;
            float reach = Math.abs(a) * halfX + Math.abs(b) * halfY + Math.abs(c) * halfZ;
            minX = Math.min(minX, middle - reach);
            maxX = Math.max(maxX, middle + reach);

            a = twice * (x * y + z * w);
            b = 1 - twice * (x * x + z * z);
            c = twice * (y * z - x * w);
            middle = model.getTranslation().y + a * centerX + b * centerY + c * centerZ;
            reach = Math.abs(a) * halfX + Math.abs(b) * halfY + Math.abs(c) * halfZ;
            minY = Math.min(minY, middle - reach);
            maxY = Math.max(maxY, middle + reach);

            a = twice * (x * z - y * w);
            b = twice * (y * z + x * w);
            c = 1 - twice * (x * x + y * y);
            middle = model.getTranslation().z + a * centerX + b * centerY + c * centerZ;
            reach = Math.abs(a) * halfX + Math.abs(b) * halfY + Math.abs(c) * halfZ;
            minZ = Math.min(minZ, middle - reach);
            maxZ = Math.max(maxZ, middle + reach);
        }
        BoundingBox bound = geometry.getModelBound() instanceof BoundingBox box ? box : new BoundingBox();
        bound.getCenter().set((minX + maxX) / 2, (minY + maxY) / 2, (minZ + maxZ) / 2);
        float margin = swell.in(armature);
        bound.setXExtent((maxX - minX) / 2 + margin);
        bound.setYExtent((maxY - minY) / 2 + margin);
        bound.setZExtent((maxZ - minZ) / 2);
        geometry.getMesh().setBound(bound);
        geometry.forceRefresh(false, true, false);
    }
}

package dev.bestiary.jme.internal.skinning;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.material.MatParamOverride;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector2f;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.shader.VarType;
import com.jme3.util.BufferUtils;
import dev.bestiary.SkinnedMesh;
import dev.bestiary.options.Skinning;
import java.nio.FloatBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a geometry tells the shader of its method. These overrides of material parameters are the only record of the
 * method, so a clone and a j3o file keep it. Their names are part of that format. Linear skinning has none.
 */
public final class MethodParams {
    public static final String QUATERNIONS = "Quaternions";
    public static final String ROTATION_CENTERS = "RotationCenters";

    static final VertexBuffer.Type CENTERS = VertexBuffer.Type.TexCoord8;

    /** A turn of just half a circle keeps its sense, although rounding may have taken it past that. */
    private static final float ROUNDING = 1e-6f;

    private MethodParams() {}

    /** Sets the method of a geometry that has just been given a copy of this mesh. */
    public static void install(Geometry geometry, SkinnedMesh source, Skinning method) {
        for (String name : List.of(QUATERNIONS, ROTATION_CENTERS)) {
            MatParamOverride old = find(geometry, name);
            if (old != null) {
                geometry.removeMatParamOverride(old);
            }
        }
        if (method != Skinning.LINEAR) {
            geometry.addMatParamOverride(new MatParamOverride(VarType.Vector2Array, QUATERNIONS, null));
        }
        if (method == Skinning.ROTATION_CENTERS) {
            geometry.addMatParamOverride(new MatParamOverride(VarType.Boolean, ROTATION_CENTERS, true));
            FloatBuffer centers = BufferUtils.createFloatBuffer(2 * source.vertexCount());
            geometry.getMesh()
                    .setBuffer(CENTERS, 2, centers.put(source.rotationCenters()).flip());
        }
    }

    public static Skinning methodOf(Geometry geometry) {
        if (find(geometry, QUATERNIONS) == null) {
            return Skinning.LINEAR;
        }
        return find(geometry, ROTATION_CENTERS) == null ? Skinning.DUAL_QUATERNION : Skinning.ROTATION_CENTERS;
    }

    /** Gives the shader the turns of a pose. */
    public static void pose(Geometry geometry, Armature armature) {
        MatParamOverride param = find(geometry, QUATERNIONS);
        if (param != null) {
            param.setValue(quaternions(armature));
        }
    }

    /**
     * Returns each joint's turn about Z as the complex number of half its angle. As in the core, each takes the short
     * way from its parent, whichever sign its own quaternion has.
     */
    static Vector2f[] quaternions(Armature armature) {
        Vector2f[] turns = new Vector2f[armature.getJointCount()];
        for (int i = 0; i < turns.length; i++) {
            Joint joint = armature.getJoint(i);
            Quaternion local = joint.getLocalRotation();
            float length = (float) Math.sqrt(local.getW() * local.getW() + local.getZ() * local.getZ());
            float sign = local.getW() < -ROUNDING ? -1 : 1;
            float x = length == 0 ? 1 : sign * local.getW() / length;
            float y = length == 0 ? 0 : sign * local.getZ() / length;
            Vector2f above = joint.getParent() == null
                    ? Vector2f.UNIT_X
                    : turns[joint.getParent().getId()];
            turns[i] = new Vector2f(above.x * x - above.y * y, above.x * y + above.y * x);
        }
        return turns;
    }

    private static @Nullable MatParamOverride find(Geometry geometry, String name) {
        for (MatParamOverride override : geometry.getLocalMatParamOverrides().getArray()) {
            if (override.getName().equals(name)) {
                return override;
            }
        }
        return null;
    }
}

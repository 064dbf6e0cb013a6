package dev.bestiary.jme.internal.mesh;

import com.jme3.anim.Armature;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import dev.bestiary.jme.internal.skinning.BindPose;
import dev.bestiary.jme.internal.skinning.PosedSkin;
import java.nio.FloatBuffer;
import java.util.BitSet;

/**
 * Keeps a mirrored mesh, or a mirrored part such as a wing on its downstroke, facing the viewer. A mirror turns
 * triangles clockwise, which shadows, further lights and the single-pass shader take for the back, and it reverses the
 * cross product from which every lit shader gets the normal map's second axis. So both are reversed beforehand, in the
 * mesh's own buffers.
 */
public final class Handedness {
    private static final int TANGENT_SIZE = 4;
    /** Where a tangent keeps the sign of its cross product. */
    private static final int SIGN = 3;

    private final Mesh mesh;
    private final BindPose bind;
    private final PosedSkin skin;
    private final IndexBuffer corners;
    /** The triangles that the buffer now holds clockwise. */
    private final BitSet reversed = new BitSet();

    private final BitSet mirroredJoints = new BitSet();
    /** The vertices that only mirrored joints move, and those that only the others do. */
    private final BitSet mirroredVertices = new BitSet();

    private final BitSet plainVertices = new BitSet();
    /** The triangles where both kinds meet. Which way they face depends on the pose. */
    private final BitSet creased = new BitSet();

    private final float[] points = new float[6];
    private boolean mirrored;
    private boolean sorted;
    private int revision;

    /** The mesh may have been left mirrored, by the creature that it was cloned or saved from. */
    public Handedness(Geometry geometry) {
        mesh = geometry.getMesh();
        skin = new PosedSkin(geometry);
        bind = new BindPose(mesh);
        corners = mesh.getIndexBuffer();
        for (int triangle = 0; triangle < corners.size() / 3; triangle++) {
            reversed.set(triangle, bind.area(corners, triangle) < 0);
        }
    }

    /** Returns whether a scale mirrors what it applies to. */
    public static boolean mirrors(Vector3f scale) {
        return (scale.x < 0) ^ (scale.y < 0) ^ (scale.z < 0);
    }

    /** Returns a number that changes whenever the order of any triangle's corners does. */
    public int revision() {
        return revision;
    }

    /** Suits the buffers to a pose, and to a world transform that mirrors the whole mesh or does not. */
    public void fit(Armature armature, boolean mirror) {
        boolean changed = !sorted || mirror != mirrored;
        for (int joint = 0; joint < armature.getJointCount(); joint++) {
            Vector3f scale = armature.getJoint(joint).getModelTransform().getScale();
            if (((scale.x < 0) ^ (scale.y < 0)) != mirroredJoints.get(joint)) {
                mirroredJoints.flip(joint);
                changed = true;
            }
        }
        if (changed) {
            mirrored = mirror;
            sorted = true;
            sortVertices();
            sortTriangles();
        }
        if (!creased.isEmpty()) {
            windCreases(armature);
        }
    }

    private void sortVertices() {
        for (int vertex = 0; vertex < bind.vertexCount(); vertex++) {
            float with = 0;
            float without = 0;
            for (int place = 0; place < Meshes.WEIGHTS_PER_VERTEX; place++) {
                if (mirroredJoints.get(bind.joint(vertex, place))) {
                    with += bind.weight(vertex, place);
                } else {
                    without += bind.weight(vertex, place);
                }
            }
            mirroredVertices.set(vertex, without == 0);
            plainVertices.set(vertex, with == 0);
            float sign = (with > without) ^ mirrored ? -1 : 1;
            setSign(VertexBuffer.Type.Tangent, vertex, sign);
            setSign(VertexBuffer.Type.BindPoseTangent, vertex, sign);
        }
    }

    private void setSign(VertexBuffer.Type type, int vertex, float sign) {
        VertexBuffer tangents = mesh.getBuffer(type);
        FloatBuffer data = (FloatBuffer) tangents.getData();
        if (data.get(TANGENT_SIZE * vertex + SIGN) != sign) {
            data.put(TANGENT_SIZE * vertex + SIGN, sign);
            tangents.setUpdateNeeded();
        }
    }

    private void sortTriangles() {
        creased.clear();
        for (int triangle = 0; triangle < corners.size() / 3; triangle++) {
            if (isAmong(triangle, plainVertices)) {
                wind(triangle, mirrored);
            } else if (isAmong(triangle, mirroredVertices)) {
                wind(triangle, !mirrored);
            } else {
                creased.set(triangle);
            }
        }
    }

    private boolean isAmong(int triangle, BitSet vertices) {
        return vertices.get(corners.get(3 * triangle))
                && vertices.get(corners.get(3 * triangle + 1))
                && vertices.get(corners.get(3 * triangle + 2));
    }

    private void windCreases(Armature armature) {
        skin.pose(armature);
        for (int triangle = creased.nextSetBit(0); triangle >= 0; triangle = creased.nextSetBit(triangle + 1)) {
            for (int corner = 0; corner < 3; corner++) {
                Vector3f place = skin.place(corners.get(3 * triangle + corner));
                points[2 * corner] = place.x;
                points[2 * corner + 1] = place.y;
            }
            float area = (points[2] - points[0]) * (points[5] - points[1])
                    - (points[4] - points[0]) * (points[3] - points[1]);
            if (area != 0 && (area < 0) != mirrored) {
                wind(triangle, !reversed.get(triangle));
            }
        }
    }

    private void wind(int triangle, boolean clockwise) {
        if (reversed.get(triangle) != clockwise) {
            reversed.flip(triangle);
            int second = corners.get(3 * triangle + 1);
            corners.put(3 * triangle + 1, corners.get(3 * triangle + 2));
            corners.put(3 * triangle + 2, second);
            mesh.getBuffer(VertexBuffer.Type.Index).setUpdateNeeded();
            revision++;
        }
    }
}

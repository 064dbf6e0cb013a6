package dev.bestiary.examples.plain;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import dev.bestiary.examples.plain.Delaunay.Triangle;
import dev.bestiary.examples.plain.Delaunay.Triangulation;
import dev.bestiary.examples.plain.Metaballs.Ball;
import dev.bestiary.examples.plain.Metaballs.Box;
import dev.bestiary.examples.plain.Skeleton.Bone;
import dev.bestiary.examples.plain.Weights.Influence;
import java.util.List;

/**
 * Step 7: give it all to jME. The Mesh holds the vertices and their weights. The Armature holds the joints. The
 * SkinningControl uses both to move each vertex, in every frame:
 *
 * <pre>
 * world[j] = world[parent of j] * local[j]
 * M[j]     = world[j] * inverseBind[j]
 * moved    = the sum of weight[j] * M[j] * vertex, over the joints j of the vertex
 * </pre>
 *
 * <p>Read M[j] from right to left. The inverse bind matrix finds where the vertex is, as seen from the joint in the
 * bind pose. The world matrix then carries it to where the joint is now. (jME calls that the "model" transform.)
 */
final class Model {
    private Model() {}

    static Node of(Mesh mesh, Armature armature, Material material) {
        Geometry geometry = new Geometry("body", mesh);
        geometry.setMaterial(material);
        Node node = new Node("creature");
        node.attachChild(geometry);
        node.addControl(new SkinningControl(armature));
        // jME hides what is off the screen, but it only knows where the mesh is in the bind pose.
        node.setCullHint(Spatial.CullHint.Never);
        return node;
    }

    static Armature armature(List<Bone> bones) {
        Joint[] joints = new Joint[bones.size()];
        for (int i = 0; i < joints.length; i++) {
            Bone bone = bones.get(i);
            joints[i] = new Joint("joint" + i);
            Vector2f local = bone.position();
            if (bone.parent() != Skeleton.NO_PARENT) {
                joints[bone.parent()].addChild(joints[i]);
                local = local.subtract(bones.get(bone.parent()).position()); // "Local" means: seen from the parent.
            }
            joints[i].setLocalTranslation(new Vector3f(local.x, local.y, 0));
        }
        Armature armature = new Armature(joints);
        armature.saveBindPose(); // This computes inverseBind[j] from the pose that the joints have now.
        armature.saveInitialPose(); // The joints start in this pose after the model is saved and loaded.
        return armature;
    }

    static Mesh mesh(Triangulation triangulation, List<Ball> balls) {
        Box box = Metaballs.box(balls);
        int count = triangulation.points().size();
        Vector3f[] positions = new Vector3f[count];
        Vector3f[] normals = new Vector3f[count];
        Vector2f[] uvs = new Vector2f[count];
        byte[] joints = new byte[count * Weights.PER_VERTEX]; // Bytes are enough for 255 joints.
        float[] weights = new float[count * Weights.PER_VERTEX]; // A place that is not used keeps the weight 0.
        for (int i = 0; i < count; i++) {
            Vector2f point = triangulation.points().get(i);
            uvs[i] = Texture.uv(box, point);
            // Higher parts are a little nearer to the camera. So when two limbs overlap, one is clearly in front.
            positions[i] = new Vector3f(point.x, point.y, 0.1f * uvs[i].y);
            normals[i] = Vector3f.UNIT_Z;
            int place = i * Weights.PER_VERTEX;
            for (Influence influence : Weights.at(balls, point)) {
                joints[place] = (byte) influence.joint();
                weights[place] = influence.weight();
                place++;
            }
        }
        int[] corners = new int[3 * triangulation.triangles().size()];
        int next = 0;
        for (Triangle triangle : triangulation.triangles()) {
            corners[next++] = triangle.a();
            corners[next++] = triangle.b();
            corners[next++] = triangle.c();
        }

        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, BufferUtils.createFloatBuffer(positions));
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, BufferUtils.createFloatBuffer(normals));
        mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, BufferUtils.createFloatBuffer(uvs));
        mesh.setBuffer(VertexBuffer.Type.Index, 3, corners);
        mesh.setBuffer(VertexBuffer.Type.BoneIndex, Weights.PER_VERTEX, joints);
        mesh.setBuffer(VertexBuffer.Type.BoneWeight, Weights.PER_VERTEX, weights);
        // jME fills these two buffers itself, when the graphics card does the skinning.
        for (VertexBuffer.Type type : List.of(VertexBuffer.Type.HWBoneIndex, VertexBuffer.Type.HWBoneWeight)) {
            VertexBuffer empty = new VertexBuffer(type);
            empty.setUsage(VertexBuffer.Usage.CpuOnly);
            mesh.setBuffer(empty);
        }
        mesh.setMaxNumWeights(Weights.PER_VERTEX);
        mesh.generateBindPose(); // This keeps a copy of the vertices. Every frame starts from that copy.
        mesh.updateBound();
        return mesh;
    }
}

package dev.bestiary.jme.internal.skinning;

import com.jme3.anim.Armature;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector2f;
import com.jme3.scene.Geometry;
import dev.bestiary.options.Skinning;
import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Says how far a method can take any vertex from its linear place, at one step for each pair of joints that share skin.
 *
 * <p>The distance is at most a sum over the pairs of the vertex's joints, divided by the length of its mean quaternion.
 * With dual quaternions a pair adds {@code w₁ w₂ |q₁ - q₂| |M₁ v - M₂ v|}, and with centres of rotation {@code 4 w₁ w₂ |q₁
 * - q₂|} times the scaled arm from the centre. Immutable, so clones share it.
 */
public final class Swell {
    /** The skin that two joints share. Written only by the constructor. */
    private static final class Pair {
        final int first;
        final int second;
        float minX = Float.POSITIVE_INFINITY;
        float minY = Float.POSITIVE_INFINITY;
        float maxX = Float.NEGATIVE_INFINITY;
        float maxY = Float.NEGATIVE_INFINITY;
        /** The most that a vertex's sum can be, as a multiple of this pair's term without its weights. */
        float share;
        /** The same, times the vertex's arm. */
        float arm;

        Pair(int first, int second) {
            this.first = first;
            this.second = second;
        }

        void add(float x, float y, float vertexShare, float vertexArm) {
            minX = Math.min(minX, x);
            minY = Math.min(minY, y);
            maxX = Math.max(maxX, x);
            maxY = Math.max(maxY, y);
            share = Math.max(share, vertexShare);
            arm = Math.max(arm, vertexShare * vertexArm);
        }

        /** Returns how far apart two matrices carry a point of this skin, at most. That is at a corner of its box. */
        float spread(Matrix4f a, Matrix4f b) {
            float most = 0;
            for (int corner = 0; corner < 4; corner++) {
                float x = corner < 2 ? minX : maxX;
                float y = corner % 2 == 0 ? minY : maxY;
                float dx = (a.m00 - b.m00) * x + (a.m01 - b.m01) * y + a.m03 - b.m03;
                float dy = (a.m10 - b.m10) * x + (a.m11 - b.m11) * y + a.m13 - b.m13;
                most = Math.max(most, dx * dx + dy * dy);
            }
            return (float) Math.sqrt(most);
        }
    }

    private final Skinning method;
    private final List<Pair> pairs;

    public Swell(Geometry geometry) {
        method = MethodParams.methodOf(geometry);
        BindPose bind = new BindPose(geometry.getMesh());
        FloatBuffer centers = geometry.getMesh().getFloatBuffer(MethodParams.CENTERS);
        Map<List<Integer>, Pair> found = new HashMap<>();
        for (int vertex = 0; vertex < bind.vertexCount() && method != Skinning.LINEAR; vertex++) {
            float x = bind.x(vertex);
            float y = bind.y(vertex);
            double arm = centers == null ? 0 : Math.hypot(x - centers.get(2 * vertex), y - centers.get(2 * vertex + 1));
            // Σ w₁ w₂ f is at most Σ √(w₁ w₂) times the greatest √(w₁ w₂) f, in which a faint pair counts for little.
            double roots = 0;
            for (int i = 1; bind.has(vertex, i); i++) {
                for (int k = 0; k < i; k++) {
                    roots += Math.sqrt(bind.weight(vertex, i) * bind.weight(vertex, k));
                }
            }
            for (int i = 1; bind.has(vertex, i); i++) {
                for (int k = 0; k < i; k++) {
                    double share = roots * Math.sqrt(bind.weight(vertex, i) * bind.weight(vertex, k));
                    int first = Math.min(bind.joint(vertex, i), bind.joint(vertex, k));
                    int second = Math.max(bind.joint(vertex, i), bind.joint(vertex, k));
                    found.computeIfAbsent(List.of(first, second), key -> new Pair(first, second))
                            .add(x, y, (float) share, (float) arm);
                }
            }
        }
        pairs = List.copyOf(found.values());
    }

    /** Returns the distance for an armature as it was last updated, in the geometry's units. */
    public float in(Armature armature) {
        if (pairs.isEmpty()) {
            return 0;
        }
        Matrix4f[] matrices = armature.computeSkinningMatrices();
        Vector2f[] quaternions = MethodParams.quaternions(armature);
        float most = 0;
        float square = 1; // The least square of a mean quaternion, which is 1 - Σ w₁ w₂ |q₁ - q₂|².
        for (Pair pair : pairs) {
            Matrix4f a = matrices[pair.first];
            Matrix4f b = matrices[pair.second];
            float apart = quaternions[pair.first].distance(quaternions[pair.second]);
            float reach = method == Skinning.DUAL_QUATERNION
                    ? pair.share * pair.spread(a, b)
                    : 2 * pair.arm * (scale(a) + scale(b));
            most = Math.max(most, apart * reach);
            square = Math.min(square, 1 - pair.share * apart * apart);
        }
        return most / (float) Math.sqrt(Math.max(PosedSkin.WEAKEST, square));
    }

    private static float scale(Matrix4f m) {
        return (float) Math.sqrt(Math.max(m.m00 * m.m00 + m.m10 * m.m10, m.m01 * m.m01 + m.m11 * m.m11));
    }
}

package dev.bestiary.jme.internal.draw;

import com.jme3.anim.Armature;
import com.jme3.bounding.BoundingBox;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.util.BufferUtils;
import dev.bestiary.jme.internal.mesh.Handedness;
import dev.bestiary.jme.internal.mesh.Meshes;
import dev.bestiary.jme.internal.skinning.BindPose;
import dev.bestiary.jme.internal.skinning.PosedSkin;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A strip one pixel wide round each layer, which fades from the colour of the layer's edge to nothing. A pixel beside
 * the edge is then covered by as much as the layer, grown by half a pixel, would cover of it, and no step shows.
 */
final class Fringe {
    /** At a sharp point the strip reaches this many pixels at most. */
    private static final float LONGEST_MITRE = 2;
    /** A strip's two triangles, each both ways round, by their corners among inner and outer start and end. */
    private static final int[] STRIP = {0, 1, 3, 0, 3, 2, 0, 3, 1, 0, 2, 3};

    private final BindPose bind;
    private final PosedSkin posed;
    /** The mesh's vertices that are on an outline. Each has an inner and an outer vertex here. */
    private final int[] rim;
    /** Pairs of places in the rim, with the flesh on their left. */
    private final int[] sides;

    private final Mesh mesh = new Mesh();
    private final float[] points;
    private final float[] outward;
    private final float[] positions;
    private final float[] tangents;
    private final Vector3f sight = new Vector3f();

    Fringe(Geometry geometry) {
        Mesh skin = geometry.getMesh();
        posed = new PosedSkin(geometry);
        bind = new BindPose(skin);
        int[] ends = outlines(skin.getIndexBuffer(), bind);
        rim = IntStream.of(ends).distinct().sorted().toArray();
        sides = IntStream.of(ends)
                .map(vertex -> Arrays.binarySearch(rim, vertex))
                .toArray();
        points = new float[2 * rim.length];
        outward = new float[2 * rim.length];
        positions = new float[6 * rim.length];
        tangents = new float[8 * rim.length];

        FloatBuffer skinUvs = skin.getFloatBuffer(VertexBuffer.Type.TexCoord);
        FloatBuffer uvs = BufferUtils.createFloatBuffer(4 * rim.length);
        FloatBuffer normals = BufferUtils.createFloatBuffer(6 * rim.length);
        FloatBuffer colors = BufferUtils.createFloatBuffer(8 * rim.length);
        for (int i = 0; i < 2 * rim.length; i++) {
            uvs.put(skinUvs.get(2 * rim[i / 2])).put(skinUvs.get(2 * rim[i / 2] + 1));
            normals.put(0).put(0).put(1);
            colors.put(1).put(1).put(1).put(i % 2 == 0 ? 1 : 0);
        }
        int[] corners = new int[STRIP.length * sides.length / 2];
        Arrays.setAll(corners, i -> {
            int corner = STRIP[i % STRIP.length];
            return 2 * sides[2 * (i / STRIP.length) + corner / 2] + corner % 2;
        });
        mesh.setBuffer(VertexBuffer.Type.Position, 3, positions);
        mesh.setBuffer(VertexBuffer.Type.Tangent, 4, tangents);
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, normals.flip());
        mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, uvs.flip());
        mesh.setBuffer(VertexBuffer.Type.Color, 4, colors.flip());
        mesh.setBuffer(VertexBuffer.Type.Index, 3, corners);
        mesh.getBuffer(VertexBuffer.Type.Position).setUsage(VertexBuffer.Usage.Stream);
        mesh.getBuffer(VertexBuffer.Type.Tangent).setUsage(VertexBuffer.Usage.Stream);
    }

    /**
     * Returns the strip for a pose and a camera, in the geometry's space.
     *
     * @param behind whether it is to lie behind every layer, and so show only round the silhouette
     */
    Mesh mesh(Geometry geometry, Armature armature, Camera camera, boolean behind) {
        Matrix4f[] matrices = posed.pose(armature);
        Vector3f scale = geometry.getWorldTransform().getScale();
        float scaleX = Math.abs(scale.x);
        float scaleY = Math.abs(scale.y);
        for (int i = 0; i < rim.length; i++) {
            Vector3f place = posed.place(rim[i]);
            points[2 * i] = place.x;
            points[2 * i + 1] = place.y;
            positions[6 * i + 2] = place.z;
            positions[6 * i + 5] = place.z;
        }
        Arrays.fill(outward, 0);
        for (int i = 0; i < sides.length; i += 2) {
            int start = 2 * sides[i];
            int end = 2 * sides[i + 1];
            float dx = (points[end] - points[start]) * scaleX;
            float dy = (points[end + 1] - points[start + 1]) * scaleY;
            float twice = Math.max(Float.MIN_NORMAL, 2 * (float) Math.sqrt(dx * dx + dy * dy));
            outward[start] += dy / twice;
            outward[start + 1] -= dx / twice;
            outward[end] += dy / twice;
            outward[end + 1] -= dx / twice;
        }
        float pixel = pixel(geometry, camera);
        boolean mirrored = Handedness.mirrors(scale);
        for (int i = 0; i < rim.length; i++) {
            Matrix4f joint = matrices[bind.joint(rim[i], 0)];
            float side = Math.copySign(1, joint.m00 * joint.m11 - joint.m01 * joint.m10);
            // The mean of two unit normals is shorter at a corner, by just as much as the mitre must be longer.
            float mean = (float) Math.sqrt(outward[2 * i] * outward[2 * i] + outward[2 * i + 1] * outward[2 * i + 1]);
            float reach = mean == 0 ? 0 : side * pixel * Math.min(LONGEST_MITRE, 1 / mean) / mean;
            for (int outer = 0; outer < 2; outer++) {
                int vertex = 2 * i + outer;
                positions[3 * vertex] = points[2 * i] + outer * reach * outward[2 * i] / scaleX;
                positions[3 * vertex + 1] = points[2 * i + 1] + outer * reach * outward[2 * i + 1] / scaleY;
                tangents[4 * vertex] = joint.m00;
                tangents[4 * vertex + 1] = joint.m10;
                tangents[4 * vertex + 3] = mirrored ? -side : side;
            }
        }
        if (behind) {
            pushBack(geometry, camera);
        }
        upload(VertexBuffer.Type.Position, positions);
        upload(VertexBuffer.Type.Tangent, tangents);
        return mesh;
    }

    void release() {
        mesh.getBufferList().forEach(Meshes::free);
    }

    /** Slides each vertex along its line of sight, so that it keeps its place on the screen. */
    private void pushBack(Geometry geometry, Camera camera) {
        BoundingBox bound = (BoundingBox) geometry.getModelBound();
        Vector3f eye = geometry.worldToLocal(camera.getLocation(), null);
        geometry.worldToLocal(camera.getDirection(sight).addLocal(geometry.getWorldTranslation()), sight);
        for (int i = 0; i < positions.length; i += 3) {
            if (!camera.isParallelProjection()) {
                sight.set(positions[i], positions[i + 1], positions[i + 2]).subtractLocal(eye);
            }
            float far = bound.getCenter().z + Math.copySign(bound.getZExtent(), sight.z);
            float way = sight.z == 0 ? 0 : (far - positions[i + 2]) / sight.z;
            positions[i] += way * sight.x;
            positions[i + 1] += way * sight.y;
            positions[i + 2] += way * sight.z;
        }
    }

    private void upload(VertexBuffer.Type type, float[] values) {
        VertexBuffer buffer = mesh.getBuffer(type);
        ((FloatBuffer) buffer.getData()).put(0, values);
        buffer.setUpdateNeeded();
    }

    /** Returns the size of a pixel at the creature, in world units. */
    private float pixel(Geometry geometry, Camera camera) {
        float rows = camera.getHeight() * (camera.getViewPortTop() - camera.getViewPortBottom());
        float atNearPlane = Math.abs(camera.getFrustumTop() - camera.getFrustumBottom()) / rows;
        if (camera.isParallelProjection()) {
            return atNearPlane;
        }
        camera.getDirection(sight);
        float depth = sight.dot(geometry.getWorldBound().getCenter()) - sight.dot(camera.getLocation());
        return atNearPlane * Math.max(1, depth / camera.getFrustumNear());
    }

    /** Returns the start and the end of each side that only one triangle has. */
    private static int[] outlines(IndexBuffer corners, BindPose bind) {
        Set<Long> open = new LinkedHashSet<>();
        for (int i = 0; i < corners.size(); i++) {
            int step = bind.area(corners, i / 3) < 0 ? 2 : 1;
            long start = corners.get(i);
            long end = corners.get(i - i % 3 + (i + step) % 3);
            if (!open.remove(end * bind.vertexCount() + start) && !open.remove(start * bind.vertexCount() + end)) {
                open.add(start * bind.vertexCount() + end);
            }
        }
        return open.stream()
                .flatMapToInt(
                        side -> IntStream.of((int) (side / bind.vertexCount()), (int) (side % bind.vertexCount())))
                .toArray();
    }
}

package dev.bestiary.jme.internal.hit;

import com.jme3.anim.Armature;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.mesh.IndexBuffer;
import dev.bestiary.jme.internal.skinning.BindPose;
import dev.bestiary.jme.internal.skinning.PosedSkin;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A creature's posed triangles, flat in its plane. They are kept in clusters that one joint moves, which stay small in
 * any pose, and a test skips each cluster whose box is out of reach. A test leaves the point that it found.
 */
final class Silhouette {
    private static final int CLUSTER = 24;

    private final BindPose bind;
    private final PosedSkin skin;
    private final IndexBuffer corners;
    /** The triangles, cluster by cluster. */
    private final int[] order;

    private final Aabb[] boxes;
    private final float[] points;
    /** The pose and the scale that the points are in. */
    private final Matrix4f[] matrices;

    private final Vector3f scale = Vector3f.NAN.clone();
    private final FlatTriangle own = new FlatTriangle();
    private final FlatTriangle foreign = new FlatTriangle();
    private final Aabb foreignBox = new Aabb();
    private final int[] near;
    private int found;

    Silhouette(Geometry geometry, int jointCount) {
        Mesh mesh = geometry.getMesh();
        skin = new PosedSkin(geometry);
        bind = new BindPose(mesh);
        corners = mesh.getIndexBuffer();
        order = IntStream.range(0, corners.size() / 3)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(triangle -> bind.joint(corners.get(3 * triangle), 0))
                        .thenComparingDouble(triangle -> bind.x(corners.get(3 * triangle))))
                .mapToInt(triangle -> triangle)
                .toArray();
        boxes = new Aabb[(order.length + CLUSTER - 1) / CLUSTER];
        Arrays.setAll(boxes, cluster -> new Aabb());
        near = new int[boxes.length];
        points = new float[2 * bind.vertexCount()];
        matrices = new Matrix4f[jointCount];
        Arrays.setAll(matrices, joint -> new Matrix4f());
    }

    /** Skins the points, unless they are in this pose already. */
    void pose(Armature armature, Vector3f newScale) {
        Matrix4f[] now = skin.pose(armature);
        if (scale.equals(newScale) && Arrays.equals(now, matrices)) {
            return;
        }
        scale.set(newScale);
        for (int joint = 0; joint < matrices.length; joint++) {
            matrices[joint].set(now[joint]);
        }
        for (int vertex = 0; vertex < bind.vertexCount(); vertex++) {
            Vector3f place = skin.place(vertex);
            points[2 * vertex] = place.x * scale.x;
            points[2 * vertex + 1] = place.y * scale.y;
        }
        for (int cluster = 0; cluster < boxes.length; cluster++) {
            Aabb box = boxes[cluster];
            box.clear();
            for (int i = cluster * CLUSTER; i < end(cluster); i++) {
                for (int corner = 0; corner < 3; corner++) {
                    int vertex = corners.get(3 * order[i] + corner);
                    box.add(points[2 * vertex], points[2 * vertex + 1]);
                }
            }
        }
    }

    double foundX() {
        return own.foundX;
    }

    double foundY() {
        return own.foundY;
    }

    /** Returns what {@link #nearest} found. */
    MeshPoint spot() {
        return new MeshPoint(found, own.shares());
    }

    /** Finds the nearest flesh within a radius of a point. Where layers overlap, that is the one in front. */
    boolean nearest(double x, double y, double radius) {
        double least = radius * radius;
        found = -1;
        for (int cluster = 0; cluster < boxes.length; cluster++) {
            if (boxes[cluster].distanceSquared(x, y) <= least) {
                for (int i = cluster * CLUSTER; i < end(cluster); i++) {
                    double squared = load(order[i], own).nearest(x, y);
                    if (squared < least || (squared == least && order[i] > found)) {
                        least = squared;
                        found = order[i];
                    }
                }
            }
        }
        return found >= 0 && load(found, own).nearest(x, y) <= least;
    }

    /** Returns whether the flesh stops a shot. */
    boolean stops(Shot shot) {
        if (nearest(shot.x, shot.y, shot.radius)) {
            shot.stopAtOnce();
            return true;
        }
        for (int cluster = 0; cluster < boxes.length; cluster++) {
            if (boxes[cluster].isNear(shot)) {
                for (int i = cluster * CLUSTER; i < end(cluster); i++) {
                    load(order[i], own).stop(shot);
                }
            }
        }
        return shot.stopped;
    }

    /** Finds a point that is in the flesh of both. */
    boolean meets(Silhouette other, Projection view) {
        for (int theirs = 0; theirs < other.boxes.length; theirs++) {
            foreignBox.set(other.boxes[theirs], view);
            int count = 0;
            for (int cluster = 0; cluster < boxes.length; cluster++) {
                if (boxes[cluster].meets(foreignBox)) {
                    near[count++] = cluster;
                }
            }
            for (int i = theirs * CLUSTER; count > 0 && i < other.end(theirs); i++) {
                other.load(other.order[i], foreign).project(view);
                for (int k = 0; k < count; k++) {
                    if (meetsForeign(near[k])) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean meetsForeign(int cluster) {
        if (boxes[cluster].meets(foreign.box)) {
            for (int i = cluster * CLUSTER; i < end(cluster); i++) {
                if (load(order[i], own).meets(foreign)) {
                    return true;
                }
            }
        }
        return false;
    }

    private int end(int cluster) {
        return Math.min(order.length, (cluster + 1) * CLUSTER);
    }

    private FlatTriangle load(int triangle, FlatTriangle store) {
        for (int corner = 0; corner < 3; corner++) {
            int vertex = corners.get(3 * triangle + corner);
            store.set(corner, points[2 * vertex], points[2 * vertex + 1]);
        }
        return store;
    }
}

package dev.bestiary.jme.internal.hit;

import com.jme3.anim.Armature;
import com.jme3.bounding.BoundingVolume;
import com.jme3.collision.CollisionResult;
import com.jme3.collision.CollisionResults;
import com.jme3.math.FastMath;
import com.jme3.math.Ray;
import com.jme3.math.Transform;
import com.jme3.math.Triangle;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.mesh.IndexBuffer;
import dev.bestiary.jme.internal.skinning.PosedSkin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A creature's triangles in world space, as they are posed at one moment. jME's own tests see only the bind pose. */
final class PosedMesh {
    /** Triangles overlap by this share, so that rounding lets no ray slip between two neighbours. */
    private static final float OVERLAP = 1e-4f;

    private final Geometry geometry;
    private final IndexBuffer corners;
    private final Vector3f[] points;

    PosedMesh(Geometry geometry, Armature armature) {
        this.geometry = geometry;
        PosedSkin skin = new PosedSkin(geometry);
        corners = geometry.getMesh().getIndexBuffer();
        skin.pose(armature);
        Transform world = geometry.getWorldTransform();
        points = new Vector3f[geometry.getVertexCount()];
        Arrays.setAll(points, vertex -> world.transformVector(skin.place(vertex), new Vector3f()));
    }

    int collideWith(BoundingVolume volume, CollisionResults results) {
        int before = results.size();
        for (int triangle = 0; triangle < corners.size() / 3; triangle++) {
            CollisionResults touches = new CollisionResults();
            volume.collideWith(new Triangle(point(triangle, 0), point(triangle, 1), point(triangle, 2)), touches);
            for (CollisionResult touch : touches) {
                touch.setGeometry(geometry);
                touch.setTriangleIndex(triangle);
                results.addCollision(touch);
            }
        }
        return results.size() - before;
    }

    /**
     * Returns the ray's ways through the triangles, from back to front, by the test of Möller and Trumbore. jME's has a
     * fixed epsilon, which loses the triangles of a small creature.
     */
    List<RayEntry> crossings(Ray ray) {
        List<RayEntry> crossings = new ArrayList<>();
        for (int triangle = 0; triangle < corners.size() / 3; triangle++) {
            Vector3f first = point(triangle, 1).subtract(point(triangle, 0));
            Vector3f second = point(triangle, 2).subtract(point(triangle, 0));
            Vector3f toOrigin = ray.origin.subtract(point(triangle, 0));
            Vector3f acrossSecond = ray.direction.cross(second);
            Vector3f acrossFirst = toOrigin.cross(first);
            float determinant = first.dot(acrossSecond);
            // For a ray in the triangle's plane these are infinite or NaN, and fail the test below.
            float u = toOrigin.dot(acrossSecond) / determinant;
            float v = ray.direction.dot(acrossFirst) / determinant;
            float distance = second.dot(acrossFirst) / determinant;
            if (u >= -OVERLAP && v >= -OVERLAP && u + v <= 1 + OVERLAP && distance >= 0 && distance <= ray.limit) {
                crossings.add(new RayEntry(
                        new MeshPoint(triangle, new Vector3f(1 - u - v, u, v)),
                        ray.direction.mult(distance).addLocal(ray.origin),
                        FastMath.computeNormal(point(triangle, 0), point(triangle, 1), point(triangle, 2)),
                        distance));
            }
        }
        return crossings;
    }

    private Vector3f point(int triangle, int corner) {
        return points[corners.get(3 * triangle + corner)];
    }
}

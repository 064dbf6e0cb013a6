package dev.bestiary.jme.internal.mesh;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.bounding.BoundingVolume;
import com.jme3.collision.CollisionResult;
import com.jme3.collision.CollisionResults;
import com.jme3.math.FastMath;
import com.jme3.math.LineSegment;
import com.jme3.math.Matrix4f;
import com.jme3.math.Ray;
import com.jme3.math.Transform;
import com.jme3.math.Triangle;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.mesh.IndexBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A creature's triangles in world space, as they are posed at one moment. jME's own tests see only the bind pose. */
public final class PosedMesh {
    /** Triangles overlap by this share, so that rounding lets no ray slip between two neighbours. */
    private static final float OVERLAP = 1e-4f;

    /** Where a ray first met the mesh, in world space. */
    public record Contact(String bone, Joint joint, Vector3f point, float distance) {}

    /** A ray's way through a triangle. The shares are the point's barycentric coordinates. */
    private record Crossing(int triangle, float distance, Vector3f shares) {}

    private final Geometry geometry;
    private final Armature armature;
    private final BindPose bind;
    private final IndexBuffer corners;
    private final Vector3f[] points;

    public PosedMesh(Geometry geometry, Armature armature) {
        this.geometry = geometry;
        this.armature = armature;
        bind = new BindPose(geometry.getMesh());
        corners = geometry.getMesh().getIndexBuffer();
        Matrix4f[] matrices = armature.computeSkinningMatrices();
        Transform world = geometry.getWorldTransform();
        points = new Vector3f[bind.vertexCount()];
        Arrays.setAll(points, vertex -> world.transformVector(bind.skinned(vertex, matrices), new Vector3f()));
    }

    /**
     * Returns what a ray meets first. Of level triangles that is the last, which is also the one drawn on top.
     *
     * @param fleshed the joints whose bones have flesh
     */
    public Optional<Contact> pick(Ray ray, BitSet fleshed) {
        return crossings(ray).stream()
                .reduce((nearest, next) -> next.distance() <= nearest.distance() ? next : nearest)
                .map(crossing -> {
                    Joint joint = heaviestJoint(crossing);
                    return new Contact(
                            boneAt(crossing, joint, fleshed), joint, along(ray, crossing), crossing.distance());
                });
    }

    public int collideWith(Ray ray, CollisionResults results) {
        List<Crossing> crossings = crossings(ray);
        for (Crossing crossing : crossings) {
            int triangle = crossing.triangle();
            CollisionResult result = new CollisionResult(geometry, along(ray, crossing), crossing.distance(), triangle);
            result.setContactNormal(FastMath.computeNormal(point(triangle, 0), point(triangle, 1), point(triangle, 2)));
            results.addCollision(result);
        }
        return crossings.size();
    }

    public int collideWith(BoundingVolume volume, CollisionResults results) {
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

    /** The test of Möller and Trumbore. jME's has a fixed epsilon, which loses the triangles of a small creature. */
    private List<Crossing> crossings(Ray ray) {
        List<Crossing> crossings = new ArrayList<>();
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
                crossings.add(new Crossing(triangle, distance, new Vector3f(1 - u - v, u, v)));
            }
        }
        return crossings;
    }

    private Joint heaviestJoint(Crossing crossing) {
        float[] weights = new float[armature.getJointCount()];
        for (int corner = 0; corner < 3; corner++) {
            int vertex = vertex(crossing.triangle(), corner);
            for (int place = 0; place < Meshes.WEIGHTS_PER_VERTEX; place++) {
                weights[bind.joint(vertex, place)] += crossing.shares().get(corner) * bind.weight(vertex, place);
            }
        }
        return armature.getJoint(IntStream.range(0, weights.length)
                .reduce(0, (best, joint) -> weights[joint] > weights[best] ? joint : best));
    }

    /** Of the fleshed bones that start at a joint, returns the nearest in the bind pose; failing any, the joint. */
    private String boneAt(Crossing crossing, Joint joint, BitSet fleshed) {
        Vector3f fromJoint = new Vector3f();
        for (int corner = 0; corner < 3; corner++) {
            Vector3f rest = bind.position(vertex(crossing.triangle(), corner));
            fromJoint.addLocal(rest.multLocal(crossing.shares().get(corner)));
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

    private int vertex(int triangle, int corner) {
        return corners.get(3 * triangle + corner);
    }

    private Vector3f point(int triangle, int corner) {
        return points[vertex(triangle, corner)];
    }

    private static Vector3f along(Ray ray, Crossing crossing) {
        return ray.direction.mult(crossing.distance()).addLocal(ray.origin);
    }
}

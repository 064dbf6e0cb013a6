package dev.bestiary.jme.internal.ground;

import com.jme3.collision.CollisionResult;
import com.jme3.collision.CollisionResults;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Casts rays in a creature's plane at a spatial, and notices when something that they met has moved or gone. */
final class Probe {
    /** Two points of a spatial, as they lay in the plane when a ray met it. Between them they show any move. */
    private record Sighting(Spatial spatial, Vector3f origin, Vector3f corner) {}

    /** The error of a float that has been through a few transforms, as a share of its size. */
    private static final float ROUNDING = 2e-6f;

    private final Spatial terrain;
    private final Predicate<Spatial> isCreature;
    private final Plane plane;
    private final double tolerance;
    private final List<Sighting> sightings = new ArrayList<>();
    private final Ray ray = new Ray();
    private final CollisionResults results = new CollisionResults();
    private final Ray back = new Ray();
    private final CollisionResults behind = new CollisionResults();
    private final Vector3f scratch = new Vector3f();
    private @Nullable Spatial met;
    private boolean metBack;

    /** The tolerance is how far something may move unnoticed, in the creature's units. */
    Probe(Spatial terrain, Predicate<Spatial> isCreature, Plane plane, double tolerance) {
        this.terrain = terrain;
        this.isCreature = isCreature;
        this.plane = plane;
        this.tolerance = tolerance;
    }

    /** Returns the height of the first surface under a point, or NaN. Creatures are no surface. */
    double drop(double x, double y) {
        double depth = cast(x, y, 0, -1, Float.POSITIVE_INFINITY);
        // A ray can slip between two triangles of a solid's top and meet its underside. One beside it does not.
        return y - (metBack ? cast(x + tolerance, y, 0, -1, Float.POSITIVE_INFINITY) : depth);
    }

    /** Returns the X of the first surface on a level line from a point, as far as a signed distance, or NaN. */
    double sweep(double x, double y, double distance) {
        return x + Math.signum(distance) * cast(x, y, (float) Math.signum(distance), 0, (float) Math.abs(distance));
    }

    /** Returns what the last ray met, or null. */
    @Nullable
    Spatial met() {
        return met;
    }

    private double cast(double x, double y, float dx, float dy, float limit) {
        plane.toWorld(x, y, ray.origin);
        float scale = plane.vectorToWorld(ray.direction.set(dx, dy, 0)).length();
        ray.direction.divideLocal(scale);
        results.clear();
        collide(terrain);
        watch(terrain);
        met = null;
        metBack = false;
        for (int i = 0; i < results.size(); i++) {
            CollisionResult hit = results.getCollision(i);
            if (!isInCreature(hit.getGeometry()) && hit.getDistance() / scale <= limit && !isWayOut(hit)) {
                met = hit.getGeometry();
                metBack = isBack(hit);
                watch(hit.getGeometry());
                return hit.getDistance() / scale;
            }
        }
        return Double.NaN;
    }

    private boolean isBack(CollisionResult hit) {
        return hit.getContactNormal() != null && hit.getContactNormal().dot(ray.direction) > 0;
    }

    /** Tells whether the ray started inside a solid, and is leaving it: it meets a back, with more of it behind. */
    private boolean isWayOut(CollisionResult hit) {
        if (!isBack(hit)) {
            return false;
        }
        back.origin.set(ray.origin);
        back.direction.set(ray.direction).negateLocal();
        behind.clear();
        return hit.getGeometry().collideWith(back, behind) > 0;
    }

    /** Returns whether the heights that were found since {@link #forget()} may be wrong by now. */
    boolean sawChange() {
        for (int i = 0; i < sightings.size(); i++) {
            Sighting then = sightings.get(i);
            if (!isInTerrain(then.spatial())
                    || hasMoved(then.spatial(), Vector3f.ZERO, then.origin())
                    || hasMoved(then.spatial(), Vector3f.UNIT_XYZ, then.corner())) {
                return true;
            }
        }
        return false;
    }

    int watched() {
        return sightings.size();
    }

    void forget() {
        sightings.clear();
    }

    /** Goes round creatures, whose posed triangles are dear to test. A terrain class keeps its own faster test. */
    private void collide(Spatial spatial) {
        if (spatial instanceof Node node && node.getClass() == Node.class) {
            for (int i = 0; i < node.getQuantity(); i++) {
                Spatial child = node.getChild(i);
                if (!isCreature.test(child) && isNear(child)) {
                    collide(child);
                }
            }
        } else {
            spatial.collideWith(ray, results);
        }
    }

    private boolean isNear(Spatial spatial) {
        return spatial.getWorldBound() == null || spatial.getWorldBound().intersects(ray);
    }

    private void watch(Spatial spatial) {
        for (int i = 0; i < sightings.size(); i++) {
            if (sightings.get(i).spatial().equals(spatial)) {
                return;
            }
        }
        sightings.add(new Sighting(
                spatial,
                inPlane(spatial, Vector3f.ZERO).clone(),
                inPlane(spatial, Vector3f.UNIT_XYZ).clone()));
    }

    private boolean hasMoved(Spatial spatial, Vector3f local, Vector3f then) {
        double far = Math.abs(plane.x()) + Math.abs(plane.y()) + then.length();
        return inPlane(spatial, local).distance(then) > tolerance + ROUNDING * far;
    }

    private Vector3f inPlane(Spatial spatial, Vector3f local) {
        return plane.offsetOf(spatial.localToWorld(local, scratch), scratch)
                .addLocal((float) plane.x(), (float) plane.y(), 0);
    }

    private boolean isInTerrain(Spatial spatial) {
        return spatial.equals(terrain) || (terrain instanceof Node node && spatial.hasAncestor(node));
    }

    private boolean isInCreature(@Nullable Spatial spatial) {
        return spatial != null && (isCreature.test(spatial) || isInCreature(spatial.getParent()));
    }
}

package dev.bestiary.jme.internal.hit;

import com.jme3.anim.Armature;
import com.jme3.bounding.BoundingVolume;
import com.jme3.collision.Collidable;
import com.jme3.collision.CollisionResult;
import com.jme3.collision.CollisionResults;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One creature as something to hit, in the pose that its armature was last updated to. A {@code depth} is how far from
 * the creature's plane something may be and still count. Nothing is skinned for a test that misses the bound.
 */
public final class HitTarget {
    /** A ray that leans from the plane by less than this sine, about 3 degrees, lies in it. */
    private static final float GRAZING = 0.05f;

    private final Geometry geometry;
    private final Armature armature;
    private final BoneLookup boneLookup;
    private final HitPlane frame = new HitPlane();
    private final Projection view = new Projection();
    private final Aabb otherBound = new Aabb();
    private final Shot shot = new Shot();
    private final Vector3f heading = new Vector3f();
    private @Nullable Silhouette silhouette;

    /** The set holds the joints whose bones have flesh. */
    public HitTarget(Geometry geometry, Armature armature, BitSet fleshed) {
        this.geometry = geometry;
        this.armature = armature;
        boneLookup = new BoneLookup(geometry.getMesh(), armature, fleshed);
    }

    public Optional<HitPoint> overlap(Vector3f center, float radius, float depth) {
        frame.look(geometry);
        double x = frame.x(center);
        double y = frame.y(center);
        if (Math.abs(frame.depth(center)) > depth || frame.bound.distanceSquared(x, y) > (double) radius * radius) {
            return Optional.empty();
        }
        Silhouette flesh = posed();
        if (!flesh.nearest(x, y, radius)) {
            return Optional.empty();
        }
        Vector3f point = frame.toWorld(flesh.foundX(), flesh.foundY(), 0);
        return Optional.of(
                boneLookup.contact(flesh.spot(), point, (float) Math.hypot(flesh.foundX() - x, flesh.foundY() - y)));
    }

    public Optional<HitPoint> overlap(HitTarget other, float depth) {
        frame.look(geometry);
        other.frame.look(other.geometry);
        view.set(other.frame, frame);
        otherBound.set(other.frame.bound, view);
        if (Math.abs(frame.depth(other.frame.origin)) > depth || !frame.bound.meets(otherBound)) {
            return Optional.empty();
        }
        Silhouette flesh = posed();
        return flesh.meets(other.posed(), view) && flesh.nearest(flesh.foundX(), flesh.foundY(), frame.rounding())
                ? Optional.of(boneLookup.contact(flesh.spot(), frame.toWorld(flesh.foundX(), flesh.foundY(), 0), 0))
                : Optional.empty();
    }

    public Optional<HitPoint> sweep(Vector3f from, Vector3f to, float radius, float depth) {
        frame.look(geometry);
        float length = heading.set(to).subtractLocal(from).length();
        return Optional.ofNullable(shoot(from, heading.normalizeLocal(), length, radius, depth))
                .map(this::contact);
    }

    /** Returns what a ray meets first. Of level triangles that is the last, which is also the one drawn on top. */
    public Optional<HitPoint> pick(Ray ray, float depth) {
        return crossings(ray, depth).stream()
                .reduce((nearest, next) -> next.distance() <= nearest.distance() ? next : nearest)
                .map(this::contact);
    }

    /** Tests a ray or a bounding volume against the posed triangles, and leaves anything else to jME. */
    public int collideWith(Collidable other, float depth, CollisionResults results) {
        if (other instanceof Ray ray) {
            List<RayEntry> crossings = crossings(ray, depth);
            for (RayEntry crossing : crossings) {
                CollisionResult result = new CollisionResult(
                        geometry,
                        crossing.point(),
                        crossing.distance(),
                        crossing.spot().triangle());
                result.setContactNormal(crossing.normal());
                results.addCollision(result);
            }
            return crossings.size();
        }
        if (other instanceof BoundingVolume volume) {
            int count = collideWith(volume, results);
            frame.look(geometry);
            float away = (float) frame.depth(volume.getCenter());
            if (count > 0 || away == 0 || Math.abs(away) > depth) {
                return count;
            }
            BoundingVolume inPlane = volume.clone(); // The creature may have been moved aside in depth.
            inPlane.setCenter(volume.getCenter().subtract(frame.normal.mult(away)));
            return collideWith(inPlane, results);
        }
        return geometry.collideWith(other, results);
    }

    private int collideWith(BoundingVolume volume, CollisionResults results) {
        return geometry.getWorldBound().intersects(volume)
                ? new PosedMesh(geometry, armature).collideWith(volume, results)
                : 0;
    }

    private List<RayEntry> crossings(Ray ray, float depth) {
        frame.look(geometry);
        if (Math.abs(frame.normal.dot(ray.direction)) < GRAZING) {
            RayEntry entry = shoot(ray.origin, ray.direction, ray.limit, 0, depth);
            return entry == null ? List.of() : List.of(entry);
        }
        return geometry.getWorldBound().intersects(ray) ? new PosedMesh(geometry, armature).crossings(ray) : List.of();
    }

    /** Flies a circle along the part of a path that is within the depth, as the plane sees that path. */
    private @Nullable RayEntry shoot(Vector3f from, Vector3f direction, double length, float radius, float depth) {
        double away = frame.depth(from);
        double sink = frame.normal.dot(direction);
        double start = sink == 0 ? 0 : Math.max(0, -(away + Math.copySign(depth, sink)) / sink);
        double end = sink == 0 ? length : Math.min(length, (Math.copySign(depth, sink) - away) / sink);
        if (start > end || (sink == 0 && Math.abs(away) > depth)) {
            return null;
        }
        double dx = frame.xAxis.dot(direction);
        double dy = frame.yAxis.dot(direction);
        double pace = Math.sqrt(dx * dx + dy * dy);
        double x = frame.x(from) + start * dx;
        double y = frame.y(from) + start * dy;
        if (pace == 0) {
            shot.aim(x, y, 1, 0, 0, radius);
        } else {
            shot.aim(x, y, dx / pace, dy / pace, (end - start) * pace, radius);
        }
        if (!frame.bound.isNear(shot)) {
            return null;
        }
        Silhouette flesh = posed();
        if (!flesh.stops(shot)
                || !flesh.nearest(x + shot.travel * shot.dx, y + shot.travel * shot.dy, radius + frame.rounding())) {
            return null;
        }
        double distance = start + (pace == 0 ? 0 : shot.travel / pace);
        return new RayEntry(
                flesh.spot(),
                frame.toWorld(flesh.foundX(), flesh.foundY(), away + distance * sink),
                frame.direction(shot.normalX, shot.normalY),
                (float) distance);
    }

    private HitPoint contact(RayEntry crossing) {
        return boneLookup.contact(crossing.spot(), crossing.point(), crossing.distance());
    }

    private Silhouette posed() {
        if (silhouette == null) {
            silhouette = new Silhouette(geometry, armature.getJointCount());
        }
        silhouette.pose(armature, frame.scale);
        return silhouette;
    }
}

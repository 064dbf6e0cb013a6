package dev.bestiary.jme.internal.hit;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;

/** The plane that a creature is drawn in, measured in world units from its origin, so that a circle stays round. */
final class HitPlane {
    private static final double ROUNDING = 1e-5;

    final Vector3f origin = new Vector3f();
    final Vector3f xAxis = new Vector3f();
    final Vector3f yAxis = new Vector3f();
    final Vector3f normal = new Vector3f();
    /** From the mesh's units to the plane's. */
    final Vector3f scale = new Vector3f();
    /** Round the pose. */
    final Aabb bound = new Aabb();

    void look(Geometry geometry) {
        Quaternion rotation = geometry.getWorldRotation();
        rotation.getRotationColumn(0, xAxis);
        rotation.getRotationColumn(1, yAxis);
        rotation.getRotationColumn(2, normal);
        origin.set(geometry.getWorldTranslation());
        scale.set(geometry.getWorldScale());
        BoundingBox box = (BoundingBox) geometry.getModelBound();
        Vector3f center = box.getCenter();
        bound.clear();
        bound.add((center.x - box.getXExtent()) * scale.x, (center.y - box.getYExtent()) * scale.y);
        bound.add((center.x + box.getXExtent()) * scale.x, (center.y + box.getYExtent()) * scale.y);
    }

    /** Returns how far rounding may put a point that was worked out from where it should be. */
    double rounding() {
        return ROUNDING * (Math.abs(scale.x) + Math.abs(scale.y));
    }

    double x(Vector3f point) {
        return along(xAxis, point);
    }

    double y(Vector3f point) {
        return along(yAxis, point);
    }

    double depth(Vector3f point) {
        return along(normal, point);
    }

    Vector3f toWorld(double x, double y, double depth) {
        return direction(x, y).addLocal(normal.mult((float) depth)).addLocal(origin);
    }

    Vector3f direction(double x, double y) {
        return xAxis.mult((float) x).addLocal(yAxis.mult((float) y));
    }

    private double along(Vector3f axis, Vector3f point) {
        return axis.x * ((double) point.x - origin.x)
                + axis.y * ((double) point.y - origin.y)
                + axis.z * ((double) point.z - origin.z);
    }
}

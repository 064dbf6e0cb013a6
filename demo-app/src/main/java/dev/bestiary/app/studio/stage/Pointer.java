package dev.bestiary.app.studio.stage;

import com.jme3.math.Plane;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import dev.bestiary.app.studio.ui.Mouse;
import dev.bestiary.geometry.Vec2;
import java.util.Optional;

/** The mouse over the stage, and the ray into the scene under it. */
public record Pointer(Mouse mouse, Ray ray) {
    /** Returns where it points on the plane at a depth, unless that is seen edge on. */
    public Optional<Vec2> on(float z) {
        Vector3f point = new Vector3f();
        return ray.intersectsWherePlane(new Plane(Vector3f.UNIT_Z, z), point)
                ? Optional.of(new Vec2(point.x, point.y))
                : Optional.empty();
    }
}

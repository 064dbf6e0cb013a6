package dev.bestiary.jme.internal.ground;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.function.Predicate;

/** Notices a part of the terrain that comes near a creature or moves there, such as a ferry or a door, before any ray has met it. */
final class Neighbourhood {
    /** How far it looks, in heights of the creature. */
    private static final double REACH = 5;

    private final Spatial terrain;
    private final Predicate<Spatial> isCreature;
    private final double reach;
    private final BoundingBox near = new BoundingBox();
    private final Vector3f middle = new Vector3f();
    private long fingerprint;

    Neighbourhood(Spatial terrain, Predicate<Spatial> isCreature, double creatureHeight) {
        this.terrain = terrain;
        this.isCreature = isCreature;
        reach = REACH * creatureHeight;
    }

    /** Looks again, and returns whether anything differs from the last look. */
    boolean hasChanged(Plane plane) {
        float extent = (float) (reach * plane.scale());
        near.setCenter(plane.toWorld(plane.x(), plane.y(), middle));
        near.setXExtent(extent);
        near.setYExtent(extent);
        near.setZExtent(extent);
        long before = fingerprint;
        fingerprint = under(terrain);
        return fingerprint != before;
    }

    /** Local transforms stay the same while the whole terrain sails along with the creature. */
    private long under(Spatial spatial) {
        long hash = 0;
        if (spatial instanceof Node node && node.getClass() == Node.class) {
            for (int i = 0; i < node.getQuantity(); i++) {
                Spatial child = node.getChild(i);
                if (child.getWorldBound() != null
                        && child.getWorldBound().intersectsBoundingBox(near)
                        && !isCreature.test(child)) {
                    hash = 31 * hash + System.identityHashCode(child);
                    hash = 31 * hash + child.getLocalTransform().hashCode();
                    hash = 31 * hash + under(child);
                }
            }
        }
        return hash;
    }
}

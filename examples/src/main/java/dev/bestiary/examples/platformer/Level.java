package dev.bestiary.examples.platformer;

import com.jme3.asset.AssetManager;
import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.shapes.BoxCollisionShape;
import com.jme3.bullet.control.RigidBodyControl;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import java.util.ArrayList;
import java.util.List;

/** What can be stood on or swum in. Each solid is an unseen box, which both physics and the creatures' rays meet. */
final class Level {
    static final float GRAVITY = 24;
    /** Land reaches down to here, and whatever is lower has fallen out of the level. */
    static final float ABYSS = -5;

    static final float LEDGE_THICKNESS = 0.6f;
    private static final float PLATFORM_THICKNESS = 0.35f;
    /** Bullet lets a body sink through a kinematic one that is lighter. */
    private static final float PLATFORM_MASS = 1e6f;

    private record Platform(Spatial box, Spatial picture, Vector3f from, Vector3f to, float period) {}

    private final Node solids = new Node("solids");
    private final List<Platform> platforms = new ArrayList<>();
    private final List<float[]> ponds = Layout.rows("water");
    private final Vector3f goal = Layout.points("goal").get(0);
    private final PhysicsSpace physics;
    private float time;

    Level(AssetManager assets, Node scene, PhysicsSpace physics) {
        this.physics = physics;
        solids.setCullHint(Spatial.CullHint.Always);
        scene.attachChild(solids);
        Layout.rows("land").forEach(row -> box(row[0], row[1], ABYSS, row[2], false));
        Layout.rows("ledge").forEach(row -> box(row[0], row[1], row[2] - LEDGE_THICKNESS, row[2], false));
        for (float[] row : Layout.rows("platform")) {
            Spatial box = box(row[1] - row[0] / 2, row[1] + row[0] / 2, row[2] - PLATFORM_THICKNESS, row[2], true);
            Spatial picture = new Art(assets).planks(row[0], PLATFORM_THICKNESS);
            scene.attachChild(picture);
            Vector3f from = box.getLocalTranslation().clone();
            platforms.add(new Platform(box, picture, from, from.add(row[3] - row[1], row[4] - row[2], 0), row[5]));
        }
    }

    Node solids() {
        return solids;
    }

    /** Returns the height of the water's surface, or NaN where it is dry. */
    double water(double x) {
        for (float[] pond : ponds) {
            if (x >= pond[0] && x <= pond[1]) {
                return pond[2];
            }
        }
        return Double.NaN;
    }

    boolean isAtGoal(Vector3f place) {
        return place.distance(goal) < 0.8f;
    }

    Vector3f checkpointBefore(float x) {
        return Layout.points("start").stream()
                .reduce((last, next) -> next.x < x ? next : last)
                .orElseThrow();
    }

    /** Moves the platforms, which wait a little at each end. */
    void update(float seconds) {
        time += seconds;
        for (Platform platform : platforms) {
            float swing = FastMath.saturate(0.5f - 0.58f * FastMath.cos(FastMath.TWO_PI * time / platform.period()));
            Vector3f place = FastMath.interpolateLinear(swing, platform.from(), platform.to());
            platform.box().setLocalTranslation(place);
            platform.picture().setLocalTranslation(place);
        }
    }

    private Spatial box(float left, float right, float bottom, float top, boolean moves) {
        Vector3f half = new Vector3f((right - left) / 2, (top - bottom) / 2, 2);
        Geometry box = new Geometry(moves ? "platform" : "land", new Box(half.x, half.y, half.z));
        box.setLocalTranslation(left + half.x, bottom + half.y, 0);
        RigidBodyControl body = new RigidBodyControl(new BoxCollisionShape(half), moves ? PLATFORM_MASS : 0);
        box.addControl(body);
        if (moves) {
            body.setKinematic(true);
        }
        physics.add(body);
        solids.attachChild(box);
        return box;
    }
}

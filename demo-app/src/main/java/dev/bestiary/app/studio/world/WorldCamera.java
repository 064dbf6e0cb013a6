package dev.bestiary.app.studio.world;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import dev.bestiary.habitat.Habitat;
import dev.bestiary.jme.HabitatState;

/** Moves the camera through the world: by hand, or after a creature. */
final class WorldCamera {
    private static final float NEAREST = 4;
    private static final float FURTHEST = 24;
    private static final float ZOOM_STEP = 1.12f;
    /** The view's bottom edge stays between these heights. */
    private static final float LOWEST = -4.6f;

    private static final float HIGHEST = 3;
    /** How briskly it catches up with a creature, per second. */
    private static final float CHASE = 4;
    /** A walker is shown this share of the view's height below the middle. */
    private static final float HEADROOM = 0.2f;

    private final HabitatState world;
    private final Camera camera;

    WorldCamera(HabitatState world, Camera camera) {
        this.world = world;
        this.camera = camera;
    }

    /** Returns the scene's x in the middle of the view. */
    float x() {
        return camera.getLocation().x;
    }

    /** Returns the habitat's x there. */
    double place() {
        return world.origin() + x();
    }

    void goTo(double habitatX) {
        world.setOrigin(habitatX);
        boolean lake = world.habitat().height(habitatX) < Habitat.WATER_LEVEL;
        moveTo(0, lake ? 1 : (float) world.habitat().eyeLevel() + 0.6f);
    }

    void move(float right, float up) {
        moveTo(x() + right, camera.getLocation().y + up);
    }

    void zoom(float notches) {
        world.setViewHeight(FastMath.clamp(world.viewHeight() / FastMath.pow(ZOOM_STEP, notches), NEAREST, FURTHEST));
        move(0, 0);
    }

    void follow(Resident resident, float seconds) {
        float share = 1 - FastMath.exp(-CHASE * seconds);
        float above = resident.isFlying() ? -HEADROOM : HEADROOM;
        move(
                share * (resident.x() - x()),
                share * (resident.y() + above * world.viewHeight() - camera.getLocation().y));
    }

    private void moveTo(float x, float y) {
        float half = world.viewHeight() / 2;
        camera.setLocation(new Vector3f(x, FastMath.clamp(y, LOWEST + half, HIGHEST + half), camera.getLocation().z));
    }
}

package dev.bestiary.app.studio;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Ray;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import dev.bestiary.geometry.Bounds;

/** A camera that orbits the creature, and keeps it framed in the part of the window beside the panel. */
final class CameraState extends StudioState {
    private static final float FIELD_OF_VIEW = 24;
    /** The room round a creature at rest, so that it can move and stay clear of the captions. */
    private static final float ROOM = 1.35f;
    /** The turn for a drag over the window's whole height. */
    private static final float ORBIT = FastMath.PI;

    private static final float STEEPEST = 85 * FastMath.DEG_TO_RAD;
    private static final float ZOOM_STEP = 1.15f;
    private static final float NEAREST = 0.04f;
    private static final float FURTHEST = 8;
    /** The clipping planes, as multiples of the distance. */
    private static final float NEAR_PLANE = 0.05f;

    private static final float FAR_PLANE = 100;

    private final CreatureState stage;
    private final Vector3f pan = new Vector3f();
    private float yaw;
    private float pitch;
    private float zoom = 1;
    private float distance = 1;

    CameraState(CreatureState stage) {
        this.stage = stage;
    }

    /** Takes a drag in pixels. The creature's near side follows the pointer. */
    void orbit(float right, float up) {
        yaw -= ORBIT * right / camera().getHeight();
        pitch = FastMath.clamp(pitch + ORBIT * up / camera().getHeight(), -STEEPEST, STEEPEST);
    }

    /** Takes a drag in pixels. */
    void pan(float right, float up) {
        pan.addLocal(camera().getLeft().mult(right * unitsPerPixel()));
        pan.subtractLocal(camera().getUp().mult(up * unitsPerPixel()));
    }

    /** Comes nearer by some notches of the wheel. */
    void zoom(float notches) {
        zoom = FastMath.clamp(zoom / FastMath.pow(ZOOM_STEP, notches), NEAREST, FURTHEST);
    }

    void front() {
        pan.zero();
        yaw = 0;
        pitch = 0;
        zoom = 1;
    }

    /** Returns the size of a pixel at the point that the camera looks at. */
    float unitsPerPixel() {
        return distance * viewHeight() / camera().getHeight();
    }

    Ray rayAt(Vector2f pixel) {
        Vector3f near = camera().getWorldCoordinates(pixel, 0);
        return new Ray(near, near.subtract(camera().getLocation()).normalizeLocal());
    }

    @Override
    public void update(float seconds) {
        Camera camera = camera();
        int panel = Metrics.of(camera).panelWidth();
        if (camera.getWidth() <= panel || camera.getHeight() == 0) {
            return; // The window is minimised, or all panel.
        }
        float aspect = (camera.getWidth() - panel) / (float) camera.getHeight();
        Bounds box = stage.creature().map(creature -> creature.mesh().bounds()).orElse(Bounds.around(0, 0, 1));
        distance = zoom * ROOM * (float) Math.max(box.height(), box.width() / aspect) / viewHeight();
        Vector3f target = pan.add((float) box.center().x(), (float) box.center().y(), 0);
        Vector3f back = new Quaternion().fromAngles(pitch, yaw, 0).mult(Vector3f.UNIT_Z);
        camera.setViewPort(panel / (float) camera.getWidth(), 1, 0, 1);
        camera.setFrustumPerspective(FIELD_OF_VIEW, aspect, NEAR_PLANE * distance, FAR_PLANE * distance);
        camera.setLocation(target.add(back.mult(distance)));
        camera.lookAt(target, Vector3f.UNIT_Y);
    }

    /** Returns the height of the view at a distance of 1. */
    private static float viewHeight() {
        return 2 * FastMath.tan(FIELD_OF_VIEW * FastMath.DEG_TO_RAD / 2);
    }

    private Camera camera() {
        return getApplication().getCamera();
    }
}

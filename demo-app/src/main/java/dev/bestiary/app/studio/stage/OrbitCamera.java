package dev.bestiary.app.studio.stage;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Ray;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Mouse;
import dev.bestiary.geometry.Bounds;

/** A camera that orbits what it frames, in the stage's part of the window. Moves on screen are in points. */
public final class OrbitCamera {
    private static final float FIELD_OF_VIEW = 24;
    /** The turn for a drag over the stage's whole height. */
    private static final float ORBIT = FastMath.PI;

    private static final float STEEPEST = 85 * FastMath.DEG_TO_RAD;
    private static final float ZOOM_STEP = 1.15f;
    private static final float NEAREST = 0.04f;
    private static final float FURTHEST = 8;
    /** The clipping planes, as multiples of the distance. */
    private static final float NEAR_PLANE = 0.05f;

    private static final float FAR_PLANE = 100;

    private final Camera camera;
    private final Vector3f pan = new Vector3f();
    private Bounds framed = Bounds.around(0, 0, 1);
    private Box view = new Box(0, 0, 1, 1);
    private float scale = 1;
    private float yaw;
    private float pitch;
    private float zoom = 1;
    private float distance = 1;
    private boolean lent;

    OrbitCamera(Camera camera) {
        this.camera = camera;
    }

    /** Returns a box with room on each side, as a share of its mean side. */
    public static Bounds padded(Bounds box, double room) {
        return box.grown(room * (box.width() + box.height()) / 2);
    }

    /** Shows all of a box of the plane, until it is told another. */
    public void frame(Bounds box) {
        framed = box;
    }

    /** Leaves the camera to a mode, but for its part of the window, or takes it back. */
    public void lend(boolean on) {
        lent = on;
    }

    public boolean isLent() {
        return lent;
    }

    /** Takes a drag. The creature's near side follows the pointer. */
    public void orbit(float right, float down) {
        turnTo(yaw - ORBIT * right / view.height(), pitch - ORBIT * down / view.height());
    }

    /** Looks from an angle, in radians. */
    public void turnTo(float newYaw, float newPitch) {
        yaw = newYaw;
        pitch = FastMath.clamp(newPitch, -STEEPEST, STEEPEST);
    }

    /** Takes a drag. */
    public void pan(float right, float down) {
        pan.addLocal(camera.getLeft().mult(right * unitsPerPoint()));
        pan.addLocal(camera.getUp().mult(down * unitsPerPoint()));
    }

    /** Comes nearer by some notches of the wheel. */
    public void zoom(float notches) {
        zoom = FastMath.clamp(zoom / FastMath.pow(ZOOM_STEP, notches), NEAREST, FURTHEST);
    }

    /** Forgets all orbiting, panning and zooming. */
    public void front() {
        pan.zero();
        turnTo(0, 0);
        zoom = 1;
    }

    /** Returns the stage's part of the window. */
    public Box view() {
        return view;
    }

    /** Returns the size of a point of the screen, at the place that the camera looks at. */
    public float unitsPerPoint() {
        return distance * viewHeight() / view.height();
    }

    boolean isInFront() {
        return camera.getLocation().z > 0;
    }

    public Pointer pointer(Mouse mouse) {
        Vector2f pixel = new Vector2f(mouse.x() * scale, camera.getHeight() - mouse.y() * scale);
        Vector3f near = camera.getWorldCoordinates(pixel, 0);
        return new Pointer(
                mouse,
                new Ray(
                        near,
                        camera.getWorldCoordinates(pixel, 0.9f)
                                .subtractLocal(near)
                                .normalizeLocal()));
    }

    /** Returns where a place in the scene is in the window, in points. */
    public Vector2f onScreen(Vector3f place) {
        Vector3f pixel = camera.getScreenCoordinates(place);
        return new Vector2f(pixel.x / scale, (camera.getHeight() - pixel.y) / scale);
    }

    /** Aims the camera, for a part of the window and the pixels in a point. */
    public void update(Box newView, float newScale) {
        if (newView.width() < 1 || newView.height() < 1) {
            return; // The window is minimised, or all panel.
        }
        view = newView;
        scale = newScale;
        float aspect = view.width() / view.height();
        distance = zoom * (float) Math.max(framed.height(), framed.width() / aspect) / viewHeight();
        Vector3f target =
                pan.add((float) framed.center().x(), (float) framed.center().y(), 0);
        Vector3f back = new Quaternion().fromAngles(pitch, yaw, 0).mult(Vector3f.UNIT_Z);
        float width = camera.getWidth() / scale;
        float height = camera.getHeight() / scale;
        camera.setViewPort(view.x() / width, view.right() / width, 1 - view.bottom() / height, 1 - view.y() / height);
        if (lent) {
            return;
        }
        camera.setFrustumPerspective(FIELD_OF_VIEW, aspect, NEAR_PLANE * distance, FAR_PLANE * distance);
        camera.setLocation(target.add(back.mult(distance)));
        camera.lookAt(target, Vector3f.UNIT_Y);
    }

    /** Returns the height of the view at a distance of 1. */
    private static float viewHeight() {
        return 2 * FastMath.tan(FIELD_OF_VIEW * FastMath.DEG_TO_RAD / 2);
    }
}

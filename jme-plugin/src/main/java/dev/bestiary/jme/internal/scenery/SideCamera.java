package dev.bestiary.jme.internal.scenery;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import org.jspecify.annotations.Nullable;

/** Borrows a game's camera, keeps it parallel and square on to the XY plane, and gives it back as it was. */
public final class SideCamera {
    private static final float Z = 100;
    private static final float NEAR_PLANE = 1;
    private static final float FAR_PLANE = 400;
    /** How briskly it catches up with what it follows, per second. */
    private static final float CHASE = 5;
    /** How far above that it looks, as a share of the view's height. */
    private static final float HEADROOM = 0.25f;

    private final Camera camera;
    private final Camera before;

    /** A camera with perspective was set up for another scene, so it starts at eye level. */
    public SideCamera(Camera camera, float eyeLevel) {
        this.camera = camera;
        before = camera.clone();
        if (!camera.isParallelProjection()) {
            camera.setLocation(new Vector3f(camera.getLocation().x, eyeLevel, Z));
        }
    }

    /** Moves part of the way to where it would show a point of the world a little below the middle of the view. */
    public void chase(Vector3f point, float viewHeight, float seconds) {
        float share = 1 - FastMath.exp(-CHASE * seconds);
        Vector3f place = camera.getLocation();
        camera.setLocation(
                place.add(share * (point.x - place.x), share * (point.y + HEADROOM * viewHeight - place.y), 0));
    }

    public void giveBack() {
        camera.setParallelProjection(before.isParallelProjection());
        camera.setFrame(before.getLocation(), before.getRotation());
        camera.setFrustum(
                before.getFrustumNear(),
                before.getFrustumFar(),
                before.getFrustumLeft(),
                before.getFrustumRight(),
                before.getFrustumTop(),
                before.getFrustumBottom());
    }

    /** Squares the camera where it is in X and Y. Returns what it sees, or null while its viewport has no pixels. */
    @Nullable
    CameraView aim(double origin, float viewHeight) {
        // As the renderer rounds them.
        int across = (int) (camera.getViewPortRight() * camera.getWidth())
                - (int) (camera.getViewPortLeft() * camera.getWidth());
        int high = (int) (camera.getViewPortTop() * camera.getHeight())
                - (int) (camera.getViewPortBottom() * camera.getHeight());
        if (across < 1 || high < 1) {
            return null;
        }
        double pixel = (double) viewHeight / high;
        Vector3f place = camera.getLocation();
        CameraView view = new CameraView(origin, place.x, place.y, (float) (across * pixel / 2), viewHeight / 2, pixel);
        camera.setParallelProjection(true);
        camera.setFrustum(
                NEAR_PLANE, FAR_PLANE, -view.halfWidth(), view.halfWidth(), view.halfHeight(), -view.halfHeight());
        camera.setLocation(new Vector3f(place.x, place.y, Z));
        camera.lookAtDirection(Vector3f.UNIT_Z.negate(), Vector3f.UNIT_Y);
        return view;
    }
}

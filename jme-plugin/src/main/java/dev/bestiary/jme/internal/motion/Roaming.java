package dev.bestiary.jme.internal.motion;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Spatial;
import dev.bestiary.jme.internal.ground.Plane;

/**
 * Lets a flat creature go anywhere on XZ. The animator still travels along one line, the <i>path</i>, which swings round
 * to wherever the creature is heading, so its gait has its true speed and it meets the true ground. It is drawn square
 * on to the camera, and flipped whenever the path's forward end crosses to the other side of the screen.
 */
final class Roaming {
    /** How briskly the path swings toward a heading, each second. */
    private static final float SWING = 12;
    /** The path must point this far across the screen, as a cosine, before the creature flips. */
    private static final float HYSTERESIS = 0.12f;

    private static final double FLIP_SECONDS = 0.22;

    private final Vector3f path = new Vector3f(1, 0, 0);
    /** The screen's right, made level. */
    private final Vector3f right = new Vector3f(1, 0, 0);

    private final Vector3f scratch = new Vector3f();
    private final Plane drawn = new Plane();
    private int side = 1;
    /** From -1 to 1, toward the side. */
    private double flip = 1;

    private boolean fresh = true;

    /** Returns the level unit vector along which the animator's X runs. */
    Vector3f path() {
        return path;
    }

    Vector3f right() {
        return right;
    }

    /** Returns the plane that the creature is drawn in, with the animator's X along the screen. */
    Plane drawn() {
        return drawn;
    }

    /** Returns the scale along the screen by which the animator's own mirror is multiplied. */
    double mirror() {
        return Math.sin(Math.PI / 2 * flip);
    }

    /** Swings the path toward a way in the world or its opposite, whichever is nearer. */
    void head(Vector3f way, double seconds) {
        float length = scratch.set(way.x, 0, way.z).length();
        if (length > 0 && Float.isFinite(1 / length)) {
            scratch.multLocal(Math.copySign(1 / length, scratch.dot(path)));
            path.interpolateLocal(scratch, (float) Math.min(1, SWING * seconds)).normalizeLocal();
        }
    }

    /**
     * A way that lies behind the creature makes the animator turn round. If that way is not to the other side of the
     * screen, there is no turn to be seen, so the path takes it at once instead.
     *
     * @param facing above 0 if the creature faces along the path, and below if it faces back
     */
    void spareTurn(Vector3f way, double facing) {
        scratch.set(way.x, 0, way.z).normalizeLocal().multLocal((float) Math.signum(facing));
        if (scratch.dot(path) < 0 && side * scratch.dot(right) >= -HYSTERESIS) {
            path.set(scratch);
        }
    }

    /** Takes the camera as it is now. After a time of infinity, a flip is over at once. */
    void watch(Camera camera, double seconds) {
        camera.getLeft(scratch).setY(0);
        if (scratch.length() > FastMath.ZERO_TOLERANCE) {
            right.set(scratch).normalizeLocal().negateLocal();
        }
        if (side * path.dot(right) < -HYSTERESIS) {
            side = -side;
        }
        flip = fresh ? side : Math.max(-1, Math.min(1, flip + side * 2 * seconds / FLIP_SECONDS));
        fresh = false;
    }

    /** Puts the drawn plane where the travelled one has the node. */
    void look(Spatial node, Spatial mover, Plane travelled) {
        drawn.setForward(scratch.set(right).multLocal(side));
        drawn.setSag(travelled.sag());
        drawn.look(node, mover);
        drawn.setPosition(travelled.x(), travelled.y());
    }
}

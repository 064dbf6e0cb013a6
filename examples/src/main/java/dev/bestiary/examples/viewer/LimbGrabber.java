package dev.bestiary.examples.viewer;

import com.jme3.anim.Joint;
import com.jme3.input.MouseInput;
import com.jme3.math.Ray;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.event.CursorButtonEvent;
import com.simsilica.lemur.event.CursorMotionEvent;
import com.simsilica.lemur.event.DefaultCursorListener;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.Hit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a limb that the mouse drags. Lemur picks a creature like any spatial, and after a press it sends the motion
 * here until the release, even when the cursor has left the creature.
 */
final class LimbGrabber extends DefaultCursorListener {
    private final CreatureNode creature;
    private final List<Limb> limbs;
    private final Camera camera;
    private final Runnable onGrab;

    private @Nullable Limb held;
    /** The limb's angle less the cursor's, in degrees. It stays the same during a drag, so the limb does not jump. */
    private double grip;

    LimbGrabber(CreatureNode creature, List<Limb> limbs, Camera camera, Runnable onGrab) {
        this.creature = creature;
        this.limbs = limbs;
        this.camera = camera;
        this.onGrab = onGrab;
    }

    @Override
    public void cursorButtonEvent(CursorButtonEvent event, Spatial target, Spatial capture) {
        if (event.getButtonIndex() != MouseInput.BUTTON_LEFT) {
            return;
        }
        event.setConsumed();
        Vector2f cursor = new Vector2f(event.getX(), event.getY());
        held = event.isPressed() ? limbAt(cursor) : null;
        if (held != null) {
            grip = held.degrees().getValue() - angleRound(held, cursor);
            onGrab.run();
        }
    }

    @Override
    public void cursorMoved(CursorMotionEvent event, Spatial target, Spatial capture) {
        if (held != null) {
            event.setConsumed();
            double degrees = grip + angleRound(held, new Vector2f(event.getX(), event.getY()));
            held.degrees().setValue(Math.IEEEremainder(degrees, 360));
        }
    }

    /** Finds the joint that moves the flesh under the cursor, and climbs from it to the root of a limb. */
    private @Nullable Limb limbAt(Vector2f cursor) {
        Vector3f near = camera.getWorldCoordinates(cursor, 0);
        Ray ray = new Ray(
                near, camera.getWorldCoordinates(cursor, 1).subtract(near).normalize());
        for (Joint joint = creature.pick(ray).map(Hit::joint).orElse(null); joint != null; joint = joint.getParent()) {
            for (Limb limb : limbs) {
                if (limb.joint().equals(joint)) {
                    return limb;
                }
            }
        }
        return null;
    }

    /** Returns the direction from the limb's joint to the cursor, in degrees on the screen. */
    private double angleRound(Limb limb, Vector2f cursor) {
        Vector3f inModel = limb.joint().getModelTransform().getTranslation();
        Vector3f pivot = camera.getScreenCoordinates(creature.localToWorld(inModel, null));
        return Math.toDegrees(Math.atan2(cursor.y - pivot.y, cursor.x - pivot.x));
    }
}

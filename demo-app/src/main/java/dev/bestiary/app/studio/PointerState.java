package dev.bestiary.app.studio;

import com.jme3.app.Application;
import com.jme3.input.MouseInput;
import com.jme3.input.event.MouseButtonEvent;
import com.jme3.input.event.MouseMotionEvent;
import com.jme3.math.Vector2f;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.event.DefaultRawInputListener;

/** Gives what the mouse does on the stage to the pose or to the camera. */
final class PointerState extends StudioState {
    /** What jME reports for one notch of the wheel. */
    private static final float NOTCH = 120;

    private enum Gesture {
        NONE,
        POSE,
        ORBIT,
        PAN
    }

    private final CameraState camera;
    private final PoseState pose;
    private final Listener listener = new Listener();
    private Gesture gesture = Gesture.NONE;

    PointerState(CameraState camera, PoseState pose) {
        this.camera = camera;
        this.pose = pose;
    }

    /** Must run before Lemur starts, or a button would swallow the release that ends a drag over the panel. */
    @Override
    protected void initialize(Application application) {
        application.getInputManager().addRawInputListener(listener);
    }

    @Override
    protected void cleanup(Application application) {
        application.getInputManager().removeRawInputListener(listener);
    }

    @Override
    public void update(float seconds) {
        if (gesture != Gesture.POSE) {
            Vector2f pixel = getApplication().getInputManager().getCursorPosition();
            pose.hover(gesture == Gesture.NONE && isOnStage(pixel.x) ? camera.rayAt(pixel) : null);
        }
    }

    private boolean isOnStage(float x) {
        return x >= Metrics.of(getApplication().getCamera()).panelWidth();
    }

    private final class Listener extends DefaultRawInputListener {
        @Override
        public void onMouseButtonEvent(MouseButtonEvent event) {
            pose.letGo();
            gesture = Gesture.NONE;
            if (event.isPressed()) {
                GuiGlobals.getInstance().requestFocus(null); // A click on the seed's field gives it back.
                if (isOnStage(event.getX())) {
                    gesture = begin(event.getButtonIndex(), new Vector2f(event.getX(), event.getY()));
                }
            }
        }

        @Override
        public void onMouseMotionEvent(MouseMotionEvent event) {
            if (isOnStage(event.getX())) {
                camera.zoom(event.getDeltaWheel() / NOTCH);
            }
            switch (gesture) {
                case POSE -> pose.drag(camera.rayAt(new Vector2f(event.getX(), event.getY())));
                case ORBIT -> camera.orbit(event.getDX(), event.getDY());
                case PAN -> camera.pan(event.getDX(), event.getDY());
                case NONE -> {}
            }
        }

        private Gesture begin(int button, Vector2f pixel) {
            if (button != MouseInput.BUTTON_LEFT) {
                return Gesture.PAN;
            }
            return pose.grab(camera.rayAt(pixel)) ? Gesture.POSE : Gesture.ORBIT;
        }
    }
}

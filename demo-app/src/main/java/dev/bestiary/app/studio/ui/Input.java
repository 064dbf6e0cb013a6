package dev.bestiary.app.studio.ui;

import com.jme3.input.MouseInput;
import com.jme3.input.event.InputEvent;
import com.jme3.input.event.KeyInputEvent;
import com.jme3.input.event.MouseButtonEvent;
import com.jme3.input.event.MouseMotionEvent;
import com.simsilica.lemur.event.DefaultRawInputListener;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hands the mouse to the topmost control under it, and keys to the field that is typed in or else to the shortcuts. */
final class Input extends DefaultRawInputListener {
    /** What jME reports for one notch of the wheel. */
    private static final float NOTCH = 120;
    /** Turns of the wheel that are closer than this many seconds are one gesture. */
    private static final float WHEEL_PAUSE = 0.45f;

    final Keyboard keys;

    private final List<InputEvent> events = new ArrayList<>();
    private final List<Control> controls = new ArrayList<>();
    private final Consumer<String> onStroke;
    private final Consumer<String> onFieldLeft;
    private float scale = 1;
    private int windowHeight;
    private float x = -1;
    private float y = -1;
    private int button = MouseInput.BUTTON_LEFT;
    private @Nullable Control pressed;
    private @Nullable Typing typing;
    private int gesture;
    private float sinceWheel = WHEEL_PAUSE;
    private float still;

    Input(Keyboard keys, Consumer<String> onStroke, Consumer<String> onFieldLeft) {
        this.keys = keys;
        this.onFieldLeft = onFieldLeft;
        this.onStroke = onStroke;
    }

    /** Forgets the last frame's controls. */
    void begin(float newScale, int heightInPixels, float seconds) {
        scale = newScale;
        windowHeight = heightInPixels;
        sinceWheel += seconds;
        still += seconds;
        controls.clear();
        if (typing != null && !typing.wasDrawn()) {
            stopTyping();
        }
    }

    void add(Control control) {
        controls.add(control);
        if (pressed != null && pressed.name().equals(control.name())) {
            pressed = control;
        }
    }

    List<Control> controls() {
        return controls;
    }

    /** Returns the control that is pressed, or else the topmost under the pointer. */
    Optional<Control> hot() {
        return pressed != null ? Optional.of(pressed) : under(controls.size()).map(controls::get);
    }

    boolean isPressed() {
        return pressed != null;
    }

    boolean isWheeling() {
        return sinceWheel < WHEEL_PAUSE;
    }

    int gesture() {
        return gesture;
    }

    /** Returns for how many seconds the pointer has rested, since it last moved or clicked. */
    float still() {
        return still;
    }

    Mouse mouse() {
        return mouse(0, 0);
    }

    Optional<Typing> typing() {
        return Optional.ofNullable(typing);
    }

    void startTyping(Typing next) {
        typing = next;
    }

    void stopTyping() {
        Typing done = typing;
        typing = null;
        if (done != null) {
            done.finish();
        }
    }

    @Override
    public void onMouseMotionEvent(MouseMotionEvent event) {
        events.add(event);
    }

    @Override
    public void onMouseButtonEvent(MouseButtonEvent event) {
        events.add(event);
    }

    @Override
    public void onKeyEvent(KeyInputEvent event) {
        events.add(event);
    }

    /** jME gives a frame's keys, then its moves, then its clicks. They are put back in the order that they happened. */
    @Override
    public void endInput() {
        List<InputEvent> inOrder = events.stream()
                .sorted(Comparator.comparingLong(InputEvent::getTime))
                .toList();
        events.clear();
        for (InputEvent event : inOrder) {
            if (event instanceof MouseMotionEvent motion) {
                move(motion);
            } else if (event instanceof MouseButtonEvent click) {
                click(click);
            } else if (event instanceof KeyInputEvent key) {
                key(key);
            }
        }
    }

    private void move(MouseMotionEvent event) {
        float dx = event.getX() / scale - x;
        float dy = (windowHeight - event.getY()) / scale - y;
        x += dx;
        y += dy;
        still = 0;
        if (pressed != null && (dx != 0 || dy != 0)) {
            pressed.handler().drag(mouse(dx, dy));
        }
        if (event.getDeltaWheel() != 0) {
            gesture += isWheeling() || pressed != null ? 0 : 1;
            sinceWheel = 0;
            Optional<Integer> at = under(controls.size());
            while (at.isPresent() && !controls.get(at.get()).handler().scroll(mouse(), event.getDeltaWheel() / NOTCH)) {
                at = under(at.get());
            }
        }
    }

    private void click(MouseButtonEvent event) {
        x = event.getX() / scale;
        y = (windowHeight - event.getY()) / scale;
        still = Float.NEGATIVE_INFINITY; // No tooltip until the pointer moves on.
        if (event.isPressed() && pressed == null) {
            Control target = hot().orElse(null);
            if (typing != null && (target == null || !typing.name.equals(target.name()))) {
                stopTyping();
            }
            gesture++;
            button = event.getButtonIndex();
            pressed = target;
            if (target != null) {
                target.handler().press(mouse());
            }
        } else if (event.isReleased() && pressed != null && event.getButtonIndex() == button) {
            Control target = pressed;
            pressed = null;
            target.handler().release(mouse(), target.box().contains(x, y));
        }
    }

    private void key(KeyInputEvent event) {
        keys.track(event);
        if (!event.isPressed()) {
            return;
        }
        String stroke = keys.stroke(event.getKeyCode());
        if (typing != null) {
            if (!typing.key(event, stroke)) {
                stopTyping();
                onFieldLeft.accept(stroke);
            }
        } else if (pressed == null) {
            gesture++;
            onStroke.accept(stroke);
        }
    }

    private Mouse mouse(float dx, float dy) {
        return new Mouse(x, y, dx, dy, button == MouseInput.BUTTON_LEFT, keys.shift(), keys.command());
    }

    private Optional<Integer> under(int below) {
        for (int i = below - 1; i >= 0; i--) {
            if (controls.get(i).box().contains(x, y)) {
                return Optional.of(i);
            }
        }
        return Optional.empty();
    }
}

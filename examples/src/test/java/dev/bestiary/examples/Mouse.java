package dev.bestiary.examples;

import com.jme3.input.MouseInput;
import com.jme3.input.RawInputListener;
import com.jme3.input.dummy.DummyMouseInput;
import com.jme3.input.event.MouseButtonEvent;
import com.jme3.input.event.MouseMotionEvent;
import java.util.ArrayDeque;
import java.util.Queue;

/** A mouse that a test moves, in pixels from the bottom left. Its events reach the game in the next frame. */
final class Mouse extends DummyMouseInput {
    private final Queue<Runnable> events = new ArrayDeque<>();
    private RawInputListener manager;
    private int x;
    private int y;

    void moveTo(float toX, float toY) {
        MouseMotionEvent event = new MouseMotionEvent((int) toX, (int) toY, (int) toX - x, (int) toY - y, 0, 0);
        x = event.getX();
        y = event.getY();
        events.add(() -> manager.onMouseMotionEvent(event));
    }

    void hold(boolean down) {
        MouseButtonEvent event = new MouseButtonEvent(MouseInput.BUTTON_LEFT, down, x, y);
        events.add(() -> manager.onMouseButtonEvent(event));
    }

    @Override
    public void setInputListener(RawInputListener manager) {
        this.manager = manager;
    }

    @Override
    public void update() {
        while (!events.isEmpty()) {
            events.remove().run();
        }
    }
}

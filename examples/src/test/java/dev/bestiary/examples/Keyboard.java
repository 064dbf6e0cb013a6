package dev.bestiary.examples;

import com.jme3.input.RawInputListener;
import com.jme3.input.dummy.DummyKeyInput;
import com.jme3.input.event.KeyInputEvent;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;

/** Keys that a test presses. They reach the game through its input manager, at the start of the next frame. */
final class Keyboard extends DummyKeyInput {
    private final Queue<KeyInputEvent> typed = new ArrayDeque<>();
    private final Set<Integer> held = new HashSet<>();
    private RawInputListener manager;

    void hold(int key, boolean down) {
        if (down ? held.add(key) : held.remove(key)) {
            typed.add(new KeyInputEvent(key, '\0', down, false));
        }
    }

    void press(int key) {
        hold(key, true);
        hold(key, false);
    }

    @Override
    public void setInputListener(RawInputListener manager) {
        this.manager = manager;
    }

    @Override
    public void update() {
        while (!typed.isEmpty()) {
            manager.onKeyEvent(typed.remove());
        }
    }
}

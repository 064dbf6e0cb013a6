package dev.bestiary.app.studio.ui;

import com.jme3.input.KeyInput;
import com.jme3.input.KeyNames;
import com.jme3.input.event.KeyInputEvent;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lwjgl.glfw.GLFW;

/** The keys that are held, and the names of strokes. */
final class Keys {
    private static final Map<Integer, String> NAMES = Map.of(
            KeyInput.KEY_RETURN, "Enter",
            KeyInput.KEY_NUMPADENTER, "Enter",
            KeyInput.KEY_ESCAPE, "Esc",
            KeyInput.KEY_BACK, "Backspace");

    private final Set<Integer> held = new HashSet<>();

    void track(KeyInputEvent event) {
        if (event.getKeyCode() != KeyInput.KEY_UNKNOWN) {
            if (event.isPressed() || event.isRepeating()) { // A repeat does not count as pressed.
                held.add(event.getKeyCode());
            } else {
                held.remove(event.getKeyCode());
            }
        }
    }

    boolean isHeld(int key) {
        return held.contains(key);
    }

    boolean shift() {
        return isHeld(KeyInput.KEY_LSHIFT) || isHeld(KeyInput.KEY_RSHIFT);
    }

    boolean command() {
        return isHeld(KeyInput.KEY_LCONTROL)
                || isHeld(KeyInput.KEY_RCONTROL)
                || isHeld(KeyInput.KEY_LMETA)
                || isHeld(KeyInput.KEY_RMETA);
    }

    /** Names a stroke as a {@link Shortcut} does. */
    String stroke(int key) {
        String name = NAMES.getOrDefault(key, Objects.requireNonNullElse(KeyNames.getName(key), ""));
        if (name.length() == 1 && Character.isLetter(name.charAt(0))) {
            // jME names the place of a key on an American keyboard. Ctrl+Z must be the key that is marked Z.
            String marked = GLFW.glfwGetKeyName(name.charAt(0), 0);
            name = marked != null && marked.matches("[a-z]") ? marked.toUpperCase(Locale.ROOT) : name;
        }
        return (command() ? "Ctrl+" : "") + (shift() ? "Shift+" : "") + name;
    }
}

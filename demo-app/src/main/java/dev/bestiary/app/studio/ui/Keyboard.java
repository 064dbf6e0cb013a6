package dev.bestiary.app.studio.ui;

import com.jme3.input.KeyInput;
import com.jme3.input.KeyNames;
import com.jme3.input.event.KeyInputEvent;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The keys that are held, and the names of strokes. */
final class Keyboard {
    private static final Map<Integer, String> NAMES = Map.of(
            KeyInput.KEY_RETURN, "Enter",
            KeyInput.KEY_NUMPADENTER, "Enter",
            KeyInput.KEY_ESCAPE, "Esc",
            KeyInput.KEY_BACK, "Backspace");

    private final IntFunction<@Nullable String> legends;
    private final Set<Integer> held = new HashSet<>();

    /** Takes what gives the character that is printed on a key, or null for a key that types none. */
    Keyboard(IntFunction<@Nullable String> legends) {
        this.legends = legends;
    }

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
        return (command() ? "Ctrl+" : "") + (shift() ? "Shift+" : "") + name(key);
    }

    /**
     * jME names the place of a key on an American keyboard, but Ctrl+Z must be the key that is marked Z. Digits keep
     * their places, and so do letters on a keyboard of another script.
     */
    private String name(int key) {
        String place = NAMES.getOrDefault(key, Objects.requireNonNullElse(KeyNames.getName(key), ""));
        // Typed characters come as the unknown key, which GLFW would refuse with an error.
        String legend = key == KeyInput.KEY_UNKNOWN ? null : legends.apply(key);
        if (legend != null && legend.matches(place.matches("[A-Z]") ? "[a-z\\p{Punct}]" : "[a-z]")) {
            return legend.toUpperCase(Locale.ROOT);
        }
        return place;
    }
}

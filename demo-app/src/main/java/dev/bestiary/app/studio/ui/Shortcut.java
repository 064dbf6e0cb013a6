package dev.bestiary.app.studio.ui;

/**
 * A key, and what it does while no field is being typed in.
 *
 * @param keys the key as the help shows it, such as "R", "Space" or "Ctrl+Shift+Z". Ctrl is Command on a Mac
 */
public record Shortcut(String keys, String meaning, Runnable action) {
    /** Returns a line for the help about something that the mouse does. */
    public static Shortcut gesture(String gesture, String meaning) {
        return new Shortcut(gesture, meaning, () -> {});
    }
}

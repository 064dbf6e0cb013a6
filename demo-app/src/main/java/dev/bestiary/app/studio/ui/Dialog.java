package dev.bestiary.app.studio.ui;

import java.util.function.Consumer;

/**
 * A box over the whole studio, which takes all input until it is closed. Escape closes it.
 *
 * @param width in points. Its height fits its body
 * @param body adds its content, on every frame
 * @param onEnter what the Enter key does
 */
public record Dialog(String title, float width, Consumer<FormLayout> body, Runnable onEnter) {}

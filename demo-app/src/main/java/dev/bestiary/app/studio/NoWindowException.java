package dev.bestiary.app.studio;

import org.jspecify.annotations.Nullable;

/** There is no display, or none with OpenGL. */
public final class NoWindowException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    NoWindowException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}

package dev.bestiary.app.studio.work;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The last thing that the studio had to say. It goes after a while. */
public final class Status {
    private static final float NEWS_SECONDS = 5;
    private static final float ERROR_SECONDS = 15;

    /** One thing said. */
    public record Message(String text, boolean error) {}

    private @Nullable Message message;
    private float left;

    public void say(String text) {
        message = new Message(text, false);
        left = NEWS_SECONDS;
    }

    public void complain(String text) {
        message = new Message(text, true);
        left = ERROR_SECONDS;
    }

    public void complain(Throwable cause) {
        complain(reason(cause));
    }

    /** Returns a failure's cause in words. */
    public static String reason(Throwable failure) {
        return failure instanceof OutOfMemoryError
                ? "out of memory; ask for fewer or smaller pictures, or raise Java's -Xmx"
                : Objects.toString(failure.getMessage(), failure.toString());
    }

    public void dismiss() {
        message = null;
    }

    public Optional<Message> message() {
        return Optional.ofNullable(message);
    }

    public void update(float seconds) {
        left -= seconds;
        message = left > 0 ? message : null;
    }
}

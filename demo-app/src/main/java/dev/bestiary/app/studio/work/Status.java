package dev.bestiary.app.studio.work;

import dev.bestiary.file.Warning;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The last thing that the studio had to say. It goes after a while. */
public final class Status {
    private static final float NEWS_SECONDS = 5;
    private static final float ERROR_SECONDS = 15;

    /** News goes in the status line, and the others on a plate over the stage. */
    public enum Tone {
        NEWS,
        WARNING,
        ERROR
    }

    /** One thing said. */
    public record Message(String text, Tone tone) {
        public boolean error() {
            return tone == Tone.ERROR;
        }
    }

    private @Nullable Message message;
    private float left;

    public void say(String text) {
        message = new Message(text, Tone.NEWS);
        left = NEWS_SECONDS;
    }

    public void complain(String text) {
        message = new Message(text, Tone.ERROR);
        left = ERROR_SECONDS;
    }

    /** Shows a file's warnings, if it has any and no error is showing. */
    public void warn(List<Warning> warnings) {
        if (!warnings.isEmpty() && (message == null || !message.error())) {
            message = new Message(
                    warnings.stream().map(Warning::message).collect(Collectors.joining("\n")), Tone.WARNING);
            left = ERROR_SECONDS;
        }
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

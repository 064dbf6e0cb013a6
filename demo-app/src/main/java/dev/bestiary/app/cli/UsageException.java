package dev.bestiary.app.cli;

import dev.bestiary.app.studio.work.Status;
import java.util.function.Supplier;

/** Says that an argument cannot be right, whatever the files and the machine. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
        super(message);
    }

    /** Returns what an argument means, and turns the library's refusal of it into wrong usage. */
    static <T> T reading(Supplier<T> argument) {
        try {
            return argument.get();
        } catch (IllegalArgumentException refusal) {
            throw new UsageException(Status.reason(refusal));
        }
    }

    static int inRange(String option, int value, int min, int max) {
        if (value < min || value > max) {
            throw new UsageException(option + " must be " + min + " to " + max + ", but is " + value);
        }
        return value;
    }
}

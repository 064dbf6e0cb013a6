package dev.bestiary.app.cli;

import dev.bestiary.app.studio.work.Status;
import dev.bestiary.file.CreatureFile;
import java.util.concurrent.Callable;

/**
 * One creature that a command is to make, when its turn comes.
 *
 * @param label what stands for it in the name of an output: its seed, or its file's stem
 * @param origin what a message calls it: "seed 7", or its file's path
 */
record Subject(String label, String origin, Callable<CreatureFile> contents) {
    /** Returns a failure's message, which names this subject once. */
    String complaint(Throwable failure) {
        return complaint(origin, failure);
    }

    static String complaint(String origin, Throwable failure) {
        String cause = Status.reason(failure);
        boolean named = cause.startsWith(origin + ":") || cause.startsWith("cannot read " + origin + ":");
        return named ? cause : origin + ": " + cause;
    }
}

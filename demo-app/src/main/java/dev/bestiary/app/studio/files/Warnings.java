package dev.bestiary.app.studio.files;

import dev.bestiary.file.FileCheck;
import dev.bestiary.file.Warning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The warnings of a file that has just been loaded. */
public final class Warnings {
    private Warnings() {}

    /** Reads the file again, so a pipe has none. It is too slow for the render thread. */
    public static List<Warning> of(Path path) {
        try {
            return Files.isRegularFile(path) ? FileCheck.warnings(path) : List.of();
        } catch (IOException changedSince) {
            return List.of();
        }
    }
}

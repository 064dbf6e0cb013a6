package dev.bestiary.app.studio.files;

import dev.bestiary.file.CreatureFile;
import dev.bestiary.options.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The unsaved work of a studio that did not close properly.
 *
 * @param origin the file that it belongs to
 * @param stored what that file held then, or null if it has changed since
 */
record AbandonedWork(
        AutosaveSlot slot,
        CreatureFile contents,
        FileTime time,
        @Nullable Path origin,
        @Nullable CreatureFile stored) {
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("d MMMM 'at' HH:mm", Locale.UK);

    /** Finds the newest. */
    static Optional<AbandonedWork> find(Path folder, Options options) throws IOException {
        AutosaveSlot slot = AutosaveSlot.abandoned(folder).orElse(null);
        if (slot == null) {
            return Optional.empty();
        }
        try {
            CreatureFile contents = LoadedFile.read(slot.file(), options).contents();
            FileTime time = Files.getLastModifiedTime(slot.file());
            Path origin = slot.origin().orElse(null);
            return Optional.of(
                    new AbandonedWork(slot, contents, time, origin, origin == null ? null : asOf(time, origin)));
        } catch (IOException | IllegalArgumentException damage) {
            throw new IOException(damage.getMessage() + ". It is kept as " + slot.setAside(), damage);
        }
    }

    String description() {
        return "The studio did not close properly, and left unsaved work on "
                + (origin == null ? contents.blueprint().name() : origin.getFileName()) + " from "
                + WHEN.format(time.toInstant().atZone(ZoneId.systemDefault())) + ".";
    }

    private static @Nullable CreatureFile asOf(FileTime time, Path origin) {
        try {
            return Files.getLastModifiedTime(origin).compareTo(time) > 0 ? null : CreatureFile.read(origin);
        } catch (IOException unreadable) {
            return null; // The watcher reports what is wrong with it.
        }
    }
}

package dev.bestiary.app.studio.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/**
 * Notices that a file may have changed, by looking at it again and again. It goes by the name, so it sees through an
 * editor's rename, a link and a network drive alike. For one thread.
 */
final class Watcher {
    /** What one look found. */
    enum Finding {
        NOTHING,
        TOUCHED,
        GONE
    }

    private record Stamp(
            Path path,
            @Nullable FileTime time,
            long size,
            @Nullable Object key) {}

    private @Nullable Stamp previous;
    private @Nullable Stamp reported;

    /** Reports each state once, when two looks in a row agree on it: a save that is under way is not a change. */
    Finding look(Path path) {
        Stamp stamp = stamp(path);
        boolean settled = stamp.equals(previous);
        previous = stamp;
        if (!settled || stamp.equals(reported)) {
            return Finding.NOTHING;
        }
        reported = stamp;
        return stamp.time() == null ? Finding.GONE : Finding.TOUCHED;
    }

    private static Stamp stamp(Path path) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            return new Stamp(path, file.lastModifiedTime(), file.size(), file.fileKey());
        } catch (IOException missing) {
            return new Stamp(path, null, 0, null);
        }
    }
}

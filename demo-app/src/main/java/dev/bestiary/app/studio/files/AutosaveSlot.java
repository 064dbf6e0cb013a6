package dev.bestiary.app.studio.files;

import dev.bestiary.file.AtomicFile;
import dev.bestiary.file.CreatureFile;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One studio's copy of its unsaved work: an ordinary creature file, whose first line is a comment that names the file
 * it belongs to. The owner holds a lock on a neighbour. The system drops that lock however a process ends, so a copy
 * whose lock can be taken has been abandoned.
 */
final class AutosaveSlot implements AutoCloseable {
    private static final String PREFIX = "unsaved-";
    private static final String ORIGIN = "// Unsaved changes to ";
    /** On POSIX, closing any channel to a file drops the process's lock on it, so none is opened twice. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel lock;

    private AutosaveSlot(Path file, FileChannel lock) {
        this.file = file;
        this.lock = lock;
    }

    static AutosaveSlot create(Path folder) throws IOException {
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw new IOException("cannot make the folder " + folder, failure);
        }
        return claim(folder.resolve(PREFIX + UUID.randomUUID() + FileNames.CREATURE))
                .orElseThrow(() -> new IOException("cannot lock a file in " + folder));
    }

    /** Takes over the newest copy that no running studio holds. */
    static Optional<AutosaveSlot> abandoned(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return Optional.empty();
        }
        List<Path> copies;
        try (Stream<Path> files = Files.list(folder)) {
            copies = files.filter(file -> String.valueOf(file.getFileName()).startsWith(PREFIX))
                    .filter(file -> FileNames.has(file, FileNames.CREATURE))
                    .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .toList();
        }
        for (Path copy : copies) {
            Optional<AutosaveSlot> slot = claim(copy);
            if (slot.isPresent() && Files.exists(copy)) {
                return slot;
            } else if (slot.isPresent()) {
                slot.get().close(); // Its owner has just finished with it.
            }
        }
        return Optional.empty();
    }

    Path file() {
        return file;
    }

    void write(CreatureFile contents, @Nullable Path origin) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        if (origin != null) {
            bytes.writeBytes((ORIGIN + origin.toUri() + "\n").getBytes(StandardCharsets.UTF_8));
        }
        bytes.writeBytes(contents.toBytes());
        AtomicFile.write(file, bytes.toByteArray());
    }

    /** Returns the file that the work belongs to. */
    Optional<Path> origin() throws IOException {
        try (BufferedReader reader = Files.newBufferedReader(file)) {
            return Optional.ofNullable(reader.readLine())
                    .filter(line -> line.startsWith(ORIGIN))
                    .map(line -> Path.of(URI.create(line.substring(ORIGIN.length()))));
        }
    }

    /** Keeps a copy that is of no use under a name that is not offered again, and returns that. */
    Path setAside() throws IOException {
        Path aside = Files.move(file, file.resolveSibling(file.getFileName() + ".damaged"));
        close();
        return aside;
    }

    void discard() throws IOException {
        Files.deleteIfExists(file);
        close();
    }

    /** Lets go, and leaves the copy for a later studio. */
    @Override
    public void close() throws IOException {
        lock.close();
        HELD.remove(file);
        if (!Files.exists(file)) {
            Files.deleteIfExists(lockOf(file));
        }
    }

    private static Optional<AutosaveSlot> claim(Path file) throws IOException {
        if (!HELD.add(file)) {
            return Optional.empty();
        }
        FileChannel channel = null;
        boolean locked = false;
        try {
            channel = FileChannel.open(lockOf(file), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            locked = channel.tryLock() != null;
            return locked ? Optional.of(new AutosaveSlot(file, channel)) : Optional.empty();
        } catch (IOException failure) {
            throw new IOException("cannot lock " + lockOf(file), failure);
        } finally {
            if (!locked) {
                HELD.remove(file);
                if (channel != null) {
                    channel.close();
                }
            }
        }
    }

    private static Path lockOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".lock");
    }
}

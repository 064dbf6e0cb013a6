package dev.bestiary.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: to a neighbour first, which then takes its name. */
public final class AtomicFile {
    /** As many as Linux follows. */
    private static final int MOST_LINKS = 40;

    /** The pauses between tries start at this many milliseconds and double, to about a second in all. */
    private static final long FIRST_PAUSE = 8;

    private static final int TRIES = 8;

    /** Gives a draft the name of its target. */
    interface Mover {
        void move(Path draft, Path target) throws IOException;
    }

    private interface Change {
        void make() throws IOException;
    }

    private AtomicFile() {}

    /**
     * Writes a file, and makes its folders if they are missing. If this fails, or the process is killed, the old file
     * stays whole. An old file passes on its permissions, and its owner and group where the system allows. A link stays a
     * link, even if its file is missing. While another program holds the file, this tries again for about a second.
     *
     * @param bytes the whole file. They are not kept
     * @throws IOException with a message that names the file and the cause
     */
    public static void write(Path file, byte[] bytes) throws IOException {
        write(file, bytes, (draft, target) -> Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE));
    }

    static void write(Path file, byte[] bytes, Mover mover) throws IOException {
        try {
            boolean replaces = Files.exists(file);
            Path target = replaces ? file.toRealPath() : endOfLinks(file.toAbsolutePath());
            if (replaces && !Files.isRegularFile(target)) {
                throw new IOException(Files.isDirectory(target) ? "it is a folder" : "it is not a plain file");
            } else if (replaces && !Files.isWritable(target)) {
                throw new IOException("it is read-only");
            }
            long unique = ThreadLocalRandom.current().nextLong();
            Path draft = target.resolveSibling(".bestiary-" + Long.toHexString(unique) + ".tmp");
            Path folder = draft.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try {
                fill(draft, ByteBuffer.wrap(bytes));
                if (replaces) {
                    inherit(draft, target);
                }
                movePatiently(draft, target, mover);
            } finally {
                ifAllowed(() -> Files.deleteIfExists(draft));
            }
        } catch (IOException failure) {
            throw new IOException("cannot write " + file + ": " + Failures.reason(failure), failure);
        }
    }

    /** Returns where a missing file belongs: at its own path, or where the links from there end. */
    private static Path endOfLinks(Path file) throws IOException {
        Path end = file;
        for (int links = 0; Files.isSymbolicLink(end); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its links go round in a circle");
            }
            end = end.resolveSibling(Files.readSymbolicLink(end));
        }
        return end;
    }

    private static void inherit(Path draft, Path old) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        AclFileAttributeView acl = Files.getFileAttributeView(draft, AclFileAttributeView.class);
        if (posix != null) {
            PosixFileAttributes before = Files.readAttributes(old, PosixFileAttributes.class);
            ifAllowed(() -> posix.setGroup(before.group()));
            if (!posix.readAttributes().permissions().equals(before.permissions())) {
                posix.setPermissions(before.permissions());
            }
            ifAllowed(() -> posix.setOwner(before.owner()));
        } else if (acl != null) {
            ifAllowed(() -> acl.setAcl(
                    Files.getFileAttributeView(old, AclFileAttributeView.class).getAcl()));
            ifAllowed(() -> acl.setOwner(Files.getOwner(old)));
        }
    }

    /** Windows refuses a move while a virus scanner or an indexer has either file open. */
    private static void movePatiently(Path draft, Path target, Mover mover) throws IOException {
        for (int tries = 1; ; tries++) {
            try {
                mover.move(draft, target);
                return;
            } catch (NoSuchFileException | AtomicMoveNotSupportedException lasting) {
                throw lasting;
            } catch (FileSystemException held) {
                if (tries == TRIES || !pause(FIRST_PAUSE << (tries - 1))) {
                    throw held;
                }
            }
        }
    }

    /** Returns false if the thread is interrupted. */
    private static boolean pause(long millis) {
        try {
            Thread.sleep(millis);
            return true;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private static void ifAllowed(Change change) {
        try {
            change.make();
        } catch (IOException refused) {
            // Only an administrator may give a file away, for one. That is no reason to fail a save, or to hide its
            // cause.
        }
    }

    private static void fill(Path draft, ByteBuffer bytes) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            channel.force(false);
        }
    }
}

package dev.bestiary.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: to a neighbour first, which then takes its name. */
public final class AtomicFile {
    private AtomicFile() {}

    /**
     * Writes a file, and makes its folders if they are missing. If this fails, or the process is killed, the old file
     * stays whole. An old file passes on its permissions, and a link to it stays a link.
     *
     * @param bytes the whole file. They are not kept
     * @throws IOException with a message that names the file and the cause
     */
    public static void write(Path file, byte[] bytes) throws IOException {
        try {
            boolean replaces = Files.exists(file);
            Path target = replaces ? file.toRealPath() : file.toAbsolutePath();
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
                if (replaces && Files.getFileStore(target).supportsFileAttributeView(PosixFileAttributeView.class)) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw new IOException("cannot write " + file + ": " + Failures.reason(failure), failure);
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

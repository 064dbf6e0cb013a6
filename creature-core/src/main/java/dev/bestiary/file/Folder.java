package dev.bestiary.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;

/** A folder on disk as the root of a file that lies in it. Links that lead out of it are not followed. */
final class Folder implements AssetRoot {
    private final Path file;

    Folder(Path file) {
        this.file = file;
    }

    /** Returns the name of the file that the user chose. That one may be a link or a pipe. */
    String fileName() {
        return Objects.toString(file.getFileName(), "");
    }

    @Override
    public InputStream open(String path) throws IOException {
        if (path.equals(fileName())) {
            return Files.newInputStream(file);
        }
        try {
            Path folder = file.toAbsolutePath().resolveSibling(".").toRealPath();
            Path target = folder.resolve(path).toRealPath();
            if (!target.startsWith(folder)) {
                throw new IOException("it is a link that leads outside the file's folder");
            } else if (!Files.isRegularFile(target)) {
                throw new IOException("it is not a plain file");
            }
            return Files.newInputStream(target);
        } catch (InvalidPathException invalid) {
            throw new IOException("this system allows no such name", invalid);
        }
    }
}

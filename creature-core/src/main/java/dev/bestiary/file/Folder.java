package dev.bestiary.file;

import dev.bestiary.internal.io.json.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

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
            Path target = folder;
            for (String step : path.split("/", -1)) {
                target = child(target, step).toRealPath();
            }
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

    /** A file that was written on Windows or macOS may spell a name in another case, or with its accents apart. */
    private static Path child(Path folder, String name) throws IOException {
        Path exact = folder.resolve(name);
        if (Files.exists(exact) || !Files.isDirectory(folder)) {
            return exact;
        }
        String wanted = Spelling.name(name);
        try (Stream<Path> children = Files.list(folder)) {
            List<Path> alike = children.filter(child ->
                            Spelling.name(String.valueOf(child.getFileName())).equals(wanted))
                    .toList();
            return alike.size() == 1 ? alike.get(0) : exact;
        }
    }
}

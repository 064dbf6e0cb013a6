package dev.bestiary.app.studio.work;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files of the {@code assets} folder, which are packed with the program. */
public final class Packed {
    private Packed() {}

    /** Returns the jar, or the folder of classes. */
    public static Path program() throws IOException {
        try {
            return Path.of(Packed.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException odd) {
            throw new IOException(odd);
        }
    }

    /** Returns the sorted names of a folder's files of one kind, without their extension. */
    public static List<String> names(Path program, String folder, String extension) throws IOException {
        if (Files.isDirectory(program)) {
            return list(program.resolve(folder), extension);
        }
        try (FileSystem jar = FileSystems.newFileSystem(program)) {
            return list(jar.getPath(folder), extension);
        }
    }

    public static InputStream open(String path) throws IOException {
        InputStream stream = Packed.class.getResourceAsStream("/" + path);
        if (stream == null) {
            throw new FileNotFoundException("it is not among the examples");
        }
        return stream;
    }

    private static List<String> list(Path folder, String extension) throws IOException {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(extension))
                    .map(name -> name.replace(extension, ""))
                    .sorted()
                    .toList();
        }
    }
}

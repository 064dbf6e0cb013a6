package dev.bestiary.app.studio.files;

import dev.bestiary.file.CreatureFile;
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

/** The creatures that are packed with the program. */
final class Examples {
    private static final String FOLDER = "Creatures";

    private Examples() {}

    static List<String> names() throws IOException, URISyntaxException {
        Path program = Path.of(Examples.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        return namesIn(program);
    }

    /** Takes a jar, or a folder of classes. */
    static List<String> namesIn(Path program) throws IOException {
        if (Files.isDirectory(program)) {
            return list(program.resolve(FOLDER));
        }
        try (FileSystem jar = FileSystems.newFileSystem(program)) {
            return list(jar.getPath(FOLDER));
        }
    }

    static CreatureFile read(String name) throws IOException {
        return CreatureFile.read(Examples::open, FOLDER + "/" + name + FileNames.CREATURE);
    }

    private static InputStream open(String path) throws IOException {
        InputStream stream = Examples.class.getResourceAsStream("/" + path);
        if (stream == null) {
            throw new FileNotFoundException("it is not among the examples");
        }
        return stream;
    }

    private static List<String> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> FileNames.has(file, FileNames.CREATURE))
                    .map(file -> String.valueOf(file.getFileName()).replace(FileNames.CREATURE, ""))
                    .sorted()
                    .toList();
        }
    }
}

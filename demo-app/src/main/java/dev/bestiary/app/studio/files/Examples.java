package dev.bestiary.app.studio.files;

import dev.bestiary.app.studio.work.Packed;
import dev.bestiary.file.CreatureFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The creatures that are packed with the program. */
final class Examples {
    private static final String FOLDER = "Creatures";

    private Examples() {}

    static List<String> names() throws IOException {
        return namesIn(Packed.program());
    }

    /** Takes a jar, or a folder of classes. */
    static List<String> namesIn(Path program) throws IOException {
        return Packed.names(program, FOLDER, FileNames.CREATURE);
    }

    static CreatureFile read(String name) throws IOException {
        return CreatureFile.read(Packed::open, FOLDER + "/" + name + FileNames.CREATURE);
    }
}

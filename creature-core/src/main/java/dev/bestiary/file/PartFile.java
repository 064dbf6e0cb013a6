package dev.bestiary.file;

import dev.bestiary.part.Variant;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Reads {@code .part} files: an ear, a horn, a beak or any other part that is a drawing.
 *
 * <pre>{@code
 * Catalogue parts = Catalogue.stock().with(PartFile.read(Path.of("lynx.part")));
 * Genome lynx = BodyPlan.WALKER.withParts(parts).genes().lock("ears", "lynx").draw(42);
 * }</pre>
 */
public final class PartFile {
    private PartFile() {}

    /**
     * Reads a file. A part that does not name itself has the file's name.
     *
     * @throws FormatException if it is not a part
     * @throws IOException if it cannot be read; the message names the file and the cause
     */
    public static Variant read(Path file) throws IOException {
        return Document.read(file, PartFormat::read);
    }

    /** Reads the file at a path under a root. */
    public static Variant read(AssetRoot root, String path) throws IOException {
        return Document.read(root, path, PartFormat::read);
    }

    /** Reads a text, such as one from the clipboard. */
    public static Variant parse(String text) throws FormatException {
        return Document.parse(text, "part", PartFormat::read);
    }
}

package dev.bestiary.file;

import dev.bestiary.skin.Skin;
import java.io.IOException;
import java.nio.file.Path;

/** Reads and writes {@code .skin} files. A creature's file holds its skin in the same form, or refers to such a file. */
public final class SkinFile {
    private SkinFile() {}

    /**
     * Reads a file, which may refer to images under its own folder.
     *
     * @throws FormatException if it is not a skin
     * @throws IOException if it cannot be read; the message names the file and the cause
     */
    public static Skin read(Path file) throws IOException {
        return Document.read(file, SkinFormat::readFile);
    }

    /** Reads the file at a path under a root. It may refer to images under that root. */
    public static Skin read(AssetRoot root, String path) throws IOException {
        return Document.read(root, path, SkinFormat::readFile);
    }

    /** Reads a text, such as one from the clipboard. It can refer to no other file. */
    public static Skin parse(String text) throws FormatException {
        return Document.parse(text, "skin", SkinFormat::readFile);
    }

    /**
     * Returns a skin's file as UTF-8, with its images inside, at eight bits a channel.
     *
     * @throws IllegalArgumentException if it would be past a limit of the reader
     */
    public static byte[] toBytes(Skin skin) {
        return Document.write(SkinFormat.write(skin), SkinFormat::readFile);
    }

    /** Writes {@link #toBytes} as an {@link AtomicFile}. */
    public static void write(Path file, Skin skin) throws IOException {
        AtomicFile.write(file, toBytes(skin));
    }
}

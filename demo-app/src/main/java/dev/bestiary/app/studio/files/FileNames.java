package dev.bestiary.app.studio.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;

/** The spelling of files' names. */
final class FileNames {
    static final String CREATURE = ".creature";
    static final String SKIN = ".skin";
    private static final int LONGEST_STEM = 60;

    private static final int LONGEST_SHOWN = 160;

    private FileNames() {}

    /** Returns a path to show, without its middle if it is very long. */
    static String shortened(Path path) {
        int[] letters = path.toString().codePoints().toArray();
        int half = LONGEST_SHOWN / 2;
        return letters.length <= LONGEST_SHOWN
                ? path.toString()
                : new String(letters, 0, half) + "…" + new String(letters, letters.length - half, half);
    }

    static boolean has(Path path, String extension) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    /** Adds an extension, unless it is there. */
    static Path with(Path path, String extension) {
        return has(path, extension) ? path : path.resolveSibling(path.getFileName() + extension);
    }

    /** Returns a name that any system takes, for a file about a creature or about its file. */
    static String suggested(String name, String extension) {
        String stem = name.replaceFirst("(?i)\\.creature$", "")
                .replaceAll("[^\\p{L}\\p{M}\\p{N}_. -]+", "-")
                .replaceAll("^[-. ]+|[-. ]+$", "");
        int end = stem.offsetByCodePoints(0, Math.min(LONGEST_STEM, stem.codePointCount(0, stem.length())));
        return (stem.isEmpty() ? "creature" : stem.substring(0, end)) + extension;
    }

    /**
     * Reads a typed or pasted path, which may be in quotes or start with {@code ~}.
     *
     * @throws IllegalArgumentException if it names no file
     */
    static Path typed(String text, Path folder, Path home) {
        String bare = text.strip().replaceFirst("^([\"'])(.*)\\1$", "$2");
        if (bare.isEmpty() || bare.matches("~|.*[/\\\\]|(.*[/\\\\])?\\.\\.?")) {
            throw new IllegalArgumentException(bare.isEmpty() ? "Type a file's name." : "Add a file's name.");
        }
        try {
            return bare.matches("~[/\\\\].*") ? home.resolve(bare.substring(2)) : folder.resolve(bare);
        } catch (InvalidPathException wrong) {
            throw new IllegalArgumentException("That cannot be a file's name: " + wrong.getReason() + ".", wrong);
        }
    }
}

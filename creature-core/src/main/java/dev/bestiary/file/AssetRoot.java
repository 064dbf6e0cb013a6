package dev.bestiary.file;

import java.io.IOException;
import java.io.InputStream;

/** A tree of files, such as a game's assets. A file that is read from one may refer to others in it, and to no more. */
@FunctionalInterface
public interface AssetRoot {
    /**
     * Opens a file, which the caller closes.
     *
     * @param path from the root, with {@code /} between folders. One that a file refers to never leads above the root
     */
    InputStream open(String path) throws IOException;
}

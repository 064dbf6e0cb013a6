package dev.bestiary.app.studio.files;

import dev.bestiary.app.studio.files.Prompts.Request;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.util.tinyfd.TinyFileDialogs;

/**
 * The system's file dialog. Its calls block, and share static buffers, so they belong on one thread of their own. On
 * macOS the dialog is another process (osascript), and so has no need of the first thread.
 */
final class NativeDialog {
    /** The title that asks tinyfd whether it has a graphical dialog, without showing one. */
    private static final String QUERY = "tinyfd_query";
    /** Outside Windows, tinyfd puts the starting path into a shell command. */
    private static final Pattern UNSAFE = Pattern.compile("['\"`$\\p{Cntrl}]");

    /** A dialog hardly appears and is cancelled sooner than this. */
    private static final Duration QUICKEST_ANSWER = Duration.ofSeconds(1);

    /** tinyfd builds its command, and reads the answer, in buffers of this many bytes. It checks neither length. */
    private static final int BUFFER = 1024;

    /** The starting path may take this many bytes. The rest is for the command round it, which may be a script. */
    private static final int LONGEST_START = 300;

    private NativeDialog() {}

    /** Tells whether a request is short enough to pass on. A longer one would overrun a buffer, and end the program. */
    static boolean takes(Request request) {
        return bytes(start(request)) <= LONGEST_START;
    }

    static boolean exists() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            // The answer is 0 or 1 in place of a pointer, so it must not be read as a text.
            return TinyFileDialogs.ntinyfd_openFileDialog(MemoryUtil.memAddress(stack.UTF8(QUERY)), 0, 0, 0, 0, 0) != 0;
        }
    }

    /** Returns where the dialog starts: the folder and the name, as far as they are safe to pass on. */
    static String start(Request request) {
        String folder = request.folder().toString();
        boolean unsafe = UNSAFE.matcher(folder).find() || (File.separatorChar == '/' && folder.contains("\\"));
        return unsafe
                ? request.name()
                : folder + (folder.endsWith(File.separator) ? "" : File.separator) + request.name();
    }

    /**
     * Returns nothing if the user cancels.
     *
     * @throws IOException if the dialog ends at once: tinyfd reports one that fails to start as cancelled. Or if
     *     a path is too long for it
     */
    static Optional<Path> show(Request request) throws IOException {
        if (!takes(request)) {
            throw new IOException("the path is too long for the system's dialog");
        }
        long began = System.nanoTime();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer patterns = stack.mallocPointer(request.extensions().size());
            request.extensions().forEach(extension -> patterns.put(stack.UTF8("*" + extension)));
            // macOS filters by registered type, and could grey out the very files that are wanted.
            PointerBuffer filter = Platform.get() == Platform.MACOSX ? null : patterns.flip();
            String kinds = String.join(" or ", request.extensions()) + " files";
            String chosen = request.writes()
                    ? TinyFileDialogs.tinyfd_saveFileDialog(request.title(), start(request), filter, kinds)
                    : TinyFileDialogs.tinyfd_openFileDialog(request.title(), start(request), filter, kinds, false);
            if (chosen == null && System.nanoTime() - began < QUICKEST_ANSWER.toNanos()) {
                throw new IOException("the system's dialog did not open");
            }
            return chosen == null ? Optional.empty() : Optional.of(whole(chosen));
        }
    }

    /** Refuses an answer that fills the buffer: it may have been cut short, and so name another file. */
    static Path whole(String chosen) throws IOException {
        if (bytes(chosen) >= BUFFER - 1) {
            throw new IOException("the chosen path is too long for the system's dialog");
        }
        return Path.of(chosen);
    }

    private static int bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }
}

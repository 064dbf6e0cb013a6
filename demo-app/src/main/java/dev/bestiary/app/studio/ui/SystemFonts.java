package dev.bestiary.app.studio.ui;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds an installed font for a character that Inter lacks. It reads nothing until one is asked for. */
final class SystemFonts {
    private static final int DEEPEST = 6;
    private static final Pattern FONT = Pattern.compile("(?!.*lastresort).*\\.(ttf|otf|ttc)");
    /** Words in a file's name that tell whether it goes well with Inter. */
    private static final Pattern PLAIN = Pattern.compile("sans|gothic|hei|segoeui|arial|msyh|malgun|pingfang|nirmala");

    private static final Pattern FANCY = Pattern.compile("bold|italic|oblique|light|thin|black|condensed|mono|unifont");

    private final List<Path> folders;
    private final List<Typeface> opened = new ArrayList<>();
    private @Nullable Deque<Path> unopened;

    SystemFonts(List<Path> folders) {
        this.folders = folders;
    }

    /** Looks where Linux, macOS and Windows keep fonts. */
    static SystemFonts installed() {
        String home = System.getProperty("user.home");
        return new SystemFonts(Stream.of(
                        "/usr/share/fonts",
                        "/usr/local/share/fonts",
                        home + "/.local/share/fonts",
                        home + "/.fonts",
                        "/System/Library/Fonts",
                        "/Library/Fonts",
                        home + "/Library/Fonts",
                        Objects.requireNonNullElse(System.getenv("WINDIR"), "C:/Windows") + "/Fonts",
                        home + "/AppData/Local/Microsoft/Windows/Fonts")
                .map(File::new)
                .filter(File::isDirectory)
                .map(File::toPath)
                .toList());
    }

    Optional<Typeface> find(int character) {
        if (unopened == null) {
            unopened = new ArrayDeque<>(list());
        }
        for (int i = 0; i < opened.size() || openAnother(unopened); i++) {
            if (opened.get(i).draws(character)) {
                return Optional.of(opened.get(i));
            }
        }
        return Optional.empty();
    }

    private boolean openAnother(Deque<Path> files) {
        int before = opened.size();
        while (opened.size() == before && !files.isEmpty()) {
            Typeface.read(files.remove()).ifPresent(opened::add);
        }
        return opened.size() > before;
    }

    private List<Path> list() {
        List<Path> files = new ArrayList<>();
        for (Path folder : folders) {
            try {
                Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), DEEPEST, new SimpleFileVisitor<>() {
                    @Override
                    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                        if (attributes.isRegularFile()
                                && FONT.matcher(name(file)).matches()) {
                            files.add(file);
                        }
                        return FileVisitResult.CONTINUE;
                    }

                    @Override
                    public FileVisitResult visitFileFailed(Path file, IOException failure) {
                        return FileVisitResult.CONTINUE;
                    }
                });
            } catch (IOException unreadable) {
                // The fonts of the other folders still serve.
            }
        }
        files.sort(Comparator.comparing((Path file) -> FANCY.matcher(name(file)).find())
                .thenComparing(file -> !PLAIN.matcher(name(file)).find())
                .thenComparing(Comparator.naturalOrder()));
        return files;
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }
}

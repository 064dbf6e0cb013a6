package dev.bestiary.app.cli;

import dev.bestiary.Creature;
import dev.bestiary.export.Flipbook;
import dev.bestiary.export.SpriteSheet;
import dev.bestiary.motion.Clip;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a sprite sheet is scaled, packed and named. */
final class PageOptions {
    /** The longest side of a texture that all phones load. */
    private static final int SAFE_SIDE = 4096;

    private static final int LARGEST_PAGE = 16_384;

    @Option(
            names = "--trim",
            description = "Trims the frames and packs them, on pages of 4096 pixels unless --page is given.")
    boolean trim;

    @Option(
            names = "--page",
            paramLabel = "PIXELS",
            description =
                    "Trims, and packs on pages of at most this side, 16 to 16384: fox.png, fox.page2.png and so on.")
    @Nullable
    Integer page;

    @Option(
            names = "--fit",
            paramLabel = "CLIP",
            split = ",",
            description = "Lets --size measure only these clips, such as idle. Frames grow to hold the others.")
    List<String> fitted = new ArrayList<>();

    @Option(
            names = "--scale",
            paramLabel = "PIXELS",
            description = "Pixels a unit, in place of --size, so that creatures keep their relative sizes.")
    @Nullable
    Double scale;

    @Option(
            names = "--prefix",
            paramLabel = "TEXT",
            description = "Goes before each clip's name in the JSON, such as fox- or '{seed}-'.")
    String prefix = "";

    /** Refuses any of these options that is wrong. */
    void check(Subjects subjects) {
        if (page != null) {
            UsageException.inRange("--page", page, FrameOptions.SMALLEST, LARGEST_PAGE);
        }
        if (scale != null && !(scale > 0 && Double.isFinite(scale))) {
            throw new UsageException("--scale must be a number above 0, but is " + scale);
        } else if (scale != null && !fitted.isEmpty()) {
            throw new UsageException("--scale and --fit both set the scale; give one of them");
        }
        PathTemplate.requireOwnMark(prefix, "--prefix", subjects);
    }

    Flipbook scaled(Flipbook book, Creature creature, FrameOptions frames) {
        if (fitted.isEmpty()) {
            return scale == null ? book : book.withPixelsPerUnit(scale);
        }
        List<Clip> clips = fitted.stream()
                .map(name -> ClipNames.firstOf(List.of(name), creature))
                .toList();
        return book.withPixelsPerUnit(
                Flipbook.of(creature, clips, frames.size, frames.rate).pixelsPerUnit());
    }

    /** Lays a book out, and warns of what an engine may trip over. */
    List<SpriteSheet> sheets(Flipbook book, Subjects subjects, Subject subject, Consumer<String> warning) {
        Flipbook named = book.withPrefix(prefix.replace(subjects.mark(), subject.label()));
        List<SpriteSheet> sheets =
                page != null ? named.pages(page) : trim ? named.pages(SAFE_SIDE) : List.of(named.grid());
        sheets.stream()
                .filter(sheet -> Math.max(sheet.width(), sheet.height()) > SAFE_SIDE)
                .findFirst()
                .ifPresent(sheet -> warning.accept("the sheet is " + sheet.width() + " by " + sheet.height()
                        + " pixels, and many phones load at most " + SAFE_SIDE + " a side; --page " + SAFE_SIDE
                        + " packs it on pages"));
        List<String> names =
                sheets.stream().flatMap(sheet -> sheet.clipNames().stream()).toList();
        List<String> split = names.stream()
                .filter(name -> Collections.frequency(names, name) > 1)
                .distinct()
                .toList();
        if (!split.isEmpty()) {
            warning.accept("no page has room for all of " + String.join(",", split)
                    + ", so a game must join the frames of several; a lower --size or --fps avoids that");
        }
        return sheets;
    }
}

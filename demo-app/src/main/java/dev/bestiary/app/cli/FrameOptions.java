package dev.bestiary.app.cli;

import dev.bestiary.Creature;
import dev.bestiary.export.Flipbook;
import dev.bestiary.motion.Clip;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** The options for pictures, still and moving. */
final class FrameOptions {
    static final int SMALLEST = 16;
    static final int LARGEST = 4096;
    static final int FASTEST = 50;

    @Option(
            names = "--size",
            paramLabel = "PIXELS",
            description = "A picture's longer side, 16 to 4096. Default: ${DEFAULT-VALUE}.")
    int size;

    @Option(
            names = "--fps",
            paramLabel = "RATE",
            description = "Frames a second of a moving picture, 1 to 50. Default: ${DEFAULT-VALUE}.")
    int rate;

    @Option(
            names = "--clip",
            paramLabel = "CLIP",
            split = ",",
            description = "The clips of a moving picture, such as idle,walk.")
    List<String> clips = new ArrayList<>();

    FrameOptions(int usualSize, int usualRate) {
        size = usualSize;
        rate = usualRate;
    }

    /** Returns the size, and refuses any of these options that is out of range. */
    int checkedSize() {
        UsageException.inRange("--fps", rate, 1, FASTEST);
        return UsageException.inRange("--size", size, SMALLEST, LARGEST);
    }

    /** Draws the clips that were asked for, or else the usual ones. */
    Flipbook draw(Creature creature, List<Clip> usual) {
        List<Clip> chosen = clips.stream()
                .map(name -> ClipNames.firstOf(List.of(name), creature))
                .toList();
        return Flipbook.of(creature, chosen.isEmpty() ? usual : chosen, size, rate);
    }

    /**
     * Draws the clips that were asked for, or else all of these. Where all would pass the limit of pixels, it leaves out
     * the stock actions and warns of that.
     */
    Flipbook drawAll(Creature creature, List<Clip> all, Consumer<String> warning) {
        List<String> actions = ClipNames.actions(
                all.stream().map(Clip::name).toList(), creature.blueprint().clips());
        if (!clips.isEmpty() || actions.isEmpty() || Flipbook.fits(creature, all, size, rate)) {
            return draw(creature, all);
        }
        Flipbook book = draw(
                creature,
                all.stream().filter(clip -> !actions.contains(clip.name())).toList());
        warning.accept("the sheet has no room for " + String.join(",", actions)
                + "; lower --size or --fps, or draw them on sheets of their own with --clip");
        return book;
    }
}

package dev.bestiary.export;

import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.image.GifWriter;
import dev.bestiary.internal.json.JsonText;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.motion.Clip;
import dev.bestiary.picture.Portrait;
import dev.bestiary.rig.Pose;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Clips drawn frame by frame, for a sprite sheet or a GIF. All frames have one size and one scale, and the creature's
 * origin lies at the same whole pixel in each. Immutable.
 */
public final class Flipbook {
    private static final int SMALLEST = 16;
    private static final int LARGEST = 4096;
    /** The clear pixels round every frame, so that filtering never reaches a neighbour. */
    private static final int BORDER = 2;

    /** The picture of a clip at one time, which shows from {@code start} to {@code end}, in seconds of the clip. */
    record Frame(Clip clip, double time, double start, double end) {
        /** Cuts a clip into two or more frames of one length. */
        static Stream<Frame> of(Clip clip, int count) {
            return IntStream.range(0, count).mapToObj(index -> {
                double start = clip.duration() * index / count;
                double end = clip.duration() * (index + 1) / count;
                return new Frame(
                        clip, clip.loops() ? start : moment(clip, index / (count - 1.0), start, end), start, end);
            });
        }

        /**
         * The frames of a clip that plays once run evenly from its first pose to its last. One between them shows an
         * event that falls in it instead, since a blow is over so soon that it could pass between two frames.
         */
        private static double moment(Clip clip, double share, double start, double end) {
            return clip.events().stream()
                    .mapToDouble(Clip.Event::time)
                    .filter(time -> share > 0 && share < 1 && time >= start && time < end)
                    .findFirst()
                    .orElse(share * clip.duration());
        }

        int duration(int ticksPerSecond) {
            return Filming.ticks(start, end, ticksPerSecond);
        }

        Pose pose(Creature creature) {
            return Filming.pose(creature, clip, time);
        }
    }

    /** The size of a frame and the place of the origin in it, in pixels from the top left. */
    record Cell(int width, int height, int pivotX, int pivotY, double pixelsPerUnit) {
        static Cell around(Bounds box, int size) {
            double zoom = (size - 2 * BORDER - 1) / Math.max(box.width(), box.height());
            int pivotX = (int) Math.ceil(-box.minX() * zoom) + BORDER;
            int pivotY = (int) Math.ceil(box.maxY() * zoom) + BORDER;
            boolean wide = box.width() >= box.height();
            int width = wide ? size : pivotX + (int) Math.ceil(box.maxX() * zoom) + BORDER;
            int height = wide ? pivotY + (int) Math.ceil(-box.minY() * zoom) + BORDER : size;
            return new Cell(Math.min(size, width), Math.min(size, height), pivotX, pivotY, zoom);
        }

        Bounds box() {
            return new Bounds(
                    -pivotX / pixelsPerUnit,
                    (pivotY - height) / pixelsPerUnit,
                    (width - pivotX) / pixelsPerUnit,
                    pivotY / pixelsPerUnit);
        }
    }

    private final Creature creature;
    private final List<Frame> frames;
    private final Cell cell;
    private final Portrait still;

    private Flipbook(Creature creature, List<Clip> clips, int size, int rate) {
        Numbers.require("the number of clips", clips.size(), 1, Integer.MAX_VALUE);
        Numbers.require("size", size, SMALLEST, LARGEST);
        this.creature = creature;
        frames = clips.stream()
                .flatMap(clip -> Frame.of(clip, Filming.frames(clip.duration(), Filming.beats(creature, clip), rate)))
                .toList();
        Portrait resting = Portrait.of(creature);
        cell = Cell.around(
                frames.stream()
                        .map(frame -> resting.withPose(frame.pose(creature)).bounds())
                        .reduce(Bounds.EMPTY, Bounds::union),
                size);
        still = resting.withFrame(cell.box());
    }

    /**
     * Lays out clips of a creature, one after another. Each call for a picture then draws them, on all cores.
     *
     * @param clips at least one, of this creature
     * @param size the longer side of a frame, 16 to 4096 pixels
     * @param rate frames a second, 1 to 50. Each clip gets a whole number of them, and a quick one gets more
     * @throws IllegalArgumentException if all frames together would have more than 16,384² pixels
     */
    public static Flipbook of(Creature creature, List<Clip> clips, int size, int rate) {
        Flipbook book = new Flipbook(creature, clips, size, rate);
        Filming.requireRoom(book.frames.size(), book.cell.width(), book.cell.height());
        return book;
    }

    /** Tells whether {@link #of} these arguments would keep within its limit of pixels. */
    public static boolean fits(Creature creature, List<Clip> clips, int size, int rate) {
        Flipbook book = new Flipbook(creature, clips, size, rate);
        return Filming.hasRoom(book.frames.size(), book.cell.width(), book.cell.height());
    }

    /** Returns all frames in rows, in reading order, on a transparent background. */
    public Bitmap sheet() {
        return new SpriteSheet(frames, cell).image(this::draw);
    }

    /** Returns {@link #sheet()} as a PNG file. It holds only one row of frames at a time, and so needs far less memory. */
    public byte[] sheetPng() {
        return new SpriteSheet(frames, cell).png(this::draw);
    }

    /**
     * Returns the description of {@link #sheet()} as UTF-8, in Aseprite's JSON: frames with their durations, a tag for
     * each clip, and the pivot.
     *
     * @param imageName the name under which the sheet is saved beside it
     */
    public byte[] sheetJson(String imageName) {
        return JsonText.bytes(
                new SpriteSheet(frames, cell).description(Objects.requireNonNull(imageName, "imageName")));
    }

    /**
     * Returns a GIF that loops for ever. If its last clip plays once, it rests for half a second at the end.
     *
     * @param background the colour behind the creature, or null for none. A GIF has no half-clear pixels, so only a
     *     background gives smooth edges
     */
    public byte[] gif(@Nullable Color background) {
        int[] delays = frames.stream()
                .mapToInt(frame -> frame.duration(GifWriter.TICKS_PER_SECOND))
                .toArray();
        if (!frames.get(frames.size() - 1).clip().loops()) {
            delays[delays.length - 1] += Filming.ticks(0, Filming.HOLD, GifWriter.TICKS_PER_SECOND);
        }
        return GifWriter.write(
                cell.width(),
                cell.height(),
                frames.parallelStream().map(frame -> draw(frame).pixels()).toList(),
                delays,
                background);
    }

    private Bitmap draw(Frame frame) {
        return still.withPose(frame.pose(creature)).render(cell.width(), cell.height());
    }
}

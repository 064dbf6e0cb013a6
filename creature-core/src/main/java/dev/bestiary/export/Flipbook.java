package dev.bestiary.export;

import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.io.image.GifWriter;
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
    private static final int LARGEST_PAGE = 16_384;
    /** The clear pixels round every frame, so that filtering never reaches a neighbour. */
    private static final int BORDER = 2;

    /** The picture of a clip at one time, which shows from {@code start} to {@code end}, in seconds of the clip. */
    record Frame(Clip clip, int index, double time, double start, double end) {
        /** Cuts a clip into two or more frames of one length. */
        static Stream<Frame> of(Clip clip, int count) {
            return IntStream.range(0, count).mapToObj(index -> {
                double start = clip.duration() * index / count;
                double end = clip.duration() * (index + 1) / count;
                return new Frame(
                        clip,
                        index,
                        clip.loops() ? start : moment(clip, index / (count - 1.0), start, end),
                        start,
                        end);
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

        /** Returns the cell that holds a box at a scale. */
        static Cell at(Bounds box, double zoom) {
            Numbers.require(
                    "a frame's side at this scale",
                    Math.ceil(Math.max(box.width(), box.height()) * zoom),
                    1,
                    LARGEST_PAGE - 2 * BORDER - 2);
            int pivotX = (int) Math.ceil(-box.minX() * zoom) + BORDER;
            int pivotY = (int) Math.ceil(box.maxY() * zoom) + BORDER;
            int width = pivotX + (int) Math.ceil(box.maxX() * zoom) + BORDER;
            return new Cell(width, pivotY + (int) Math.ceil(-box.minY() * zoom) + BORDER, pivotX, pivotY, zoom);
        }

        /** Returns the part of the cell that a frame needs, whose creature lies in a box. */
        Cut trimmed(Frame frame, Bounds box) {
            int left = Math.max(0, pivotX - (int) Math.ceil(-box.minX() * pixelsPerUnit) - BORDER);
            int top = Math.max(0, pivotY - (int) Math.ceil(box.maxY() * pixelsPerUnit) - BORDER);
            int right = Math.min(width, pivotX + (int) Math.ceil(box.maxX() * pixelsPerUnit) + BORDER);
            int bottom = Math.min(height, pivotY + (int) Math.ceil(-box.minY() * pixelsPerUnit) + BORDER);
            return new Cut(frame, left, top, right - left, bottom - top);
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
    /** The box round the creature in each frame. */
    private final List<Bounds> boxes;

    private final Cell cell;
    private final Portrait still;
    private final String prefix;

    private Flipbook(
            Creature creature, List<Frame> frames, List<Bounds> boxes, Cell cell, Portrait still, String prefix) {
        this.creature = creature;
        this.frames = frames;
        this.boxes = boxes;
        this.cell = cell;
        this.still = still.withFrame(cell.box());
        this.prefix = prefix;
    }

    private static Flipbook laidOut(Creature creature, List<Clip> clips, int size, int rate) {
        Numbers.require("the number of clips", clips.size(), 1, Integer.MAX_VALUE);
        Numbers.require("size", size, SMALLEST, LARGEST);
        List<Frame> frames = clips.stream()
                .flatMap(clip -> Frame.of(clip, Filming.frames(clip.duration(), Filming.beats(creature, clip), rate)))
                .toList();
        Portrait resting = Portrait.of(creature);
        List<Bounds> boxes = frames.stream()
                .map(frame -> resting.withPose(frame.pose(creature)).bounds())
                .toList();
        return new Flipbook(creature, frames, boxes, Cell.around(union(boxes), size), resting, "");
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
        Flipbook book = laidOut(creature, clips, size, rate);
        Filming.requireRoom(book.frames.size(), book.cell.width(), book.cell.height());
        return book;
    }

    /** Tells whether {@link #of} these arguments would keep within its limit of pixels. */
    public static boolean fits(Creature creature, List<Clip> clips, int size, int rate) {
        Flipbook book = laidOut(creature, clips, size, rate);
        return Filming.hasRoom(book.frames.size(), book.cell.width(), book.cell.height());
    }

    /** Returns the scale of the frames. */
    public double pixelsPerUnit() {
        return cell.pixelsPerUnit();
    }

    /**
     * Returns the same clips at another scale, in frames as large as that needs. Give it the scale of a flipbook of the
     * gaits alone, and a leap no longer shrinks the creature. Give all creatures one, and their sizes compare.
     * If the frames then have more than 16,384² pixels together, only {@link #pages} takes them.
     */
    public Flipbook withPixelsPerUnit(double pixelsPerUnit) {
        if (!(pixelsPerUnit > 0 && Double.isFinite(pixelsPerUnit))) {
            throw new IllegalArgumentException(
                    "the pixels a unit must be a finite number above 0, but are " + pixelsPerUnit);
        }
        Cell scaled = Cell.at(union(boxes), pixelsPerUnit);
        return new Flipbook(creature, frames, boxes, scaled, still, prefix);
    }

    /** Returns one whose descriptions put a text before each clip's name, for an engine that has one list of all names. */
    public Flipbook withPrefix(String text) {
        return new Flipbook(creature, frames, boxes, cell, still, Objects.requireNonNull(text, "text"));
    }

    /** Returns all frames whole, on one sheet, in rows in reading order. */
    public SpriteSheet grid() {
        Filming.requireRoom(frames.size(), cell.width(), cell.height());
        return sheetOf(Shelves.grid(frames.stream()
                .map(frame -> new Cut(frame, 0, 0, cell.width(), cell.height()))
                .toList()));
    }

    /**
     * Returns the frames trimmed to the creature, and packed on as many pages as they need. Each is a whole sheet by
     * itself. A clip stays on one page unless it fills more than one.
     *
     * @param largestSide of a page, 16 to 16,384 pixels
     * @throws IllegalArgumentException if a trimmed frame is larger than that
     */
    public List<SpriteSheet> pages(int largestSide) {
        Numbers.require("a page's side", largestSide, SMALLEST, LARGEST_PAGE);
        List<Cut> cuts = IntStream.range(0, frames.size())
                .mapToObj(i -> cell.trimmed(frames.get(i), boxes.get(i)))
                .toList();
        return Pagination.of(cuts, largestSide).stream().map(this::sheetOf).toList();
    }

    /** Returns all frames in rows, in reading order, on a transparent background. */
    public Bitmap sheet() {
        return grid().image();
    }

    /** Returns {@link #sheet()} as a PNG file. It holds only one row of frames at a time, and so needs far less memory. */
    public byte[] sheetPng() {
        return grid().png();
    }

    /**
     * Returns the description of {@link #sheet()} as UTF-8, in Aseprite's JSON: frames with their durations, a tag for
     * each clip, and the pivot.
     *
     * @param imageName the name under which the sheet is saved beside it
     */
    public byte[] sheetJson(String imageName) {
        return grid().json(imageName, List.of());
    }

    /**
     * Returns a GIF that loops for ever. If its last clip plays once, it rests for half a second at the end.
     *
     * @param background the colour behind the creature, or null for none. A GIF has no half-clear pixels, so only a
     *     background gives smooth edges
     */
    public byte[] gif(@Nullable Color background) {
        Filming.requireRoom(frames.size(), cell.width(), cell.height());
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

    private SpriteSheet sheetOf(Shelves layout) {
        return new SpriteSheet(layout, cell, prefix, this::draw);
    }

    private static Bounds union(List<Bounds> boxes) {
        return boxes.stream().reduce(Bounds.EMPTY, Bounds::union);
    }

    private Bitmap draw(Frame frame) {
        return still.withPose(frame.pose(creature)).render(cell.width(), cell.height());
    }
}

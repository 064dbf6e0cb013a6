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
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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

    /** One picture, which shows from {@code start} to {@code end}, in seconds of its clip. */
    record Frame(Clip clip, double start, double end) {
        int duration(int ticksPerSecond) {
            return Filming.ticks(start, end, ticksPerSecond);
        }

        Pose pose(Creature creature) {
            return Filming.pose(creature, clip, start);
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

    private final List<Frame> frames;
    private final Cell cell;
    private final List<Bitmap> pictures;

    private Flipbook(Creature creature, List<Frame> frames, int size) {
        this.frames = frames;
        Portrait resting = Portrait.of(creature);
        cell = Cell.around(
                frames.stream()
                        .map(frame -> resting.withPose(frame.pose(creature)).bounds())
                        .reduce(Bounds.EMPTY, Bounds::union),
                size);
        Filming.requireRoom(frames.size(), cell.width(), cell.height());
        Portrait still = resting.withFrame(cell.box());
        pictures = frames.parallelStream()
                .map(frame -> still.withPose(frame.pose(creature)).render(cell.width(), cell.height()))
                .toList();
    }

    /**
     * Draws clips of a creature, one after another, on all cores.
     *
     * @param clips at least one, of this creature
     * @param size the longer side of a frame, 16 to 4096 pixels
     * @param rate frames a second, 1 to 50. Each clip gets a whole number of them, so that it loops, and a quick one gets more
     * @throws IllegalArgumentException if all frames together would have more than 8192² pixels
     */
    public static Flipbook of(Creature creature, List<Clip> clips, int size, int rate) {
        Numbers.require("the number of clips", clips.size(), 1, Integer.MAX_VALUE);
        Numbers.require("size", size, SMALLEST, LARGEST);
        List<Frame> frames = new ArrayList<>();
        for (Clip clip : clips) {
            double length = clip.duration();
            int count = Filming.frames(length, Filming.beats(creature, clip), rate);
            for (int i = 0; i < count; i++) {
                frames.add(new Frame(clip, length * i / count, length * (i + 1) / count));
            }
        }
        return new Flipbook(creature, frames, size);
    }

    /** Returns all frames in rows, in reading order, on a transparent background. */
    public Bitmap sheet() {
        return new SpriteSheet(frames, cell).image(pictures);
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
     * Returns a GIF that loops for ever.
     *
     * @param background the colour behind the creature, or null for none. A GIF has no half-clear pixels, so only a
     *     background gives smooth edges
     */
    public byte[] gif(@Nullable Color background) {
        int[] delays = frames.stream()
                .mapToInt(frame -> frame.duration(GifWriter.TICKS_PER_SECOND))
                .toArray();
        return GifWriter.write(
                cell.width(),
                cell.height(),
                pictures.stream().map(Bitmap::pixels).toList(),
                delays,
                background);
    }
}

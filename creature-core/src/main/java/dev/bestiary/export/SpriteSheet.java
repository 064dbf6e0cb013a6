package dev.bestiary.export;

import dev.bestiary.Bitmap;
import dev.bestiary.export.Flipbook.Cell;
import dev.bestiary.export.Flipbook.Frame;
import dev.bestiary.internal.image.PngCodec;
import dev.bestiary.internal.json.JsonObject;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.motion.Clip;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Lays frames out in a grid that is about square, and describes it as Aseprite does. */
final class SpriteSheet {
    private static final int MILLISECONDS = 1000;

    private final List<Frame> frames;
    private final Cell cell;
    private final int columns;
    private final int width;
    private final int height;

    SpriteSheet(List<Frame> frames, Cell cell) {
        this.frames = frames;
        this.cell = cell;
        columns = Numbers.clamp(
                (int) Math.ceil(Math.sqrt((double) frames.size() * cell.height() / cell.width())), 1, frames.size());
        width = columns * cell.width();
        height = (frames.size() + columns - 1) / columns * cell.height();
    }

    Bitmap image(Function<Frame, Bitmap> artist) {
        return Bitmap.of(width, height, rows(0, height / cell.height(), artist));
    }

    byte[] png(Function<Frame, Bitmap> artist) {
        return PngCodec.encode(width, height, cell.height(), row -> IntBuffer.wrap(rows(row, 1, artist)));
    }

    /** Draws some rows of frames, on all cores. */
    private int[] rows(int firstRow, int count, Function<Frame, Bitmap> artist) {
        int[] pixels = new int[width * count * cell.height()];
        int first = firstRow * columns;
        IntStream.range(first, Math.min(frames.size(), first + count * columns))
                .parallel()
                .forEach(i -> {
                    IntBuffer picture = artist.apply(frames.get(i)).pixels();
                    for (int y = 0; y < cell.height(); y++) {
                        picture.get(pixels, (top(i - first) + y) * width + left(i), cell.width());
                    }
                });
        return pixels;
    }

    JsonObject description(String imageName) {
        JsonObject pivot = new JsonObject()
                .put("frame", 0)
                .put("bounds", box(0, 0))
                .put("pivot", new JsonObject().put("x", cell.pivotX()).put("y", cell.pivotY()));
        JsonObject meta = new JsonObject()
                .put("app", "Bestiary")
                .put("image", imageName)
                .put("format", "RGBA8888")
                .put("size", size(width, height))
                .put("scale", "1")
                .put("pixelsPerUnit", cell.pixelsPerUnit())
                .put("frameTags", tags())
                .put("slices", List.of(new JsonObject().put("name", "pivot").put("keys", List.of(pivot))));
        return new JsonObject()
                .put(
                        "frames",
                        IntStream.range(0, frames.size()).mapToObj(this::frame).toList())
                .put("meta", meta);
    }

    private JsonObject frame(int index) {
        return new JsonObject()
                .put("filename", Integer.toString(index))
                .put("frame", box(left(index), top(index)))
                .put("rotated", false)
                .put("trimmed", false)
                .put("spriteSourceSize", box(0, 0))
                .put("sourceSize", size(cell.width(), cell.height()))
                .put("duration", frames.get(index).duration(MILLISECONDS));
    }

    private List<JsonObject> tags() {
        List<JsonObject> tags = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= frames.size(); next++) {
            if (next == frames.size() || frames.get(next).start() == 0) {
                Clip clip = frames.get(first).clip();
                tags.add(new JsonObject()
                        .put("name", clip.name())
                        .put("from", first)
                        .put("to", next - 1)
                        .put("direction", "forward")
                        .put("repeat", clip.loops() ? null : "1") // Aseprite writes this count as a text.
                        .putAll(ClipNotes.of(clip, cell.pixelsPerUnit())));
                first = next;
            }
        }
        return tags;
    }

    private int left(int index) {
        return index % columns * cell.width();
    }

    private int top(int index) {
        return index / columns * cell.height();
    }

    private JsonObject box(int x, int y) {
        return new JsonObject().put("x", x).put("y", y).putAll(size(cell.width(), cell.height()));
    }

    private static JsonObject size(int width, int height) {
        return new JsonObject().put("w", width).put("h", height);
    }
}

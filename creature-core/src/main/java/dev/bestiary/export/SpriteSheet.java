package dev.bestiary.export;

import dev.bestiary.Bitmap;
import dev.bestiary.export.Flipbook.Cell;
import dev.bestiary.export.Flipbook.Frame;
import dev.bestiary.export.Shelves.Position;
import dev.bestiary.internal.io.image.PngCodec;
import dev.bestiary.internal.io.json.JsonText;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** One picture of frames from a {@link Flipbook}, and its description. Each call for the picture draws it. Immutable. */
public final class SpriteSheet {
    private final Shelves layout;
    private final Cell cell;
    private final String prefix;
    private final Function<Frame, Bitmap> artist;

    SpriteSheet(Shelves layout, Cell cell, String prefix, Function<Frame, Bitmap> artist) {
        this.layout = layout;
        this.cell = cell;
        this.prefix = prefix;
        this.artist = artist;
    }

    public int width() {
        return layout.width();
    }

    public int height() {
        return layout.height();
    }

    /** Returns the names of the clips that have frames here. One that is too long for a page is on several. */
    public List<String> clipNames() {
        return layout.cuts().stream()
                .map(cut -> cut.frame().clip().name())
                .distinct()
                .toList();
    }

    public Bitmap image() {
        IntBuffer pixels = IntBuffer.allocate(width() * height());
        layout.rows().forEach(row -> pixels.put(draw(row)));
        return Bitmap.of(width(), height(), pixels.array());
    }

    /** Returns {@link #image()} as a PNG file. It holds only one row of frames at a time, and so needs far less memory. */
    public byte[] png() {
        return PngCodec.encode(width(), height(), row -> draw(layout.rows().get(row)));
    }

    /**
     * Returns the description as UTF-8, in Aseprite's JSON, with what PixiJS needs as well.
     *
     * @param imageName the name under which the picture is saved beside it
     * @param furtherPages for the first of several pages, the names of the others' descriptions; otherwise none
     */
    public byte[] json(String imageName, List<String> furtherPages) {
        return JsonText.bytes(new SheetDescription(layout, cell, prefix)
                .of(Objects.requireNonNull(imageName, "imageName"), List.copyOf(furtherPages)));
    }

    /** Draws a row of frames, on all cores. Its first is its tallest. */
    private IntBuffer draw(List<Position> row) {
        int[] pixels = new int[width() * layout.cuts().get(row.get(0).index()).height()];
        row.parallelStream().forEach(place -> {
            Cut cut = layout.cuts().get(place.index());
            IntBuffer picture = artist.apply(cut.frame()).pixels();
            for (int y = 0; y < cut.height(); y++) {
                picture.get((cut.top() + y) * cell.width() + cut.left(), pixels, y * width() + place.x(), cut.width());
            }
        });
        return IntBuffer.wrap(pixels);
    }
}

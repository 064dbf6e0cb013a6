package dev.bestiary.picture;

import dev.bestiary.Bitmap;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Lays pictures out in rows on paper. */
final class ContactSheet {
    private static final int PAPER = 0xFFF1EEE6;
    private static final int SHADOW = 0xFFD3CFC8;
    /** The half-width and half-height of a walker's shadow, as shares of its length. */
    private static final double SHADOW_WIDTH = 0.4;

    private static final double SHADOW_HEIGHT = 0.024;

    private ContactSheet() {}

    static Bitmap draw(List<Picture> pictures, int columns, int cellWidth, int cellHeight) {
        Numbers.require("the number of pictures", pictures.size(), 1, Integer.MAX_VALUE);
        Numbers.require("the number of columns", columns, 1, Picture.LARGEST);
        int rows = (pictures.size() + columns - 1) / columns;
        int width = (int) Numbers.require("the sheet's width", (double) columns * cellWidth, 1, Picture.LARGEST);
        int height = (int) Numbers.require("the sheet's height", (double) rows * cellHeight, 1, Picture.LARGEST);
        int[] pixels = new int[width * height];
        Arrays.fill(pixels, PAPER);
        IntStream.range(0, pictures.size()).parallel().forEach(i -> {
            Picture picture = pictures.get(i);
            Bitmap cell = picture.render(cellWidth, cellHeight);
            Viewport view = picture.viewport(cellWidth, cellHeight);
            boolean stands = picture.creature().blueprint().movement().kind() == Movement.Kind.WALK;
            Bounds body = picture.creature().mesh().bounds();
            int corner = i / columns * cellHeight * width + i % columns * cellWidth;
            for (int y = 0; y < cellHeight; y++) {
                for (int x = 0; x < cellWidth; x++) {
                    int ground = stands ? Argb.mix(PAPER, SHADOW, shadow(view, body, x, y)) : PAPER;
                    int alpha = cell.argb(x, y) >>> 24;
                    pixels[corner + y * width + x] =
                            Argb.mix(ground, 0xFF000000 | cell.argb(x, y), alpha + (alpha >> 7));
                }
            }
        });
        return Bitmap.of(width, height, pixels);
    }

    private static int shadow(Viewport view, Bounds body, int x, int y) {
        double length = body.width() * view.zoom();
        double dx = (x - view.column(body.center().x())) / (SHADOW_WIDTH * length);
        double dy = (y - view.row(0)) / (SHADOW_HEIGHT * length);
        return (int) (256 * Numbers.smoothstep(1, 0.55, Numbers.length(dx, dy)));
    }
}

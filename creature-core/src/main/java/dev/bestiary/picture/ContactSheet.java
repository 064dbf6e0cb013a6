package dev.bestiary.picture;

import dev.bestiary.Bitmap;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A layout for many creatures on paper: rows of equal cells, filled in reading order. Immutable. */
public final class ContactSheet {
    private static final int PAPER = 0xFFF1EEE6;
    private static final int SHADOW = 0xFFD3CFC8;

    /** The half-width and half-height of a walker's shadow, as shares of its length. */
    private static final double SHADOW_WIDTH = 0.4;

    private static final double SHADOW_HEIGHT = 0.024;

    /** The share of a shadow's radius within which it is at its darkest. */
    private static final double UMBRA = 0.55;

    private final int columns;
    private final int cellWidth;
    private final int cellHeight;

    private ContactSheet(int columns, int cellWidth, int cellHeight) {
        this.columns = columns;
        this.cellWidth = cellWidth;
        this.cellHeight = cellHeight;
    }

    /** Returns a layout whose cells are measured in pixels. A whole sheet may have 16,384 on each side. */
    public static ContactSheet of(int columns, int cellWidth, int cellHeight) {
        Numbers.require("the number of columns", columns, 1, Portrait.LARGEST);
        Numbers.require("the sheet's width", (double) columns * cellWidth, 1, Portrait.LARGEST);
        Numbers.require("a cell's height", cellHeight, 1, Portrait.LARGEST);
        return new ContactSheet(columns, cellWidth, cellHeight);
    }

    /** Returns the width of a sheet in pixels, however few cells are filled. */
    public int width() {
        return columns * cellWidth;
    }

    /** Returns the height in pixels of a sheet of one or more portraits, or refuses more than will fit. */
    public int height(int portraits) {
        Numbers.require("the number of pictures", portraits, 1, Integer.MAX_VALUE);
        int rows = (portraits - 1) / columns + 1;
        return (int) Numbers.require("the sheet's height", (double) rows * cellHeight, 1, Portrait.LARGEST);
    }

    /** Draws each portrait in a cell of its own, on all cores. Walkers get a shadow to stand on. */
    public Bitmap render(List<Portrait> portraits) {
        int height = height(portraits.size());
        int[] pixels = new int[width() * height];
        Arrays.fill(pixels, PAPER);
        IntStream.range(0, portraits.size()).parallel().forEach(cell -> draw(portraits.get(cell), cell, pixels));
        return Bitmap.of(width(), height, pixels);
    }

    private void draw(Portrait portrait, int cell, int[] pixels) {
        Bitmap picture = portrait.render(cellWidth, cellHeight);
        Viewport view = portrait.viewport(cellWidth, cellHeight);
        boolean stands = portrait.creature().blueprint().movement().kind() == Movement.Kind.WALK;
        Bounds body = portrait.creature().mesh().bounds();
        int corner = cell / columns * cellHeight * width() + cell % columns * cellWidth;
        for (int y = 0; y < cellHeight; y++) {
            for (int x = 0; x < cellWidth; x++) {
                int shadow = stands ? shadow(view, body, x, y) : 0;
                int ground = portrait.isPixelArt() ? (shadow > 0 ? SHADOW : PAPER) : Argb.mix(PAPER, SHADOW, shadow);
                int color = picture.argb(x, y);
                int alpha = color >>> 24;
                // The top bit stretches 0..255 to the 0..256 of a mix.
                pixels[corner + y * width() + x] = Argb.mix(ground, 0xFF000000 | color, alpha + (alpha >> 7));
            }
        }
    }

    private static int shadow(Viewport view, Bounds body, int x, int y) {
        double length = body.width() * view.zoom();
        double dx = (x - view.column(body.center().x())) / (SHADOW_WIDTH * length);
        double dy = (y - view.row(0)) / (SHADOW_HEIGHT * length);
        return (int) (256 * Numbers.smoothstep(1, UMBRA, Numbers.length(dx, dy)));
    }
}

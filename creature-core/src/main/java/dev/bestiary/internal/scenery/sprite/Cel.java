package dev.bestiary.internal.scenery.sprite;

import dev.bestiary.Bitmap;
import dev.bestiary.internal.scenery.LineNoise;
import dev.bestiary.internal.scenery.Pixels;
import dev.bestiary.internal.scenery.Shades;
import dev.bestiary.internal.scenery.sprite.SpriteFigure.Paint;
import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Dice;
import org.jspecify.annotations.Nullable;

/** A sprite's pixels, which remember their material and their part until the {@link PostProcess} has been applied. */
final class Cel {
    private static final int SNOW = 0xFFF6FAFF;
    private static final int SHADED_SNOW = 0xFFC5D8F0;
    /** The depth of snow and the radius of a fruit, as shares of the root of the picture's area. */
    private static final double SNOW_DEPTH = 0.06;

    private static final double FRUIT = 0.02;
    private static final int TRIES_FOR_A_FRUIT = 30;
    private static final int[][] NEIGHBOURS = {{0, -1}, {1, 0}, {-1, 0}, {0, 1}};

    /** The least depth of snow and radius of a fruit, in pixels. */
    private static final double THINNEST_SNOW = 2.0;

    private static final double SMALLEST_FRUIT = 1.3;

    /** Snow is this share of its depth, give or take the drift, and shaded in its lowest part. */
    private static final double SETTLED = 0.8;

    private static final double DRIFT = 0.45;
    private static final double UNDERSIDE = 0.3;

    /** How far along its diagonal a fruit turns to light and to shadow, in radii, and by how many 256ths. */
    private static final double FRUIT_LIGHT = 0.4;

    private static final double FRUIT_SHADOW = 0.7;
    private static final int FRUIT_SHADING = 90;

    private static final int WHITE = 0xFFFFFFFF;

    private final Pixels pixels;
    private final int width;
    private final int height;
    private final @Nullable Paint[] paints;
    private final int[] parts;

    Cel(Pixels pixels) {
        this.pixels = pixels;
        width = pixels.width();
        height = pixels.height();
        paints = new Paint[width * height];
        parts = new int[width * height];
    }

    void put(int x, int y, Paint paint, int shade, int part) {
        pixels.set(x, y, paint.shades().get(shade));
        paints[y * width + x] = paint;
        parts[y * width + x] = part;
    }

    Bitmap finished(PostProcess finish, Dice dice) {
        double size = Math.sqrt((double) width * height);
        if (finish.snow()) {
            snow(Math.max(THINNEST_SNOW, SNOW_DEPTH * size), dice.nextLong());
        }
        for (int i = 0; i < finish.fruits(); i++) {
            fruit(Math.max(SMALLEST_FRUIT, FRUIT * size), Shades.of(finish.fruit()), dice);
        }
        if (finish.ink()) {
            ink();
        }
        return (finish.blur() ? blurred() : pixels).toBitmap();
    }

    /** Whitens what is open to the sky, and the top of each bough that shows below another. */
    private void snow(double depth, long seed) {
        for (int x = 0; x < width; x++) {
            int above = 0;
            double left = 0;
            for (int y = height - 1; y >= 0; y--) {
                int part = parts[y * width + x];
                if (part != above) {
                    Paint paint = paint(x, y);
                    boolean ledge =
                            paint != null && (above == 0 || (paint.bearsFruit() && paint.equals(paint(x, y + 1))));
                    left = ledge ? depth * (SETTLED + DRIFT * LineNoise.smooth(seed + part, x / depth)) : 0;
                }
                if (left > 0) {
                    pixels.set(x, y, left-- > UNDERSIDE * depth ? SNOW : SHADED_SNOW);
                }
                above = part;
            }
        }
    }

    private void fruit(double radius, int color, Dice dice) {
        for (int tries = 0; tries < TRIES_FOR_A_FRUIT; tries++) {
            int x = dice.between(0, width - 1);
            int y = dice.between(height / 4, height - 1);
            Paint paint = paint(x, y);
            if (paint != null && paint.bearsFruit()) {
                int reach = (int) radius;
                for (int dy = -reach; dy <= reach; dy++) {
                    for (int dx = -reach; dx <= reach; dx++) {
                        int lit = dy - dx > FRUIT_LIGHT * radius ? Argb.mix(color, WHITE, FRUIT_SHADING) : color;
                        if (dx * dx + dy * dy <= reach * (reach + 0.8) && paint(x + dx, y + dy) != null) {
                            pixels.set(
                                    x + dx,
                                    y + dy,
                                    dx - dy > FRUIT_SHADOW * radius
                                            ? Argb.mix(color, paint.ink(), FRUIT_SHADING)
                                            : lit);
                        }
                    }
                }
                return;
            }
        }
    }

    private void ink() {
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                for (int i = 0; i < NEIGHBOURS.length && pixels.get(x, y) == 0; i++) {
                    Paint beside = paint(x + NEIGHBOURS[i][0], y + NEIGHBOURS[i][1]);
                    pixels.set(x, y, beside == null ? 0 : beside.ink());
                }
            }
        }
    }

    /** Averages colours within the silhouette, which keeps its hard edge. */
    private Pixels blurred() {
        Pixels soft = new Pixels(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int color = pixels.get(x, y);
                int count = 1;
                for (int i = 0; i < NEIGHBOURS.length && color != 0; i++) {
                    int other = pixels.get(x + NEIGHBOURS[i][0], y + NEIGHBOURS[i][1]);
                    color = other == 0 ? color : Argb.mix(color, other, 256 / ++count);
                }
                soft.set(x, y, color);
            }
        }
        return soft;
    }

    private @Nullable Paint paint(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height ? paints[y * width + x] : null;
    }
}

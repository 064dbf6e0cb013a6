package dev.bestiary.texture;

import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable image with four channels, each from 0 to 1. Row 0 is the top, and alpha is not premultiplied. Two rasters
 * are equal when their sizes and pixels are. It is what texture networks work in; finished pictures are bitmaps.
 */
public final class Raster {
    static final int ALPHA = 3;
    static final int CHANNELS = 4;
    private static final int MAX_SIDE = 4096;
    private static final int[] ARGB_SHIFTS = {16, 8, 0, 24};

    private final int width;
    private final int height;

    /** One plane for opaque grey, which most nodes make; otherwise red, green, blue and alpha. */
    private final float[][] planes;

    /** Takes over the planes, and clamps them to 0..1. */
    Raster(int width, int height, float[]... planes) {
        this.width = width;
        this.height = height;
        this.planes = planes;
        for (float[] plane : planes) {
            for (int i = 0; i < plane.length; i++) {
                float value = plane[i];
                plane[i] = value > 1 ? 1 : value > 0 ? value : 0;
            }
        }
    }

    /**
     * Copies packed pixels.
     *
     * @param width 1 to 4096
     * @param height 1 to 4096
     * @param argb {@code 0xAARRGGBB}, in rows from the top, as {@code BufferedImage.getRGB} gives them
     */
    public static Raster of(int width, int height, int[] argb) {
        Numbers.require("a raster's width", width, 1, MAX_SIDE);
        Numbers.require("a raster's height", height, 1, MAX_SIDE);
        if (argb.length != width * height) {
            throw new IllegalArgumentException("a raster of " + width + " x " + height + " needs " + width * height
                    + " pixels, but has " + argb.length);
        }
        float[][] planes = new float[CHANNELS][argb.length];
        for (int channel = 0; channel < CHANNELS; channel++) {
            for (int i = 0; i < argb.length; i++) {
                planes[channel][i] = (argb[i] >>> ARGB_SHIFTS[channel] & 0xFF) / 255f;
            }
        }
        return new Raster(width, height, planes);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Returns a channel of the pixel that is x from the left and y from the top. One outside the image is refused. */
    public float red(int x, int y) {
        return planes[0][index(x, y)];
    }

    public float green(int x, int y) {
        return channel(1, index(x, y));
    }

    public float blue(int x, int y) {
        return channel(2, index(x, y));
    }

    public float alpha(int x, int y) {
        return channel(ALPHA, index(x, y));
    }

    /** Returns the opaque grey image of this one's luma (Rec. 709 weights), as it shows over black. */
    public Raster toGrey() {
        return toGrey(0);
    }

    /** Returns the opaque grey image of this one's luma, as it shows over a grey ground from 0 to 1. */
    public Raster toGrey(double ground) {
        float under = (float) Numbers.require("a ground's grey", ground, 0, 1);
        if (planes.length == 1) {
            return this;
        }
        float[] grey = luma();
        for (int i = 0; i < grey.length; i++) {
            grey[i] = grey[i] * planes[ALPHA][i] + under * (1 - planes[ALPHA][i]);
        }
        return new Raster(width, height, grey);
    }

    /**
     * Returns the opaque grey image that is light where this one has marks. A drawing on a clear ground marks whatever it
     * covers, in any colour. A picture that is opaque, or has light marks and more dark than clear, gives {@link #toGrey()}.
     */
    public Raster toMask() {
        return Alpha.isGround(this) ? new Raster(width, height, planes[ALPHA].clone()) : toGrey();
    }

    /** Returns a new array of {@code 0xAARRGGBB} pixels, in rows from the top. */
    public int[] toArgb() {
        int[] argb = new int[width * height];
        for (int channel = 0; channel < CHANNELS; channel++) {
            for (int i = 0; i < argb.length; i++) {
                argb[i] |= Math.round(channel(channel, i) * 255) << ARGB_SHIFTS[channel];
            }
        }
        return argb;
    }

    /** Returns a new array of each pixel's luma, whether it shows or not. */
    float[] luma() {
        float[] luma = planes[0].clone();
        for (int i = 0; planes.length > 1 && i < luma.length; i++) {
            luma[i] = Numbers.unit((float) (0.2126 * planes[0][i] + 0.7152 * planes[1][i] + 0.0722 * planes[2][i]));
        }
        return luma;
    }

    boolean isOpaque() {
        for (int i = 0; planes.length > 1 && i < width * height; i++) {
            if (planes[ALPHA][i] < 1) {
                return false;
            }
        }
        return true;
    }

    int planeCount() {
        return planes.length;
    }

    /** Returns a stored plane, which the caller must not change. */
    float[] plane(int plane) {
        return planes[plane];
    }

    float channel(int channel, int index) {
        if (planes.length > 1) {
            return planes[channel][index];
        }
        return channel == ALPHA ? 1 : planes[0][index];
    }

    /** Interpolates a plane bilinearly, wrapping at the edges. Pixel centres lie at whole coordinates. */
    float sample(int plane, double x, double y) {
        int column = Numbers.floor(x);
        int row = Numbers.floor(y);
        float across = (float) (x - column);
        int left = Math.floorMod(column, width);
        int right = left + 1 == width ? 0 : left + 1;
        int top = Math.floorMod(row, height) * width;
        float[] values = planes[plane];
        int bottom = top + width == values.length ? 0 : top + width;
        return Numbers.mix(
                Numbers.mix(values[top + left], values[top + right], across),
                Numbers.mix(values[bottom + left], values[bottom + right], across),
                (float) (y - row));
    }

    private int index(int x, int y) {
        return Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (other == this) {
            return true;
        }
        if (!(other instanceof Raster that) || width != that.width || height != that.height) {
            return false;
        }
        for (int channel = 0; channel < CHANNELS; channel++) {
            for (int i = 0; i < width * height; i++) {
                if (channel(channel, i) != that.channel(channel, i)) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return 31 * width + Arrays.hashCode(planes[0]);
    }

    @Override
    public String toString() {
        return "Raster[" + width + " x " + height + "]";
    }
}

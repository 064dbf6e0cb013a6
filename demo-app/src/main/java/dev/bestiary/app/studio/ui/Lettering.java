package dev.bestiary.app.studio.ui;

import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import org.lwjgl.stb.STBTruetype;

/** Writes text into pictures, in the studio's typeface. It needs no window. */
public final class Lettering {
    private static final int OPAQUE = 255;

    private final Typeface face;
    private final float scale;
    private final int ink;

    /** The zoom is the pixels in a point. */
    public Lettering(TextStyle type, float zoom, Colors color) {
        face = Typeface.inter(type.weight);
        scale = STBTruetype.stbtt_ScaleForMappingEmToPixels(face.info(), zoom * type.size);
        ink = color.rgba().asIntARGB();
    }

    /** Returns the width of a line, in pixels. */
    public int width(String text) {
        return text.codePoints().map(this::advance).sum();
    }

    /** Writes a line from a place on its baseline, over opaque pixels in rows of {@code width}. */
    public void write(String text, int x, int baseline, int[] argb, int width) {
        int pen = x;
        for (int character : text.codePoints().toArray()) {
            int[] left = new int[1];
            int[] top = new int[1];
            int[] right = new int[1];
            int[] bottom = new int[1];
            STBTruetype.stbtt_GetCodepointBitmapBox(face.info(), character, scale, scale, left, top, right, bottom);
            int across = right[0] - left[0];
            int down = bottom[0] - top[0];
            ByteBuffer coverage = BufferUtils.createByteBuffer(across * down + 1);
            STBTruetype.stbtt_MakeCodepointBitmap(face.info(), coverage, across, down, across, scale, scale, character);
            for (int i = 0; i < across * down; i++) {
                int column = pen + left[0] + i % across;
                int at = (baseline + top[0] + i / across) * width + column;
                if (column >= 0 && column < width && at >= 0 && at < argb.length) {
                    argb[at] = inked(argb[at], Byte.toUnsignedInt(coverage.get(i)));
                }
            }
            pen += advance(character);
        }
    }

    private int advance(int character) {
        int[] advance = new int[1];
        STBTruetype.stbtt_GetCodepointHMetrics(face.info(), character, advance, null);
        return Math.round(advance[0] * scale);
    }

    private int inked(int paper, int coverage) {
        int mixed = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            int from = paper >>> shift & OPAQUE;
            mixed |= (from + ((ink >>> shift & OPAQUE) - from) * coverage / OPAQUE) << shift;
        }
        return mixed;
    }
}

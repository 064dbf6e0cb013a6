package dev.bestiary.internal.io.image;

import dev.bestiary.color.Color;
import dev.bestiary.internal.util.Argb;
import java.io.ByteArrayOutputStream;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes a looping GIF89a. All frames share one table of colours, so that nothing flickers. */
public final class GifWriter {
    public static final int TICKS_PER_SECOND = 100;

    private static final int TABLE_SIZE = 256;
    /** The last place in the table stands for no colour. */
    private static final int CLEAR = TABLE_SIZE - 1;
    /** Browsers show a frame with a shorter delay for a tenth of a second. */
    private static final int SHORTEST_DELAY = 2;

    private static final int HAS_FULL_TABLE = 0xF7;
    private static final int EXTENSION = 0x21;
    private static final int APPLICATION = 0xFF;
    private static final int GRAPHIC_CONTROL = 0xF9;
    private static final int IMAGE = 0x2C;
    private static final int TRAILER = 0x3B;
    /** A frame with clear pixels must be wiped before the next, or it would show through. */
    private static final int WIPED_AND_TRANSPARENT = 0b1001;

    private static final int KEPT = 0b0100;
    private static final int LONGEST_BLOCK = 255;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private GifWriter() {}

    /**
     * Returns the file.
     *
     * @param frames ARGB pixels, in rows from the top
     * @param delays how long each frame shows, in ticks
     * @param background what to blend the frames onto, or null to keep what is less than half opaque clear
     */
    public static byte[] write(
            int width, int height, List<IntBuffer> frames, int[] delays, @Nullable Color background) {
        IntUnaryOperator flattened = background == null
                ? argb -> argb < 0 ? argb | 0xFF000000 : 0
                : argb -> Argb.mix(0xFF000000 | background.rgb(), 0xFF000000 | argb, (argb >>> 24) + (argb >>> 31));
        MedianCut colors = new MedianCut(frames, flattened, CLEAR);

        GifWriter gif = new GifWriter();
        gif.header(width, height, colors.table());
        byte[] indices = new byte[width * height];
        for (int i = 0; i < frames.size(); i++) {
            for (int pixel = 0; pixel < indices.length; pixel++) {
                int argb = flattened.applyAsInt(frames.get(i).get(pixel));
                indices[pixel] = (byte) (argb == 0 ? CLEAR : colors.indexOf(argb));
            }
            gif.bytes(EXTENSION, GRAPHIC_CONTROL, 4, background == null ? WIPED_AND_TRANSPARENT : KEPT);
            gif.shorts(Math.max(SHORTEST_DELAY, delays[i]));
            gif.bytes(CLEAR, 0, IMAGE);
            gif.shorts(0, 0, width, height);
            gif.bytes(0, Byte.SIZE);
            gif.blocks(Lzw.compress(indices));
        }
        gif.bytes(TRAILER);
        return gif.out.toByteArray();
    }

    private void header(int width, int height, int[] table) {
        out.writeBytes("GIF89a".getBytes(StandardCharsets.US_ASCII));
        shorts(width, height);
        bytes(HAS_FULL_TABLE, CLEAR, 0);
        for (int rgb : Arrays.copyOf(table, TABLE_SIZE)) {
            bytes(rgb >> 16, rgb >> 8, rgb);
        }
        byte[] looping = "NETSCAPE2.0".getBytes(StandardCharsets.US_ASCII);
        bytes(EXTENSION, APPLICATION, looping.length);
        out.writeBytes(looping);
        blocks(new byte[] {1, 0, 0}); // Repeat 0 times, which means for ever.
    }

    private void blocks(byte[] data) {
        for (int start = 0; start < data.length; start += LONGEST_BLOCK) {
            int length = Math.min(LONGEST_BLOCK, data.length - start);
            out.write(length);
            out.write(data, start, length);
        }
        out.write(0);
    }

    private void shorts(int... values) {
        for (int value : values) {
            bytes(value, value >> Byte.SIZE);
        }
    }

    private void bytes(int... values) {
        for (int value : values) {
            out.write(value);
        }
    }
}

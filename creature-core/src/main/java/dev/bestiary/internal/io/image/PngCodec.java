package dev.bestiary.internal.io.image;

import ar.com.hjg.pngj.FilterType;
import ar.com.hjg.pngj.ImageInfo;
import ar.com.hjg.pngj.ImageLineByte;
import ar.com.hjg.pngj.ImageLineInt;
import ar.com.hjg.pngj.PngReader;
import ar.com.hjg.pngj.PngWriter;
import ar.com.hjg.pngj.chunks.PngChunkPLTE;
import ar.com.hjg.pngj.chunks.PngChunkTRNS;
import dev.bestiary.texture.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes and reads PNG files. */
public final class PngCodec {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G'};
    private static final int OPAQUE = 255;
    /** Higher levels of zlib take twice as long, for files a few percent smaller. */
    private static final int COMPRESSION = 4;

    private static final List<String> PIXEL_CHUNKS = List.of("IHDR", "PLTE", "tRNS", "IDAT", "IEND");
    private static final int MOST_CHUNKS = 65_536;
    private static final int FIRST_CHUNK = 8;

    private PngCodec() {}

    /** Encodes ARGB pixels, in rows from the top, as eight-bit RGBA. */
    public static byte[] encode(int width, int height, IntBuffer argb) {
        return encode(width, height, band -> argb);
    }

    /** Encodes an image that is too large to hold. It asks for each band of whole rows once, by its number from the top. */
    public static byte[] encode(int width, int height, IntFunction<IntBuffer> bands) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageInfo info = new ImageInfo(width, height, Byte.SIZE, true);
        PngWriter writer = new PngWriter(bytes, info);
        writer.setCompLevel(COMPRESSION);
        writer.setFilterType(FilterType.FILTER_UP);
        ImageLineByte line = new ImageLineByte(info);
        IntBuffer rgba = ByteBuffer.wrap(line.getScanlineByte()).asIntBuffer();
        int top = 0;
        for (int band = 0; top < height; band++) {
            IntBuffer argb = bands.apply(band);
            int rows = Math.min(argb.limit() / width, height - top);
            top += rows;
            for (int y = 0; y < rows; y++) {
                for (int x = 0; x < width; x++) {
                    rgba.put(x, Integer.rotateLeft(argb.get(y * width + x), Byte.SIZE));
                }
                writer.writeRow(line);
            }
        }
        writer.end();
        return bytes.toByteArray();
    }

    /**
     * Decodes a PNG of any colour type and depth. Its size is checked before any pixel is unpacked.
     *
     * @throws IllegalArgumentException with a cause that reads on from the image's name
     */
    public static Raster decode(byte[] bytes, int longestSide, long mostPixels) {
        if (!Arrays.equals(bytes, 0, Math.min(bytes.length, SIGNATURE.length), SIGNATURE, 0, SIGNATURE.length)) {
            throw new IllegalArgumentException("is not a PNG; save it as one");
        }
        PngReader reader = unlessDamaged(() -> new PngReader(new ByteArrayInputStream(pixelChunks(bytes))));
        try {
            ImageInfo info = reader.imgInfo;
            if (Math.max(info.cols, info.rows) > longestSide || (long) info.cols * info.rows > mostPixels) {
                throw new IllegalArgumentException(
                        "has " + info.cols + " x " + info.rows + " pixels, but the limit is " + longestSide
                                + " a side, and the file's images may have " + mostPixels + " more pixels in all");
            }
            return Raster.of(info.cols, info.rows, unlessDamaged(() -> pixels(reader)));
        } finally {
            reader.close();
        }
    }

    /** Leaves only what the pixels need. The decoder would unpack any comment, and make room for any stated length. */
    private static byte[] pixelChunks(byte[] png) {
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        kept.write(png, 0, FIRST_CHUNK);
        int at = FIRST_CHUNK;
        String type = "";
        for (int count = 0; count < MOST_CHUNKS && !type.equals("IEND"); count++) {
            // A chunk is its length, its type, its data and a checksum.
            int size =
                    Math.toIntExact(Integer.toUnsignedLong(ByteBuffer.wrap(png).getInt(at)) + 3 * Integer.BYTES);
            type = new String(png, at + Integer.BYTES, Integer.BYTES, StandardCharsets.US_ASCII);
            Objects.checkFromIndexSize(at, size, png.length);
            if (PIXEL_CHUNKS.contains(type)) {
                kept.write(png, at, size);
            }
            at += size;
        }
        return kept.toByteArray();
    }

    /** The decoder reports damage with exceptions of many kinds. */
    private static <T> T unlessDamaged(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (RuntimeException damage) {
            throw new IllegalArgumentException("is a damaged PNG", damage);
        }
    }

    private static int[] pixels(PngReader reader) {
        ImageInfo info = reader.imgInfo;
        PngChunkPLTE palette = reader.getMetadata().getPLTE();
        PngChunkTRNS clear = reader.getMetadata().getTRNS();
        int[] alphas = info.indexed && clear != null ? clear.getPalletteAlpha() : new int[0];
        int[] argb = new int[info.cols * info.rows];
        for (int y = 0; y < info.rows; y++) {
            int[] samples = ((ImageLineInt) reader.readRow()).getScanline();
            for (int x = 0; x < info.cols; x++) {
                int first = samples[x * info.channels];
                argb[y * info.cols + x] = info.indexed
                        ? (first < alphas.length ? alphas[first] : OPAQUE) << 24 | palette.getEntry(first)
                        : pixel(samples, x * info.channels, info, clear);
            }
        }
        return argb;
    }

    private static int pixel(int[] samples, int start, ImageInfo info, @Nullable PngChunkTRNS clear) {
        int step = info.greyscale ? 0 : 1;
        int[] rgb = {samples[start], samples[start + step], samples[start + 2 * step]};
        boolean keyed = clear != null
                && !info.alpha
                && (info.greyscale ? rgb[0] == clear.getGray() : Arrays.equals(rgb, clear.getRGB()));
        int argb = info.alpha ? toByte(samples[start + info.channels - 1], info) : keyed ? 0 : OPAQUE;
        for (int sample : rgb) {
            argb = argb << Byte.SIZE | toByte(sample, info);
        }
        return argb;
    }

    private static int toByte(int sample, ImageInfo info) {
        int full = (1 << info.bitDepth) - 1;
        return (sample * OPAQUE + full / 2) / full;
    }
}

package dev.bestiary.app.studio.ui;

import com.jme3.util.BufferUtils;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.lwjgl.stb.STBTTFontinfo;
import org.lwjgl.stb.STBTruetype;

/**
 * The outlines of one font file.
 *
 * @param file kept because the native code reads it without holding it
 */
record Typeface(ByteBuffer file, STBTTFontinfo info) {
    private static final String INTER = "/com/formdev/flatlaf/fonts/inter/Inter-";

    /** The sizes of a font's header, and of each entry in its list of tables. */
    private static final int HEADER = 12;

    private static final int ENTRY = 16;

    /** Returns the packed typeface. The weight is part of a file's name, such as "Regular". */
    static Typeface inter(String weight) {
        try (InputStream stream = Typeface.class.getResourceAsStream(INTER + weight + ".otf")) {
            return of(BufferUtils.createByteBuffer(
                            Objects.requireNonNull(stream, weight).readAllBytes()))
                    .orElseThrow(() -> new IllegalStateException("the font Inter " + weight + " is damaged"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Returns a file's first font, if it has outlines. The file is mapped, so only the parts in use are read. */
    static Optional<Typeface> read(Path path) {
        try (FileChannel channel = FileChannel.open(path)) {
            return channel.size() > Integer.MAX_VALUE
                    ? Optional.empty()
                    : of(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    boolean has(int character) {
        return STBTruetype.stbtt_FindGlyphIndex(info, character) != 0;
    }

    /** A font of colour pictures has its characters, but no outlines for them. */
    boolean draws(int character) {
        int glyph = STBTruetype.stbtt_FindGlyphIndex(info, character);
        return glyph != 0 && (Character.isSpaceChar(character) || !STBTruetype.stbtt_IsGlyphEmpty(info, glyph));
    }

    private static Optional<Typeface> of(ByteBuffer file) {
        int start = file.limit() < HEADER + ENTRY ? -1 : STBTruetype.stbtt_GetFontOffsetForIndex(file, 0);
        STBTTFontinfo info = STBTTFontinfo.create();
        return start >= 0 && isWhole(file, start) && STBTruetype.stbtt_InitFont(info, file, start)
                ? Optional.of(new Typeface(file, info))
                : Optional.empty();
    }

    /** The native code would read past the end of a file that was cut short. */
    private static boolean isWhole(ByteBuffer file, int start) {
        ByteBuffer bytes = file.duplicate().order(ByteOrder.BIG_ENDIAN);
        if (start > bytes.limit() - HEADER) {
            return false;
        }
        int tables = bytes.getChar(start + Integer.BYTES);
        for (int i = 0; i < tables; i++) {
            int end = start + HEADER + (i + 1) * ENTRY; // An entry ends with its table's offset and length.
            if (end > bytes.limit()
                    || Integer.toUnsignedLong(bytes.getInt(end - 2 * Integer.BYTES))
                                    + Integer.toUnsignedLong(bytes.getInt(end - Integer.BYTES))
                            > bytes.limit()) {
                return false;
            }
        }
        return true;
    }
}

package dev.bestiary.internal.io.json;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Finds out how a text was saved: Unicode with or without a byte order mark, or else Windows-1252. */
public final class Encodings {
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char END_OF_FILE = 0x1A;
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    /** UTF-32 comes first, because its little-endian mark starts with that of UTF-16. */
    private static final List<Charset> WIDE = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    /** What JSON can start with. Written wide, each has zero bytes, which tell the encoding as well as a mark does. */
    private static final String OPENERS = BYTE_ORDER_MARK + "{[/# \t\r\n";

    private Encodings() {}

    public static String decode(byte[] bytes) {
        for (Charset charset : WIDE) {
            if (OPENERS.chars().anyMatch(opener -> startsWith(bytes, (char) opener, charset))) {
                return strictly(bytes, charset);
            }
        }
        try {
            return strictly(bytes, StandardCharsets.UTF_8);
        } catch (Mistake notUtf8) {
            if (startsWith(bytes, BYTE_ORDER_MARK, StandardCharsets.UTF_8)) {
                throw notUtf8;
            }
            return strictly(bytes, WINDOWS);
        }
    }

    private static boolean startsWith(byte[] bytes, char first, Charset charset) {
        byte[] start = String.valueOf(first).getBytes(charset);
        return bytes.length >= start.length && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
    }

    private static String strictly(byte[] bytes, Charset charset) {
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        text.flip();
        if (result.isError()) {
            int line = 1 + (int) text.chars().filter(c -> c == '\n').count();
            String expected = charset.equals(WINDOWS) ? "UTF-8, UTF-16 or Windows-1252" : charset.name();
            throw new Mistake(line, "this is not text in " + expected + "; save the file as UTF-8");
        }
        while (text.hasRemaining() && text.get(text.position()) == BYTE_ORDER_MARK) {
            text.get();
        }
        if (text.hasRemaining() && text.get(text.limit() - 1) == END_OF_FILE) {
            text.limit(text.limit() - 1);
        }
        return text.toString();
    }
}

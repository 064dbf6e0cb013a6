package dev.bestiary.internal.io.image;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/**
 * The compression of Welch, "A Technique for High-Performance Data Compression", as GIF uses it: each code stands for
 * an earlier code's run and one more byte.
 */
final class Lzw {
    private static final int RESET = 256;
    private static final int END = 257;
    private static final int FIRST_WIDTH = 9;
    private static final int MOST_CODES = 4096;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private int width = FIRST_WIDTH;
    private int waiting;
    private int waitingBits;

    private Lzw() {}

    static byte[] compress(byte[] data) {
        Lzw lzw = new Lzw();
        short[] longer = new short[MOST_CODES << Byte.SIZE];
        int next = END + 1;
        lzw.emit(RESET);
        int run = data[0] & 0xFF;
        for (int i = 1; i <= data.length; i++) {
            int key = run << Byte.SIZE | (i < data.length ? data[i] & 0xFF : 0);
            if (i < data.length && longer[key] != 0) {
                run = longer[key];
                continue;
            }
            lzw.emit(run);
            if (next == MOST_CODES) {
                lzw.emit(RESET);
                Arrays.fill(longer, (short) 0);
                next = END + 1;
                lzw.width = FIRST_WIDTH;
            } else {
                lzw.width += next == 1 << lzw.width ? 1 : 0;
                longer[key] = (short) next++;
            }
            run = key & 0xFF;
        }
        lzw.emit(END);
        if (lzw.waitingBits > 0) {
            lzw.out.write(lzw.waiting);
        }
        return lzw.out.toByteArray();
    }

    /** Codes are packed from the lowest bit up. */
    private void emit(int code) {
        waiting |= code << waitingBits;
        for (waitingBits += width; waitingBits >= Byte.SIZE; waitingBits -= Byte.SIZE) {
            out.write(waiting);
            waiting >>>= Byte.SIZE;
        }
    }
}

package dev.bestiary.internal.scenery;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PixelsTest {
    private static final int RED = 0xFFFF0000;

    @Test
    void whatOfAColumnFallsOutsideIsDropped() {
        Pixels canvas = new Pixels(2, 3);
        canvas.column(-1, 0, 3, RED);
        canvas.column(2, 0, 3, RED);
        canvas.column(1, -5, 2, RED);

        int[] fromTheTop = new int[6];
        canvas.toBitmap().pixels().get(fromTheTop);
        assertThat(fromTheTop).containsExactly(0, 0, 0, RED, 0, RED);
    }
}

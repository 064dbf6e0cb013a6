package dev.bestiary.jme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import dev.bestiary.geometry.Bounds;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ways to compare what a {@link Window} drew. */
final class Pictures {
    static final int RED = 16;
    static final int GREEN = 8;
    static final int BLUE = 0;

    private Pictures() {}

    static Bitmap mirrored(Bitmap picture) {
        int[] argb = new int[Window.SIZE * Window.SIZE];
        Arrays.setAll(argb, i -> picture.argb(Window.SIZE - 1 - i % Window.SIZE, i / Window.SIZE));
        return Bitmap.of(Window.SIZE, Window.SIZE, argb);
    }

    static Bounds frame(Creature creature) {
        Bounds rest = creature.mesh().bounds();
        return Bounds.around(rest.center().x(), rest.center().y(), 0.6 * Math.max(rest.width(), rest.height()));
    }

    /** Counts the pixels that differ by more than rounding. */
    static long differing(Bitmap one, Bitmap other) {
        IntBuffer some = one.pixels();
        IntBuffer others = other.pixels();
        return IntStream.range(0, some.limit())
                .filter(i -> distance(some.get(i), others.get(i)) > 8)
                .count();
    }

    static long covered(Bitmap picture) {
        IntBuffer pixels = picture.pixels();
        return IntStream.range(0, pixels.limit())
                .filter(i -> pixels.get(i) != Window.BACKGROUND)
                .count();
    }

    static int distance(int one, int other) {
        int most = 0;
        for (int shift = BLUE; shift <= RED; shift += Byte.SIZE) {
            most = Math.max(most, Math.abs(channel(one, shift) - channel(other, shift)));
        }
        return most;
    }

    static int strongest(int argb) {
        assertThat(argb).isNotEqualTo(Window.BACKGROUND);
        return Stream.of(RED, GREEN, BLUE)
                .max(Comparator.comparingInt(shift -> channel(argb, shift)))
                .orElseThrow();
    }

    static int channel(int argb, int shift) {
        return (argb >> shift) & 0xFF;
    }
}

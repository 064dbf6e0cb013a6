package dev.bestiary.examples.platformer;

import com.jme3.math.Vector3f;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Reads {@code layout.txt}, where each line is a word and some numbers. */
final class Layout {
    private static final List<String> LINES = lines("layout.txt");

    private Layout() {}

    /** Returns the numbers of each line that starts with a word. */
    static List<float[]> rows(String word) {
        return LINES.stream()
                .filter(line -> line.startsWith(word + " "))
                .map(Layout::numbers)
                .toList();
    }

    static List<Vector3f> points(String word) {
        return rows(word).stream().map(row -> new Vector3f(row[0], row[1], 0)).toList();
    }

    static List<String> lines(String resource) {
        try (InputStream in = Objects.requireNonNull(Layout.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static float[] numbers(String line) {
        String[] words = line.split(" ", -1);
        float[] numbers = new float[words.length - 1];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = Float.parseFloat(words[i + 1]);
        }
        return numbers;
    }
}

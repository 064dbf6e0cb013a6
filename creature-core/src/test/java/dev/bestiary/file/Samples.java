package dev.bestiary.file;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.bestiary.biome.Biome;
import dev.bestiary.skin.Skin;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files that the tests share. */
final class Samples {
    /** A reader that shares no code with the formats' own. */
    static final ObjectMapper JSON =
            JsonMapper.builder().enable(JsonReadFeature.ALLOW_JAVA_COMMENTS).build();

    static final Path FORMAT_1 = Path.of("src/test/resources/format-1");
    static final String CREATURE = text(FORMAT_1.resolve("every-key.creature"));
    static final String SKIN = text(FORMAT_1.resolve("every-setting.skin"));

    static final String BIOME = text(FORMAT_1.resolve("every-key.biome"));

    private Samples() {}

    static Biome biome(byte[] bytes) throws IOException {
        return BiomeFile.read(path -> new ByteArrayInputStream(bytes), "a.biome");
    }

    static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static List<Path> examples(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../assets", folder))) {
            return files.sorted().toList();
        }
    }

    static CreatureFile creature(byte[] bytes) throws IOException {
        return CreatureFile.read(path -> new ByteArrayInputStream(bytes), "a.creature");
    }

    static Skin skin(byte[] bytes) throws IOException {
        return SkinFile.read(path -> new ByteArrayInputStream(bytes), "a.skin");
    }

    /** Returns the sample creature with a change, which must be one. */
    static String changed(String from, String to) {
        assertThat(CREATURE).contains(from);
        return CREATURE.replace(from, to);
    }

    /** Starts a class of the tests in a JVM of its own, with 256 MB. */
    static ProcessBuilder java(Class<?> main, String argument) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(
                        java, "-Xmx256m", "-cp", System.getProperty("java.class.path"), main.getName(), argument)
                .redirectErrorStream(true);
    }
}

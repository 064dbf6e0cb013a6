package dev.bestiary.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bestiary.Blueprints;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    private static final int SIZE = 4 << 20;

    @TempDir
    Path folder;

    /** Saves one file over and over, each time filled with another byte. */
    static final class Saver {
        private Saver() {}

        public static void main(String[] args) throws IOException {
            byte[] bytes = new byte[SIZE];
            for (int round = 1; round < 1000; round++) {
                Arrays.fill(bytes, (byte) round);
                AtomicFile.write(Path.of(args[0]), bytes);
            }
        }
    }

    @Test
    @Timeout(120)
    void aFileIsWholeDuringSavesAndAfterAKilledOne() throws Exception {
        Path file = folder.resolve("a.creature");
        Process saver = Samples.java(Saver.class, file.toString()).start();
        try {
            while (!Files.exists(file) && saver.isAlive()) {
                Thread.sleep(10);
            }
            for (int look = 0; look < 40; look++) {
                assertWhole(file);
            }
            assertThat(saver.isAlive()).isTrue();
        } finally {
            saver.destroyForcibly().waitFor();
        }
        assertWhole(file);
    }

    @Test
    void aRefusedSaveLeavesTheOldFileAndNoOther() throws IOException {
        Path file = Files.writeString(folder.resolve("a.creature"), "old");
        Blueprint hair = Blueprints.chain(new Shape.Capsule(0.0001), new Vec2(10_000, 0));

        assertThatThrownBy(() -> CreatureFile.of(hair).write(file)).hasMessageContaining("cannot be saved");
        assertThatThrownBy(() -> AtomicFile.write(file.resolve("b"), new byte[1]))
                .hasMessageContaining("is a file, not a folder");
        assertThatThrownBy(() -> AtomicFile.write(folder, new byte[1])).hasMessageContaining("it is a folder");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.creature");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsPermissionsAndLinks() throws IOException {
        Path file = folder.resolve("new/folder/a.creature");
        AtomicFile.write(file, new byte[1]);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);

        AtomicFile.write(link, "new".getBytes(UTF_8));

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    private static void assertWhole(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        assertThat(bytes.length).isEqualTo(SIZE);
        assertThat(bytes[SIZE - 1]).isEqualTo(bytes[0]);
    }
}

package dev.bestiary.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bestiary.Blueprints;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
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

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writesThroughLinksWhoseFileIsMissing() throws IOException {
        Path inner = Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("in")).resolve("inner"), Path.of("../new/a.creature"));
        Path outer = Files.createSymbolicLink(folder.resolve("outer"), Path.of("in/inner"));
        Path circle = Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));

        AtomicFile.write(outer, "new".getBytes(UTF_8));

        assertThat(folder.resolve("new/a.creature")).hasContent("new");
        assertThatThrownBy(() -> AtomicFile.write(circle, new byte[1])).hasMessageContaining("in a circle");
        assertThat(List.of(inner, outer, circle)).allMatch(Files::isSymbolicLink);
    }

    /** Only root can make a file of another's. For any other user, it is the user's own before and after. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsTheOwnerAndTheGroup() throws IOException {
        Path file = Files.writeString(folder.resolve("a.creature"), "old");
        if (Files.getAttribute(file, "unix:uid").equals(0)) {
            Files.setAttribute(file, "unix:uid", 1234);
            Files.setAttribute(file, "unix:gid", 2345);
        }
        Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");

        AtomicFile.write(file, "new".getBytes(UTF_8));

        assertThat(file).hasContent("new");
        assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
    }

    @Test
    void triesAgainWhileTheFileIsHeldButNotForEver() throws IOException {
        Path file = Files.writeString(folder.resolve("a.creature"), "old");
        AtomicInteger tries = new AtomicInteger();

        AtomicFile.write(file, "new".getBytes(UTF_8), (draft, target) -> {
            if (tries.incrementAndGet() < 3) {
                throw new AccessDeniedException(target.toString());
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        });
        assertThatThrownBy(() -> AtomicFile.write(file, new byte[1], (draft, target) -> {
                    throw new FileSystemException(target.toString(), null, "it is used by another process");
                }))
                .hasMessageContainingAll("a.creature", "used by another process");

        assertThat(file).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("a.creature");
    }

    private static void assertWhole(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        assertThat(bytes.length).isEqualTo(SIZE);
        assertThat(bytes[SIZE - 1]).isEqualTo(bytes[0]);
    }
}

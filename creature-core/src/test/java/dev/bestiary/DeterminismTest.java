package dev.bestiary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DeterminismTest {
    private static final Path THIS_JDK = Path.of(System.getProperty("java.home"));
    private static final String HERE = Fingerprint.of(false);

    @Test
    void anyThreadGivesTheSameCreatureAlsoOnceCompiled() {
        for (int i = 0; i < 10; i++) {
            assertThat(Fingerprint.of(true)).isEqualTo(HERE);
        }
    }

    @Test
    void theInterpreterGivesTheSameCreatureInAnyLocale() throws Exception {
        assertThat(run(THIS_JDK, "-Xint", "-Duser.language=tr")).isEqualTo(HERE);
    }

    @Test
    void otherJdksGiveTheSameCreature() throws Exception {
        List<Path> others = jdksBesideThisOne();
        assumeFalse(others.isEmpty(), "no other JDK 17 or later is installed beside " + THIS_JDK);
        for (Path jdk : others) {
            assertThat(run(jdk, "-Xmixed", "-Duser.language=de"))
                    .as(jdk.toString())
                    .isEqualTo(HERE);
        }
    }

    private static List<Path> jdksBesideThisOne() throws IOException {
        try (Stream<Path> folders = Files.list(THIS_JDK.toRealPath().getParent())) {
            return folders.filter(folder -> !Files.isSymbolicLink(folder) && !folder.equals(THIS_JDK))
                    .filter(DeterminismTest::isRecentJdk)
                    .toList();
        }
    }

    private static boolean isRecentJdk(Path folder) {
        try {
            return Files.readString(folder.resolve("release")).matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d).*");
        } catch (IOException notAJdk) {
            return false;
        }
    }

    private static String run(Path jdk, String mode, String locale) throws IOException {
        String java = jdk.resolve("bin").resolve("java").toString();
        String classes = System.getProperty("java.class.path");
        Process process = new ProcessBuilder(java, mode, locale, "-cp", classes, Fingerprint.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    }
}

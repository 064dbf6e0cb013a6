package dev.bestiary.jme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the plugin makes public has to last, so {@code api.txt} lists it. Add lines there, and never take any. */
class ApiTest {
    private static final String PACKAGE = Creatures.class.getPackageName();

    @Test
    void thePublicApiIsTheListedOne() throws Exception {
        assertThat(signatures()).containsExactlyInAnyOrderElementsOf(Files.readAllLines(Path.of("api.txt")));
    }

    @Test
    void itNamesNothingInternal() throws Exception {
        assertThat(signatures()).isNotEmpty().noneMatch(line -> line.contains("internal."));
    }

    private static List<String> signatures() throws IOException, ClassNotFoundException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/main/java", PACKAGE.split("\\.")))) {
            for (String file :
                    files.map(path -> path.getFileName().toString()).sorted().toList()) {
                if (file.matches("\\w+\\.java")) {
                    describe(Class.forName(PACKAGE + "." + file.replace(".java", "")), lines);
                }
            }
        }
        // The packages of Java and jME only make the lines long.
        return lines.stream()
                .map(line -> line.replaceAll("\\b(java|com\\.jme3)(\\.[a-z]+)*\\.|" + PACKAGE + "\\.", ""))
                .toList();
    }

    private static void describe(Class<?> type, List<String> lines) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return;
        }
        StringBuilder head = new StringBuilder(Modifier.toString(type.getModifiers()) + " " + type.getName());
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .forEach(parent -> head.append(" : ").append(parent.getName()));
        lines.add(head.toString());
        Stream.of(
                        Stream.of(type.getDeclaredFields())
                                .filter(ApiTest::isOpen)
                                .map(Field::toGenericString),
                        Stream.of(type.getDeclaredConstructors())
                                .filter(ApiTest::isOpen)
                                .map(Constructor::toGenericString),
                        Stream.of(type.getDeclaredMethods())
                                .filter(ApiTest::isOpen)
                                .map(Method::toGenericString))
                .flatMap(Stream::sorted)
                .forEach(lines::add);
        Stream.of(type.getDeclaredClasses()).forEach(inner -> describe(inner, lines));
    }

    /** Every public class is final, so a protected member is closed too. */
    private static boolean isOpen(Member member) {
        return Modifier.isPublic(member.getModifiers()) && !member.isSynthetic();
    }
}

package dev.bestiary.jme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.Creature;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the core and the plugin to the {@code api.txt} in each one's folder. */
class PublicApiTest {
    private static final Pattern FULL_NAME = Pattern.compile("\\b(?:[a-z]\\w*\\.)+[A-Z][\\w$]*");

    /** Packages that a list leaves out after the colon. The library's simple names are unique, so nothing is lost. */
    private static final Pattern OBVIOUS_PACKAGE = Pattern.compile("(?<!^)\\b(java|dev\\.bestiary)(\\.[a-z]\\w*)*\\.");

    enum Library {
        CORE("creature-core", Creature.class, "java."),
        PLUGIN("jme-plugin", Creatures.class, "java.", "com.jme3.");

        final String folder;
        final Class<?> known;

        @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of strings.
        final List<String> platforms;

        Library(String folder, Class<?> known, String... platforms) {
            this.folder = folder;
            this.known = known;
            this.platforms = List.of(platforms);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theApiIsWhatItsListSays(Library library) throws Exception {
        Path list = Path.of("..", library.folder, "api.txt");
        List<String> found = lines(library).stream()
                .map(line -> OBVIOUS_PACKAGE.matcher(line).replaceAll("").replace('$', '.'))
                .toList();
        if (Boolean.getBoolean("bestiary.writeApi")) {
            Files.writeString(list, String.join("\n", found) + "\n");
        }
        List<String> listed = Files.readAllLines(list);

        assertThat(without(listed, found))
                .as("listed in %s but gone: a game that uses these would break", list)
                .isEmpty();
        assertThat(without(found, listed))
                .as("public but not in %s: hide these, or list them for good as docs/api.md says", list)
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aSignatureNamesOnlyTheApiAndItsPlatform(Library library) throws Exception {
        List<String> api = allTypes().stream().map(Class::getName).toList();

        assertThat(lines(library))
                .isNotEmpty()
                .filteredOn(line -> FULL_NAME
                        .matcher(line)
                        .results()
                        .map(MatchResult::group)
                        .anyMatch(name -> !api.contains(name)
                                && library.platforms.stream().noneMatch(name::startsWith)))
                .isEmpty();
    }

    @Test
    void noTwoTypesNeedTheSameImport() throws Exception {
        assertThat(allTypes())
                .filteredOn(type -> type.getDeclaringClass() == null)
                .extracting(Class::getSimpleName)
                .contains("Creature", "Creatures")
                .doesNotHaveDuplicates();
    }

    private static List<String> lines(Library library) throws Exception {
        return PublicApi.typesBeside(library.known).stream()
                .flatMap(PublicApi::lines)
                .toList();
    }

    private static List<Class<?>> allTypes() throws Exception {
        List<Class<?>> types = new ArrayList<>();
        for (Library library : Library.values()) {
            types.addAll(PublicApi.typesBeside(library.known));
        }
        return types;
    }

    private static List<String> without(List<String> all, List<String> others) {
        return all.stream().filter(line -> !others.contains(line)).toList();
    }
}

package dev.bestiary.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.bestiary.plan.BodyPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Warnings: one for each kind of slip, on its line, and none for a sound file. */
class FileCheckTest {
    /** Each bone is on the line of its number, from 2. */
    private static final String SOUND = """
            {format: 1, movement: 'walk', bones: [
            {name: 'hips', role: 'spine'},
            {name: 'chest', parent: 'hips', offset: [1, 0], thickness: 0.2, role: 'spine'},
            {name: 'head', parent: 'chest', offset: [0.3, 0.2], thickness: 0.2, role: 'head'},
            {name: 'nearKnee', parent: 'hips', offset: [0.1, -0.4], thickness: 0.06, role: 'leg', layer: 'near'},
            {name: 'near_foot', parent: 'nearKnee', offset: [-0.1, -0.4], thickness: 0.05, role: 'leg'},
            {name: 'farKnee', parent: 'hips', offset: [0.1, -0.4], thickness: 0.06, role: 'leg', layer: 'far'},
            {name: 'far_foot', parent: 'farKnee', offset: [-0.1, -0.4], thickness: 0.05, role: 'leg'},
            EXTRA
            ], eyes: [{name: 'eye', bone: 'head', offset: [0.05, 0.05], radius: 0.05}]}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            movement: 'walk',     | ``                    | 1  | add "movement": "walk"
            movement: 'walk'      | movement: 'fly'       | 1  | nothing will beat
            offset: [1, 0]        | offset: [-2, 0]       | 4  | go backward
            layer: 'far'          | layer: 'near'         | 8  | melt together
            offset: [0.05, 0.05]  | offset: [0.9, 0.6]    | 10 | floats beside the body
            EXTRA | {name: 'myTail', parent: 'hips', offset: [-1, 0], thickness: 0.1}                | 9 | "role": "tail"
            EXTRA | {name: 'horn', parent: 'head', offset: [0, 0.5]}                                 | 9 | cannot be seen
            EXTRA | {name: 'lump', parent: 'chest', thickness: 0.1}                                  | 9 | hidden inside "chest"
            EXTRA | {name: 'peg', parent: 'chest', offset: [0, -0.8], thickness: 0.05, role: 'leg'}  | 9 | add a knee
            EXTRA | {name: 'up', parent: 'chest', offset: [0, 0.8], thickness: 0.05, role: 'leg'}    | 9 | will dangle
            EXTRA | {name: 'far', parent: 'chest', offset: [90, 0], thickness: 0.2, role: 'head'}    | 1 | measured in pixels
            EXTRA | {name: 'a', parent: 'hips', offset: [0, 2]}, {name: 'b', parent: 'a', offset: [0, 1], thickness: 0.1} | 9 | floats beside the body
            """)
    void aSlipGetsAWarningOnItsLine(String right, String wrong, int line, String words) throws IOException {
        assertThat(warnings("a.creature", SOUND.replace(right, wrong).replace("EXTRA", "")))
                .anySatisfy(warning -> {
                    assertThat(warning.line()).isEqualTo(line);
                    assertThat(warning.message()).contains("a.creature: line " + line + ": warning: ", words);
                });
    }

    @Test
    void wingsGetOneOnlyOnACrawler() throws IOException {
        String winged =
                SOUND.replace("EXTRA", "{name: 'w', parent: 'chest', offset: [0, 1], thickness: 0.1, role: 'wing'}");

        assertThat(warnings("a.creature", winged)).isEmpty();
        assertThat(warnings("a.creature", winged.replace("'walk'", "'crawl'")))
                .anySatisfy(warning -> assertThat(warning.reason()).contains("wings will stay still"));
    }

    @Test
    void aSkinsNodeThatLeadsNowhereGetsOne() throws IOException {
        String skin = "{format: 1, nodes: [\n{name: 'marking', kind: 'stripes'},\n{name: 'acent', kind: 'perlin'}]}";

        assertThat(warnings("a.skin", skin)).singleElement().satisfies(warning -> {
            assertThat(warning.line()).isEqualTo(3);
            assertThat(warning.reason()).contains("\"acent\" has no effect");
        });
    }

    @Test
    void soundFilesGetNone() throws IOException {
        assertThat(warnings("a.creature", SOUND.replace("EXTRA", ""))).isEmpty();
        try (Stream<Path> files = Files.walk(Path.of("../assets"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(FileCheck.warnings(file)).isEmpty();
            }
        }
        for (BodyPlan plan : BodyPlan.stock()) {
            for (int seed = 1; seed <= 26; seed++) {
                CreatureFile.of(plan.blueprint(seed)).write(folder.resolve("made.creature"));
                assertThat(FileCheck.warnings(folder.resolve("made.creature"))).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"thikness, thickness", "parnet, parent", "thick, thickness", "remarks, ", "comment, ", "x, "})
    void aHintIsOfferedOnlyForAWordThatIsNear(String typed, String hint) {
        String message = catchThrowable(() -> CreatureFile.parse("{format: 1, bones: [{name: 'a', " + typed + ": 1}]}"))
                .getMessage();

        assertThat(message).contains("(known: name, parent");
        assertThat(message.contains("did you mean")).isEqualTo(hint != null);
        assertThat(message).contains(hint == null ? typed : "did you mean \"" + hint + "\"");
    }

    private List<Warning> warnings(String name, String text) throws IOException {
        return FileCheck.warnings(Files.writeString(folder.resolve(name), text));
    }
}

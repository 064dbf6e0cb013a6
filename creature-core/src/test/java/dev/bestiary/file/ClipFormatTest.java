package dev.bestiary.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.blueprint.KeyedClip.KeyPose;
import dev.bestiary.geometry.Vec2;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClipFormatTest {
    static final Path FILE = Samples.FORMAT_1.resolve("clips.creature");

    @Test
    void readsWhatWasTypedAndSavesItWithALineForEachKey() throws IOException {
        CreatureFile file = CreatureFile.read(FILE);
        KeyPose raised = new KeyPose(1, Map.of("elbow", 1.25, "body", -0.25), new Vec2(0.125, 0.5));
        assertThat(file.blueprint().clips())
                .containsExactly(
                        new KeyedClip("wave", 2, List.of(KeyPose.of(0, Map.of()), raised)),
                        new KeyedClip("point", 1, List.of(KeyPose.of(0.5, Map.of("elbow", -0.5)))));

        String saved = new String(file.toBytes(), StandardCharsets.UTF_8);
        assertThat(CreatureFile.parse(saved)).isEqualTo(file);
        assertThat(saved.lines().map(String::strip)).contains("{\"time\": 0},");
    }

    @Test
    void onlyAClipThatPlaysOnceSaysSo() throws IOException {
        Path sample = Samples.FORMAT_1.resolve("clips-once.creature");
        CreatureFile file = CreatureFile.read(sample);
        List<KeyPose> fall = List.of(KeyPose.of(0, Map.of()), KeyPose.of(0.5, Map.of("body", 3.0)));
        assertThat(file.blueprint().clips())
                .containsExactly(
                        new KeyedClip("die", 0.5, fall, false),
                        new KeyedClip("sway", 1, List.of(KeyPose.of(0.5, Map.of("elbow", -0.5))), true));

        String saved = new String(file.toBytes(), StandardCharsets.UTF_8);
        assertThat(CreatureFile.parse(saved)).isEqualTo(file);
        assertThat(saved).containsOnlyOnce("\"loop\"").contains("\"loop\": false");
        assertThatThrownBy(() -> CreatureFile.parse(Files.readString(sample).replace("false", "2")))
                .isInstanceOf(FormatException.class)
                .hasMessageContainingAll("line 8:", "loop");
    }

    @Test
    void aJointMayBeInAnyLetterCase() throws IOException {
        String text = Files.readString(FILE);
        assertThat(CreatureFile.parse(text.replace("\"elbow\":", "Elbow:"))).isEqualTo(CreatureFile.parse(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "elbow": 1.25 | "elbo": 1.25  | 10 | did you mean "elbow"
            "body": -0.25 | "Elbow": 1    | 10 | twice
            "time": 1     | "tiem": 1     | 10 | did you mean "time"
            "time": 1     | "time": 2     | 9  | before the end
            "point"       | "walk"        | 13 | stock clip
            "point"       | "Wave"        | 13 | another clip
            "duration": 2 | "duration": 0 | 9  | duration must be from 0.1 to 30
            """)
    void namesTheLineAndTheCauseOfAMistake(String right, String wrong, int line, String cause) throws IOException {
        String text = Files.readString(FILE).replace(right, wrong);
        assertThatThrownBy(() -> CreatureFile.parse(text))
                .isInstanceOf(FormatException.class)
                .hasMessageContainingAll("line " + line + ":", cause);
    }
}

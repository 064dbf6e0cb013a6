package dev.bestiary.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "speed": 1.25 | "speed": 1,25 | 6 | decimal comma
            "thickness": 0.25, | "thickness": 0,25, | 18 | decimal comma
            "coverage": 0.3 | "coverage": 0,3 | 11 | decimal comma
            "coverage": 0.3 | "coverage": "0,3" | 11 | decimal comma
            [0.3, 0.2] | [0,3, 0,2] | 19 | decimal comma
            "thickness": 0.25 | "thikness": 0.25 | 18 | no key "thikness"; did you mean "thickness"?
            "count": 3 | "cuont": 3 | 13 | did you mean "count"?
            "kind": "stripes" | "knid": "stripes" | 13 | did you mean "kind"?
            "metaballs" | "meatballs" | 19 | did you mean "metaballs"?
            "parent": "tail" | "parent": "tial" | 21 | unknown bone, "tial"; did you mean "tail"?
            "layer": "far" | "layer": "fra" | 23 | did you mean "far"?
            "format": 1 | "hats": [], "format": 2 | 4 | format 2, which is newer
            "format": 1, | `` | 2 | add "format": 1
            "name": "fin" | "name": "rib" | 23 | duplicate name
            "belly": 0.75 | "belly": 0.75, "Belly": 1 | 18 | duplicate key
            "name": "hip", | "name": "hip", "parent": "sting", | 17 | cycle
            "parent": "tail", | `` | 21 | already the root
            "thickness": 0.25 | "thickness": -1 | 18 | from 0 to 10000
            "thickness": 0.25 | "thickness": NaN | 18 | finite number
            "thickness": 0.25 | "thickness": 1e999 | 18 | finite number
            "thickness": 0.25 | "thickness": 0.25, "tip": 0 | 18 | set "shape" to horn or spline
            "#112233" | [0.5, 128, 0] | 21 | ambiguous
            "#112233" | "red" | 21 | must be a colour
            "slit" | slit | 25 | needs quotes
            "slit" | “slit” | 25 | curly quote
            "coverage": 0.3, | "coverage": 0.3 | 12 | comma or a closing bracket is missing
            "gaze": [0, 1] | "gaze": [1, 1] | 25 | length of gaze
            "count": 3 | "count": 3.5 | 13 | whole number
            "stroke": | "sheet": [], "stroke": | 27 | either "stroke" or "sheet"
            """)
    void namesTheFileTheLineAndTheCause(String right, String wrong, int line, String cause) {
        for (String lineEnd : List.of("\n", "\r\n")) {
            byte[] bytes = Samples.changed(right, wrong).replace("\n", lineEnd).getBytes(UTF_8);

            assertThatThrownBy(() -> Samples.creature(bytes))
                    .isInstanceOf(FormatException.class)
                    .hasMessageStartingWith("a.creature: line " + line + ": ")
                    .hasMessageContaining(cause);
        }
    }

    @Test
    void saysWhatIsWrongWithAWholeFile() {
        assertThatThrownBy(() -> CreatureFile.parse(" ")).hasMessageContaining("empty");
        assertThatThrownBy(() -> CreatureFile.parse("[]")).hasMessageContaining("one object");
        assertThatThrownBy(() -> CreatureFile.parse(Samples.CREATURE.substring(0, 700)))
                .hasMessageContaining("ends too early");
        assertThatThrownBy(() -> CreatureFile.parse(Samples.CREATURE + "{}")).hasMessageContaining("goes on after");
        assertThatThrownBy(() -> Samples.creature(new byte[] {'{', '\n', (byte) 0x81}))
                .hasMessageContaining("line 2: this is not text");
        assertThatThrownBy(() -> CreatureFile.read(Path.of("lost.creature")))
                .hasMessage("cannot read lost.creature: there is no such file or folder");
    }

    @Test
    void aNameCannotSteerTheTerminal() {
        assertThatThrownBy(() -> CreatureFile.parse("{\"\\u001b[2J\\n\": 1}")).hasMessageContaining("\"?[2J?\"");
    }
}

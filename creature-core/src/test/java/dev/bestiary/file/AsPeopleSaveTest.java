package dev.bestiary.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way of saving or typing the sample gives the same creature as the clean file. */
class AsPeopleSaveTest {
    private static final String CLEAN = Samples.CREATURE;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeWithAndWithoutAMark(String charset) throws IOException {
        assertSame(CLEAN.getBytes(charset));
        assertSame(("\uFEFF" + CLEAN).getBytes(charset));
    }

    @Test
    void windows1252() throws IOException {
        assertSame(CLEAN.getBytes("windows-1252"));
    }

    @Test
    void lineEndsAndSpaces() throws IOException {
        assertSame(Samples.changed("\n", "\r\n"));
        assertSame(Samples.changed("\n", "\r"));
        assertSame(Samples.changed("  ", "\t"));
        assertSame(Samples.changed("  ", "\u00A0\u200B"));
        assertSame("\n\n" + CLEAN + "\n\u001A");
    }

    @Test
    void commentsAndTrailingCommas() throws IOException {
        assertSame(Samples.changed(",\n", ", // it's \"so\"\n"));
        assertSame(Samples.changed(",\n", ", # it's so\n"));
        assertSame(Samples.changed("\": ", "\": /* it's */\u00A0"));
        assertSame(CLEAN.replace("}", ",}").replace("]", ",]"));
    }

    @Test
    void otherQuotes() throws IOException {
        assertSame(Samples.changed("\"", "'"));
        assertSame(CLEAN.replaceAll("\"(\\w+)\":", "$1:"));
        assertSame(CLEAN.replaceAll("(?<=[ \\[])(-?\\d[\\d.]*|true)(?=[,\\]}])", "\"$1\""));
    }

    @Test
    void otherSpellings() throws IOException {
        assertSame(Samples.changed("tipColor", "tip_colour"));
        assertSame(Samples.changed("insect-wing", "Insect Wing"));
        assertSame(Samples.changed("\"parent\": \"rib\"", "\"parent\": \" RIB \""));
        assertSame(Samples.changed("\"bone\": \"tête\"", "\"bone\": \"te\u0302te\""));
        assertSame(Samples.changed("\"name\": \"hip\",", "\"name\": \"hip\", \"parent\": null,"));
        assertSame(Samples.changed("0.25", "+.250"));
        assertSame(Samples.changed("0.25", "2.5E-1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"#abc\"", "\"#AABBCC\"", "[170, 187, 204]", "[0.6667, 0.7333, 0.8]"})
    void colors(String color) throws IOException {
        assertSame(Samples.changed("\"#aabbcc\"", color));
    }

    @Test
    void childrenBeforeParents() throws IOException {
        String root = "{\"name\": \"hip\", \"offset\": [0, 0.5], \"role\": \"spine\"}";

        assertSame(Samples.changed(root + ",", "").replace("\"role\": \"fin\"}", "\"role\": \"fin\"}, " + root));
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-US", "de-DE", "tr-TR", "ar-EG"})
    void anyLetterCaseInAnyLocale(String tag) throws IOException {
        byte[] expected = CreatureFile.parse(CLEAN).toBytes();
        Locale before = Locale.getDefault();
        Locale locale = Locale.forLanguageTag(tag);
        Locale.setDefault(locale);
        try {
            String capitals = Pattern.compile(
                            "\"(?!archetype|size)(\\w+\":|swim\"|spline\"|slit\"|stripes\"|marking\"|insect-wing\")")
                    .matcher(CLEAN)
                    .replaceAll(word -> word.group().toUpperCase(locale));

            assertThat(capitals).contains("\"BONES\"");
            assertThat(CreatureFile.parse(capitals).toBytes()).isEqualTo(expected);
            assertThatThrownBy(() -> CreatureFile.parse(Samples.changed("\"lid\": 0.2", "\"lid\": 0.7")))
                    .hasMessage("creature: line 25: \"lid\" must be from 0 to 0.6, but is \"0.7\"");
        } finally {
            Locale.setDefault(before);
        }
    }

    private static void assertSame(String text) throws IOException {
        assertThat(text).isNotEqualTo(CLEAN);
        assertSame(text.getBytes(UTF_8));
    }

    private static void assertSame(byte[] bytes) throws IOException {
        assertThat(Samples.creature(bytes)).isEqualTo(CreatureFile.parse(CLEAN));
    }
}

package dev.bestiary.internal.io.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import dev.bestiary.internal.util.Numbers;
import java.util.Locale;
import java.util.regex.Pattern;

/** Says in a typist's terms why a text is not JSON. */
final class SyntaxErrors {
    static final String DECIMAL_COMMA = "a number has a decimal comma; write a point, as in 0.25";

    /** How far round the parser's place the cause is looked for. */
    private static final int NEARBY = 24;

    private static final Pattern COMMA_IN_A_NUMBER = Pattern.compile(":\\s*[-+]?\\d+,\\d+[\\s,}]*.?$");
    private static final Pattern CURLY_QUOTE = Pattern.compile("[\u2018\u2019\u201C\u201D\u201E\u00AB\u00BB]");

    private SyntaxErrors() {}

    static String explain(JsonProcessingException broken, String text, int offset, JsonStreamContext context) {
        String jackson = String.valueOf(broken.getOriginalMessage());
        int at = Numbers.clamp(offset, 0, text.length());
        String before = text.substring(Math.max(0, at - NEARBY), at);
        String after = text.substring(at, Math.min(text.length(), at + NEARBY));
        if (COMMA_IN_A_NUMBER.matcher(before).find() && context.inObject()) {
            return DECIMAL_COMMA;
        } else if (CURLY_QUOTE.matcher(before + after).find()) {
            return "there is a curly quote here; write straight ones, as in \"name\"";
        } else if (jackson.contains("end-of-input")) {
            return "the file ends too early: a quote, a comment or a bracket is still open";
        } else if (jackson.contains("exceeds the maximum")) {
            return "a number or a key is too long";
        }
        String near = Spelling.quoted(restOfLine(before, after));
        if (jackson.contains("comma to separate")) {
            return "a comma or a closing bracket is missing near " + near;
        } else if (jackson.contains("colon to separate")) {
            return "a colon is missing after a key near " + near;
        } else if (jackson.contains("Unrecognized token")) {
            return "a text needs quotes round it near " + near;
        } else if (jackson.contains("CTRL-CHAR, code 10") || jackson.contains("CTRL-CHAR, code 13")) {
            return "a closing quote is missing near " + near;
        } else if (jackson.contains("character escape")) {
            return "a backslash starts no known escape near " + near + "; write / in a path";
        } else if (jackson.contains("close marker")) {
            return "a bracket closes that was not opened near " + near;
        }
        return "this is not valid JSON near " + near + ": "
                + jackson.split("[:\n]| \\(", 2)[0].toLowerCase(Locale.ROOT);
    }

    private static String restOfLine(String before, String after) {
        int start = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
        return (before.substring(start) + after.lines().findFirst().orElse("")).strip();
    }
}

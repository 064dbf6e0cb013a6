package dev.bestiary.internal.io.json;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes strict JSON for people to read: one line for each item of a list of objects, and the same bytes everywhere. */
public final class JsonText {
    private static final int WIDTH = 100;
    private static final String INDENT = "  ";

    private JsonText() {}

    /** Returns an object as UTF-8. */
    public static byte[] bytes(JsonObject top) {
        return (spread(top, "") + "\n").getBytes(StandardCharsets.UTF_8);
    }

    /** Returns how a constant is written: {@code INSECT_WING} is {@code insect-wing}. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String spread(JsonObject object, String indent) {
        StringJoiner lines = block("{", indent, "}");
        object.members().forEach((key, value) -> lines.add(quoted(key) + ": " + member(value, indent + INDENT)));
        return lines.toString();
    }

    private static String member(Object value, String indent) {
        if (value instanceof List<?> items && !items.isEmpty() && items.get(0) instanceof JsonObject) {
            StringJoiner lines = block("[", indent, "]");
            items.forEach(item -> lines.add(inline(item)));
            return lines.toString();
        }
        String line = inline(value);
        return value instanceof JsonObject object && line.length() > WIDTH ? spread(object, indent) : line;
    }

    private static StringJoiner block(String open, String indent, String close) {
        return new StringJoiner(",\n" + indent + INDENT, open + "\n" + indent + INDENT, "\n" + indent + close);
    }

    private static String inline(Object value) {
        if (value instanceof JsonObject object) {
            StringJoiner members = new StringJoiner(", ", "{", "}");
            object.members().forEach((key, member) -> members.add(quoted(key) + ": " + inline(member)));
            return members.toString();
        } else if (value instanceof List<?> items) {
            return items.stream().map(JsonText::inline).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Double || value instanceof Float) {
            return number(((Number) value).doubleValue());
        } else if (value instanceof Number || value instanceof Boolean) {
            return value.toString();
        }
        return quoted(value instanceof Enum<?> constant ? word(constant) : value.toString());
    }

    /** The shortest digits that read back as the same bits. The JDK's own differ between its releases. */
    private static String number(double value) {
        String digits = NumberOutput.toString(value, true);
        return digits.endsWith(".0") && !digits.equals("-0.0") ? digits.substring(0, digits.length() - 2) : digits;
    }

    private static String quoted(String text) {
        StringBuilder out = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                out.append('\\').append((char) c);
            } else if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
                out.append(String.format(Locale.ROOT, "\\u%04x", c));
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.append('"').toString();
    }
}

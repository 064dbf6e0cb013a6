package dev.bestiary.file;

import dev.bestiary.color.Color;
import dev.bestiary.color.Ramp;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.io.json.Fields;
import dev.bestiary.internal.io.json.Spelling;
import dev.bestiary.internal.io.json.Value;
import dev.bestiary.internal.util.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The format's points, lengths and colours. */
final class Plain {

    private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{3}|\\p{XDigit}{6})");
    private static final int BRIGHTEST = 255;

    private Plain() {}

    static double coordinate(Value value) {
        return value.number(-Limits.LENGTH, Limits.LENGTH);
    }

    static Vec2 point(Value value) {
        List<Value> pair = value.tuple(2, "[x, y]");
        return new Vec2(coordinate(pair.get(0)), coordinate(pair.get(1)));
    }

    static Vec2 point(Fields fields, String key, Vec2 otherwise) {
        return fields.find(key).map(Plain::point).orElse(otherwise);
    }

    static List<Double> write(Vec2 point) {
        return List.of(point.x(), point.y());
    }

    static Color color(Value value) {
        if (value.is(Value.Kind.LIST)) {
            return channels(value);
        }
        Matcher hex = HEX.matcher(Spelling.trimmed(value.typed()));
        if (!hex.matches()) {
            throw value.wrong("a colour: \"#abc\", \"#aabbcc\" or [red, green, blue]");
        }
        String digits = hex.group(1);
        return new Color(
                Integer.parseInt(digits.length() == 3 ? digits.replaceAll("\\p{XDigit}", "$0$0") : digits, 16));
    }

    /** A ramp is a list of colours. One colour alone, written in hex, is a ramp too. */
    static Ramp ramp(Fields fields, String key, Ramp otherwise) {
        return fields.find(key)
                .map(value -> value.is(Value.Kind.LIST) ? value.items(1, Limits.RAMP_COLORS) : List.of(value))
                .map(values -> new Ramp(values.stream().map(Plain::color).toList()))
                .orElse(otherwise);
    }

    /** Three numbers run from 0 to 1, unless one is above 1: then they are whole, and run to 255. */
    private static Color channels(Value value) {
        double[] rgb = value.tuple(3, "[red, green, blue]").stream()
                .mapToDouble(channel -> channel.number(0, BRIGHTEST))
                .toArray();
        boolean bytes = Arrays.stream(rgb).anyMatch(channel -> channel > 1);
        if (bytes && Arrays.stream(rgb).anyMatch(channel -> channel != Math.rint(channel))) {
            throw value.mistake(Spelling.quoted(value.key())
                    + " is ambiguous: give three numbers from 0 to 1, or three whole numbers from 0 to 255");
        }
        double full = bytes ? BRIGHTEST : 1;
        return Color.of(rgb[0] / full, rgb[1] / full, rgb[2] / full);
    }
}

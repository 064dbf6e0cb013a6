package dev.bestiary.internal.motion.act;

import dev.bestiary.internal.motion.body.Channel;
import dev.bestiary.internal.motion.kinematics.KeyCurve;
import dev.bestiary.internal.util.Resources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the table of scripts, whose head explains its format. */
final class Scripts {
    private static final Map<String, Script> ALL = read("actions.table");

    private Scripts() {}

    /** Returns an action's script for the first of some traits that has one, or else its plain one. */
    static Script find(String action, List<String> traits) {
        for (String trait : traits) {
            Script script = ALL.get(action + "." + trait);
            if (script != null) {
                return script;
            }
        }
        return Objects.requireNonNull(ALL.get(action), action);
    }

    private static Map<String, Script> read(String resource) {
        Map<String, Script> scripts = new HashMap<>();
        String text = Resources.text(Scripts.class, resource).replaceAll("(?m)^#.*$", "");
        for (String section : text.substring(text.indexOf('[') + 1).split("\\[", -1)) {
            Map<String, List<String>> rows = new LinkedHashMap<>();
            section.substring(section.indexOf(']') + 1)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .map(line -> List.of(line.strip().split(" +", -1)))
                    .forEach(words -> rows.put(words.get(0), words.subList(1, words.size())));
            Script script = script(rows);
            for (String name : section.substring(0, section.indexOf(']')).split(" ", -1)) {
                scripts.put(name, script);
            }
        }
        return Map.copyOf(scripts);
    }

    private static Script script(Map<String, List<String>> rows) {
        double[] keys = numbers(Objects.requireNonNull(rows.remove("time")));
        int last = keys.length - 1;
        double loop = number(rows.remove("loop"), Double.NaN);
        int first = Arrays.binarySearch(keys, loop);
        // A loop is drawn on for two more keys and played from one key later, so that both its ends have one slope.
        double[] times = Arrays.copyOf(keys, first < 0 ? keys.length : keys.length + 2);
        for (int key = last + 1; key < times.length; key++) {
            times[key] = keys[last] + keys[first + key - last] - loop;
        }
        double duration = times[first < 0 ? last : last + 1];
        double loopStart = first < 0 ? Double.NaN : times[first + 1];
        double cue = number(rows.remove("cue"), Double.NaN);
        double release = number(rows.remove("release"), Script.USUAL_RELEASE);
        String weapon =
                Objects.requireNonNullElse(rows.remove("with"), List.of("head")).get(0);
        List<Script.Curve> curves = new ArrayList<>();
        rows.forEach((name, words) -> {
            if (words.size() > keys.length) {
                throw new IllegalStateException(name + " has more values than times: " + words);
            }
            double[] given = numbers(words);
            double[] values = new double[times.length];
            Arrays.setAll(values, key -> given[Math.min(key > last ? first + key - last : key, given.length - 1)]);
            curves.add(new Script.Curve(Channel.valueOf(name.toUpperCase(Locale.ROOT)), KeyCurve.once(times, values)));
        });
        return new Script(
                duration,
                loopStart,
                cue,
                release,
                Script.Weapon.valueOf(weapon.toUpperCase(Locale.ROOT)),
                List.copyOf(curves));
    }

    private static double number(@Nullable List<String> words, double otherwise) {
        return words == null ? otherwise : numbers(words)[0];
    }

    private static double[] numbers(List<String> words) {
        return words.stream().mapToDouble(Double::parseDouble).toArray();
    }
}

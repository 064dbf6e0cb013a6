package dev.bestiary.internal.pipeline.anatomy.catalogue;

import dev.bestiary.internal.util.Resources;
import java.util.ArrayList;
import java.util.List;

/**
 * A line of one of the anatomy's tables: words, and after a bar a sentence. A line that starts with # is a remark.
 *
 * @param section the last {@code [heading]} above it, or ""
 */
public record Row(String section, List<String> words, String sentence) {
    /** Reads a resource in a class's package. */
    public static List<Row> of(Class<?> owner, String resource) {
        List<Row> rows = new ArrayList<>();
        String section = "";
        for (String line : Resources.text(owner, resource).split("\n", -1)) {
            int bar = line.indexOf('|');
            if (line.startsWith("[")) {
                section = line.substring(1, line.indexOf(']'));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                String words = (bar < 0 ? line : line.substring(0, bar)).strip();
                rows.add(new Row(
                        section,
                        List.of(words.split(" ", -1)),
                        bar < 0 ? "" : line.substring(bar + 1).strip()));
            }
        }
        return rows;
    }
}

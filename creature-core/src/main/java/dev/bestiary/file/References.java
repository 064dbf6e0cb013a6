package dev.bestiary.file;

import dev.bestiary.internal.io.json.Mistake;
import dev.bestiary.internal.io.json.Spelling;
import dev.bestiary.internal.io.json.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;

/** Where a path inside a file leads. */
final class References {
    private static final Pattern ABSOLUTE = Pattern.compile("/|[A-Za-z][A-Za-z0-9+.-]*+:");

    private References() {}

    /** Returns the path from the root that a value means in the file at {@code path}, or refuses one that leaves the root. */
    static String resolve(String path, Value reference) {
        String typed = Spelling.trimmed(reference.text()).replace('\\', '/');
        Mistake outside = reference.mistake(Spelling.quoted(reference.text())
                + " lies outside the file's folder or asset root; copy it there, and give a relative path");
        if (ABSOLUTE.matcher(typed).lookingAt()) {
            throw outside;
        }
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (path.substring(0, path.lastIndexOf('/') + 1) + typed).split("/", -1)) {
            if (step.equals("..")) {
                if (steps.pollLast() == null) {
                    throw outside;
                }
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }
}

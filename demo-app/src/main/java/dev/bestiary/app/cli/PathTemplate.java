package dev.bestiary.app.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What {@code --out} says: a path, in which a mark stands for each creature's seed or name. */
final class PathTemplate {
    private final String text;
    private final Subjects subjects;

    /** Refuses a template under which two creatures would have one file. */
    PathTemplate(String text, Subjects subjects) {
        this.text = text;
        this.subjects = subjects;
        requireOwnMark(text, "--out", subjects);
        if (subjects.count() > 1 && !text.contains(subjects.mark())) {
            throw new UsageException("several " + subjects.noun() + " need " + subjects.mark()
                    + " in --out, or each would replace the last");
        }
        Map<Path, String> taken = new HashMap<>();
        for (int i = 0; i < (subjects.areFiles() ? subjects.count() : 1); i++) {
            Subject subject = subjects.at().apply(i);
            String earlier = taken.put(path(subject), subject.origin());
            if (earlier != null && !earlier.equals(subject.origin())) {
                throw new UsageException(
                        earlier + " and " + subject.origin() + " would both be written to " + path(subject));
            }
        }
    }

    /** Refuses a text with the mark of seeds where there are files, or the other way round. */
    static void requireOwnMark(String text, String option, Subjects subjects) {
        String otherMark = subjects.areFiles() ? Subjects.SEED : Subjects.NAME;
        if (text.contains(otherMark)) {
            throw new UsageException(
                    otherMark + " means nothing for " + subjects.noun() + "; use " + subjects.mark() + " in " + option);
        }
    }

    /** Returns the one of these extensions that a name ends in, in any letter case, or refuses the name. */
    static String extension(String name, List<String> known) {
        return known.stream()
                .filter(name.toLowerCase(Locale.ROOT)::endsWith)
                .findFirst()
                .orElseThrow(() -> new UsageException(
                        "--out must end in " + String.join(" or ", known) + ", but is \"" + name + "\""));
    }

    Path path(Subject subject) {
        return UsageException.reading(() -> Path.of(text.replace(subjects.mark(), subject.label())));
    }

    @Override
    public String toString() {
        return subjects.count() == 1 ? path(subjects.at().apply(0)).toString() : subjects.count() + " files as " + text;
    }
}

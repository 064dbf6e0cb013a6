package dev.bestiary.app.studio.work;

import dev.bestiary.edit.Edit;
import dev.bestiary.edit.Verb;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a user has put into a creature, and no gene would give again. */
public enum Handiwork {
    /** Any change to the body, its colours or its skin. */
    SCULPTING("sculpting"),
    NAME("name"),
    CLIPS("clips"),
    WEIGHTS("painted weights");

    private static final Map<Verb<?>, Handiwork> OWN_KINDS =
            Map.of(Verb.NAME, NAME, Verb.CLIPS, CLIPS, Verb.WEIGHTS, WEIGHTS);

    private final String word;

    Handiwork(String word) {
        this.word = word;
    }

    public static Set<Handiwork> in(Work work) {
        Set<Handiwork> found = work.genome() == null ? EnumSet.of(SCULPTING, NAME) : EnumSet.noneOf(Handiwork.class);
        for (Edit<?> edit : work.edits().list()) {
            found.add(OWN_KINDS.getOrDefault(edit.verb(), SCULPTING));
        }
        if (!work.blueprint().clips().isEmpty()) {
            found.add(CLIPS);
        }
        if (!work.blueprint().weights().isEmpty()) {
            found.add(WEIGHTS);
        }
        return Collections.unmodifiableSet(found);
    }

    /** Lists one kind or more, as in "sculpting, name and clips". */
    public static String words(Set<Handiwork> kinds) {
        List<String> words = kinds.stream().sorted().map(kind -> kind.word).toList();
        int last = words.size() - 1;
        return (last == 0 ? "" : String.join(", ", words.subList(0, last)) + " and ") + words.get(last);
    }
}

package dev.bestiary.app.studio.work;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.genome.Genome;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What a user has put into a creature, and no gene would give again. */
public enum Handiwork {
    /** Any change to the body, its colours or its skin. */
    SCULPTING("sculpting"),
    NAME("name"),
    CLIPS("clips");

    private final String word;

    Handiwork(String word) {
        this.word = word;
    }

    /** Grows the genome to compare, which is too slow for every frame: see {@link Workshop#handiwork}. */
    public static Set<Handiwork> in(Work work) {
        Blueprint made = work.blueprint();
        Genome genome = work.genome();
        Blueprint grown = genome == null ? null : work.plan().blueprint(genome);
        Set<Handiwork> found = EnumSet.noneOf(Handiwork.class);
        if (grown == null || !grown.withName(made.name()).withClipsOf(made).equals(made)) {
            found.add(SCULPTING);
        }
        if (grown == null || !grown.name().equals(made.name())) {
            found.add(NAME);
        }
        if (!made.clips().isEmpty()) {
            found.add(CLIPS);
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

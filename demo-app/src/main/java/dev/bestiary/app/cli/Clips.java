package dev.bestiary.app.cli;

import dev.bestiary.Creature;
import dev.bestiary.motion.Clip;
import java.util.List;
import java.util.Optional;

/** Finds a creature's clips by what the user typed. */
final class Clips {
    private Clips() {}

    /** Returns the first of these clips that a creature has, in any letter case, or refuses them all. */
    static Clip firstOf(List<String> typed, Creature creature) {
        return creature.clip(typed.stream()
                .flatMap(name -> spelt(name.strip(), creature.clipNames()).stream())
                .findFirst()
                .orElse(String.join(",", typed)));
    }

    /** Returns how a creature usually gets about. */
    static Clip usual(Creature creature) {
        List<Clip> all = all(creature);
        return all.stream().filter(clip -> clip.speed() > 0).findFirst().orElse(all.get(0));
    }

    static List<Clip> all(Creature creature) {
        return creature.clipNames().stream().map(creature::clip).toList();
    }

    private static Optional<String> spelt(String typed, List<String> names) {
        return names.contains(typed)
                ? Optional.of(typed)
                : names.stream().filter(typed::equalsIgnoreCase).findFirst();
    }
}

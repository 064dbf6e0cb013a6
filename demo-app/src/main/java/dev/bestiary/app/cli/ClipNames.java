package dev.bestiary.app.cli;

import dev.bestiary.Creature;
import dev.bestiary.motion.Clip;
import java.util.List;
import java.util.Optional;

/** Finds a creature's clips by what the user typed. */
final class ClipNames {
    private ClipNames() {}

    /** Returns the first of these clips that a creature has, in any letter case, or refuses them all. */
    static Clip firstOf(List<String> typed, Creature creature) {
        return creature.clip(typed.stream()
                .flatMap(name -> spelt(name.strip(), creature.clipNames()).stream())
                .findFirst()
                .orElse(String.join(",", typed)));
    }

    private static Optional<String> spelt(String typed, List<String> names) {
        return names.contains(typed)
                ? Optional.of(typed)
                : names.stream().filter(typed::equalsIgnoreCase).findFirst();
    }
}

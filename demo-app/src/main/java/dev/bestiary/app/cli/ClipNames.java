package dev.bestiary.app.cli;

import dev.bestiary.Creature;
import dev.bestiary.blueprint.KeyedClip;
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

    /** Returns the stock actions among a creature's clips: all after {@code wiggle} that are not its own. */
    static List<String> actions(List<String> names, List<KeyedClip> own) {
        return names.subList(names.indexOf("wiggle") + 1, names.size()).stream()
                .filter(name -> own.stream().noneMatch(clip -> clip.name().equals(name)))
                .toList();
    }

    private static Optional<String> spelt(String typed, List<String> names) {
        return names.contains(typed)
                ? Optional.of(typed)
                : names.stream().filter(typed::equalsIgnoreCase).findFirst();
    }
}

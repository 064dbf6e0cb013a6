package dev.bestiary.app.studio;

import dev.bestiary.Creature;
import dev.bestiary.genome.Seeds;
import dev.bestiary.options.Options;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;

/**
 * What the studio is asked to show.
 *
 * @param seed a number or any text, as it was typed
 */
public record Recipe(BodyPlan plan, String seed, Style style) {
    /** Large enough for a creature that fills the window. */
    private static final int MAP_SIZE = 1024;

    Recipe withPlan(BodyPlan plan) {
        return new Recipe(plan, seed, style);
    }

    Recipe withSeed(String seed) {
        return new Recipe(plan, seed, style);
    }

    Recipe withStyle(Style style) {
        return new Recipe(plan, seed, style);
    }

    Creature generate() {
        return Creature.of(
                plan.blueprint(Seeds.of(seed)), Options.DEFAULT.withStyle(style).withTextureSize(MAP_SIZE));
    }
}

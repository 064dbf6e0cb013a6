package dev.bestiary.app.studio;

import dev.bestiary.Creature;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.genome.Seeds;
import dev.bestiary.options.Options;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import org.jspecify.annotations.Nullable;

/**
 * What the studio is asked to show.
 *
 * @param seed a number or any text, as it was typed
 * @param opened the blueprint of a file, which is shown until a plan or a seed is chosen
 */
public record Recipe(
        BodyPlan plan, String seed, Style style, @Nullable Blueprint opened) {
    /** Large enough for a creature that fills the window. */
    private static final int MAP_SIZE = 1024;

    public Recipe(BodyPlan plan, String seed, Style style) {
        this(plan, seed, style, null);
    }

    /** Returns a recipe that shows a finished blueprint. */
    public Recipe opening(Blueprint blueprint) {
        return new Recipe(plan, seed, style, blueprint);
    }

    Recipe withPlan(BodyPlan plan) {
        return new Recipe(plan, seed, style);
    }

    Recipe withSeed(String seed) {
        return new Recipe(plan, seed, style);
    }

    Recipe withStyle(Style style) {
        return new Recipe(plan, seed, style, opened);
    }

    Creature generate() {
        return Creature.of(
                opened == null ? plan.blueprint(Seeds.of(seed)) : opened,
                Options.DEFAULT.withStyle(style).withTextureSize(MAP_SIZE));
    }
}

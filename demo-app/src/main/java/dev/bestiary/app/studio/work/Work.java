package dev.bestiary.app.studio.work;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.KeyedClip.KeyPose;
import dev.bestiary.genome.Genome;
import dev.bestiary.genome.Seeds;
import dev.bestiary.options.Options;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.skin.Skin;
import org.jspecify.annotations.Nullable;

/**
 * Everything that undo brings back: the creature, and how it was come by.
 *
 * @param plan the plan of its genome, or the last one chosen
 * @param seed the seed that was last typed or rolled
 * @param genome null for a creature that never had one. The blueprint may have been sculpted since it grew from it
 * @param pose a pose that was made by hand and is in no clip. It is not saved, and any other change drops it
 */
public record Work(
        BodyPlan plan,
        String seed,
        @Nullable Genome genome,
        Blueprint blueprint,
        Options options,
        @Nullable KeyPose pose) {
    /** Large enough for a creature that fills the window. */
    private static final int MAP_SIZE = 1024;

    public Work(BodyPlan plan, String seed, @Nullable Genome genome, Blueprint blueprint, Options options) {
        this(plan, seed, genome, blueprint, options, null);
    }

    /** Returns the creature of a seed, which is a number or any text. */
    public static Work of(BodyPlan plan, String seed, Style style) {
        Genome genome = plan.genes().draw(Seeds.of(seed));
        return new Work(
                plan,
                seed,
                genome,
                plan.blueprint(genome),
                Options.DEFAULT.withStyle(style).withTextureSize(MAP_SIZE));
    }

    /** Grows a new body from a genome of a plan. It keeps the user's clips, as far as it has their joints. */
    public Work grown(BodyPlan newPlan, Genome newGenome) {
        return new Work(newPlan, seed, newGenome, newPlan.blueprint(newGenome).withClipsOf(blueprint), options);
    }

    public Work withSeed(String newSeed) {
        return new Work(plan, newSeed, genome, blueprint, options);
    }

    /** Changes the body, and remembers the genome that it came from. */
    public Work withBlueprint(Blueprint newBlueprint) {
        return new Work(plan, seed, genome, newBlueprint, options);
    }

    public Work withSkin(Skin skin) {
        return withBlueprint(blueprint.withLook(blueprint.look().withSkin(skin)));
    }

    /** Becomes a creature that has no genome. */
    public Work handMade(Blueprint newBlueprint) {
        return new Work(plan, seed, null, newBlueprint, options);
    }

    public Work withOptions(Options newOptions) {
        return new Work(plan, seed, genome, blueprint, newOptions);
    }

    public Work withPose(@Nullable KeyPose newPose) {
        return new Work(plan, seed, genome, blueprint, options, newPose);
    }

    /** Tells whether the plan and the seed alone give its genome. */
    public boolean isOfItsSeed() {
        return plan.genes().draw(Seeds.of(seed)).equals(genome);
    }

    /** Tells whether the body is not what its genome grows. */
    public boolean isSculpted() {
        return genome == null || !plan.blueprint(genome).withClipsOf(blueprint).equals(blueprint);
    }
}

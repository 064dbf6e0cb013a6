package dev.bestiary.app.studio.work;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.KeyedClip.KeyPose;
import dev.bestiary.genome.Genome;
import dev.bestiary.genome.Seeds;
import dev.bestiary.options.Options;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.skin.Skin;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Everything that undo brings back: the creature, and how it was come by.
 *
 * @param identity stays through every edit of one creature. Another creature has another, and so not this one's file
 * @param plan the plan of its genome, or the last one chosen
 * @param seed the seed that was last typed or rolled
 * @param genome null for a creature that never had one. The blueprint may have been sculpted since it grew from it
 * @param setByHand the genes that the user has set one by one. They are not saved
 * @param pose a pose that was made by hand and is in no clip. It is not saved, and any change to the creature drops it
 */
public record Work(
        UUID identity,
        BodyPlan plan,
        String seed,
        @Nullable Genome genome,
        Set<String> setByHand,
        Locks locks,
        Blueprint blueprint,
        Options options,
        @Nullable KeyPose pose) {
    /** Large enough for a creature that fills the window. */
    private static final int MAP_SIZE = 1024;

    /** Returns the creature of a seed, which is a number or any text. */
    public static Work of(BodyPlan plan, String seed, Style style) {
        Genome genome = plan.genes().draw(Seeds.of(seed));
        Options options = Options.DEFAULT.withStyle(style).withTextureSize(MAP_SIZE);
        return new Work(
                UUID.randomUUID(), plan, seed, genome, Set.of(), Locks.NONE, plan.blueprint(genome), options, null);
    }

    /** Becomes another creature. Only the seed, the locks and the options stay. */
    public Work replaced(BodyPlan newPlan, @Nullable Genome newGenome, Blueprint newBlueprint) {
        return new Work(UUID.randomUUID(), newPlan, seed, newGenome, Set.of(), locks, newBlueprint, options, null);
    }

    /** Becomes the creature of a genome. */
    public Work replaced(BodyPlan newPlan, Genome newGenome) {
        return replaced(newPlan, newGenome, newPlan.blueprint(newGenome));
    }

    /** Becomes a creature that has no genome. */
    public Work handMade(Blueprint newBlueprint) {
        return replaced(plan, null, newBlueprint);
    }

    /**
     * Grows the same creature again from changed genes, without its sculpting. It keeps the name that it was given, and
     * its clips as far as it has their joints.
     */
    public Work regrown(Genome newGenome) {
        Blueprint grown = plan.blueprint(newGenome).withClipsOf(blueprint);
        Blueprint named = Handiwork.in(this).contains(Handiwork.NAME) ? grown.withName(blueprint.name()) : grown;
        return new Work(identity, plan, seed, newGenome, setByHand, locks, named, options, null);
    }

    public Work withIdentity(UUID newIdentity) {
        return new Work(newIdentity, plan, seed, genome, setByHand, locks, blueprint, options, pose);
    }

    public Work withSeed(String newSeed) {
        return new Work(identity, plan, newSeed, genome, setByHand, locks, blueprint, options, null);
    }

    public Work withSetByHand(Set<String> genes) {
        return new Work(identity, plan, seed, genome, Set.copyOf(genes), locks, blueprint, options, pose);
    }

    public Work withLocks(Locks newLocks) {
        return new Work(identity, plan, seed, genome, setByHand, newLocks, blueprint, options, pose);
    }

    /** Changes the body, and remembers the genome that it came from. */
    public Work withBlueprint(Blueprint newBlueprint) {
        return new Work(identity, plan, seed, genome, setByHand, locks, newBlueprint, options, null);
    }

    public Work withSkin(Skin skin) {
        return withBlueprint(blueprint.withLook(blueprint.look().withSkin(skin)));
    }

    public Work withOptions(Options newOptions) {
        return new Work(identity, plan, seed, genome, setByHand, locks, blueprint, newOptions, null);
    }

    public Work withStyle(Style style) {
        return withOptions(options.withStyle(style));
    }

    public Work withPose(@Nullable KeyPose newPose) {
        return new Work(identity, plan, seed, genome, setByHand, locks, blueprint, options, newPose);
    }

    /** Returns the locked genes of its own genome. */
    public Set<String> lockedGenes() {
        return genome == null ? Set.of() : locks.of(plan);
    }

    /** Tells whether the plan and the seed alone give its genome. */
    public boolean isOfItsSeed() {
        return plan.genes().draw(Seeds.of(seed)).equals(genome);
    }

    /** Tells whether the body is not what its genome grows. */
    public boolean isSculpted() {
        return Handiwork.in(this).contains(Handiwork.SCULPTING);
    }

    /** Tells whether another work differs at most in its pose and its clips, which only Pose shows. */
    public boolean looksLike(Work other) {
        return options.equals(other.options)
                && blueprint.withClips(List.of()).equals(other.blueprint.withClips(List.of()));
    }
}

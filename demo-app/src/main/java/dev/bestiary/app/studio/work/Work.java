package dev.bestiary.app.studio.work;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.KeyedClip.KeyPose;
import dev.bestiary.edit.Edit;
import dev.bestiary.edit.Edits;
import dev.bestiary.genome.Genome;
import dev.bestiary.genome.Seeds;
import dev.bestiary.options.Options;
import dev.bestiary.options.Skinning;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.sculpt.Edited;
import dev.bestiary.skin.Skin;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Everything that undo brings back: the creature, and how it was come by.
 *
 * @param identity stays through every edit of one creature. Another creature has another, and so not this one's file
 * @param parts the catalogue, with the part files that were opened
 * @param plan the plan of its genome, or the last one chosen
 * @param seed the seed that was last typed or rolled
 * @param genome null for a creature that never had one.
 * @param setByHand the genes that the user has set one by one. They are not saved
 * @param edited what the genome grows, or else the body that it started as, with the user's edits on top
 * @param blueprint what the edits give. Until the first change, that of a file is as it was saved
 * @param pose a pose that was made by hand and is in no clip. It is not saved, and any change to the creature drops it
 */
public record Work(
        UUID identity,
        Parts parts,
        BodyPlan plan,
        String seed,
        @Nullable Genome genome,
        Set<String> setByHand,
        Locks locks,
        Edited edited,
        Blueprint blueprint,
        Options options,
        @Nullable KeyPose pose) {
    /** Large enough for a creature that fills the window. */
    private static final int MAP_SIZE = 1024;

    /** A viewer turns limbs far, and this method keeps them whole. */
    private static final Skinning SKINNING = Skinning.DUAL_QUATERNION;

    /** Returns the creature of a seed, which is a number or any text. */
    public static Work of(BodyPlan stock, String seed, Style style) {
        Parts parts = Parts.PACKED;
        BodyPlan plan = parts.plan(stock);
        Genome genome = plan.genes().draw(Seeds.of(seed));
        Options options =
                Options.DEFAULT.withStyle(style).withSkinning(SKINNING).withTextureSize(MAP_SIZE);
        Edited plain = Edited.of(plan.blueprint(genome), Edits.NONE, parts.catalogue());
        return new Work(
                UUID.randomUUID(),
                parts,
                plan,
                seed,
                genome,
                Set.of(),
                Locks.NONE,
                plain,
                plain.blueprint(),
                options,
                null);
    }

    /** Becomes another creature. Only the catalogue, the seed, the locks and the options stay. */
    public Work replaced(BodyPlan newPlan, Genome newGenome, Edits newEdits) {
        BodyPlan own = parts.plan(newPlan);
        Work next =
                new Work(UUID.randomUUID(), parts, own, seed, null, Set.of(), locks, edited, blueprint, options, null);
        return next.regrown(Locks.NONE.applied(own, newGenome, null), newEdits);
    }

    /** Becomes the creature of a genome. */
    public Work replaced(BodyPlan newPlan, Genome newGenome) {
        return replaced(newPlan, newGenome, Edits.NONE);
    }

    /** Becomes a creature that has no genome. */
    public Work handMade(Blueprint newBlueprint) {
        Edited body = Edited.of(newBlueprint, Edits.NONE, parts.catalogue());
        return new Work(UUID.randomUUID(), parts, plan, seed, null, Set.of(), locks, body, newBlueprint, options, null);
    }

    /** Grows the same creature again from changed genes, and replays its edits. */
    public Work regrown(Genome newGenome) {
        return regrown(newGenome, edits());
    }

    public Work regrown(Genome newGenome, Edits newEdits) {
        Edited body = Edited.of(plan.blueprint(newGenome), newEdits, parts.catalogue());
        return new Work(
                identity, parts, plan, seed, newGenome, setByHand, locks, body, body.blueprint(), options, null);
    }

    /** Takes another catalogue. The body changes only if it has a part that is drawn differently there. */
    public Work withParts(Parts newParts) {
        if (newParts.equals(parts)) {
            return this;
        }
        BodyPlan own = newParts.plan(plan);
        Genome genes = genome == null ? null : Locks.NONE.applied(own, genome, null);
        Edited body = Edited.of(genes == null ? edited.grown() : own.blueprint(genes), edits(), newParts.catalogue());
        Blueprint shown = body.blueprint().equals(edited.blueprint()) ? blueprint : body.blueprint();
        return new Work(identity, newParts, own, seed, genes, setByHand, locks, body, shown, options, null);
    }

    public Edits edits() {
        return edited.edits();
    }

    /** Makes one more edit. */
    public Work with(Edit<?> edit) {
        return withEdited(edited.with(edit));
    }

    public Work withEdited(Edited body) {
        return body.equals(edited)
                ? this
                : new Work(
                        identity, parts, plan, seed, genome, setByHand, locks, body, body.blueprint(), options, null);
    }

    public Work withIdentity(UUID newIdentity) {
        return new Work(newIdentity, parts, plan, seed, genome, setByHand, locks, edited, blueprint, options, pose);
    }

    public Work withSeed(String newSeed) {
        return new Work(identity, parts, plan, newSeed, genome, setByHand, locks, edited, blueprint, options, null);
    }

    public Work withSetByHand(Set<String> genes) {
        return new Work(
                identity, parts, plan, seed, genome, Set.copyOf(genes), locks, edited, blueprint, options, pose);
    }

    public Work withLocks(Locks newLocks) {
        return new Work(identity, parts, plan, seed, genome, setByHand, newLocks, edited, blueprint, options, pose);
    }

    /** Takes a blueprint as it is, and notes the edits that would give it. */
    public Work withBlueprint(Blueprint newBlueprint) {
        Edited body = edited.matching(newBlueprint);
        return new Work(identity, parts, plan, seed, genome, setByHand, locks, body, newBlueprint, options, null);
    }

    public Work withSkin(Skin skin) {
        return withBlueprint(blueprint.withLook(blueprint.look().withSkin(skin)));
    }

    public Work withOptions(Options newOptions) {
        return new Work(identity, parts, plan, seed, genome, setByHand, locks, edited, blueprint, newOptions, null);
    }

    public Work withStyle(Style style) {
        return withOptions(options.withStyle(style));
    }

    /** Keeps the pose, so that the methods can be compared in it. */
    public Work withSkinning(Skinning method) {
        return withOptions(options.withSkinning(method)).withPose(pose);
    }

    public Work withPose(@Nullable KeyPose newPose) {
        return new Work(identity, parts, plan, seed, genome, setByHand, locks, edited, blueprint, options, newPose);
    }

    /** Returns the locked genes of its own genome. */
    public Set<String> lockedGenes() {
        return genome == null ? Set.of() : locks.of(plan);
    }

    /** Tells whether the plan and the seed alone give its genome. */
    public boolean isOfItsSeed() {
        return plan.genes().draw(Seeds.of(seed)).equals(genome);
    }

    /** Tells whether another work differs at most in its pose and its clips, which only Pose shows. */
    public boolean looksLike(Work other) {
        return options.equals(other.options)
                && blueprint.withClips(List.of()).equals(other.blueprint.withClips(List.of()));
    }
}

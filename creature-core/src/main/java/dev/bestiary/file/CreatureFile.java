package dev.bestiary.file;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.edit.Edits;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.internal.io.json.Fields;
import dev.bestiary.internal.io.json.JsonObject;
import dev.bestiary.internal.io.json.JsonText;
import dev.bestiary.internal.io.json.Keys;
import dev.bestiary.internal.io.json.Value;
import dev.bestiary.internal.util.Limits;
import dev.bestiary.options.Style;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code .creature} file holds: a whole blueprint, and perhaps a style, the genome that it grew from, and the edits
 * that were made since. The
 * blueprint alone makes the creature, so a file opens the same whatever later releases do to plans and stock skins.
 * Immutable.
 *
 * <pre>{@code
 * Genome genome = BodyPlan.WALKER.genes().draw(42);
 * CreatureFile.of(BodyPlan.WALKER.blueprint(genome)).withGenome(genome).write(Path.of("a.creature"));
 * Creature creature = Creature.of(CreatureFile.read(Path.of("a.creature")).blueprint());
 * }</pre>
 */
public final class CreatureFile {
    private static final Keys KEYS = BlueprintFormat.KEYS.and(List.of("style", "genome", "edits"));

    private final Blueprint blueprint;
    private final @Nullable Style style;
    private final @Nullable StoredGenome genome;
    private final Edits edits;

    private CreatureFile(Blueprint blueprint, @Nullable Style style, @Nullable StoredGenome genome, Edits edits) {
        this.edits = edits;
        this.blueprint = blueprint;
        this.style = style;
        this.genome = genome;
    }

    /** Returns the contents of a file without a genome. */
    public static CreatureFile of(Blueprint blueprint) {
        return new CreatureFile(blueprint, null, null, Edits.NONE);
    }

    /**
     * Reads a file, which may refer to skins and images under its own folder.
     *
     * @throws FormatException if it is not a creature
     * @throws IOException if it cannot be read; the message names the file and the cause
     */
    public static CreatureFile read(Path file) throws IOException {
        return Document.read(file, CreatureFile::read);
    }

    /** Reads the file at a path under a root. It may refer to skins and images under that root. */
    public static CreatureFile read(AssetRoot root, String path) throws IOException {
        return Document.read(root, path, CreatureFile::read);
    }

    /** Reads a text, such as one from the clipboard. It can refer to no other file. */
    public static CreatureFile parse(String text) throws FormatException {
        return Document.parse(text, "creature", CreatureFile::read);
    }

    public Blueprint blueprint() {
        return blueprint;
    }

    /** Returns the style that its author saw it in, if the file says. Nothing obliges a game to draw it so. */
    public Optional<Style> style() {
        return Optional.ofNullable(style);
    }

    /** Returns the name of the genome's plan, if there is a genome. It may be a game's own plan. */
    public Optional<String> planName() {
        return Optional.ofNullable(genome).map(StoredGenome::plan);
    }

    /**
     * Returns the genome, if there is one and it is of this pool's plan. Where the plan's genes have changed since the
     * file was saved, it is the {@linkplain GenePool#nearest nearest} one.
     */
    public Optional<Genome> genome(GenePool pool) {
        return Optional.ofNullable(genome)
                .filter(stored -> stored.plan().equalsIgnoreCase(pool.name()))
                .map(stored -> pool.nearest(stored.genes()));
    }

    /** Returns the names of the genes that its author locked, in order. The plan may no longer have them all. */
    public List<String> lockedGenes() {
        return genome == null ? List.of() : genome.locked();
    }

    /** Returns the edits as they are stored. {@code Edited.of(file, plan)} adds those that an older file does not list. */
    public Edits edits() {
        return edits;
    }

    /** Returns a copy that records which edits turn what its genome grows into its blueprint. */
    public CreatureFile withEdits(Edits edits) {
        return new CreatureFile(blueprint, style, genome, edits);
    }

    /** Returns a copy with another blueprint, and all else as it was. */
    public CreatureFile withBlueprint(Blueprint blueprint) {
        return new CreatureFile(blueprint, style, genome, edits);
    }

    public CreatureFile withStyle(Style style) {
        return new CreatureFile(blueprint, style, genome, edits);
    }

    /**
     * Returns a copy that records a genome, so that the creature can be bred from. Its locks are not kept: see {@link
     * #withLockedGenes}.
     */
    public CreatureFile withGenome(Genome genome) {
        return new CreatureFile(blueprint, style, StoredGenome.of(genome), edits);
    }

    /**
     * Returns a copy in which just these genes are noted as locked.
     *
     * @throws IllegalArgumentException if the file's genome lacks one of them, or there is no genome
     */
    public CreatureFile withLockedGenes(Collection<String> genes) {
        if (genome == null && !genes.isEmpty()) {
            throw new IllegalArgumentException("a file without a genome has no genes to lock");
        }
        return genome == null ? this : new CreatureFile(blueprint, style, genome.withLocked(genes), edits);
    }

    /**
     * Returns the file as UTF-8, with its skin and images inside. Equal contents give equal bytes.
     *
     * @throws IllegalArgumentException if it would be past a limit of the reader
     */
    public byte[] toBytes() {
        JsonObject body = BlueprintFormat.write(blueprint)
                .put("style", style == null ? null : JsonText.word(style))
                .put("genome", genome == null ? null : genome.write())
                .putUnless("edits", edits.list().stream().map(EditFormat::write).toList(), List.of());
        return Document.write(body, CreatureFile::read);
    }

    /** Writes {@link #toBytes()} as an {@link AtomicFile}. */
    public void write(Path file) throws IOException {
        AtomicFile.write(file, toBytes());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CreatureFile that
                && blueprint.equals(that.blueprint)
                && style == that.style
                && edits.equals(that.edits)
                && Objects.equals(genome, that.genome);
    }

    @Override
    public int hashCode() {
        return Objects.hash(blueprint, style, genome, edits);
    }

    @Override
    public String toString() {
        return "CreatureFile[" + blueprint.name() + "]";
    }

    static CreatureFile read(Value top, Document document) {
        Fields fields = Document.top(top, "a creature", KEYS);
        return new CreatureFile(
                BlueprintFormat.read(fields, document),
                fields.find("style").map(word -> word.constant(Style.class)).orElse(null),
                fields.find("genome").map(StoredGenome::read).orElse(null),
                EditFormat.read(fields.items("edits", Limits.JOINTS), document));
    }
}

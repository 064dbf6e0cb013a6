package dev.bestiary.app.studio.create;

import dev.bestiary.app.studio.create.Gallery.Entry;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.edit.Edits;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Decides who is in the gallery: strangers, the children of two parents, or mutants of the present creature. */
final class Candidates {
    /** Seeds stay short enough to note down. */
    private static final int SEED_LIMIT = 1_000_000;

    private static final int SIZE = Gallery.COLUMNS * Gallery.ROWS;

    private long luck = freshSeed();
    private double amount = 0.35;
    private @Nullable Entry mother;
    private @Nullable Entry father;

    static long freshSeed() {
        return ThreadLocalRandom.current().nextInt(SEED_LIMIT);
    }

    void drawAgain() {
        luck = freshSeed();
    }

    double amount() {
        return amount;
    }

    void setAmount(double share) {
        amount = share;
    }

    boolean isParent(boolean first, Entry entry) {
        return entry.labelled("").equals(first ? mother : father);
    }

    void setParent(boolean first, Entry entry) {
        mother = first ? entry.labelled("") : mother;
        father = first ? father : entry.labelled("");
    }

    /** Consecutive seeds, so that no two are of one archetype. */
    List<Entry> strangers(Work work) {
        GenePool pool = work.locks().pool(work.plan(), work.genome());
        List<Entry> entries = new ArrayList<>();
        for (long seed = luck; seed < luck + SIZE; seed++) {
            Genome genome = pool.draw(seed);
            entries.add(new Entry(kind(genome) + " " + seed, work.plan(), genome, Edits.NONE, Long.toString(seed)));
        }
        return entries;
    }

    /**
     * The two parents, and then their children, of each one's plan in turn. Until others are chosen, the parents are the
     * present creature and a stranger.
     */
    List<Entry> family(Work work) {
        Entry first = parent(mother, work).orElseGet(() -> present(work));
        Entry second = parent(father, work)
                .orElseGet(() -> new Entry("", work.plan(), work.plan().genes().draw(luck), Edits.NONE, null));
        mother = first;
        father = second;
        List<Entry> entries = new ArrayList<>(List.of(first.labelled("Parent A"), second.labelled("Parent B")));
        Genome a = work.locks().applied(first.plan(), first.genome(), work.genome());
        Genome b = work.locks().applied(second.plan(), second.genome(), work.genome());
        for (int i = 1; entries.size() < SIZE; i++) {
            Edits edits = first.edits().cross(second.edits(), luck + i);
            entries.add(
                    i % 2 == 1
                            ? new Entry("Child " + i, first.plan(), a.cross(b, luck + i), edits, null)
                            : new Entry("Child " + i, second.plan(), b.cross(a, luck + i), edits, null));
        }
        return entries;
    }

    List<Entry> mutants(Work work) {
        List<Entry> entries = new ArrayList<>(List.of(present(work).labelled("Original")));
        Genome original = work.locks().applied(work.plan(), present(work).genome(), work.genome());
        for (int i = 1; entries.size() < SIZE; i++) {
            entries.add(new Entry(
                    "Mutant " + i,
                    work.plan(),
                    original.mutate(amount, luck + i),
                    present(work).edits(),
                    null));
        }
        return entries;
    }

    private Entry present(Work work) {
        Genome genome = work.genome();
        return genome == null
                ? new Entry("", work.plan(), work.plan().genes().draw(luck - 1), Edits.NONE, null)
                : new Entry("", work.plan(), genome, work.edits(), null);
    }

    /** A parent that is the present creature has the edits that were made since it was chosen. */
    private Optional<Entry> parent(@Nullable Entry chosen, Work work) {
        return Optional.ofNullable(chosen)
                .filter(entry -> entry.plan().genes().breedsWith(work.plan().genes()))
                .map(entry -> entry.genome().equals(work.genome()) ? present(work) : entry);
    }

    private static String kind(Genome genome) {
        boolean hasKinds = genome.pool().all().get(0).name().equals(GenePool.ARCHETYPE);
        return Text.label(
                hasKinds ? genome.choice(GenePool.ARCHETYPE) : genome.pool().name());
    }
}

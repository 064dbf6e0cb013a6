package dev.bestiary.app.studio.create;

import dev.bestiary.app.studio.create.Gallery.Entry;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.plan.BodyPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Decides who is in the gallery: strangers, the children of two parents, or mutants of the present creature. */
final class Candidates {
    /** Seeds stay short enough to note down. */
    private static final int SEED_LIMIT = 1_000_000;

    private static final int SIZE = Gallery.COLUMNS * Gallery.ROWS;

    private long luck = freshSeed();
    private double amount = 0.35;
    private @Nullable Genome mother;
    private @Nullable Genome father;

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

    boolean isParent(boolean first, Genome genome) {
        return genome.equals(first ? mother : father);
    }

    void setParent(boolean first, Genome genome) {
        mother = first ? genome : mother;
        father = first ? father : genome;
    }

    /** Consecutive seeds, so that no two are of one archetype. */
    List<Entry> strangers(Work work) {
        GenePool pool = work.locks().pool(work.plan(), work.genome());
        List<Entry> entries = new ArrayList<>();
        for (long seed = luck; seed < luck + SIZE; seed++) {
            Genome genome = pool.draw(seed);
            entries.add(new Entry(kind(genome) + " " + seed, work.plan(), genome, Long.toString(seed)));
        }
        return entries;
    }

    /** The two parents, and then their children. Until others are chosen, they are the present creature and a stranger. */
    List<Entry> family(Work work) {
        BodyPlan plan = work.plan();
        Genome first = mother != null && isOf(plan, mother) ? mother : present(work);
        Genome second =
                father != null && isOf(plan, father) ? father : plan.genes().draw(luck);
        mother = first;
        father = second;
        List<Entry> entries = new ArrayList<>();
        entries.add(new Entry("Parent A", plan, first, null));
        entries.add(new Entry("Parent B", plan, second, null));
        Genome a = work.locks().applied(plan, first, work.genome());
        Genome b = work.locks().applied(plan, second, work.genome());
        for (int i = 1; entries.size() < SIZE; i++) {
            entries.add(new Entry("Child " + i, plan, a.cross(b, luck + i), null));
        }
        return entries;
    }

    List<Entry> mutants(Work work) {
        List<Entry> entries = new ArrayList<>(List.of(new Entry("Original", work.plan(), present(work), null)));
        Genome original = work.locks().applied(work.plan(), present(work), work.genome());
        for (int i = 1; entries.size() < SIZE; i++) {
            entries.add(new Entry("Mutant " + i, work.plan(), original.mutate(amount, luck + i), null));
        }
        return entries;
    }

    private Genome present(Work work) {
        Genome genome = work.genome();
        return genome == null ? work.plan().genes().draw(luck - 1) : genome;
    }

    private static boolean isOf(BodyPlan plan, Genome genome) {
        return genome.pool().name().equals(plan.genes().name());
    }

    private static String kind(Genome genome) {
        boolean hasKinds = genome.pool().all().get(0).name().equals(GenePool.ARCHETYPE);
        return Text.label(
                hasKinds ? genome.choice(GenePool.ARCHETYPE) : genome.pool().name());
    }
}

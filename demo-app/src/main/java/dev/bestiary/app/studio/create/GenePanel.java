package dev.bestiary.app.studio.create;

import com.simsilica.lemur.HAlignment;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.Genome;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;

/** A slider or a list for each gene, with its lock. */
final class GenePanel {
    private static final float LOCK_SHARE = 0.215f;

    private final Workshop workshop;
    private Gene.Group group = Gene.Group.BODY;

    GenePanel(Workshop workshop) {
        this.workshop = workshop;
    }

    static String label(Gene.Group group) {
        return group == Gene.Group.COLOR ? "Colour" : Text.label(group.name());
    }

    void fill(FormLayout form) {
        Work work = workshop.work();
        Genome genome = work.genome();
        form.heading("Genes");
        if (genome == null) {
            form.note(
                    "This creature was made by hand, so it has no genes. Change it in Sculpt, or reroll for another.");
            return;
        }

        form.segments(
                4,
                List.of(Gene.Group.values()),
                group,
                GenePanel::label,
                each -> "Shows the genes of the " + label(each).toLowerCase(Locale.ROOT),
                each -> group = each);
        int locked = work.lockedGenes().size();
        if (locked > 0) {
            form.button(
                    "Unlock all",
                    "Unlock all (" + locked + ")",
                    "Frees every gene",
                    State.PLAIN,
                    () -> workshop.edit(
                            "unlock all", old -> old.withLocks(old.locks().with(old.plan(), List.of()))));
        } else {
            form.cell(
                    FormLayout.ROW,
                    box -> form.ui()
                            .painter()
                            .text(
                                    box,
                                    "A locked gene survives a reroll.",
                                    TextStyle.SMALL,
                                    Colors.QUIET,
                                    HAlignment.Left));
        }
        for (Gene gene : work.plan().genes().all()) {
            if (gene.group() == group) {
                form.row(1 - LOCK_SHARE, LOCK_SHARE);
                control(form, gene, genome);
                form.button(
                        "Lock " + gene.name(),
                        "Lock",
                        "Keeps this gene through rerolls, breeding and mutation",
                        State.lit(work.lockedGenes().contains(gene.name())),
                        () -> workshop.edit(
                                "lock", old -> old.withLocks(old.locks().toggled(old.plan(), gene.name()))));
            }
        }
    }

    private void control(FormLayout form, Gene gene, Genome genome) {
        String name = Text.label(gene.name());
        String tip = "The gene \"" + gene.name() + "\"";
        double value = genome.get(gene.name());
        switch (gene.kind()) {
            case CHOICE ->
                form.choice(name, tip, gene.choices(), genome.choice(gene.name()), choice -> choose(gene, choice));
            case SEED ->
                form.button(
                        "Other " + gene.name(),
                        tip + " decides small accidents. This draws them again",
                        () -> set(gene, ThreadLocalRandom.current().nextInt((int) gene.max())));
            case COUNT -> form.slider(name, tip, value, gene.min(), gene.max(), "%.0f", to -> set(gene, Math.rint(to)));
            case HUE -> form.slider(name, tip, value, 0, 359, "%.0f°", to -> set(gene, to));
            case NUMBER -> form.slider(name, tip, value, gene.min(), gene.max(), "%.2f", to -> set(gene, to));
        }
    }

    private void set(Gene gene, double value) {
        workshop.edit(Text.label(gene.name()), work -> GeneEdits.set(work, gene.name(), value));
    }

    private void choose(Gene gene, String choice) {
        workshop.edit(Text.label(gene.name()), work -> GeneEdits.chosen(work, gene.name(), choice));
    }
}

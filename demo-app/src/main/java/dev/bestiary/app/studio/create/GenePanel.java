package dev.bestiary.app.studio.create;

import com.simsilica.lemur.HAlignment;
import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Control;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Painter;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Widgets;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.Genome;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The genes, in a section for each topic. A folded section shows what is chosen in it. */
final class GenePanel {
    private static final float HEADER = 20;
    private static final float INDENT = 14;
    private static final float SWATCH = 16;

    private final Workbench bench;
    private final Workshop workshop;
    private final ChoicePictures pictures = new ChoicePictures();
    private final GeneEffects effects = new GeneEffects();
    private final Set<String> unfolded = new HashSet<>();
    /** The topic that has just been unfolded, and may have to be scrolled into view. */
    private String fresh = "";

    GenePanel(Workbench bench) {
        this.bench = bench;
        workshop = bench.workshop();
        GeneText.byTopic(workshop.work().plan().genes()).keySet().stream()
                .limit(1)
                .forEach(unfolded::add);
    }

    void update() {
        pictures.update();
        effects.update(bench.status()::complain);
        if (!workshop.isBusy()) {
            effects.follow(workshop.work());
        }
    }

    boolean isBusy() {
        return pictures.isBusy();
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
        GeneText.byTopic(work.plan().genes()).forEach((topic, genes) -> section(form, topic, genes, genome));
        int locked = work.lockedGenes().size();
        form.button(
                "Unlock all",
                locked == 0 ? "Unlock all" : "Unlock all (" + locked + ")",
                "Frees every gene. A locked one survives a reroll",
                State.enabled(locked > 0),
                () -> workshop.edit(
                        "unlock all", old -> old.withLocks(old.locks().with(old.plan(), List.of()))));
    }

    private void section(FormLayout form, String topic, List<Gene> genes, Genome genome) {
        float top = form.bottom();
        form.cell(HEADER, box -> header(box, topic, genes, genome));
        if (unfolded.contains(topic)) {
            for (Gene gene : genes) {
                form.cell(
                        FormLayout.ROW,
                        new GeneRow(form.ui(), workshop, pictures, genome, gene, effects.isInert(gene))::draw);
            }
            form.gap(0);
        }
        if (topic.equals(fresh)) {
            fresh = "";
            form.reveal(top);
        }
    }

    private void header(Box box, String topic, List<Gene> genes, Genome genome) {
        Painter painter = bench.ui().painter();
        boolean open = unfolded.contains(topic);
        Box band = box.inset(-4, -2.5f);
        if (bench.ui().control("Genes: " + topic, "", band, Control.Handler.click(() -> toggle(topic)))) {
            painter.plate(band, Colors.CONTROL.rgba());
        }
        painter.text(box, open ? "▼" : "▶", TextStyle.ARROW, Colors.QUIET, HAlignment.Left);
        Box rest = box.rightPart(box.width() - INDENT);
        painter.text(rest, topic, TextStyle.STRONG, Colors.TEXT, HAlignment.Left);
        rest = rest.rightPart(rest.width() - painter.width(topic, TextStyle.STRONG));
        if (genes.stream().map(Gene::name).anyMatch(workshop.work().lockedGenes()::contains)) {
            Widgets.padlock(bench.ui(), rest.leftPart(HEADER), true, Colors.ACCENT);
        }
        rest = rest.rightPart(rest.width() - HEADER);
        if (genes.stream().allMatch(gene -> gene.group() == Gene.Group.COLOR)) {
            swatches(rest);
        } else if (!open) {
            painter.text(rest, summary(genes, genome, rest.width()), TextStyle.SMALL, Colors.QUIET, HAlignment.Right);
        }
    }

    private void swatches(Box box) {
        Palette palette = workshop.work().blueprint().look().palette();
        List<Color> colors = List.of(palette.base(), palette.marking(), palette.belly());
        for (int i = 0; i < colors.size(); i++) {
            Box place = box.rightPart((colors.size() - i) * SWATCH).leftPart(SWATCH);
            bench.ui().painter().plate(place.centered(SWATCH - 2, SWATCH - 2), Colors.rgba(colors.get(i)));
        }
    }

    /** Lists as many as fit of the choices that show. A section of numbers alone gives its first. */
    private String summary(List<Gene> genes, Genome genome, float width) {
        List<Gene> choices =
                genes.stream().filter(gene -> gene.kind() == Gene.Kind.CHOICE).toList();
        if (choices.isEmpty()) {
            Gene first = genes.get(0);
            return Text.label(first.name()).toLowerCase(Locale.ROOT) + " "
                    + GeneText.shown(first, genome.get(first.name()));
        }
        String summary = "";
        for (Gene gene : choices) {
            String choice = genome.choice(gene.name());
            String longer = summary.isEmpty() ? choice : summary + ", " + choice;
            boolean shows = !effects.isInert(gene) && !choice.equals("none") && !summary.endsWith(choice);
            summary = shows && bench.ui().painter().width(longer, TextStyle.SMALL) <= width ? longer : summary;
        }
        return summary.isEmpty() ? "none" : summary;
    }

    private void toggle(String topic) {
        if (!unfolded.remove(topic)) {
            unfolded.add(topic);
            fresh = topic;
        }
    }
}

package dev.bestiary.app.studio.create;

import com.simsilica.lemur.HAlignment;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Control;
import dev.bestiary.app.studio.ui.Painter;
import dev.bestiary.app.studio.ui.PictureMenu;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Ui;
import dev.bestiary.app.studio.ui.Widgets;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.color.Color;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.Genome;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleFunction;

/**
 * The controls of one gene, for one frame: a slider and its number, or a choice; and a lock.
 *
 * @param inert whether the gene has no effect on this body
 */
record GeneRow(Ui ui, Workshop workshop, ChoicePictures pictures, Genome genome, Gene gene, boolean inert) {
    private static final String NO_EFFECT = "no effect";
    private static final float LOCK = 22;
    private static final float NUMBER = 52;
    private static final float SEED = 70;
    private static final float GAP = 3;
    private static final float INDENT = 8;
    private static final float ARROW = 14;
    /** Hues are shown this light and this vivid, so that they can be told apart on a grey creature too. */
    private static final double LIGHTNESS = 0.72;

    private static final double CHROMA = 0.14;

    void draw(Box box) {
        Box control = box.leftPart(box.width() - LOCK - GAP);
        if (gene.kind() == Gene.Kind.CHOICE) {
            choice(control);
        } else {
            number(control);
        }
        lock(box.rightPart(LOCK));
    }

    private void choice(Box box) {
        String current = genome.choice(gene.name());
        boolean hot = ui.control(name(), tip(), box, Control.Handler.click(() -> showChoices(box, current)));
        Painter painter = ui.painter();
        Box inside = box.inset(INDENT, 0);
        Box words = inside.leftPart(inside.width() - ARROW);
        float width = Math.min(painter.width(current, TextStyle.BODY) + 1, 0.6f * words.width());
        painter.plate(box, (hot ? Colors.HOVER : Colors.CONTROL).rgba());
        painter.text(words.rightPart(width), current, TextStyle.BODY, ink(Colors.ACCENT), HAlignment.Right);
        painter.text(inside, "▼", TextStyle.ARROW, ink(Colors.QUIET), HAlignment.Right);
        label(words.leftPart(words.width() - width - GAP), name(), Colors.TEXT);
    }

    private void showChoices(Box anchor, String current) {
        Box size = PictureMenu.pictureSize();
        pictures.start(
                workshop.work(), gene, Math.round(size.width() * ui.scale()), Math.round(size.height() * ui.scale()));
        ui.pick(new PictureMenu(
                anchor,
                tip(),
                gene.choices(),
                current,
                pictures::of,
                choice -> workshop.edit(name(), work -> GeneEdits.chosen(work, gene.name(), choice))));
    }

    private void number(Box box) {
        double value = genome.get(gene.name());
        Box field = box.rightPart(gene.kind() == Gene.Kind.SEED ? SEED : NUMBER);
        Box bar = box.leftPart(box.width() - field.width() - GAP);
        if (gene.kind() == Gene.Kind.SEED) {
            String name = "Other " + gene.name();
            Widgets.button(
                    ui,
                    bar,
                    name,
                    "",
                    tip(),
                    State.PLAIN,
                    () -> set(ThreadLocalRandom.current().nextInt((int) gene.max())));
            label(bar.inset(INDENT, 0), name, Colors.TEXT);
        } else {
            Optional<DoubleFunction<Color>> ramp = inert ? Optional.empty() : ramp();
            double share = (value - gene.min()) / (gene.max() - gene.min());
            boolean hot = Widgets.track(ui, bar, name(), tip(), to -> set(at(to)));
            ramp.ifPresentOrElse(
                    colors -> Widgets.ramp(ui, bar, share, along -> colors.apply(at(along))),
                    () -> Widgets.bar(ui, bar, share, hot, inert));
            label(bar.inset(INDENT, 0), name(), ramp.isPresent() ? Colors.INK : Colors.TEXT);
        }
        Widgets.field(
                ui,
                field,
                name() + " value",
                "Type a number from " + GeneText.values(gene),
                GeneText.shown(gene, value),
                ink(Colors.TEXT),
                false,
                text -> workshop.edit(name(), work -> GeneEdits.set(work, gene.name(), GeneText.parse(gene, text))));
    }

    /** Returns the colour of each value, for a hue and for the stock genes that shade or turn the coat's. */
    private Optional<DoubleFunction<Color>> ramp() {
        if (gene.kind() == Gene.Kind.HUE) {
            return Optional.of(hue -> Color.oklch(LIGHTNESS, CHROMA, hue));
        }
        return genome.pool().all().stream()
                .filter(other -> other.kind() == Gene.Kind.HUE && gene.group() == Gene.Group.COLOR)
                .findFirst()
                .map(coat -> genome.get(coat.name()))
                .<DoubleFunction<Color>>map(hue -> switch (gene.name()) {
                    case "lightness" -> lightness -> Color.oklch(lightness, CHROMA / 2, hue);
                    case "chroma" -> chroma -> Color.oklch(LIGHTNESS, chroma, hue);
                    case "accentTurn" -> turn -> Color.oklch(LIGHTNESS, CHROMA, hue + turn);
                    default -> null;
                });
    }

    private void lock(Box box) {
        boolean locked = workshop.work().lockedGenes().contains(gene.name());
        Widgets.button(
                ui,
                box,
                "Lock " + gene.name(),
                "",
                locked ? "Unlocks this gene" : "Locks this gene, to keep it through rerolls, breeding and mutation",
                State.lit(locked),
                () -> workshop.edit("lock", old -> old.withLocks(old.locks().toggled(old.plan(), gene.name()))));
        Widgets.padlock(ui, box, locked, locked ? Colors.INK : Colors.QUIET);
    }

    /** Writes a name, and after it that the gene has no effect, where that is so and there is room. */
    private void label(Box box, String text, Colors color) {
        Painter painter = ui.painter();
        painter.text(box, text, TextStyle.BODY, inert ? Colors.QUIET : color, HAlignment.Left);
        Box rest = box.rightPart(box.width() - painter.width(text, TextStyle.BODY) - 2 * GAP);
        if (inert && painter.width(NO_EFFECT, TextStyle.SMALL) < rest.width()) {
            painter.text(
                    rest,
                    NO_EFFECT,
                    TextStyle.SMALL,
                    Colors.FAINT,
                    gene.choices().isEmpty() ? HAlignment.Right : HAlignment.Left);
        }
    }

    private double at(double share) {
        double value = share == 1 ? gene.max() : gene.min() + share * (gene.max() - gene.min());
        return gene.kind() == Gene.Kind.COUNT ? Math.rint(value) : value;
    }

    private void set(double value) {
        workshop.edit(name(), work -> GeneEdits.set(work, gene.name(), value));
    }

    private Colors ink(Colors usual) {
        return inert ? Colors.FAINT : usual;
    }

    private String name() {
        return Text.label(gene.name());
    }

    private String tip() {
        String meaning = gene.meaning().isEmpty() ? "The gene \"" + gene.name() + "\"" : gene.meaning();
        return inert ? meaning + "\nIt has no effect on this body, but can still be set." : meaning;
    }
}

package dev.bestiary.app.studio.create;

import dev.bestiary.app.studio.mode.Captions;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.mode.Sections;
import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.stage.Player;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Clipboard;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Shortcut;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.Widgets;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.app.studio.work.Clips;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.genome.Gene;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Makes creatures from plans, seeds and genes. */
public final class CreateMode implements Mode {
    private static final List<Gene.Group> REROLLED = List.of(Gene.Group.BODY, Gene.Group.COLOR, Gene.Group.PATTERN);

    private final Workbench bench;
    private final Workshop workshop;
    private final Player player;
    private final GenePanel genes;
    private final Browser browser;
    private final ActionBar actions;

    public CreateMode(Workbench bench) {
        this.bench = bench;
        workshop = bench.workshop();
        player = bench.stage().player();
        genes = new GenePanel(bench);
        browser = new Browser(bench);
        actions = new ActionBar(bench.ui(), player);
    }

    @Override
    public String name() {
        return "Create";
    }

    @Override
    public String purpose() {
        return "Grow creatures from seeds and genes, and breed them";
    }

    @Override
    public String hint() {
        return browser.isOpen()
                ? "Click a creature to take it  ·  R draws twelve more  ·  Esc goes back"
                : "R rerolls  ·  grab a limb to pose it  ·  drag the paper to orbit  ·  F1 for help";
    }

    @Override
    public List<Shortcut> gestures() {
        return List.of(
                Shortcut.gesture("Drag a limb", "Go to Pose, and turn it"),
                Shortcut.gesture("Click an action", "Play it; again to get up"));
    }

    @Override
    public List<Shortcut> shortcuts() {
        List<Shortcut> keys = new ArrayList<>(List.of(
                new Shortcut("R", "Reroll", browser.isOpen() ? browser::drawAgain : this::reroll),
                new Shortcut("G", "Gallery", () -> browser.open(Browser.View.GALLERY)),
                new Shortcut("Esc", "Leave the gallery", () -> browser.open(Browser.View.ONE)),
                new Shortcut("Ctrl+C", "Copy the seed", this::copy),
                new Shortcut("Ctrl+V", "Paste a seed", this::paste)));
        keys.addAll(Sections.stageKeys(bench.stage()));
        return keys;
    }

    @Override
    public void enter() {
        player.setPaused(false);
    }

    @Override
    public void exit() {
        browser.open(Browser.View.ONE);
        player.endLive();
    }

    @Override
    public boolean framesCreature() {
        return !browser.isOpen();
    }

    @Override
    public boolean isBusy() {
        return browser.isBusy() || genes.isBusy();
    }

    @Override
    public void update(float seconds) {
        browser.update();
        genes.update();
    }

    @Override
    public void overStage(Box stage) {
        if (browser.isOpen()) {
            browser.overStage(stage);
        } else {
            Captions.ofCreature(bench, stage);
            player.creature().ifPresent(creature -> actions.draw(stage, creature));
        }
    }

    @Override
    public Optional<Grip> press(Pointer pointer) {
        boolean onCreature = bench.stage().pickNear(pointer).isPresent();
        return onCreature ? bench.switcher().open("Pose").press(pointer) : Optional.empty();
    }

    @Override
    public boolean hasInspector() {
        return !browser.isOpen();
    }

    @Override
    public void inspector(FormLayout form) {
        genes.fill(form);
    }

    @Override
    public void panel(FormLayout form) {
        Work work = workshop.work();
        form.heading("Plan");
        form.segments(
                2,
                work.parts().plans(),
                work.plan(),
                plan -> Text.label(plan.name()),
                plan -> "Grows a " + plan.name() + " from this seed",
                plan -> sow("plan", plan, work.seed()));
        seedSection(form, work);
        browser.panel(form);
        form.heading("Look");
        form.segments(
                3,
                List.of(Style.values()),
                work.options().style(),
                style -> Text.label(style.name()),
                style -> "Paints in the " + style.name().toLowerCase(Locale.ROOT) + " style",
                style -> workshop.edit("style", old -> old.withStyle(style)));
        if (!browser.isOpen()) {
            Sections.coat(
                    form,
                    work.blueprint().look().skin(),
                    skin -> workshop.edit("skin", old -> GeneEdits.coated(old, skin)));
            motionSection(form);
            Sections.views(form, bench.stage());
            Sections.skinning(form, workshop);
        }
    }

    private void seedSection(FormLayout form, Work work) {
        form.heading("Seed");
        // A question must not break in at the first letter.
        boolean live = !workshop.asksBeforeReplacing();
        form.row(2, 1, 1);
        form.cell(
                FormLayout.ROW,
                box -> Widgets.field(form.ui(), box, "Seed", "A number or any text", work.seed(), live, this::typed));
        form.button("Copy", "Copies the seed (Ctrl+C)", this::copy);
        form.button("Paste", "Grows the seed on the clipboard (Ctrl+V)", this::paste);
        form.columns(1 + REROLLED.size());
        form.button("Reroll", "A new creature, but for the locked genes (R)", State.LIT, this::reroll);
        for (Gene.Group group : REROLLED) {
            String label = GeneText.label(group);
            form.button(
                    "Reroll " + label,
                    label,
                    "Rerolls only the " + label.toLowerCase(Locale.ROOT),
                    State.enabled(work.genome() != null),
                    () -> workshop.edit("reroll", old -> GeneEdits.rerolled(old, group, Candidates.freshSeed())));
        }
    }

    private void motionSection(FormLayout form) {
        form.heading("Motion");
        String current = player.isLive() ? "" : player.clip();
        player.creature().ifPresent(creature -> {
            Sections.gaits(form, creature, current, player::play);
            // One that is named like an action is on the action's button.
            List<KeyedClip> own = creature.blueprint().clips().stream()
                    .filter(clip -> Clips.action(clip.name()).isEmpty())
                    .toList();
            Sections.ownClips(form, own, current, player::play);
        });
        form.row(3, 1);
        form.slider(
                "Clip speed",
                "How fast a clip plays",
                player.rate(),
                0.1,
                2,
                "%.1f×",
                to -> player.setRate((float) to));
        Sections.pause(form, player);
        form.row(3, 1);
        form.slider(
                "Live pace",
                "Moves it live, as in a game, at a share of its top speed. The gait changes with the speed",
                player.isLive() ? 100 * player.pace() : 0,
                0,
                100,
                player.isLive() ? "%.0f%%" : "off",
                to -> player.roam(to / 100));
        form.button("Turn", "Turns round", player::turnRound);
    }

    private void typed(String seed) {
        if (!seed.isBlank()) {
            sow("seed", workshop.work().plan(), seed.strip());
        }
    }

    private void reroll() {
        sow("reroll", workshop.work().plan(), Long.toString(Candidates.freshSeed()));
        browser.open(Browser.View.ONE);
    }

    private void copy() {
        Work work = workshop.work();
        Clipboard.set(work.seed());
        boolean unchanged = work.isOfItsSeed() && workshop.handiwork().isEmpty();
        bench.status()
                .say("Copied the seed " + work.seed()
                        + (unchanged ? "" : ". This creature was changed since: save it to keep it"));
    }

    private void paste() {
        String line = Clipboard.line();
        if (line.isEmpty()) {
            bench.status().say("The clipboard holds no text");
        }
        typed(line);
    }

    private void sow(String name, BodyPlan plan, String seed) {
        workshop.edit(name, work -> GeneEdits.sown(work, plan, seed));
    }
}

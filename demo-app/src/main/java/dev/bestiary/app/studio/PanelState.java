package dev.bestiary.app.studio;

import com.jme3.scene.Node;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.TextField;
import dev.bestiary.Creature;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The controls down the left of the window. */
final class PanelState extends StudioState {
    private static final int CLIPS_PER_ROW = 4;

    /** The panel is built afresh when either of these changes. */
    private record Layout(Metrics metrics, List<String> clips) {}

    private final Node gui;
    private final LemurState lemur;
    private final GenerationState generation;
    private final CreatureState stage;
    private final CameraState camera;
    private final OverlayState overlays;
    private @Nullable Layout layout;
    private @Nullable Column column;

    PanelState(
            Node gui,
            LemurState lemur,
            GenerationState generation,
            CreatureState stage,
            CameraState camera,
            OverlayState overlays) {
        this.gui = gui;
        this.lemur = lemur;
        this.generation = generation;
        this.stage = stage;
        this.camera = camera;
        this.overlays = overlays;
    }

    /** Returns a name as a label shows it: "INKED" and "inked" are both "Inked". */
    static String label(String name) {
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).toLowerCase(Locale.ROOT);
    }

    @Override
    public void update(float seconds) {
        Layout due = new Layout(
                lemur.metrics(), stage.creature().map(Creature::clipNames).orElse(List.of("idle")));
        // The clips can change with a typed seed, and a new panel would take the field from under the typist.
        boolean typing = GuiGlobals.getInstance().getCurrentFocus() != null;
        if (column == null
                || layout == null
                || !due.metrics().equals(layout.metrics())
                || (!due.equals(layout) && !typing)) {
            if (column != null) {
                column.refresh();
                column.node().removeFromParent();
                GuiGlobals.getInstance().requestFocus(null);
            }
            layout = due;
            column = build(due);
            gui.attachChild(column.node());
        }
        column.node().setLocalTranslation(0, getApplication().getCamera().getHeight(), 0);
        column.refresh();
    }

    private Column build(Layout layout) {
        Column column = new Column(layout.metrics());
        Panel backdrop = new Panel(1, 1, Colors.PANEL.rgba());
        column.node().attachChild(backdrop);
        column.onRefresh(() -> backdrop.setLocalScale(
                layout.metrics().panelWidth(), getApplication().getCamera().getHeight(), 1));
        column.title("Bestiary");
        addCreature(column);
        addMotion(column, layout.clips());
        addView(column);
        return column;
    }

    private void addCreature(Column column) {
        column.heading("Plan");
        column.rows(
                2,
                BodyPlan.stock().stream()
                        .map(plan -> column.toggle(
                                label(plan.name()),
                                () -> generation.recipe().opened() == null
                                        && generation.recipe().plan().equals(plan),
                                () -> generation.change(recipe -> recipe.withPlan(plan))))
                        .toList());
        column.heading("Seed");
        TextField seed = column.field(
                "Seed", () -> generation.recipe().seed(), text -> generation.change(recipe -> recipe.withSeed(text)));
        column.rows(2, List.of(seed, column.action("Reroll", generation::reroll)));
        column.heading("Style");
        column.rows(
                3,
                Arrays.stream(Style.values())
                        .map(style -> column.toggle(
                                label(style.name()),
                                () -> generation.recipe().style() == style,
                                () -> generation.change(recipe -> recipe.withStyle(style))))
                        .toList());
    }

    private void addMotion(Column column, List<String> clips) {
        column.heading("Motion");
        Button pause = column.action("Pause", () -> stage.setPaused(!stage.isPaused()));
        column.onRefresh(() -> pause.setText(stage.isPaused() ? "Play" : "Pause"));
        column.rows(2, List.of(pause, column.action("Rest pose", stage::rest)));
        column.rows(
                Math.min(CLIPS_PER_ROW, clips.size()),
                clips.stream()
                        .map(clip ->
                                column.toggle(label(clip), () -> stage.clip().equals(clip), () -> stage.play(clip)))
                        .toList());
    }

    private void addView(Column column) {
        column.heading("View");
        List<Button> buttons = new ArrayList<>();
        for (Overlay overlay : Overlay.values()) {
            buttons.add(column.toggle(
                    label(overlay.name()), () -> overlays.isShown(overlay), () -> overlays.toggle(overlay)));
        }
        buttons.add(column.action("Front view", camera::front));
        column.rows(2, buttons);
    }
}

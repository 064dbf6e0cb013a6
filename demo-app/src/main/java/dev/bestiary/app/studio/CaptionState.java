package dev.bestiary.app.studio;

import com.jme3.scene.Node;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.style.ElementId;
import dev.bestiary.Creature;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.jme.Hit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The words on the stage: the creature's name and figures above it, and hints below. Lengths are in points. */
final class CaptionState extends StudioState {
    private static final String MOUSE =
            "Drag a limb to turn it  ·  drag the paper to orbit  ·  right-drag to pan  ·  scroll to zoom";
    private static final String KEYS = "R reroll  ·  Space play or pause  ·  0 rest pose  ·  1-5 view  ·  F front view";
    private static final int INDENT = 26;
    private static final int NAME_HEIGHT = 30;
    private static final int LINE = 21;
    private static final int LONGEST_SEED = 40;

    private record Labels(Metrics metrics, Label name, Label figures, Label mouse, Label keys) {}

    private final Node node = new Node("captions");
    private final LemurState lemur;
    private final GenerationState generation;
    private final CreatureState stage;
    private final PoseState pose;
    private @Nullable Labels labels;

    CaptionState(Node gui, LemurState lemur, GenerationState generation, CreatureState stage, PoseState pose) {
        this.lemur = lemur;
        this.generation = generation;
        this.stage = stage;
        this.pose = pose;
        gui.attachChild(node);
    }

    @Override
    public void update(float seconds) {
        Metrics metrics = lemur.metrics();
        if (labels == null || !labels.metrics().equals(metrics)) {
            node.detachAllChildren();
            labels = new Labels(
                    metrics,
                    add("Name", Theme.NAME),
                    add("Figures", Theme.CAPTION),
                    add("Mouse", Theme.CAPTION),
                    add("Keys", Theme.CAPTION));
        }
        int margin = metrics.pixels(Column.MARGIN);
        int top = getApplication().getCamera().getHeight() - margin;
        node.setLocalTranslation(metrics.panelWidth() + metrics.pixels(INDENT), 0, 0);
        write(labels.name(), name(), top);
        write(labels.figures(), figures(), top - metrics.pixels(NAME_HEIGHT));
        labels.figures().setColor((generation.failure().isPresent() ? Colors.ERROR : Colors.CAPTION).rgba());
        write(
                labels.mouse(),
                pose.target().map(CaptionState::describe).orElse(MOUSE),
                margin + 2 * metrics.pixels(LINE));
        write(labels.keys(), KEYS, margin + metrics.pixels(LINE));
    }

    private String name() {
        Blueprint opened = generation.recipe().opened();
        String seed = (opened == null ? generation.recipe().seed() : opened.name()).strip();
        String shown = seed.length() > LONGEST_SEED ? seed.substring(0, LONGEST_SEED) + "..." : seed;
        return opened == null ? PanelState.label(generation.recipe().plan().name()) + " " + shown : shown;
    }

    private String figures() {
        return generation
                .failure()
                .map(cause -> "This creature cannot be made: " + cause)
                .or(() -> stage.creature().map(CaptionState::describe))
                .orElse("Growing...");
    }

    private static String describe(Creature creature) {
        return String.format(
                Locale.ROOT,
                "%d joints  ·  %,d vertices  ·  %,d triangles",
                creature.rig().size(),
                creature.mesh().vertexCount(),
                creature.mesh().triangleCount());
    }

    private static String describe(Hit hit) {
        return hit.bone() + ": drag to turn it about " + hit.joint().getName();
    }

    private Label add(String name, ElementId kind) {
        Label label = new Label("", kind);
        label.setName(name);
        node.attachChild(label);
        return label;
    }

    private static void write(Label label, String text, int top) {
        label.setText(text);
        label.setLocalTranslation(0, top, 0);
    }
}

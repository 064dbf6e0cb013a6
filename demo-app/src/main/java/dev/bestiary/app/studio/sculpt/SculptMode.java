package dev.bestiary.app.studio.sculpt;

import dev.bestiary.app.studio.mode.Captions;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.stage.Joints;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.stage.Stage;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Shortcut;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Changes the body itself: joints, flesh and whole parts. */
public final class SculptMode implements Mode {
    private final Workbench bench;
    private final Stage stage;
    private final SculptSession session;
    private final SculptTool hand;
    private final Preview preview;
    private final Framing framing = new Framing();
    private final BodyPanel bodyPanel;
    private final BonePanel bonePanel;

    public SculptMode(Workbench bench) {
        this.bench = bench;
        stage = bench.stage();
        session = new SculptSession(bench);
        hand = new SculptTool(bench, session);
        preview = new Preview(stage.player());
        bodyPanel = new BodyPanel(session, preview, stage.player());
        bonePanel = new BonePanel(session);
    }

    @Override
    public String name() {
        return "Sculpt";
    }

    @Override
    public String purpose() {
        return "Reshape the body, and give it legs, wings, fins, horns and eyes";
    }

    @Override
    public String hint() {
        if (hand.isDragging()) {
            return "Hold Shift to leave the joints beyond it where they are";
        }
        return session.tool()
                .map(part -> "Click the body to add the " + part.word()
                        + ", or drag it out  ·  Shift adds several  ·  Esc puts it down")
                .or(() -> hand.target()
                        .map(target -> target.name() + ": drag to move  ·  wheel to thicken  ·  click to select"))
                .orElse(
                        "Drag a joint  ·  wheel over flesh to thicken  ·  pick a part and click the body  ·  F1 for help");
    }

    @Override
    public List<Shortcut> gestures() {
        return List.of(
                Shortcut.gesture("Click", "Select, or add the part in hand"),
                Shortcut.gesture("Shift+click", "Add the part, and keep it in hand"),
                Shortcut.gesture("Drag a joint", "Move it and all beyond it"),
                Shortcut.gesture("Shift+drag", "Move it alone"),
                Shortcut.gesture("Wheel over flesh", "Thicken or thin"),
                Shortcut.gesture("Ctrl+wheel", "Zoom, even over flesh"));
    }

    @Override
    public List<Shortcut> shortcuts() {
        return List.of(
                new Shortcut("Space", "Preview on or off", preview::toggle),
                new Shortcut("M", "Mirror on or off", session::toggleMirror),
                new Shortcut("T", "Make the twin", session::makeTwin),
                new Shortcut("S", "Split the bone", session::split),
                new Shortcut("Delete", "Delete the bone", session::deleteBone),
                new Shortcut("Backspace", "Delete the bone", session::deleteBone),
                new Shortcut("Shift+Delete", "Delete the part", session::deletePart),
                new Shortcut("Esc", "Put down, deselect", this::putDown));
    }

    @Override
    public void enter() {
        stage.player().rest();
        stage.camera().front();
        stage.creature().ifPresent(creature -> framing.jumpTo(creature.mesh().bounds()));
    }

    @Override
    public void exit() {
        hand.forget();
        session.setTool(null);
        stage.player().setPaused(false);
    }

    @Override
    public boolean hasHandles() {
        return true;
    }

    @Override
    public boolean framesCreature() {
        return false;
    }

    @Override
    public boolean isBusy() {
        return preview.isBusy() || framing.isGliding();
    }

    @Override
    public void update(float seconds) {
        hand.update();
        stage.creature().ifPresent(creature -> {
            preview.update(creature, hand.isOnCreature() || bench.workshop().isBusy());
            if (!bench.ui().isInGesture()) {
                framing.update(creature.mesh().bounds(), seconds);
            }
        });
        stage.camera().frame(framing.box());
    }

    @Override
    public void panel(FormLayout form) {
        bodyPanel.fill(form);
    }

    @Override
    public boolean hasInspector() {
        return true;
    }

    @Override
    public void inspector(FormLayout form) {
        bonePanel.fill(form);
    }

    @Override
    public void overStage(Box view) {
        Captions.ofCreature(bench, view);
    }

    @Override
    public void draw(Canvas canvas) {
        EditableBlueprint body = session.body();
        Part tool = session.tool().orElse(null);
        if (!stage.player().isPaused()) {
            session.selected().ifPresent(name -> markMoving(canvas, name));
        } else if (tool != null && !hand.isDragging()) {
            hand.site().ifPresent(site -> Handles.ghost(canvas, body, tool, site, session.isMirrored()));
        } else if (hand.isOnCreature() || !preview.isOn()) {
            Handles.skeleton(canvas, body);
            hand.target().ifPresent(target -> Handles.highlight(canvas, body, target.name(), Colors.BONE));
            session.selected().ifPresent(name -> {
                session.edits().twin(body, name).ifPresent(twin -> Handles.highlight(canvas, body, twin, Colors.QUIET));
                Handles.highlight(canvas, body, name, Colors.OUTLINE);
            });
        }
    }

    @Override
    public void hover(@Nullable Pointer pointer) {
        hand.hover(pointer);
    }

    @Override
    public Optional<Grip> press(Pointer pointer) {
        return hand.press(pointer);
    }

    @Override
    public boolean scroll(Pointer pointer, float notches) {
        return hand.scroll(pointer, notches);
    }

    private void markMoving(Canvas canvas, String name) {
        stage.player()
                .node()
                .map(node -> node.armature().getJoint(name))
                .ifPresent(joint -> Handles.mark(canvas, Joints.place(joint)));
    }

    private void putDown() {
        if (session.tool().isEmpty()) {
            session.select("");
        }
        session.setTool(null);
    }
}

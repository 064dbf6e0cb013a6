package dev.bestiary.app.studio.sculpt;

import dev.bestiary.Creature;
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
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.edit.Target;
import dev.bestiary.edit.Verb;
import dev.bestiary.sculpt.Layout;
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
    private final Shelf shelf;
    private final Inspector inspector;

    public SculptMode(Workbench bench) {
        this.bench = bench;
        stage = bench.stage();
        session = new SculptSession(bench);
        hand = new SculptTool(bench, session);
        preview = new Preview(stage.player());
        shelf = new Shelf(session, hand);
        inspector = new Inspector(session);
    }

    @Override
    public String name() {
        return "Sculpt";
    }

    @Override
    public String purpose() {
        return "Reshape the body, and give it parts from the catalogue";
    }

    @Override
    public String hint() {
        if (hand.isDragging()) {
            return session.selected()
                            .filter(target -> target.kind() == Target.Kind.JOINT)
                            .isPresent()
                    ? "Hold Shift to leave the joints beyond it where they are"
                    : "It stays on the body, and grows again where you let go";
        } else if (session.held().isPresent()) {
            return hand.dropHint() + "  ·  Shift adds one more, just there  ·  Esc puts it down";
        }
        return hand.target()
                .map(target -> target + ": drag to move  ·  wheel to resize  ·  click to select")
                .orElse("Drag a part onto the body  ·  drag a joint  ·  wheel over anything to resize  ·  F1 for help");
    }

    @Override
    public List<Shortcut> gestures() {
        return List.of(
                Shortcut.gesture("Click", "Select, or add the part in hand"),
                Shortcut.gesture("Shift+click", "Add one more, just there"),
                Shortcut.gesture("Ctrl+click", "Select one piece of a part"),
                Shortcut.gesture("Drag a part or joint", "Move it and all beyond it"),
                Shortcut.gesture("Shift+drag", "Move a joint alone"),
                Shortcut.gesture("Wheel over it", "Resize or thicken"),
                Shortcut.gesture("Ctrl+wheel", "Zoom, even over flesh"));
    }

    @Override
    public List<Shortcut> shortcuts() {
        return List.of(
                new Shortcut("Space", "Preview on or off", preview::toggle),
                new Shortcut("M", "Mirror on or off", session::toggleMirror),
                new Shortcut("T", "Make the twin", session::makeTwin),
                new Shortcut("S", "Split the bone", () -> session.grow(Verb.SPLIT)),
                new Shortcut("E", "Extend the bone", () -> session.grow(Verb.EXTEND)),
                new Shortcut("Delete", "Remove", session::remove),
                new Shortcut("Backspace", "Remove", session::remove),
                new Shortcut("Shift+Delete", "Remove the whole part", session::removeWhole),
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
        return preview.isBusy() || framing.isGliding() || shelf.isBusy();
    }

    @Override
    public void update(float seconds) {
        hand.update();
        stage.creature().ifPresent(creature -> {
            preview.update(creature, hand.isOnCreature() || bench.workshop().isBusy());
            if (!bench.ui().isInGesture() && session.held().isEmpty()) {
                framing.update(creature.mesh().bounds(), seconds);
            }
        });
        stage.camera().frame(framing.box());
    }

    @Override
    public void panel(FormLayout form) {
        form.row(4, 3, 3);
        form.button(
                "Blank body",
                "Starts a new creature from a bare trunk. Undo brings this one back",
                session::startBlank);
        form.button(
                "Mirror",
                "Makes each change of a bone to its twin too (M)",
                State.lit(session.isMirrored()),
                session::toggleMirror);
        form.button(
                "Preview",
                "Keeps it moving between edits. It stands still while you point at it (Space)",
                State.lit(preview.isOn()),
                preview::toggle);
        List<String> clips = stage.creature().map(Creature::clipNames).orElse(List.of());
        form.choice(
                "Clip", "The clip that the preview plays", clips, stage.player().clip(), preview::play);
        shelf.fill(form);
    }

    @Override
    public boolean hasInspector() {
        return true;
    }

    @Override
    public void inspector(FormLayout form) {
        inspector.fill(form);
    }

    @Override
    public void overStage(Box view) {
        Captions.ofCreature(bench, view);
    }

    @Override
    public void draw(Canvas canvas) {
        Layout layout = session.layout();
        if (!stage.player().isPaused()) {
            session.selected()
                    .filter(target -> target.kind() == Target.Kind.JOINT)
                    .ifPresent(joint -> markMoving(canvas, joint.name()));
        } else if (session.held().isEmpty() && (hand.isOnCreature() || !preview.isOn())) {
            Handles.skeleton(canvas, layout);
            hand.target().ifPresent(target -> Handles.highlight(canvas, layout, target, Colors.BONE));
            session.selected().ifPresent(target -> {
                layout.twin(target)
                        .filter(twin -> session.isMirrored() && layout.has(twin))
                        .ifPresent(twin -> Handles.highlight(canvas, layout, twin, Colors.QUIET));
                Handles.highlight(canvas, layout, target, Colors.OUTLINE);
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
        if (session.held().isEmpty()) {
            session.select(Target.BODY);
        }
        session.hold(null);
    }
}

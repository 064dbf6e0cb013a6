package dev.bestiary.app.studio.pose;

import com.simsilica.lemur.HAlignment;
import dev.bestiary.Creature;
import dev.bestiary.app.studio.mode.Captions;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.mode.Sections;
import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.stage.Overlay;
import dev.bestiary.app.studio.stage.Player;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Mouse;
import dev.bestiary.app.studio.ui.Painter;
import dev.bestiary.app.studio.ui.Shortcut;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.rig.Pose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Poses the creature by hand, and keys poses into clips. While it is open, it keeps the time and the player holds. */
public final class PoseMode implements Mode {
    private static final double SLOWEST = 0.1;
    private static final double FASTEST = 2;
    private static final float TAG_OFFSET = 16;
    private static final float TAG_PADDING = 6;

    private record Parts(Playhead playhead, PoseEditor editor, PoseTool tool, Timeline timeline) {}

    private final Workbench bench;
    private final Player player;
    /** Null until there is a creature. */
    private @Nullable Parts parts;

    private boolean onionSkin = true;
    private boolean fieldShown;

    public PoseMode(Workbench bench) {
        this.bench = bench;
        player = bench.stage().player();
    }

    @Override
    public String name() {
        return "Pose";
    }

    @Override
    public String purpose() {
        return "Pose the creature by hand, and key a clip of your own";
    }

    @Override
    public String hint() {
        return tool().target()
                .map(this::hint)
                .orElse(
                        playhead().own().isPresent()
                                ? "Pick a time on the timeline, then pose the creature to set a key there"
                                : "Drag a limb to turn it, a dot to pull it, or the ring to move the creature");
    }

    @Override
    public List<Shortcut> gestures() {
        return List.of(
                Shortcut.gesture("Drag a limb", "Turn it; Shift snaps"),
                Shortcut.gesture("Drag a dot", "Pull the whole limb"),
                Shortcut.gesture("Drag the ring", "Move; Shift plants the feet"),
                Shortcut.gesture("Drag the timeline", "Scrub, or move a key"));
    }

    @Override
    public List<Shortcut> shortcuts() {
        if (parts == null) {
            return List.of();
        }
        Playhead playhead = parts.playhead();
        PoseEditor editor = parts.editor();
        List<Shortcut> keys = new ArrayList<>(List.of(
                new Shortcut("Space", "Play or pause", () -> playhead.setPlaying(!playhead.isPlaying())),
                new Shortcut("Left", "Back a frame", () -> playhead.step(-1)),
                new Shortcut("Right", "Forward a frame", () -> playhead.step(1)),
                new Shortcut("K", "Key this pose", editor::key),
                new Shortcut("Shift+Left", "Previous key", () -> playhead.stepToKey(-1)),
                new Shortcut("Shift+Right", "Next key", () -> playhead.stepToKey(1)),
                new Shortcut("Delete", "Delete the key", editor::deleteKey),
                new Shortcut("R", "Reset the joint", tool()::resetPicked),
                new Shortcut("Shift+R", "Reset all joints", editor::resetAll),
                new Shortcut("Ctrl+C", "Copy the pose", editor::copy),
                new Shortcut("Ctrl+V", "Paste the pose", editor::paste),
                new Shortcut("O", "Onion skin", () -> onionSkin = !onionSkin),
                new Shortcut("0", "Pause in the rest pose", () -> playhead.hold(Poses.REST))));
        Sections.stageKeys(bench.stage()).stream()
                .filter(stock -> keys.stream().noneMatch(own -> own.keys().equals(stock.keys())))
                .toList()
                .forEach(keys::add);
        return keys;
    }

    /** Takes over from the player where it is, so that a press handed on by another mode finds the same pose. */
    @Override
    public void enter() {
        CreatureNode node = player.node().orElseThrow();
        Creature creature = node.creature().orElseThrow();
        if (parts == null) {
            Playhead playhead = new Playhead(bench.workshop(), creature);
            PoseEditor editor = new PoseEditor(bench.workshop(), bench.status(), playhead);
            parts = new Parts(
                    playhead,
                    editor,
                    new PoseTool(bench.stage(), playhead, editor),
                    new Timeline(bench.ui(), playhead, editor));
        }
        playhead().setCreature(creature);
        tool().creatureChanged();
        playhead().update(0);
        double left =
                playhead().clip().name().equals(player.clip()) ? playhead().time() : 0;
        playhead().open(player.clip());
        playhead()
                .seek(
                        node.isClipOver()
                                ? playhead().clip().duration()
                                : node.playing().isPresent() ? node.composer().getTime() : left);
        if (node.playing().isEmpty() && !player.isLive()) {
            playhead().hold(Poses.key(bench.stage().triangles().orElseThrow().pose()));
        }
        playhead().setPlaying(!player.isPaused());
        fieldShown = bench.stage().isShown(Overlay.FIELD);
        player.hold(tool().pose());
    }

    @Override
    public void exit() {
        tool().letGo();
        player.play(playhead().clip().name());
        if (!playhead().isPlaying()) {
            player.hold(playhead().pose());
        }
    }

    @Override
    public boolean hasHandles() {
        return true;
    }

    @Override
    public void creatureChanged(Creature creature) {
        playhead().setCreature(creature);
        tool().creatureChanged();
        player.hold(tool().pose());
    }

    @Override
    public void update(float seconds) {
        boolean field = bench.stage().isShown(Overlay.FIELD);
        if (field && !fieldShown) {
            playhead().hold(Poses.REST); // The field exists only in the bind pose.
        }
        fieldShown = field;
        double passed = seconds * player.rate();
        playhead().update(passed);
        if (playhead().isPlaying()) {
            player.travel(passed * playhead().clip().speed());
        }
        player.hold(tool().pose(), playhead().clip().name());
    }

    @Override
    public void panel(FormLayout form) {
        Playhead playhead = playhead();
        form.heading("Clip");
        String open = playhead.isClipShown() || playhead.own().isPresent()
                ? playhead.clip().name()
                : "";
        Consumer<String> onPick = name -> {
            playhead.open(name);
            playhead.setPlaying(
                    playhead.own().filter(own -> own.keys().size() == 1).isEmpty());
        };
        Sections.gaits(form, playhead.creature(), open, onPick);
        form.slider(
                "Speed",
                "How fast clips play here. It changes no clip",
                player.rate(),
                SLOWEST,
                FASTEST,
                "%.2f×",
                rate -> player.setRate((float) rate));
        form.heading("Actions");
        Sections.actions(form, playhead.stockActions(), open, onPick);
        form.heading("Your clips");
        Sections.ownClips(form, playhead.ownClips(), open, onPick);
        form.columns(2);
        form.button("New clip", "Starts a clip of your own from the pose that is shown", parts().editor()::startClip);
        form.button(
                "Your pose",
                "Returns to the pose that you last made by hand over a stock clip",
                bench.workshop().work().pose() == null ? State.OFF : State.lit(playhead.isHandMadeShown()),
                playhead::showHandMade);
        Sections.views(form, bench.stage());
        Sections.skinning(form, bench.workshop());
        form.button(
                "Onion skin",
                "Shows your clip's previous key in blue, and its next in red (O)",
                State.lit(onionSkin),
                () -> onionSkin = !onionSkin);
    }

    @Override
    public boolean hasInspector() {
        return true;
    }

    @Override
    public void inspector(FormLayout form) {
        new PoseInspector(playhead(), parts().editor(), tool()).fill(form);
    }

    @Override
    public void overStage(Box stage) {
        Captions.ofCreature(bench, stage);
        parts().timeline().draw(stage);
        if (!bench.ui().isInGesture()) {
            tool().target().ifPresent(target -> tag(stage, target.bone()));
        }
    }

    @Override
    public void draw(Canvas canvas) {
        if (onionSkin && !playhead().isPlaying()) {
            playhead().own().ifPresent(own -> {
                ghost(canvas, own, -1, Colors.FIELD_OUTSIDE);
                ghost(canvas, own, 1, Colors.FIELD_CORE);
            });
        }
        tool().draw(canvas);
    }

    @Override
    public void hover(@Nullable Pointer pointer) {
        tool().hover(pointer);
    }

    @Override
    public Optional<Grip> press(Pointer pointer) {
        return tool().press(pointer);
    }

    private String hint(PosePick target) {
        String joint = playhead().creature().rig().joint(target.joint()).name();
        return switch (target.kind()) {
            case FLESH ->
                "Drag to turn " + target.bone() + (target.bone().equals(joint) ? "" : " about " + joint)
                        + ". Shift snaps to 15°";
            case TIP -> "Drag " + joint + ", and its limb follows";
            case ROOT -> "Drag to move the creature. Shift keeps its feet planted";
        };
    }

    /** Names a bone beside the pointer. */
    private void tag(Box stage, String bone) {
        Painter painter = bench.ui().painter();
        Mouse mouse = bench.ui().mouse();
        float width = Math.min(stage.width(), painter.width(bone, TextStyle.SMALL) + 2 * TAG_PADDING);
        float height = TextStyle.SMALL.line() + TAG_PADDING;
        float left = Math.min(mouse.x() + TAG_OFFSET, stage.right() - width);
        Box box = new Box(left, mouse.y() - TAG_OFFSET / 2 - height, width, height);
        painter.plate(box, Colors.PANEL.rgba());
        painter.text(box, bone, TextStyle.SMALL, Colors.TEXT, HAlignment.Center);
    }

    private void ghost(Canvas canvas, KeyedClip clip, int direction, Colors tint) {
        double time = playhead().time();
        Keying.neighbour(clip, time, direction)
                .filter(key -> key.time() != time)
                .ifPresent(key -> {
                    Creature creature = playhead().creature();
                    Pose pose = Poses.pose(key, creature.rig());
                    PoseMarks.ghost(canvas, creature, pose, tint, direction < 0 ? 1 : 2);
                });
    }

    private Playhead playhead() {
        return parts().playhead();
    }

    private PoseTool tool() {
        return parts().tool();
    }

    private Parts parts() {
        if (parts == null) {
            throw new IllegalStateException("the mode has not been entered");
        }
        return parts;
    }
}

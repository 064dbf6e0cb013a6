package dev.bestiary.app.studio.pose;

import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.rig.Pose;
import java.util.Optional;

/** The right panel: the pose and its picked joint, and the user's open clip. */
final class PoseInspector {
    private static final double HALF_TURN = 180;
    private static final double SHORTEST = 0.2;
    private static final double LONGEST = 10;
    private static final double TENTHS = 10;

    private final Playhead playhead;
    private final PoseEditor editor;
    private final PoseTool tool;

    PoseInspector(Playhead playhead, PoseEditor editor, PoseTool tool) {
        this.playhead = playhead;
        this.editor = editor;
        this.tool = tool;
    }

    void fill(FormLayout form) {
        pose(form);
        form.heading("Keys");
        playhead.own().ifPresentOrElse(own -> clip(form, own), () -> {
            form.button(
                    "Start a clip from this pose",
                    "Makes this pose the first key of a new clip (K)",
                    State.LIT,
                    editor::key);
            form.note("Then pick a later time and pose it again. The poses in between are filled in.");
        });
    }

    private void pose(FormLayout form) {
        form.heading("Pose");
        Optional<Integer> picked = tool.picked();
        Pose pose = tool.pose();
        form.fact("Joint", picked.map(joint -> pose.rig().joint(joint).name()).orElse("Click a limb"));
        picked.ifPresentOrElse(
                joint -> form.slider(
                        "Angle",
                        "Turns the joint from rest, anticlockwise",
                        (double) Math.round(Math.toDegrees(pose.angle(joint))),
                        -HALF_TURN,
                        HALF_TURN,
                        "%.0f°",
                        degrees -> editor.setAngle(joint, Math.toRadians(Math.rint(degrees)))),
                () -> form.button("Angle", "Click a limb to pick its joint", State.OFF, () -> {}));
        form.columns(2);
        form.button(
                "Reset joint",
                tool.isLimbPicked() ? "Reset limb" : "Reset joint",
                "Puts what you last took hold of back at rest (R)",
                State.enabled(picked.isPresent()),
                tool::resetPicked);
        form.button("Reset all", "Puts every joint back at rest (Shift+R)", editor::resetAll);
        form.columns(2);
        form.button("Copy pose", "Copies this pose, from any clip (Ctrl+C)", editor::copy);
        form.button("Paste pose", "Takes the copied pose (Ctrl+V)", State.enabled(editor.canPaste()), editor::paste);
    }

    private void clip(FormLayout form, KeyedClip clip) {
        form.field("Name", "What games and exports call this clip", clip.name(), editor::rename);
        form.slider(
                "Length",
                "Stretches the clip, keys and all",
                clip.duration(),
                SHORTEST,
                LONGEST,
                "%.1f s",
                seconds -> editor.stretch(Math.rint(seconds * TENTHS) / TENTHS));
        form.columns(2);
        form.button(
                "Loop",
                "Leads from the last key back to the first",
                State.lit(clip.loops()),
                () -> editor.setLoops(true));
        form.button(
                "Once", "Plays once, and holds the last key", State.lit(!clip.loops()), () -> editor.setLoops(false));
        boolean onKey = playhead.key().isPresent();
        form.columns(2);
        form.button("Previous key", "Goes to the key before (Shift+Left)", () -> playhead.stepToKey(-1));
        form.button("Next key", "Goes to the key after (Shift+Right)", () -> playhead.stepToKey(1));
        form.columns(2);
        form.button(
                "Set key",
                onKey ? "Replace key" : "Add key",
                "Keys the pose that is shown, at this time (K)",
                State.PLAIN,
                editor::key);
        form.button(
                "Delete key",
                "Deletes the key at this time (Delete)",
                State.enabled(onKey && clip.keys().size() > 1),
                editor::deleteKey);
        form.button("Delete clip", "Deletes this clip and all its keys", editor::deleteClip);
        form.note("Each change of pose sets a key at this time. The clip is saved and exported with the creature.");
    }
}

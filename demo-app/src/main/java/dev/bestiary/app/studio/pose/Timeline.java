package dev.bestiary.app.studio.pose;

import com.simsilica.lemur.HAlignment;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Control;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Mouse;
import dev.bestiary.app.studio.ui.Painter;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Ui;
import dev.bestiary.app.studio.ui.Widgets;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.blueprint.KeyedClip.KeyPose;
import java.util.List;
import java.util.stream.DoubleStream;

/** The bar under the creature: play and step, a ruler to scrub, and the keys of the user's clip. */
final class Timeline {
    private static final float HEIGHT = 58;
    private static final float PADDING = 8;
    private static final float GAP = 4;
    private static final float PLAY = 56;
    private static final float STEP = 26;
    private static final float KEY_WIDTH = 10;
    private static final float KEY_HEIGHT = 18;
    private static final float TICK = 5;
    private static final float LABEL = 44;

    private final Ui ui;
    private final Playhead playhead;
    private final PoseEditor editor;
    /** The press on a key. It is kept here, as each frame has new handlers and a moved key may change its number. */
    private float pressedX;

    private double pressedTime;
    private boolean moving;

    Timeline(Ui ui, Playhead playhead, PoseEditor editor) {
        this.ui = ui;
        this.playhead = playhead;
        this.editor = editor;
    }

    void draw(Box stage) {
        Box bar = stage.bottomPart(HEIGHT);
        ui.control("timeline bar", "", bar, Control.Handler.INERT);
        ui.painter().fill(bar, Colors.PANEL.rgba());
        Box inside = bar.inset(0, PADDING);
        Box buttons = inside.leftPart(PLAY + 2 * (STEP + GAP));
        double duration = playhead.clip().duration();
        transport(buttons, duration);

        Box well = inside.rightPart(Math.max(2 * LABEL, inside.width() - buttons.width() - PADDING));
        Box track = well.inset(KEY_WIDTH, 0);
        ui.control("Timeline", "Drag to scrub the clip", well, new Control.Handler() {
            @Override
            public void press(Mouse mouse) {
                drag(mouse);
            }

            @Override
            public void drag(Mouse mouse) {
                playhead.seek(duration * (mouse.x() - track.x()) / track.width());
            }
        });
        ui.painter().plate(well, Colors.WELL.rgba());
        ruler(track, duration);
        float x = track.x() + (float) (track.width() * playhead.time() / duration);
        Colors needle = playhead.isClipShown() ? Colors.ACCENT : Colors.FAINT;
        ui.painter().fill(new Box(x - 1, track.y(), 2, track.height()), needle.rgba());
        playhead.own().ifPresent(own -> keys(track, own));
    }

    private void transport(Box box, double duration) {
        Box row = box.topPart(FormLayout.ROW);
        boolean playing = playhead.isPlaying();
        Widgets.button(
                ui,
                row.leftPart(STEP),
                "Step back",
                "←",
                "Goes back a frame (Left)",
                State.PLAIN,
                () -> playhead.step(-1));
        Widgets.button(
                ui,
                row.centered(PLAY, FormLayout.ROW),
                "Pause",
                playing ? "Pause" : "Play",
                "Plays or pauses (Space)",
                State.PLAIN,
                () -> playhead.setPlaying(!playing));
        Widgets.button(
                ui,
                row.rightPart(STEP),
                "Step forward",
                "→",
                "Goes forward a frame (Right)",
                State.PLAIN,
                () -> playhead.step(1));
        String time = Text.format("%.2f of %.2f s", playhead.time(), duration);
        Box under = new Box(box.x(), row.bottom() + GAP / 2, box.width(), TextStyle.SMALL.line());
        ui.painter().text(under, time, TextStyle.SMALL, Colors.QUIET, HAlignment.Center);
    }

    /** Marks round times, as closely as their labels allow. */
    private void ruler(Box track, double duration) {
        Painter painter = ui.painter();
        double spacing = DoubleStream.of(0.01, 0.02, 0.05, 0.1, 0.25, 0.5, 1, 2, 5)
                .filter(seconds -> track.width() * seconds / duration >= LABEL)
                .findFirst()
                .orElse(duration);
        for (int mark = 0; mark * spacing < duration; mark++) {
            float x = track.x() + (float) (track.width() * mark * spacing / duration);
            painter.fill(new Box(x, track.y(), 1, 2 * TICK), Colors.FAINT.rgba());
            String label = Text.plain(Poses.rounded(mark * spacing));
            Box place = new Box(x + GAP, track.y(), painter.width(label, TextStyle.SMALL) + 1, TextStyle.SMALL.line());
            if (place.right() < track.right()) {
                painter.text(place, label, TextStyle.SMALL, Colors.QUIET, HAlignment.Left);
            }
        }
    }

    private void keys(Box track, KeyedClip clip) {
        List<KeyPose> keys = clip.keys();
        for (int i = 0; i < keys.size(); i++) {
            KeyPose key = keys.get(i);
            float x = track.x() + (float) (track.width() * key.time() / clip.duration());
            Box mark = new Box(x - KEY_WIDTH / 2, track.bottom() - KEY_HEIGHT - GAP, KEY_WIDTH, KEY_HEIGHT);
            String tip = Text.format("The key at %.2f s. Click to go there, or drag to move it", key.time());
            boolean hot = ui.control("Key " + (i + 1), tip, mark.inset(-2, -2), new Control.Handler() {

                @Override
                public void press(Mouse mouse) {
                    pressedX = mouse.x();
                    pressedTime = key.time();
                    moving = false;
                    playhead.seek(key.time());
                }

                @Override
                public void drag(Mouse mouse) {
                    moving |= mouse.left() && Math.abs(mouse.x() - pressedX) > Mouse.CLICK_SLIP;
                    if (moving) {
                        editor.moveKey(pressedTime + clip.duration() * (mouse.x() - pressedX) / track.width());
                    }
                }
            });
            boolean current = playhead.key().filter(key::equals).isPresent();
            ui.painter().plate(mark, (current ? Colors.ACCENT : hot ? Colors.TEXT : Colors.QUIET).rgba());
        }
    }
}

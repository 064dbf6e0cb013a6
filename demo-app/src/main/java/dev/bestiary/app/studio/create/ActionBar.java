package dev.bestiary.app.studio.create;

import com.simsilica.lemur.HAlignment;
import dev.bestiary.Creature;
import dev.bestiary.action.Action;
import dev.bestiary.app.studio.mode.ActionButton;
import dev.bestiary.app.studio.stage.Player;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Control;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Ui;
import dev.bestiary.app.studio.ui.Widgets;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.app.studio.work.Clips;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.jme.MotionControl;
import java.util.Arrays;
import java.util.List;

/** The bar under the creature: a button for each of its actions, and whether they play live or as clips. */
final class ActionBar {
    private static final float GAP = 4;
    private static final float TOP_ROW = 20;
    private static final float HEIGHT = TOP_ROW + FormLayout.ROW + 3 * GAP;
    private static final float HEADING = 66;
    private static final float SWITCH = 56;

    private final Ui ui;
    private final Player player;
    private boolean asClips;

    ActionBar(Ui ui, Player player) {
        this.ui = ui;
        this.player = player;
    }

    void draw(Box stage, Creature creature) {
        // Another mode may have left the clip of an action playing, and the slider goes live.
        asClips = !player.isLive() && (asClips || Clips.action(player.clip()).isPresent());
        Box bar = stage.bottomPart(HEIGHT);
        ui.control("action bar", "", bar, Control.Handler.INERT);
        ui.painter().fill(bar, Colors.PANEL.rgba());
        Box inside = bar.inset(0, GAP);
        header(inside.topPart(TOP_ROW));

        List<Action> actions = actions(creature);
        Box row = inside.bottomPart(FormLayout.ROW);
        float needed = (float) actions.stream().mapToDouble(this::width).sum();
        float spare = (row.width() + GAP - needed) / actions.size() - GAP;
        float left = row.x();
        for (Action action : actions) {
            ActionButton button = button(action, creature);
            Box box = new Box(left, row.y(), Math.max(0, width(action) + spare), row.height());
            left = box.right() + GAP;
            Widgets.button(ui, box, button.name(), button.text(), button.tip(), button.state(), () -> {
                if (button.ends()) {
                    player.endAction();
                } else if (asClips) {
                    player.play(action.clipName());
                } else {
                    player.act(action);
                }
            });
        }
    }

    /** Returns the width of the longest text that an action's button may have, so that the row never shifts. */
    private float width(Action action) {
        float plain = ui.painter().width(ActionButton.of(action).text(), TextStyle.BODY);
        return ActionButton.lasts(action)
                ? Math.max(plain, ui.painter().width(ActionButton.ending(action).text(), TextStyle.BODY))
                : plain;
    }

    private void header(Box row) {
        Box switches = row.rightPart(2 * SWITCH + GAP);
        Box note = new Box(row.x() + HEADING, row.y(), switches.x() - row.x() - HEADING - GAP, row.height());
        ui.painter().text(row.leftPart(HEADING), "ACTIONS", TextStyle.HEADING, Colors.QUIET, HAlignment.Left);
        String how = asClips ? "They play in place, as they are exported" : "They play as in a game";
        ui.painter().text(note, how, TextStyle.SMALL, Colors.QUIET, HAlignment.Right);
        Widgets.button(
                ui,
                switches.leftPart(SWITCH),
                "Live actions",
                "Live",
                "Plays actions in live motion, with gravity and a floor",
                State.lit(!asClips),
                () -> setAsClips(false));
        Widgets.button(
                ui,
                switches.rightPart(SWITCH),
                "Action clips",
                "Clips",
                "Plays the baked clips of actions",
                State.lit(asClips),
                () -> setAsClips(true));
    }

    private void setAsClips(boolean on) {
        asClips = on;
        if (on && player.isLive()) {
            player.play(player.clip());
        } else if (!on && !player.isLive()) {
            player.roam(0);
        }
    }

    private ActionButton button(Action action, Creature creature) {
        MotionControl motion = player.motion().orElse(null);
        if (motion != null) {
            return ActionButton.of(action, motion);
        }
        ActionButton plain = ActionButton.of(action);
        if (!asClips) {
            return creature.blueprint().movement().kind() == Movement.Kind.FLY ? ActionButton.inFlight(action) : plain;
        }
        if (!creature.clipNames().contains(action.clipName())) {
            return plain.off("A swimmer leaps only in live motion");
        }
        if (!player.clip().equals(action.clipName())) {
            return plain;
        }
        return ActionButton.lasts(action) ? ActionButton.ending(action) : plain.lit();
    }

    private static List<Action> actions(Creature creature) {
        boolean swims = creature.blueprint().movement().kind() == Movement.Kind.SWIM;
        return Arrays.stream(Action.values())
                .filter(action -> creature.clipNames().contains(action.clipName()) || (swims && action == Action.JUMP))
                .toList();
    }
}

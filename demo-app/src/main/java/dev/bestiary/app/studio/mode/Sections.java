package dev.bestiary.app.studio.mode;

import dev.bestiary.Creature;
import dev.bestiary.action.Action;
import dev.bestiary.app.studio.stage.Overlay;
import dev.bestiary.app.studio.stage.Player;
import dev.bestiary.app.studio.stage.Stage;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Shortcut;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.app.studio.work.Clips;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.options.Skinning;
import dev.bestiary.skin.Skin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The parts of a panel, and the keys, that several modes have. */
public final class Sections {

    private static final int CLIPS_PER_ROW = 4;

    private Sections() {}

    /** Adds a button for each of a creature's stock clips that is not an action. */
    public static void gaits(FormLayout form, Creature creature, String current, Consumer<String> onPick) {
        List<String> stock = new ArrayList<>(creature.clipNames());
        stock.removeIf(name -> Clips.action(name).isPresent());
        creature.blueprint().clips().forEach(clip -> stock.remove(clip.name()));
        stock.sort(Comparator.comparing("wiggle"::equals));
        form.segments(
                stock.size() > CLIPS_PER_ROW ? (stock.size() + 1) / 2 : stock.size(),
                stock,
                current,
                Text::label,
                clip -> "Plays the clip \"" + clip + "\"",
                onPick);
    }

    /** Adds a button for each of some actions, which plays its clip. */
    public static void actions(FormLayout form, List<Action> actions, String current, Consumer<String> onPick) {
        form.segments(
                CLIPS_PER_ROW,
                actions.stream().map(Action::clipName).toList(),
                current,
                clip -> ActionButton.of(Clips.action(clip).orElseThrow()).text(),
                clip -> ActionButton.of(Clips.action(clip).orElseThrow()).tip(),
                onPick);
    }

    /** Adds a button for each of the user's own clips. */
    public static void ownClips(FormLayout form, List<KeyedClip> own, String current, Consumer<String> onPick) {
        for (int i = 0; i < own.size(); i++) {
            String name = own.get(i).name();
            if (i % 2 == 0) {
                form.columns(Math.min(2, own.size() - i));
            }
            form.button(
                    "clip: " + name,
                    name,
                    "Plays your clip \"" + name + "\"",
                    State.lit(name.equals(current)),
                    () -> onPick.accept(name));
        }
    }

    /** Adds the button that plays and pauses. */
    public static void pause(FormLayout form, Player player) {
        form.button(
                "Pause",
                player.isPaused() ? "Play" : "Pause",
                "Plays or pauses (Space)",
                State.PLAIN,
                () -> player.setPaused(!player.isPaused()));
    }

    /** Adds the switches for what the stage shows. */
    public static void views(FormLayout form, Stage stage) {
        form.heading("View");
        int key = 1;
        for (Overlay overlay : Overlay.values()) {
            if (key % 3 == 1) {
                form.columns(3);
            }
            boolean on = stage.isShown(overlay);
            String tip = overlay.meaning() + " (" + key++ + ")";
            form.button(Text.label(overlay.name()), tip, State.lit(on), () -> stage.setShown(overlay, !on));
        }
        form.button("Front", "Returns to the front view (F)", stage.camera()::front);
    }

    /** Adds the list of skinning methods. */
    public static void skinning(FormLayout form, Workshop workshop) {
        form.choice(
                "Skinning",
                "How joints bend the skin. Linear grows thin in a sharp bend, and is what an exported model has",
                List.of(Skinning.values()),
                workshop.work().options().skinning(),
                method -> workshop.edit("skinning", old -> old.withSkinning(method)));
    }

    /** Returns the keys of {@link #pause} and {@link #views}. */
    public static List<Shortcut> stageKeys(Stage stage) {
        Player player = stage.player();
        List<Shortcut> keys = new ArrayList<>();
        keys.add(new Shortcut("Space", "Play or pause", () -> player.setPaused(!player.isPaused())));
        keys.add(new Shortcut("0", "Pause in the rest pose", player::rest));
        int key = 1;
        for (Overlay overlay : Overlay.values()) {
            keys.add(new Shortcut(
                    Integer.toString(key++),
                    "Show or hide the " + overlay.name().toLowerCase(Locale.ROOT),
                    () -> stage.setShown(overlay, !stage.isShown(overlay))));
        }
        return keys;
    }

    /** Adds the list of stock skins. */
    public static void coat(FormLayout form, Skin current, Consumer<Skin> onPick) {
        List<String> names = Skin.stock().stream().map(Skin::name).toList();
        form.choice("Coat", "The pattern of the skin", names, current.name(), name -> onPick.accept(Skin.named(name)));
    }
}

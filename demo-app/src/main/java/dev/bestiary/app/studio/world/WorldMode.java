package dev.bestiary.app.studio.world;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.simsilica.lemur.HAlignment;
import dev.bestiary.action.Action;
import dev.bestiary.app.studio.mode.ActionButton;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Painter;
import dev.bestiary.app.studio.ui.Shortcut;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Widgets;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.app.studio.work.Newest;
import dev.bestiary.app.studio.work.Undoable;
import dev.bestiary.biome.Biome;
import dev.bestiary.genome.Seeds;
import dev.bestiary.habitat.Habitat;
import dev.bestiary.jme.Creatures;
import dev.bestiary.options.Options;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** An endless world with a herd in it. */
public final class WorldMode implements Mode {
    private static final int MOST_CREATURES = 500;
    private static final int SEED_LIMIT = 100_000;
    private static final double FURTHEST = 1e9;

    /** The x at which the first stock biome, the meadow, meets the lake. */
    private static final double FIRST_SHORE = 21.12;

    private static final float TAG = 20;

    private final Workbench bench;
    private final Executor worker = Newest.worker("species");
    private String seed = "3";
    /** It starts at the first shore, where there is most to see. */
    private double place = FIRST_SHORE;

    private int count = 50;
    /** Kept from one stay to the next, so that the herd is there at once. */
    private @Nullable Species species;

    private @Nullable WorldSession session;
    /** The camera is the habitat's only from the frame after it is attached. */
    private boolean arrived;

    public WorldMode(Workbench bench) {
        this.bench = bench;
    }

    @Override
    public String name() {
        return "World";
    }

    @Override
    public String purpose() {
        return "Watch creatures roam an endless world, and steer one";
    }

    @Override
    public String hint() {
        return session().isSteering()
                ? "Arrows or WASD move it  ·  Shift runs  ·  Space jumps  ·  X attacks  ·  E edits it  ·  Esc lets go"
                : "Drag or use the arrows to travel  ·  click a creature, and Enter takes control  ·  the wheel zooms";
    }

    @Override
    public List<Shortcut> gestures() {
        return List.of(
                Shortcut.gesture("Click a creature", "Choose it"),
                Shortcut.gesture("Drag", "Travel"),
                Shortcut.gesture("Wheel", "Zoom"));
    }

    @Override
    public List<Shortcut> shortcuts() {
        List<Shortcut> keys = new ArrayList<>(List.of(
                Shortcut.gesture("Arrows, WASD", "Travel, or steer"),
                Shortcut.gesture("Shift", "Faster"),
                new Shortcut("Enter", "Take control", () -> session().steer()),
                new Shortcut("Esc", "Let go", () -> session().letGo()),
                new Shortcut("E", "Edit the chosen one", this::edit),
                new Shortcut("I", "Drop your creature in", this::drop),
                new Shortcut("R", "A new world", this::reroll)));
        for (Action action : Action.values()) {
            keys.add(new Shortcut(
                    key(action), ActionButton.of(action).text(), () -> session().act(action)));
        }
        return keys;
    }

    @Override
    public void enter() {
        bench.stage().setCreatureShown(false);
        bench.stage().camera().lend(true);
        long number = Seeds.of(seed);
        Options chosen = bench.workshop().work().options();
        Options options = Options.DEFAULT.withStyle(chosen.style()).withSkinning(chosen.skinning());
        long firstSeed = Math.floorMod(number, SEED_LIMIT);
        if (species == null || !species.isOf(options, firstSeed)) {
            Optional.ofNullable(species).ifPresent(Species::close);
            species = new Species(new Creatures(bench.application().getAssetManager()), options, firstSeed, worker);
        }
        session = new WorldSession(bench, Habitat.of(number), number, species);
        arrived = false;
    }

    @Override
    public void exit() {
        place = arrived ? session().worldCamera.place() : place;
        session().close();
        session = null;
        bench.stage().camera().lend(false);
        bench.stage().setCreatureShown(true);
    }

    @Override
    public Optional<Undoable> ownHistory() {
        return Optional.of(Undoable.NOTHING);
    }

    @Override
    public boolean framesCreature() {
        return false;
    }

    @Override
    public boolean isBusy() {
        return !arrived || session().isBusy();
    }

    @Override
    public void update(float seconds) {
        if (!arrived && session().world.isInitialized()) {
            arrived = true;
            session().herd.setSize(count);
            session().goTo(place);
        }
        session().update(seconds);
    }

    @Override
    public Optional<Grip> press(Pointer pointer) {
        session().choose(pointer.ray());
        return Optional.of(this::travel);
    }

    @Override
    public Optional<Grip> pressOther(Pointer pointer) {
        return Optional.of(this::travel);
    }

    @Override
    public boolean scroll(Pointer pointer, float notches) {
        session().worldCamera.zoom(notches);
        return true;
    }

    @Override
    public void overStage(Box stage) {
        session().chosen().ifPresent(resident -> {
            BoundingBox bound = (BoundingBox) resident.node.getWorldBound();
            Vector3f top = new Vector3f(resident.x(), bound.getCenter().y + bound.getYExtent(), 0);
            Vector2f at = bench.stage().camera().onScreen(top);
            Painter painter = bench.ui().painter();
            float width = painter.width(resident.name, TextStyle.SMALL) + TAG;
            Box tag = new Box(at.x - width / 2, at.y - 1.3f * TAG, width, TAG);
            if (stage.contains(tag.x(), tag.y()) && stage.contains(tag.right(), tag.bottom())) {
                painter.plate(tag, (session().isSteering() ? Colors.ACCENT : Colors.PAPER).rgba());
                painter.text(tag, resident.name, TextStyle.SMALL, Colors.INK, HAlignment.Center);
            }
        });
    }

    @Override
    public void panel(FormLayout form) {
        WorldSession now = session();
        form.heading("World seed");
        form.row(3, 2);
        form.cell(
                FormLayout.ROW,
                box -> Widgets.field(form.ui(), box, "World seed", "A number or any text", seed, false, this::sow));
        form.button("New world", "Another seed (R)", this::reroll);
        form.slider("Creatures", "How many roam round the camera", count, 0, MOST_CREATURES, "%.0f", to -> {
            count = (int) Math.rint(to);
            now.herd.setSize(count);
        });

        form.heading("Travel");
        Habitat habitat = now.world.habitat();
        double here = arrived ? now.worldCamera.place() : place;
        form.segments(
                3,
                habitat.biomes(),
                habitat.blend(here).main(),
                biome -> Text.label(biome.name()),
                biome -> "Goes to the nearest " + biome.name(),
                biome -> now.goTo(nearest(habitat, biome, here)));
        form.field(
                "Place",
                "The x in the middle of the view. Type one to go there",
                Text.format("%.0f", here),
                this::goTo);

        form.heading("Creature");
        boolean any = now.chosen().isPresent();
        form.text(
                now.chosen().map(resident -> resident.name).orElse("Click one to choose it, and to see its actions."));
        form.columns(2);
        form.button(
                "Take control",
                now.isSteering() ? "Let go" : "Take control",
                "Steers it with the keys while the camera follows (Enter, Esc)",
                State.lit(now.isSteering()),
                now.isSteering() ? now::letGo : now::steer);
        form.button("Edit", "Takes it to the other modes (E)", State.enabled(any), this::edit);
        form.button("Drop yours in", "Brings in the creature of the other modes, and steers it (I)", this::drop);
        now.chosen().ifPresent(resident -> actions(form, resident));
    }

    /** Returns the present stay. There is one whenever the mode is open. */
    WorldSession session() {
        return Objects.requireNonNull(session);
    }

    private void actions(FormLayout form, Resident resident) {
        form.heading("Actions");
        List<Action> actions =
                Arrays.stream(Action.values()).filter(resident.motion::can).toList();
        for (int i = 0; i < actions.size(); i++) {
            if (i % 2 == 0) {
                form.columns(2);
            }
            Action action = actions.get(i);
            ActionButton button = ActionButton.of(action, resident.motion);
            String text = button.text() + " (" + key(action) + ")";
            form.button(
                    button.name(),
                    text,
                    button.tip(),
                    button.state(),
                    () -> session().act(action));
        }
    }

    private static String key(Action action) {
        return switch (action) {
            case ATTACK -> "X";
            case HIT -> "H";
            case DIE -> "K";
            case SLEEP -> "Z";
            case EAT -> "G";
            case JUMP -> "Space";
            case LAND -> "L";
            case FALL -> "V";
            case SIT -> "C";
            case TAKEOFF -> "T";
        };
    }

    private void travel(Pointer to) {
        float unit =
                session().world.viewHeight() / bench.stage().camera().view().height();
        session().worldCamera.move(-to.mouse().dx() * unit, to.mouse().dy() * unit);
    }

    private void reroll() {
        sow(Integer.toString(ThreadLocalRandom.current().nextInt(SEED_LIMIT)));
    }

    private void sow(String text) {
        if (!text.isBlank()) {
            seed = text.strip();
            if (session != null) {
                exit();
                enter();
            }
        }
    }

    private void goTo(String text) {
        double x =
                text.strip().matches("[-+]?\\d+(\\.\\d*)?([eE]\\d)?") ? Double.parseDouble(text.strip()) : Double.NaN;
        if (!(Math.abs(x) <= FURTHEST)) {
            bench.status().complain("A place is a number between -1e9 and 1e9, such as 100000, not \"" + text + "\"");
        } else if (session != null) {
            session.goTo(x);
        }
    }

    private void edit() {
        session().chosen().ifPresent(resident -> {
            bench.workshop().edit("pick from the world", resident.adoption);
            bench.switcher().open("Create");
        });
    }

    private void drop() {
        bench.stage().creature().ifPresent(creature -> {
            if (!session().drop(creature, bench.workshop().work())) {
                bench.status().complain("There is no room for this creature anywhere near");
            }
        });
    }

    private static double nearest(Habitat habitat, Biome biome, double from) {
        double middle = Math.rint(from / habitat.biomeWidth()) * habitat.biomeWidth();
        for (int step = 0; ; step = step > 0 ? -step : 1 - step) {
            double x = middle + step * habitat.biomeWidth();
            if (habitat.blend(x).main().equals(biome)) {
                return x; // Every round of regions has each biome, so this comes soon.
            }
        }
    }
}

package dev.bestiary.app.studio.world;

import com.jme3.input.KeyInput;
import com.jme3.math.Ray;
import dev.bestiary.Creature;
import dev.bestiary.action.Action;
import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Ui;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.habitat.Habitat;
import dev.bestiary.jme.Creatures;
import dev.bestiary.jme.HabitatState;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One stay in one world: its scenery, its herd, the camera, and the creature that is chosen or steered. */
final class WorldSession implements AutoCloseable {
    /** The arrow keys scroll by this many heights of the view a second, and this many times as fast with Shift. */
    private static final float SCROLL = 0.9f;

    private static final float HURRY = 5;
    /** A dropped creature looks for room in steps of this length, up to this far away. */
    private static final float SEARCH_STEP = 2;

    private static final float SEARCH = 600;

    final HabitatState world;
    final WorldCamera worldCamera;
    final Herd herd;
    private final Workbench bench;
    private final Creatures creatures;
    private final Species species;
    private @Nullable Resident chosen;
    private boolean steering;

    WorldSession(Workbench bench, Habitat habitat, long seed, Species species) {
        this.bench = bench;
        world = new HabitatState(habitat);
        creatures = new Creatures(bench.application().getAssetManager());
        this.species = species;
        herd = new Herd(world, seed);
        worldCamera = new WorldCamera(world, bench.application().getCamera());
        bench.application().getStateManager().attach(world);
    }

    Optional<Resident> chosen() {
        return Optional.ofNullable(chosen);
    }

    boolean isSteering() {
        return steering;
    }

    boolean isBusy() {
        return world.isBusy() || species.isBusy() || herd.residents().size() < herd.size();
    }

    void choose(Ray ray) {
        herd.at(ray).ifPresentOrElse(resident -> chosen = resident, this::letGo);
    }

    /** Takes control of the chosen creature, or of the one nearest to the middle. */
    void steer() {
        if (chosen == null) {
            chosen = herd.residents().stream()
                    .min(Comparator.comparingDouble(resident -> Math.abs(resident.x() - worldCamera.x())))
                    .orElse(null);
        }
        steering = chosen != null;
    }

    /** Takes control, and plays an action. */
    void act(Action action) {
        steer();
        chosen().ifPresent(resident -> resident.act(action));
    }

    void letGo() {
        chosen = null;
        steering = false;
    }

    void goTo(double place) {
        letGo();
        worldCamera.goTo(place);
        herd.scatter(null);
    }

    /** Puts a creature at the nearest place that suits it, and takes control of it. Returns false if there is none. */
    boolean drop(Creature creature, Work work) {
        Resident guest =
                new Resident(creatures.create(creature), creature.blueprint().name(), any -> work);
        for (float away = 0; away < SEARCH; away += SEARCH_STEP) {
            for (float side : List.of(1f, -1f)) {
                float x = worldCamera.x() + side * away;
                if (guest.fitsAt(x, world.ground())) {
                    if (away > world.viewHeight()) {
                        goTo(world.origin() + x);
                        x = 0;
                    }
                    guest.put(x, 0.4f, false, world.ground());
                    herd.add(guest);
                    chosen = guest;
                    steering = true;
                    return true;
                }
            }
        }
        guest.node.release();
        return false;
    }

    void update(float seconds) {
        if (!world.isInitialized()) {
            return;
        }
        Ui ui = bench.ui();
        float right = axis(ui, KeyInput.KEY_LEFT, KeyInput.KEY_A, KeyInput.KEY_RIGHT, KeyInput.KEY_D);
        float up = axis(ui, KeyInput.KEY_DOWN, KeyInput.KEY_S, KeyInput.KEY_UP, KeyInput.KEY_W);
        boolean hurry = ui.mouse().shift();
        if (steering && chosen != null) {
            chosen.obey(right, up, hurry, world.ground());
            worldCamera.follow(chosen, seconds);
        } else {
            float step = seconds * SCROLL * world.viewHeight();
            worldCamera.move(right * step * (hurry ? HURRY : 1), up * step);
        }
        Box view = bench.stage().camera().view();
        species.update(bench.status()::complain);
        herd.update(
                seconds,
                worldCamera.x(),
                world.viewHeight() / 2 * view.width() / view.height(),
                species,
                chosen,
                steering);
    }

    @Override
    public void close() {
        herd.scatter(null);

        bench.application().getStateManager().detach(world);
    }

    private static float axis(Ui ui, int less, int alsoLess, int more, int alsoMore) {
        return ui.mouse().command()
                ? 0
                : (ui.isHeld(more) || ui.isHeld(alsoMore) ? 1 : 0) - (ui.isHeld(less) || ui.isHeld(alsoLess) ? 1 : 0);
    }
}

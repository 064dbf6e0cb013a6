package dev.bestiary.app.studio.world;

import com.jme3.math.Ray;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.world.Species.Kind;
import dev.bestiary.habitat.Habitat;
import dev.bestiary.jme.HabitatState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The creatures round the camera. The world is endless, so one that is left far behind is let go, and another comes in
 * out of sight.
 */
final class Herd {
    /** They live this far to each side of the camera, and further by this much for each of them. */
    private static final float LEAST_RANGE = 30;

    private static final float RANGE_EACH = 0.22f;
    private static final int BIRTHS_A_FRAME = 12;
    private static final float FLYERS = 0.3f;
    /** How far beyond the edge of the view a newcomer is out of sight. */
    private static final float OUT_OF_SIGHT = 2.5f;

    private final HabitatState world;
    private final Random random;
    private final List<Resident> residents = new ArrayList<>();
    /** How many newcomers may still appear in plain sight, because the herd is new or was made larger. */
    private int debut;

    private int size;

    Herd(HabitatState world, long seed) {
        this.world = world;
        random = new Random(seed);
    }

    List<Resident> residents() {
        return residents;
    }

    int size() {
        return size;
    }

    void setSize(int count) {
        debut = Math.max(0, count - residents.size());
        size = count;
    }

    /** Lets all go but one, so that the herd gathers afresh where the camera now is. */
    void scatter(@Nullable Resident kept) {
        List.copyOf(residents).stream().filter(each -> !each.equals(kept)).forEach(this::remove);
        debut = size;
    }

    void add(Resident resident) {
        world.settle(resident.node);
        residents.add(resident);
    }

    private void remove(Resident resident) {
        residents.remove(resident);
        world.remove(resident.node);
        resident.node.release();
    }

    /** Returns the foremost creature on a ray. */
    Optional<Resident> at(Ray ray) {
        return residents.stream()
                .filter(resident -> resident.node.pick(ray).isPresent())
                .max(Comparator.comparingDouble(resident -> resident.node.getLocalTranslation().z));
    }

    /** The favourite is never let go, and roams only if it is not being steered. */
    void update(
            float seconds,
            float cameraX,
            float halfView,
            Species species,
            @Nullable Resident favourite,
            boolean steered) {
        float range = Math.max(LEAST_RANGE + RANGE_EACH * size, halfView + 4 * OUT_OF_SIGHT);
        for (int i = residents.size() - 1; i >= 0; i--) {
            Resident resident = residents.get(i);
            boolean special = resident.equals(favourite);
            if (!special
                    && (Math.abs(resident.x() - cameraX) > range + OUT_OF_SIGHT
                            || residents.size() > Math.max(1, size)
                            || size == 0)) {
                remove(resident);
            } else if (!(special && steered)) {
                resident.roam(seconds, world.ground(), random);
            }
        }
        for (int i = 0; i < BIRTHS_A_FRAME && residents.size() < size * species.progress(); i++) {
            float away = random.nextFloat(debut > 0 ? 0 : halfView + OUT_OF_SIGHT, range);
            bear(cameraX + (random.nextBoolean() ? away : -away), species);
        }
    }

    private void bear(float x, Species species) {
        boolean wet = world.ground().height(x) < Habitat.WATER_LEVEL;
        Zone zone = random.nextFloat() < FLYERS ? Zone.AIR : wet ? Zone.WATER : Zone.LAND;
        Kind kind = species.pick(zone, random).orElse(null);
        if (kind == null) {
            return;
        }
        String seed = Long.toString(kind.seed());
        Resident resident = new Resident(
                kind.pattern().clone(),
                Text.label(kind.pattern().getName()) + " " + seed,
                work -> work.withSeed(seed).replaced(kind.plan(), kind.genome()));
        if (resident.fitsAt(x, world.ground())) {
            resident.put(x, random.nextFloat(), random.nextBoolean(), world.ground());
            add(resident);
            debut = Math.max(0, debut - 1);
        } else {
            resident.node.release();
        }
    }
}

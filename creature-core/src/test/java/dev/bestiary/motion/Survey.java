package dev.bestiary.motion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.Creature;
import dev.bestiary.SkinnedMesh;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.options.Options;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Finds the worst of a measure over a plan's seeds, and prints it. */
final class Survey {
    /** A value, and where it was met. */
    record Finding(double value, String where) {
        static final Finding NONE = new Finding(Double.NEGATIVE_INFINITY, "nowhere");

        /** Returns the greater. NaN is greater than any number. */
        Finding or(double other, Supplier<String> otherWhere) {
            return Double.compare(other, value) > 0 ? new Finding(other, otherWhere.get()) : this;
        }
    }

    /** So many seeds try every pair of actions. */
    private static final int FEWEST_SEEDS = 20;

    private static final Options COARSE = Options.DEFAULT.withTextureSize(128);
    private static final Map<String, SkinnedMesh> MESHES = new ConcurrentHashMap<>();

    private Survey() {}

    /** The measure gets a blueprint and its seed. */
    static double worst(String what, BodyPlan plan, BiFunction<Blueprint, Long, Finding> measure) {
        Finding worst = LongStream.rangeClosed(1, seeds(plan))
                .parallel()
                .mapToObj(seed -> {
                    Blueprint blueprint = plan.blueprint(seed);
                    String name = "seed " + seed + ", " + blueprint.name() + ", ";
                    try {
                        Finding found = measure.apply(blueprint, seed);
                        return new Finding(found.value(), name + found.where());
                    } catch (AssertionError e) {
                        throw new AssertionError(name + e.getMessage(), e);
                    }
                })
                .max(Comparator.comparingDouble(Finding::value))
                .orElseThrow();
        System.out.printf("Worst %s of a %s: %.2g (%s)%n", what, plan.name(), worst.value(), worst.where());
        assertThat(worst.value()).as("something was measured").isNotEqualTo(Finding.NONE.value());
        return worst.value();
    }

    /** The usual run takes a round of seeds, which shows every archetype. */
    private static int seeds(BodyPlan plan) {
        return Integer.getInteger("bestiary.seeds", Math.max(FEWEST_SEEDS, archetypes(plan)));
    }

    private static int archetypes(BodyPlan plan) {
        return plan.genes().all().stream()
                .filter(gene -> gene.name().equals("archetype"))
                .mapToInt(gene -> gene.choices().size())
                .sum();
    }

    static SkinnedMesh mesh(BodyPlan plan, long seed) {
        return MESHES.computeIfAbsent(
                plan.name() + seed,
                any -> Creature.of(plan.blueprint(seed), COARSE).mesh());
    }

    /** Returns the Y of the lowest flesh in a pose. */
    static double lowest(SkinnedMesh mesh, Pose pose) {
        float[] places = mesh.skinned(pose);
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 1; i < places.length; i += 3) {
            lowest = Math.min(lowest, places[i]);
        }
        return lowest;
    }
}

package dev.bestiary.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import dev.bestiary.Meshes;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Role;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Options;
import dev.bestiary.picture.Portrait;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What every creature of parts must be, whether it is drawn, bred or mutated. */
class SoundnessTest {
    private static final Options QUICK = Options.DEFAULT.withTextureSize(96);

    static List<BodyPlan> plans() {
        return BodyPlan.stock().stream()
                .filter(plan -> plan != BodyPlan.CLASSIC)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("plans")
    void everySeedIsSound(BodyPlan plan) {
        survey(plan, "seeds", Meshes.SEEDS, plan.genes()::draw);
    }

    /** The fathers are of every plan that it breeds with, in turn. */
    @ParameterizedTest
    @MethodSource("plans")
    void everyChildAndMutantIsSound(BodyPlan plan) {
        GenePool pool = plan.genes();
        List<GenePool> fathers =
                plans().stream().map(BodyPlan::genes).filter(pool::breedsWith).toList();
        survey(
                plan,
                "children",
                Meshes.SEEDS / 3,
                seed -> pool.draw(seed)
                        .cross(fathers.get((int) (seed % fathers.size())).draw(~(31 * seed)), seed));
        survey(
                plan,
                "mutants",
                Meshes.SEEDS / 6,
                seed -> pool.draw(seed).mutate(1, seed).mutate(seed % 2 == 0 ? 0 : 1, ~seed));
    }

    /** Bipeds under a coiled shell or with long plumes, whose parts overlap most. */
    @ParameterizedTest
    @CsvSource({"hopper, coil, puff", "raptor, coil, taper", "strider, none, plumes"})
    void aBipedCarriesAHeavyBackOverItsFeet(String archetype, String covering, String tail) {
        Genome child = BodyPlan.WALKER
                .genes()
                .lock("archetype", archetype)
                .lock("legs", "two")
                .draw(1)
                .with("covering", covering)
                .with("crestSize", 1.6)
                .with("tail", tail)
                .with("tailLength", 1.2);

        assertSound(Creature.of(BodyPlan.WALKER.blueprint(child), QUICK), child);
    }

    private static void survey(BodyPlan plan, String kind, int count, LongFunction<Genome> genomes) {
        ConcurrentLinkedQueue<String> faults = new ConcurrentLinkedQueue<>();
        ConcurrentLinkedQueue<double[]> figures = new ConcurrentLinkedQueue<>();
        IntStream.range(0, count).parallel().forEach(seed -> {
            Genome genome = genomes.apply(seed);
            try {
                Creature creature = Creature.of(plan.blueprint(genome), QUICK);
                figures.add(new double[] {
                    creature.mesh().vertexCount(),
                    Meshes.thinShare(creature),
                    creature.rig().size()
                });
                assertSound(creature, genome);
            } catch (AssertionError | RuntimeException fault) {
                faults.add(seed + " " + genome.choice("archetype") + ": "
                        + fault.toString().replaceAll("\\s+", " "));
            }
        });
        double vertices =
                Meshes.median(figures.stream().map(figure -> figure[0]).toList());
        System.out.printf(
                "Survey of %d %s %s: median %.0f vertices, at most %.2f%% thin triangles and %.0f joints%n",
                count,
                plan.name(),
                kind,
                vertices,
                100 * figures.stream().mapToDouble(figure -> figure[1]).max().orElseThrow(),
                figures.stream().mapToDouble(figure -> figure[2]).max().orElseThrow());

        faults.forEach(fault -> System.out.println("Fault of " + plan.name() + " " + kind + " " + fault));
        assertThat(faults).isEmpty();
        assertThat(vertices).isLessThanOrEqualTo(3000);
    }

    private static void assertSound(Creature creature, Genome genome) {
        Meshes.validate(creature, "mesh");
        assertThat(Meshes.thinShare(creature)).as("thin triangles").isLessThanOrEqualTo(0.02);
        assertThat(creature.rig().size()).as("joints").isLessThan(249);
        assertThat(loosePieces(creature)).as("loose pieces").isEmpty();
        if (creature.blueprint().movement().kind() == Movement.Kind.WALK) {
            assertStands(creature, genome.get("size"));
            assertLegsFit(creature);
        }
    }

    /** Spreads from the largest piece to each that overlaps one already reached, and returns a point of each other. */
    private static List<Vec2> loosePieces(Creature creature) {
        List<List<Vec2>> loose = new ArrayList<>(creature.stages().outlines());
        loose.removeIf(contour -> Meshes.area(contour) < 0);
        loose.sort(Comparator.comparingDouble(contour -> -Meshes.area(contour)));
        List<List<Vec2>> reached = new ArrayList<>(List.of(loose.remove(0)));
        for (int i = 0; i < reached.size(); i++) {
            List<Vec2> host = reached.get(i);
            List<List<Vec2>> touching = loose.stream()
                    .filter(piece -> piece.stream().anyMatch(point -> Meshes.encloses(host, point)))
                    .toList();
            reached.addAll(touching);
            loose.removeAll(touching);
        }
        return loose.stream().map(piece -> piece.get(0)).toList();
    }

    private static void assertStands(Creature creature, double size) {
        double touch = 0.008 * size;
        float[] positions = Meshes.rest(creature);
        List<Vec2> contacts = IntStream.range(0, creature.mesh().vertexCount())
                .mapToObj(vertex -> Meshes.point(positions, vertex))
                .filter(point -> point.y() < touch)
                .toList();
        assertThat(creature.mesh().bounds().minY() / size).as("lowest point").isCloseTo(0, within(0.008));
        for (Rig.Joint foot : feet(creature)) {
            assertThat(foot.position().y()).as(foot.name()).isCloseTo(0, within(touch));
            assertThat(contacts)
                    .as("skin under " + foot.name())
                    .anyMatch(point -> point.distance(foot.position()) < 0.1 * size);
        }
        assertThat(centerOfMass(creature))
                .as("centre of mass")
                .isBetween(
                        contacts.stream().mapToDouble(Vec2::x).min().orElseThrow(),
                        contacts.stream().mapToDouble(Vec2::x).max().orElseThrow());
    }

    /** The centre of the silhouette, measured on a picture. */
    private static double centerOfMass(Creature creature) {
        Bounds box = creature.mesh().bounds();
        double side = Math.max(box.width(), box.height());
        int pixels = 48;
        Bitmap picture = Portrait.of(creature)
                .withFrame(Bounds.around(box.center().x(), box.center().y(), side / 2))
                .render(pixels, pixels);
        double mass = 0;
        double moment = 0;
        for (int i = 0; i < pixels * pixels; i++) {
            int alpha = picture.argb(i % pixels, i / pixels) >>> 24;
            mass += alpha;
            moment += alpha * ((i % pixels + 0.5) / pixels - 0.5);
        }
        return box.center().x() + side * moment / mass;
    }

    /** No tiny legs under a big body, and room for a stride between the legs of one side. */
    private static void assertLegsFit(Creature creature) {
        Rig rig = creature.rig();
        List<Bone> bones = creature.blueprint().bones();
        double girth = bones.stream()
                .filter(bone -> bone.role() == Role.SPINE)
                .mapToDouble(bone -> bone.shape().thickest())
                .max()
                .orElseThrow();
        List<Rig.Joint> near = feet(creature).stream()
                .filter(foot -> foot.name().contains("near"))
                .toList();
        for (int i = 0; i < near.size(); i++) {
            String leg = near.get(i).name().replace("_foot", "");
            double hipHeight = rig.joint(rig.indexOf(leg + "_hip")).position().y();
            assertThat(hipHeight / girth).as("length of " + leg).isGreaterThan(0.6);
            assertThat(bones.get(rig.indexOf(leg + "_knee")).shape().thickest() / girth)
                    .as("thickness of " + leg)
                    .isGreaterThan(0.1);
            if (i > 0) {
                double gap =
                        near.get(i).position().x() - near.get(i - 1).position().x();
                assertThat(gap / hipHeight).as("stride room behind " + leg).isGreaterThan(0.4);
            }
        }
    }

    private static List<Rig.Joint> feet(Creature creature) {
        return creature.rig().joints().stream()
                .filter(joint -> joint.name().endsWith("_foot"))
                .toList();
    }
}

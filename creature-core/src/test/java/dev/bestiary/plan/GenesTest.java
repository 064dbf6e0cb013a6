package dev.bestiary.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.Blueprints;
import dev.bestiary.Creature;
import dev.bestiary.Meshes;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.color.Color;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Options;
import dev.bestiary.picture.Portrait;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GenesTest {
    private static final GenePool WALKERS = BodyPlan.WALKER.genes();

    static List<BodyPlan> plans() {
        return BodyPlan.stock();
    }

    private static long feet(Blueprint blueprint) {
        return blueprint.bones().stream()
                .filter(bone -> bone.name().endsWith("_foot"))
                .count();
    }

    @Test
    void sixLegsBlueAndSmall() {
        for (int seed = 0; seed < 20; seed++) {
            Genome genome = WALKERS.lock("legs", "six")
                    .lock("hue", 255)
                    .lock("size", 0.5)
                    .draw(seed);
            Blueprint small = BodyPlan.WALKER.blueprint(genome);
            Blueprint large = BodyPlan.WALKER.blueprint(genome.with("size", 2));

            assertThat(feet(small)).isEqualTo(6);
            assertThat(small.look().palette().base().hue()).isCloseTo(255, within(2.0));
            assertThat(large.bones().get(1).offset().length()
                            / small.bones().get(1).offset().length())
                    .isCloseTo(4, within(1e-9));
            assertThat(large.movement().speed() / small.movement().speed()).isCloseTo(2, within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({"none, 0, 0", "two, 2, 2", "four, 4, 4", "six, 6, 6", "many, 10, 18"})
    void anyArchetypeTakesAnyNumberOfLegs(String legs, long least, long most) {
        for (String archetype : WALKERS.gene("archetype").choices()) {
            Genome genome =
                    WALKERS.lock("archetype", archetype).lock("legs", legs).draw(1);
            assertThat(feet(BodyPlan.WALKER.blueprint(genome))).isBetween(least, most);
        }
    }

    @ParameterizedTest
    @MethodSource("plans")
    void everyGeneDoesSomethingAndIsSoundAtEachEnd(BodyPlan plan) {
        Options quick = Options.DEFAULT.withTextureSize(96);
        List<Gene> genes = plan.genes().all().stream()
                .filter(gene -> !gene.name().equals("archetype"))
                .toList();
        List<Genome> samples = LongStream.range(0, 50)
                .mapToObj(seed -> seed % 2 == 0 ? plan.genes().draw(seed) : anyParts(plan, seed))
                .toList();
        assertThat(genes.parallelStream()
                        .filter(gene -> samples.stream().noneMatch(genome -> plan.hasEffect(genome, gene.name())))
                        .map(Gene::name))
                .as("genes without an effect")
                .isEmpty();

        // The usual run puts several genes at their ends in one creature.
        int creatures = Meshes.LONG ? genes.size() : Math.min(genes.size(), 12);
        IntStream.range(0, 2 * creatures).parallel().forEach(number -> {
            Genome genome = plan.genes().draw(genes.get(number / 2).name().hashCode());
            StringJoiner ends = new StringJoiner(", ");
            for (int i = number / 2; i < genes.size(); i += creatures) {
                Gene gene = genes.get(i);
                double end = number % 2 == 0 ? gene.min() : gene.max();
                genome = set(genome, gene, end);
                ends.add(gene.name() + " = " + end);
            }
            Meshes.validate(Creature.of(plan.blueprint(genome), quick), ends.toString());
        });
    }

    /** Draws every gene from its whole range, whatever the archetype. */
    private static Genome anyParts(BodyPlan plan, long seed) {
        Genome genome = plan.genes().draw(seed);
        Genome free = GenePool.of("free", plan.genes().all(), List.of()).draw(seed);
        for (Gene gene : plan.genes().all()) {
            genome = set(genome, gene, free.get(gene.name()));
        }
        return genome;
    }

    @Test
    void aGeneSaysWhenItHasNoEffect() {
        Genome hound = WALKERS.lock("archetype", "hound").lock("wings", "none").draw(1);

        assertThat(BodyPlan.WALKER.hasEffect(hound, "wings")).isTrue();
        assertThat(BodyPlan.WALKER.hasEffect(hound, "wingSpan")).isFalse();
        assertThat(BodyPlan.WALKER.hasEffect(hound.with("wings", "membrane"), "wingSpan"))
                .isTrue();
        assertThat(BodyPlan.WALKER.hasEffect(hound.with("wings", "membrane"), "wingShape"))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"walker", "flyer", "swimmer", "humanoid", "monster"})
    void everyGeneExplainsItself(String plan) {
        assertThat(BodyPlan.named(plan).genes().all())
                .allMatch(gene -> !gene.topic().isEmpty() && gene.meaning().endsWith("."));
    }

    @Test
    void aChildOfTwoPlansHasTheFirstPlanAndPartsOfBoth() {
        Genome hound = WALKERS.lock("archetype", "hound").draw(1).with("wings", "none");
        Genome bat = BodyPlan.FLYER.genes().lock("archetype", "bat").draw(1).with("wings", "membrane");

        assertThat(LongStream.range(0, 30).mapToObj(seed -> hound.cross(bat, seed)))
                .allMatch(child -> child.pool().name().equals("walker")
                        && child.choice("legs").equals(hound.choice("legs")))
                .extracting(child -> child.choice("wings"))
                .contains("none", "membrane");
        assertThat(LongStream.range(0, 30)
                        .mapToObj(seed -> bat.cross(hound, seed).choice("wings")))
                .containsOnly("membrane");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> hound.cross(BodyPlan.CLASSIC.genes().draw(1), 1))
                .withMessageContaining("walker and classic");
    }

    private static Genome set(Genome genome, Gene gene, double value) {
        return gene.kind() == Gene.Kind.CHOICE
                ? genome.with(gene.name(), gene.choices().get((int) value))
                : genome.with(gene.name(), value);
    }

    @ParameterizedTest
    @MethodSource("plans")
    void rerollingColourOrPatternLeavesTheSkeleton(BodyPlan plan) {
        for (int seed = 0; seed < 30; seed++) {
            Genome genome = plan.genes().draw(seed);
            Blueprint before = plan.blueprint(genome);
            for (Gene.Group group : List.of(Gene.Group.COLOR, Gene.Group.PATTERN, Gene.Group.MOTION)) {
                Blueprint after = plan.blueprint(genome.reroll(group, 1000 + seed));
                assertThat(Rig.of(after).joints()).isEqualTo(Rig.of(before).joints());
            }
        }
    }

    @Test
    void aRoundOfSeedsShowsEveryArchetypeOnce() {
        List<String> archetypes = WALKERS.gene("archetype").choices();

        assertThat(IntStream.rangeClosed(1, archetypes.size())
                        .mapToObj(seed -> WALKERS.draw(seed).choice("archetype")))
                .containsExactlyInAnyOrderElementsOf(archetypes);
    }

    @ParameterizedTest
    @CsvSource({"cat", "raptor", "strider"})
    void anOpenJawShowsMoreOfTheFace(String archetype) {
        Creature creature = Creature.of(
                BodyPlan.WALKER.blueprint(WALKERS.lock("archetype", archetype).draw(1)));
        Rig.Joint hinge = creature.rig().joints().stream()
                .filter(joint -> joint.role() == Role.JAW)
                .findFirst()
                .orElseThrow();
        Pose open = new Pose(creature.rig());
        open.setAngle(creature.rig().indexOf(hinge.name()), -0.6);
        Portrait face = Portrait.of(creature)
                .withFrame(Bounds.around(hinge.position().x(), hinge.position().y(), 0.3));

        assertThat(darkReds(face.withPose(open))).isGreaterThan(darkReds(face) + 20);
    }

    private static long darkReds(Portrait picture) {
        return IntStream.of(Meshes.array(picture.render(200, 200).pixels()))
                .filter(pixel -> pixel >>> 24 == 255)
                .mapToObj(pixel -> new Color(pixel & 0xFFFFFF))
                .filter(color -> color.lightness() < 0.42 && color.chroma() > 0.085 && Math.abs(color.hue() - 10) < 10)
                .count();
    }

    @Test
    void aGameAddsItsOwnPlan() {
        BodyPlan worms = new BodyPlan() {
            @Override
            public GenePool genes() {
                return GenePool.of("worm", List.of(Gene.number("length", Gene.Group.BODY, 1, 2, 3)), List.of());
            }

            @Override
            public Blueprint blueprint(Genome genome) {
                return Blueprints.chain(new Shape.Capsule(0.1), new Vec2(genome.get("length"), 0));
            }
        };

        assertThat(Creature.of(worms.blueprint(7)).mesh().bounds().width())
                .isCloseTo(worms.genes().draw(7).get("length") + 0.2, within(0.005));
    }

    @Test
    void plansAreFoundByName() {
        assertThat(BodyPlan.named(" Walker")).isSameAs(BodyPlan.WALKER);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BodyPlan.named("burrower"))
                .withMessageContaining("classic, walker, flyer, swimmer");
    }
}

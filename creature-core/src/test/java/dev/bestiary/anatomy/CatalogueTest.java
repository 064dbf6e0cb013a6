package dev.bestiary.anatomy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.Creature;
import dev.bestiary.Meshes;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Part;
import dev.bestiary.motion.Animator;
import dev.bestiary.options.Options;
import dev.bestiary.part.Measure;
import dev.bestiary.part.Variant;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every part on every trunk, at both ends of its measures. */
class CatalogueTest {
    private static final Catalogue STOCK = Catalogue.stock();
    private static final Options QUICK = Options.DEFAULT.withTextureSize(96);
    /** In the usual run, this many trunks share the parts between them. It is odd, so that each gets both ends. */
    private static final int SHARES = Meshes.LONG ? 1 : 5;

    private static final List<Part.Kind> KINDS = Stream.of(Part.Kind.values())
            .filter(kind -> kind != Part.Kind.TRUNK)
            .toList();

    /** These bear parts by the same code as an insect does, so only the long run takes them. */
    private static final Set<String> LIKE_AN_INSECT = Set.of("lizard", "spider", "beetle", "crab", "centipede");

    /** The same goes for the figures other than the slime, which have their own survey. */
    private static final Set<String> LIKE_A_SLIME = Set.of(
            "ghost", "wraith", "wisp", "flame", "orb", "stalk", "stump", "cactus", "gourd", "golem", "coffer",
            "flytrap");

    static Stream<Named<Body>> trunks() {
        Stream<Named<Body>> fresh = STOCK.variants(Part.Kind.TRUNK).stream()
                .filter(trunk -> Boolean.getBoolean("bestiary.long")
                        || !(LIKE_AN_INSECT.contains(trunk.name()) || LIKE_A_SLIME.contains(trunk.name())))
                .map(trunk -> Named.of(trunk.name(), Body.of(trunk.part())));
        return Stream.concat(
                fresh,
                Stream.of(
                        Named.of("a blank walker", Body.of(Body.blank(Movement.Kind.WALK, Look.DEFAULT))),
                        Named.of("a classic", Body.of(BodyPlan.CLASSIC.blueprint(1)))));
    }

    static Stream<Arguments> trunksInTurn() {
        List<Named<Body>> trunks = trunks().toList();
        return IntStream.range(0, trunks.size()).mapToObj(i -> Arguments.of(trunks.get(i), i % SHARES));
    }

    /** Each body has one part of every kind, so that a few bodies show them all. With bestiary.long, each part is also alone. */
    @ParameterizedTest
    @MethodSource("trunksInTurn")
    void everyPartGivesASoundMeshThatMoves(Body trunk, int share) {
        int most =
                KINDS.stream().mapToInt(kind -> STOCK.names(kind).size()).max().orElseThrow();
        List<List<Part>> sets = new ArrayList<>();
        for (int round = share; round < 2 * most; round += SHARES) {
            List<Part> set = new ArrayList<>();
            for (Part.Kind kind : KINDS) {
                List<Variant> variants = STOCK.variants(kind);
                set.add(atEnd(variants.get(round / 2 % variants.size()), round % 2 == 0));
            }
            sets.add(set);
        }
        if (Meshes.LONG) {
            sets.addAll(sets.stream()
                    .flatMap(List::stream)
                    .filter(part -> part.kind().carrier().isEmpty())
                    .distinct()
                    .map(List::of)
                    .toList());
        }
        sets.parallelStream().forEach(set -> assertSound(with(trunk, set), set.toString()));
    }

    @Test
    void everyVariantAndMeasureExplainsItself() {
        for (Part.Kind kind : Part.Kind.values()) {
            assertThat(STOCK.variants(kind)).isNotEmpty().allSatisfy(variant -> {
                assertThat(variant.kind()).isEqualTo(kind);
                assertThat(variant.meaning()).endsWith(".");
                assertThat(variant.measures())
                        .allMatch(measure -> measure.meaning().endsWith("."));
            });
        }
    }

    private static Body with(Body trunk, List<Part> set) {
        Body body = trunk;
        for (Part part : set) {
            if (part.kind().carrier().isEmpty()) {
                Part dressed = part;
                for (Part carried : set) {
                    dressed = carried.kind().carrier().isEmpty()
                            ? dressed
                            : dressed.with(carried.kind().word(), carried.variant());
                }
                body = body.with(STOCK.variant(part.kind(), part.variant()).adopt(dressed));
            }
        }
        return body;
    }

    private static Part atEnd(Variant variant, boolean least) {
        Part part = variant.part();
        for (Measure measure : variant.measures()) {
            List<String> choices = measure.choices();
            part = choices.isEmpty()
                    ? part.with(measure.name(), least ? measure.min() : measure.max())
                    : part.with(measure.name(), choices.get(least ? 0 : choices.size() - 1));
        }
        return part;
    }

    private static void assertSound(Body body, String what) {
        Creature creature = Creature.of(body.blueprint(), QUICK);
        Meshes.validate(creature, what);
        Animator animator = new Animator(creature.blueprint());
        animator.setVelocity(creature.blueprint().movement().speed(), 0);
        for (int frame = 0; frame < 10; frame++) {
            animator.update(1 / 30.0);
        }
        float[] moved = creature.mesh().skinned(animator.pose());
        assertThat(IntStream.range(0, moved.length).allMatch(i -> Float.isFinite(moved[i])))
                .as(what)
                .isTrue();
        assertThat(Arrays.equals(moved, creature.mesh().skinned(new Pose(creature.rig()))))
                .as(what)
                .isFalse();
    }
}

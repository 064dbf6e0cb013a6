package dev.bestiary.internal.pipeline.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.options.Falloff;
import dev.bestiary.options.Options;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the batches, the grid of sources and the table of densities to their plain forms. */
class SamplerTest {
    private static final Blueprint BALLS_AND_CONES = Blueprint.of(
            "mixed",
            List.of(
                    Bone.root("root"),
                    Bone.of("body", "root", 1, 0).withShape(new Shape.Metaballs(0.3, 1.2)),
                    Bone.of("arm", "body", 0.4, 0.8).withShape(new Shape.Capsule(0.1)),
                    Bone.of("leg", "body", 0.3, -0.8).withShape(new Shape.Capsule(0.15))));

    private final Sampler sampler = new Sampler();
    private final Samples batch = new Samples();
    private final Random random = new Random(1);

    private static List<Mass> masses(Falloff falloff) {
        List<Blueprint> blueprints = new ArrayList<>(List.of(BALLS_AND_CONES));
        for (BodyPlan plan : BodyPlan.stock()) {
            blueprints.addAll(List.of(plan.blueprint(1), plan.blueprint(2)));
        }
        return blueprints.stream()
                .map(each -> Field.of(each, Rig.of(each), Options.DEFAULT.withFalloff(falloff)))
                .flatMap(field -> field.layers().stream())
                .flatMap(layer -> layer.masses().stream())
                .toList();
    }

    /** Ragged rows over a random part of the mass's box. */
    private void sampleSomewhere(Mass mass) {
        Bounds box = mass.bounds();
        batch.start(
                box.minX() + random.nextDouble(0.4) * box.width(),
                box.minY() + random.nextDouble(0.4) * box.height(),
                box.width() / 24,
                box.height() / 24);
        for (int row = 0; row < 16; row++) {
            batch.addRow(random.nextInt(5), random.nextInt(3, 17));
        }
        sampler.sample(mass, batch);
    }

    @ParameterizedTest
    @EnumSource
    void theTableAndTheSeriesFollowTheFormula(Falloff falloff) {
        float[] squaredRadii = new float[1000];
        float[] densities = new float[squaredRadii.length];
        for (int i = 0; i < squaredRadii.length; i++) {
            squaredRadii[i] = 0.3f + 20 * random.nextFloat() * random.nextFloat();
        }
        Kernel.of(falloff).densities(squaredRadii, densities, 0, densities.length);
        for (int i = 0; i < squaredRadii.length; i++) {
            double exact = PlainFlesh.density(falloff, squaredRadii[i]);
            assertThat(Kernel.of(falloff).density(squaredRadii[i])).isCloseTo(exact, within(1e-3 * Math.max(1, exact)));
            assertThat((double) densities[i]).isCloseTo(exact, within(1e-3 * Math.max(1, exact)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aBatchGivesTheDistanceThatEachPointGives(Falloff falloff) {
        int compared = 0;
        for (Mass mass : masses(falloff)) {
            sampleSomewhere(mass);
            boolean balls =
                    mass instanceof Flesh flesh && flesh.sources().get(0).isBall();
            for (int i = 0; i < batch.size(); i++) {
                double single = mass.distance(batch.worldX(i), batch.worldY(i));
                if (single < mass.reach() / 2) {
                    // Among balls a batch divides by the slope, which is undone here.
                    double slope = balls ? Math.max(0.45, Math.hypot(batch.normalX[i], batch.normalY[i])) : 1;
                    assertThat(batch.weight[i]).isPositive();
                    assertThat(batch.distance[i] * slope).isCloseTo(single, within(2e-3 * mass.thickest()));
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(10_000);
    }

    @ParameterizedTest
    @EnumSource
    void aBatchBlendsAsEverySourceWouldAtEveryPoint(Falloff falloff) {
        int compared = 0;
        for (Mass mass : masses(falloff)) {
            sampleSomewhere(mass);
            for (int i = 0; i < batch.size(); i += 3) {
                if (mass instanceof Flesh flesh && batch.distance[i] < 0) {
                    compare(flesh, new PlainFlesh(flesh, falloff, batch.worldX(i), batch.worldY(i)), i);
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(2000);
    }

    private void compare(Flesh flesh, PlainFlesh plain, int i) {
        double x = batch.worldX(i);
        double y = batch.worldY(i);
        assertNear(
                batch.normalX[i],
                plain.mean(c -> (x - c.source().x - c.source().dirX * c.along())
                        / c.source().radiusAt(c.along())),
                1);
        assertNear(
                batch.normalY[i],
                plain.mean(c -> (y - c.source().y - c.source().dirY * c.along())
                        / c.source().radiusAt(c.along())),
                1);
        assertNear(
                batch.green[i],
                plain.mean(c -> c.source().start.green()
                        + (c.source().end.green() - c.source().start.green()) * c.along() * c.source().inverseLength),
                1);
        // Where chains meet, ChainPartitionTest has the rule.
        if (flesh.attributes().mapped()
                && plain.claims.stream()
                                .filter(c -> c.share() > 0)
                                .map(c -> c.source().frame.chain())
                                .distinct()
                                .count()
                        == 1) {
            assertNear(
                    batch.along[i],
                    plain.mean(c -> c.source().frame.alongAt(x, y)),
                    flesh.bounds().width());
            assertNear(
                    batch.across[i],
                    plain.mean(c -> c.source().frame.acrossAt(x, y)),
                    flesh.bounds().height());
            assertNear(batch.radius[i], plain.mean(c -> c.source().frame.radius()), flesh.thickest());
            assertNear(batch.pattern[i], plain.mean(c -> c.source().start.pattern()), 1);
            assertNear(batch.belly[i], plain.mean(c -> c.source().start.belly()), 1);
        }
        if (flesh.attributes().textured()) {
            assertNear(
                    batch.textures[1][i],
                    plain.mean(c -> c.source().start.textures().length == 0
                            ? 0
                            : c.source().start.textures()[1]),
                    1);
        }
    }

    /** Within one step of a byte. */
    private static void assertNear(double actual, double plain, double range) {
        assertThat(actual).isCloseTo(plain, within(range / 255));
    }

    @ParameterizedTest
    @EnumSource(names = "GAUSSIAN")
    void theGridListsEverySourceThatReachesAPoint(Falloff falloff) {
        int reaching = 0;
        for (Mass mass : masses(falloff)) {
            for (int trial = 0; trial < 20 && mass instanceof Flesh flesh; trial++) {
                double x = mass.bounds().minX()
                        + random.nextDouble() * mass.bounds().width();
                double y = mass.bounds().minY()
                        + random.nextDouble() * mass.bounds().height();
                List<Source> plain = flesh.sources().stream()
                        .filter(source -> source.distance(x, y) < flesh.reachOf(source))
                        .toList();
                assertThat(List.of(flesh.grid.near(x, y)).containsAll(plain)).isTrue();
                reaching += plain.size();
            }
        }
        assertThat(reaching).isGreaterThan(1000);
    }
}

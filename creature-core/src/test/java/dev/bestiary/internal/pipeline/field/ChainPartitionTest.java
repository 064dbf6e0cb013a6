package dev.bestiary.internal.pipeline.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Options;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Body coordinates where several chains meet in one layer. */
class ChainPartitionTest {
    private static final double STEP = 0.002;
    /** With less of the pattern than this, every mark has shrunk away. */
    private static final double MARKED = 0.2;

    private final Sampler sampler = new Sampler();
    private final Samples batch = new Samples();

    /** Returns a thick body with a ball on its root, from which thin legs set out all round. */
    private static Flesh spider(Random random, DoubleFunction<Shape> shape) {
        double heading = random.nextDouble(7);
        List<Bone> bones = new ArrayList<>(List.of(
                Bone.root("body").withShape(shape.apply(0.25)),
                bone("abdomen", Vec2.polar(0.55, heading), shape.apply(0.38))));
        int legs = random.nextInt(3, 10);
        for (int leg = 1; leg <= legs; leg++) {
            Vec2 foot = Vec2.polar(1.2, heading + 2 * Math.PI * leg / (legs + 1));
            bones.add(bone("leg" + leg, foot, shape.apply(random.nextDouble(0.04, 0.09))));
        }
        return flesh(bones);
    }

    private static Bone bone(String name, Vec2 offset, Shape shape) {
        return Bone.of(name, "body", offset.x(), offset.y()).withShape(shape);
    }

    private static Flesh flesh(List<Bone> bones) {
        Blueprint blueprint = Blueprint.of("test", bones);
        return Field.of(blueprint, Rig.of(blueprint), Options.DEFAULT)
                .layers()
                .get(0)
                .flesh();
    }

    /** Samples a point, then the one a step to its right, then the one a step above it. */
    private void sample(Flesh flesh, double x, double y) {
        batch.start(x, y, STEP, STEP);
        batch.addRow(0, 2);
        batch.addRow(0, 1);
        sampler.sample(flesh, batch);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void marksKeepTheirShapeWhereManyLimbsMeetABody(boolean balls) {
        Random random = new Random(1);
        int inside = 0;
        int marked = 0;
        int smeared = 0;
        for (int trial = 0; trial < 12; trial++) {
            Flesh flesh =
                    spider(random, radius -> balls ? new Shape.Metaballs(radius, 1.3) : new Shape.Capsule(radius));
            for (int i = 0; i < 1500; i++) {
                sample(flesh, random.nextDouble(-1, 1), random.nextDouble(-1, 1));
                if (batch.distance[0] < 0) {
                    inside++;
                    marked += batch.pattern[0] > MARKED ? 1 : 0;
                    smeared += batch.pattern[0] > MARKED && stretch() > 2 ? 1 : 0;
                }
            }
        }
        assertThat(inside).isGreaterThan(2000);
        assertThat(smeared).isZero();
        assertThat(marked).isGreaterThan(inside * 2 / 3);
    }

    /** Returns the most by which a mark is stretched or squeezed here: the singular values of the map's slope. */
    private double stretch() {
        double a = (batch.along[1] - batch.along[0]) / STEP;
        double b = (batch.along[2] - batch.along[0]) / STEP;
        double c = (batch.across[1] - batch.across[0]) / STEP;
        double d = (batch.across[2] - batch.across[0]) / STEP;
        double turning = Math.hypot(a + d, c - b) / 2;
        double mirroring = Math.hypot(a - d, c + b) / 2;
        return Math.max(turning + mirroring, 1 / Math.abs(turning - mirroring));
    }

    @Test
    void aLimbLeavesTheBodyItsOwnCoordinatesAndHasItsOwnOutside() {
        Flesh flesh = flesh(List.of(
                Bone.root("body"),
                bone("trunk", new Vec2(1, 0), new Shape.Capsule(0.4)),
                bone("leg", new Vec2(0, -1.2), new Shape.Capsule(0.08))));

        sample(flesh, 0.03, -0.2);
        assertPlace(0.03, -0.2);
        sample(flesh, 0.03, -0.9);
        assertPlace(0.9, 0.03);
    }

    @Test
    void aPatternRunsOnWhereATailGoesOnFromTheSpine() {
        Flesh flesh = flesh(List.of(
                Bone.root("body").withShape(new Shape.Capsule(0.3)),
                bone("trunk", new Vec2(1, 0), new Shape.Capsule(0.3)),
                bone("tail", new Vec2(-1, 0), new Shape.Capsule(0.2))));

        for (double x = -0.9; x < 0.9; x += 0.02) {
            sample(flesh, x, 0.1);
            assertPlace(x, 0.1);
        }
    }

    private void assertPlace(double along, double across) {
        assertThat((double) batch.along[0]).isCloseTo(along, within(1e-4));
        assertThat((double) batch.across[0]).isCloseTo(across, within(1e-4));
        assertThat(batch.pattern[0]).isCloseTo(1, within(1e-4f));
    }
}

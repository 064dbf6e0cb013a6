package dev.bestiary.internal.pipeline.paint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.field.Field;
import dev.bestiary.internal.pipeline.outline.Outline;
import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.options.Options;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Rig;
import dev.bestiary.texture.Raster;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each of the painter's short cuts to its plain form. */
class FastPaintTest {
    private final Random random = new Random(1);

    private static int byteOf(int packed, int place) {
        return (packed >>> (8 * place)) & 0xFF;
    }

    @ParameterizedTest
    @ValueSource(strings = {"classic", "walker", "flyer", "swimmer"})
    void samplingEveryFewTexelsLooksLikeSamplingEach(String plan) {
        long texels = 0;
        long difference = 0;
        long plainlyDifferent = 0;
        for (int seed = 1; seed <= 3; seed++) {
            Blueprint blueprint = BodyPlan.named(plan).blueprint(seed);
            Field field = Field.of(blueprint, Rig.of(blueprint), Options.DEFAULT);
            List<Bounds> boxes = field.layers().stream()
                    .map(layer -> Outline.trace(layer, field.scale(), 0, Options.DEFAULT)
                            .bounds())
                    .toList();
            Atlas atlas = Atlas.pack(field, boxes, Options.DEFAULT);
            Maps fast = Maps.paint(field, atlas, blueprint.look(), Options.DEFAULT);
            Maps plain = Maps.paint(field, atlas, blueprint.look(), Options.DEFAULT, 1);
            for (int i = 0; i < plain.color().length; i++) {
                if (plain.normal()[i] != GBuffer.LEVEL_NORMAL) {
                    int most = 0;
                    for (int place = 0; place < 3; place++) {
                        most = Math.max(
                                most, Math.abs(byteOf(fast.color()[i], place) - byteOf(plain.color()[i], place)));
                    }
                    texels++;
                    difference += most;
                    plainlyDifferent += most > 32 ? 1 : 0;
                }
            }
        }
        double mean = (double) difference / texels;
        double share = (double) plainlyDifferent / texels;
        System.out.printf(
                "Lattice against every texel, %s: mean %.2f of 255; %.2f%% over 32%n", plan, mean, 100 * share);
        assertThat(mean).isLessThan(1.5);
        assertThat(share).isLessThan(0.01);
    }

    @Test
    void aSpanHoldsExactlyTheNodesOfACapsule() {
        for (int trial = 0; trial < 200; trial++) {
            Vec2 start = new Vec2(random.nextDouble(-1, 5), random.nextDouble(-1, 5));
            Vec2 axis = new Vec2(
                    trial % 5 == 0 ? 0 : random.nextDouble(-3, 3), trial % 3 == 0 ? 0 : random.nextDouble(-3, 3));
            double radius = random.nextDouble(0.05, 1.5);
            Spans spans = new Spans(0, 0, 0.2, 0.25, 20, 16);
            spans.add(start.x(), start.y(), start.x() + axis.x(), start.y() + axis.y(), radius);
            for (int row = 0; row < 16; row++) {
                for (int column = 0; column < 20; column++) {
                    Vec2 node = new Vec2(0.2 * column, 0.25 * row).minus(start);
                    double along = Numbers.clamp(node.dot(axis) / (axis.dot(axis) + 1e-30), 0, 1);
                    assertThat(column >= spans.from(row) && column < spans.to(row))
                            .isEqualTo(node.distance(axis.times(along)) < radius);
                }
            }
        }
    }

    @Test
    void fourBytesInALongInterpolateAsFourNumbersDo() {
        NodeRow[] rows = {new NodeRow(), new NodeRow()};
        for (int trial = 0; trial < 200; trial++) {
            int[] corners = random.ints(4)
                    .map(bits -> bits % 3 == 0 ? 0xFF00FF00 >>> (bits & 8) : bits)
                    .toArray();
            for (int i = 0; i < 4; i++) {
                rows[i / 2].reset(0, 2, false);
                rows[i / 2].colors[i % 2] = Lanes.of(
                        byteOf(corners[i], 3), byteOf(corners[i], 2), byteOf(corners[i], 1), byteOf(corners[i], 0));
            }
            int width = random.nextInt(1, 12);
            int height = random.nextInt(1, 12);
            Cell cell = new Cell(width, height, 99, 99, rows[0]);
            cell.moveToBand(rows[0], rows[1], 0);
            cell.moveTo(0, 0);
            for (int texel = 0; texel < cell.size; texel++) {
                int place = texel % 4;
                double u = (double) cell.column(texel) / width;
                double plain = Numbers.mix(
                        Numbers.mix(byteOf(corners[0], place), byteOf(corners[1], place), u),
                        Numbers.mix(byteOf(corners[2], place), byteOf(corners[3], place), u),
                        (double) cell.row(texel) / height);
                // Each of three weights is rounded to a 256th, and then the result to a whole number.
                assertThat((double) byteOf(cell.color(texel), place)).isCloseTo(plain, within(2.5));
            }
        }
    }

    @Test
    void packedColoursMixAndScaleAsEachChannelDoes() {
        for (int trial = 0; trial < 3000; trial++) {
            int from = random.nextInt();
            int to = random.nextInt();
            int share = random.nextInt(257);
            float factor = random.nextFloat(-0.1f, 2);
            int place = trial % 3;
            assertThat((double) byteOf(Argb.mix(from, to, share), place))
                    .isCloseTo(Numbers.mix(byteOf(from, place), byteOf(to, place), share / 256.0), within(0.51));
            assertThat((double) byteOf(Argb.scaled(from, factor), place))
                    .isCloseTo(Numbers.clamp(byteOf(from, place) * factor, 0, 255), within(0.76));
        }
    }

    @Test
    void greyTilesReadAsATileDoes() {
        Raster raster = Raster.of(
                16, 16, random.ints(256).map(color -> color | 0xFF000000).toArray());
        float[] plane = GreyTiles.plane(raster);
        GreyTiles fast = new GreyTiles(16);
        TileSampler plain = new TileSampler(raster);
        for (int trial = 0; trial < 2000; trial++) {
            float u = trial % 7 == 0 ? random.nextInt(-3, 3) : random.nextFloat(-30, 30);
            float v = trial % 5 == 0 ? random.nextInt(-3, 3) : random.nextFloat(-30, 30);
            fast.seek(u, v);
            plain.seek(u, v);
            assertThat(fast.read(plane)).isCloseTo(plain.red(), within(1e-3f));
        }
    }
}

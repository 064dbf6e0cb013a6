package dev.bestiary.texture;

import static dev.bestiary.texture.Tiles.assertRow;
import static dev.bestiary.texture.Tiles.coverage;
import static dev.bestiary.texture.Tiles.node;
import static dev.bestiary.texture.Tiles.picture;
import static dev.bestiary.texture.Tiles.render;
import static dev.bestiary.texture.Tiles.statistics;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Dice;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PatternsTest {
    private static TextureNode lattice(NodeKind kind, int columns, int rows) {
        return node(kind).with("columns", columns).with("rows", rows);
    }

    @Test
    void constantIsItsValue() {
        assertRow(render(node(NodeKind.CONSTANT).with("value", 0.3), 2), 1, 0.3, 0.3);
    }

    @Test
    void randomIsUniformInGreyOrColour() {
        Raster grey = render(node(NodeKind.RANDOM), 128);
        assertThat(statistics(grey).getAverage()).isCloseTo(0.5, within(0.01));
        assertThat(coverage(grey)).isCloseTo(0.5, within(0.02));
        assertThat(grey.red(0, 0))
                .isEqualTo((float) new Dice(0, "random").next())
                .isEqualTo(grey.blue(0, 0));
        Raster color = render(node(NodeKind.RANDOM).with("channels", "color"), 4);
        assertThat(color.red(0, 0)).isNotEqualTo(color.blue(0, 0));
        assertThat(color.alpha(0, 0)).isEqualTo(1);
    }

    @Test
    void gridFallsAwayFromItsLines() {
        assertRow(render(lattice(NodeKind.GRID, 1, 1).with("width", 0.4), 5), 2, 0.75, 0.25, 0, 0.25, 0.75);
    }

    @Test
    void staggerMovesEveryOtherColumn() {
        Raster bricks = render(lattice(NodeKind.GRID, 2, 1).with("stagger", 0.5).with("width", 0.1), 10);
        assertThat(bricks.red(2, 4)).isZero();
        assertThat(bricks.red(7, 4)).isCloseTo(0.5f, within(1e-6f));
    }

    @Test
    void stripesRunEitherWay() {
        TextureNode stripes = node(NodeKind.STRIPES).with("count", 2);
        assertRow(render(stripes, 8), 3, 0.25, 0.75, 0.75, 0.25, 0.25, 0.75, 0.75, 0.25);
        assertRow(render(stripes.with("direction", "horizontal"), 4), 0, 0.5, 0.5, 0.5, 0.5);
    }

    @Test
    void dotsHaveTheAreaOfTheirShape() {
        assertRow(render(lattice(NodeKind.DOTS, 1, 1).with("radius", 0.2), 5), 2, 0, 0.5, 1, 0.5, 0);
        assertThat(coverage(render(node(NodeKind.DOTS), 255))).isCloseTo(Math.PI / 16, within(0.003));
        assertThat(coverage(render(node(NodeKind.DOTS).with("shape", "diamond"), 255)))
                .isCloseTo(0.125, within(0.003));
    }

    @Test
    void jitterMovesDotsAndKeepsTheirArea() {
        Raster dots = render(node(NodeKind.DOTS), 255);
        assertThat(render(node(NodeKind.JITTER).with("jitter", 0), 255)).isEqualTo(dots);
        Raster jittered = render(node(NodeKind.JITTER), 255);
        assertThat(jittered).isNotEqualTo(dots);
        assertThat(coverage(jittered)).isCloseTo(Math.PI / 16, within(0.003));
    }

    @Test
    void scatteredDotsNeverOverlap() {
        TextureNode dots =
                node(NodeKind.SCATTER).with("count", 20).with("radius", 0.08).with("variation", 0);
        for (int seed = 0; seed < 10; seed++) {
            assertThat(coverage(render(dots.with("seed", seed), 256)))
                    .isCloseTo(20 * Math.PI * 0.08 * 0.08, within(0.002));
        }
    }

    @Test
    void aRosetteIsABrokenRingRoundItsCentre() {
        TextureNode rosette = node(NodeKind.ROSETTES).with("count", 1).with("radius", 0.25);
        Packing place = new Packing(rosette);
        Raster ring = render(rosette, 256);
        Raster centre = render(rosette.with("output", "centers"), 256);
        Vec2 middle = new Vec2(place.x[0], place.y[0]).times(256);
        assertThat(ring.sample(0, middle.x(), middle.y())).isZero();
        assertThat(centre.sample(0, middle.x(), middle.y())).isGreaterThan(0.98f);
        List<Boolean> inked = IntStream.rangeClosed(0, 360)
                .mapToObj(degrees -> middle.plus(Vec2.polar(50, Math.toRadians(degrees))))
                .map(at -> ring.sample(0, at.x(), at.y()) > 0.5)
                .toList();
        assertThat(IntStream.range(0, 360)
                        .filter(i -> inked.get(i) && !inked.get(i + 1))
                        .count())
                .isBetween(2L, 3L);
    }

    @Test
    void aStrokeIsALensAlongItsAngle() {
        TextureNode stroke = lattice(NodeKind.STROKES, 1, 1)
                .with("jitter", 0)
                .with("length", 0.8)
                .with("width", 0.2);
        assertRow(render(stroke, 5), 2, 0.5, 0.875, 1, 0.875, 0.5);
        assertThat(coverage(render(stroke, 256))).isCloseTo(2.0 / 3 * 0.8 * 0.2, within(0.002));
        Raster rising = render(stroke.with("angle", Math.PI / 4), 5);
        assertThat(rising.red(3, 1)).isCloseTo(0.75f, within(1e-5f));
        assertThat(rising.red(3, 3)).isZero();
    }

    @Test
    void regularSitesGiveSquareVoronoiCells() {
        TextureNode cells = lattice(NodeKind.VORONOI, 1, 1).with("jitter", 0);
        assertRow(render(cells, 5), 2, 0.4, 0.2, 0, 0.2, 0.4);
        assertRow(render(cells.with("output", "border"), 5), 2, 0.1, 0.3, 0.5, 0.3, 0.1);
        // Where two borders are equally near, rounding takes a quarter of itself off the distance.
        assertThat(new Voronoi(cells.with("output", "border").with("rounding", 0.04)).at(0.1, 0.1))
                .isCloseTo(0.09, within(1e-9));
    }

    @Test
    void voronoiAgreesWithASearchOfEverySite() {
        Dice dice = new Dice(1, "points");
        for (int seed = 0; seed < 20; seed++) {
            TextureNode cells =
                    lattice(NodeKind.VORONOI, 5, 5).with("stagger", 0.5).with("seed", seed);
            Sites sites = new Sites(cells);
            for (int trial = 0; trial < 100; trial++) {
                Vec2 at = new Vec2(dice.next(), dice.next());
                double least = Double.POSITIVE_INFINITY;
                double grey = 0;
                for (int column = -5; column < 10; column++) {
                    for (int row = -5; row < 10; row++) {
                        double distance = 5 * at.distance(new Vec2(sites.x(column, row), sites.y(column, row)));
                        grey = distance < least ? sites.luck(column, row) : grey;
                        least = Math.min(least, distance);
                    }
                }
                assertThat(new Voronoi(cells).at(at.x(), at.y())).isCloseTo(least, within(1e-9));
                assertThat(new Voronoi(cells.with("output", "cell")).at(at.x(), at.y()))
                        .isEqualTo(grey);
            }
        }
    }

    @Test
    void aScaleIsAHalfCircleThatBulgesTowardTheTail() {
        // The first scale's tip is at (0.125, 0.25), and its radius is 0.25.
        TextureNode scales = lattice(NodeKind.SCALES, 4, 2);
        for (double angle : new double[] {-1, 0, 0.5}) {
            Vec2 rim = new Vec2(0.375, 0.25).minus(Vec2.polar(0.25, angle));
            assertThat(new Scales(scales).at(rim.x(), rim.y())).isCloseTo(1, within(1e-9));
        }
        assertThat(new Scales(scales).at(0.135, 0.25)).isCloseTo(0.5, within(1e-9));
        assertThat(new Scales(scales.with("output", "tip")).at(0.25, 0.25)).isCloseTo(0.75, within(1e-9));
        assertThat(new Scales(scales.with("output", "shaft")).at(0.335, 0.26)).isCloseTo(0.5, within(1e-9));
        assertThat(new Scales(scales.with("output", "height")).at(0.375, 0.25))
                .isCloseTo(Math.sqrt(2) - 1, within(1e-9));
        assertThat(new Scales(scales.with("output", "cell")).at(0.3, 0.25))
                .isEqualTo(new Sites(scales, 0.5, 0, 0).luck(0, 0));
    }

    @Test
    void imageIsCopiedAveragedOrInterpolated() {
        Raster checks = picture(4, (x, y) -> (x + y) % 2 == 0 ? 0xFFFFFFFF : 0xFF000000);
        TextureNode image = node(NodeKind.IMAGE).with("image", checks);
        assertThat(render(image, 4)).isEqualTo(checks);
        assertRow(render(image, 1), 0, 0.5);
        Raster halves = Raster.of(2, 1, new int[] {0xFF000000, 0xFFFFFFFF});
        assertRow(render(image.with("image", halves), 4), 0, 0.25, 0.25, 0.75, 0.75);
    }
}

package dev.bestiary.internal.pipeline.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bestiary.Meshes;
import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tinfour.common.PolygonConstraint;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.TriangleCollector;

class TriangulatorTest {
    /** The outline is a jagged star, so that some of its edges are Delaunay and some have to be forced. */
    @Property(seed = "1", tries = 40)
    void givesTheTrianglesThatTinfourGives(@ForAll long seed) {
        Random random = new Random(seed);
        int outline = random.nextInt(12, 60);
        List<Vertex> vertices = new ArrayList<>();
        for (int i = 0; i < outline + 10; i++) {
            Vec2 point = i < outline
                    ? Vec2.polar(random.nextDouble(1, 3), 2 * Math.PI * i / outline)
                    : Vec2.polar(random.nextDouble(0.9), random.nextDouble(7));
            vertices.add(new Vertex(point.x(), point.y(), 0, i));
        }
        IncrementalTin tin = new IncrementalTin(0.01);
        tin.add(vertices, null);
        PolygonConstraint border = new PolygonConstraint(vertices.subList(0, outline));
        tin.addConstraints(List.of(border), false);
        List<Set<Integer>> plain = new ArrayList<>();
        TriangleCollector.visitTrianglesConstrained(
                tin,
                corners ->
                        plain.add(Arrays.stream(corners).map(Vertex::getIndex).collect(Collectors.toSet())));

        double[] points = new double[2 * vertices.size()];
        Arrays.setAll(
                points,
                i -> i % 2 == 0
                        ? vertices.get(i / 2).getX()
                        : vertices.get(i / 2).getY());
        int[] triangles = Triangulator.triangulate(points, ring(outline)).triangles();

        assertThat(IntStream.range(0, triangles.length / 3)
                        .mapToObj(i -> Set.of(triangles[3 * i], triangles[3 * i + 1], triangles[3 * i + 2])))
                .hasSize(outline - 2 + 2 * 10)
                .containsExactlyInAnyOrderElementsOf(plain);
    }

    /** On a lattice, points line up, share circles, repeat, and lie on the outline, which here is a comb. */
    @Property(seed = "2", tries = 200)
    void fillsAnOutlineExactlyWhateverLinesUp(@ForAll long seed) {
        Random random = new Random(seed);
        int teeth = random.nextInt(2, 14);
        List<Vec2> points = new ArrayList<>(List.of(new Vec2(0, 0), new Vec2(teeth, 0)));
        for (int x = teeth; x >= 0; x--) {
            points.add(new Vec2(x, random.nextInt(1, 12)));
        }
        List<Vec2> outline = List.copyOf(points);
        for (int i = 0; i < 60; i++) {
            points.add(new Vec2(random.nextInt(-1, teeth + 2), random.nextInt(-1, 12)));
        }
        long inside = points.stream()
                .distinct()
                .filter(point -> point.x() > 0 && point.x() < teeth && point.y() > 0)
                .filter(point ->
                        point.y() < outline.get(2 + teeth - (int) point.x()).y())
                .count();

        Patch patch = Triangulator.triangulate(flat(points), ring(outline.size()));

        assertThat(patch.size()).isEqualTo(outline.size() + inside);
        assertThat(areas(patch)).hasSize(outline.size() - 2 + 2 * (int) inside).allMatch(area -> area > 0);
        assertThat(areas(patch).stream().mapToDouble(area -> area).sum()).isEqualTo(Meshes.area(outline));
    }

    @Test
    void aHoleStaysEmpty() {
        double[] points = {0, 0, 9, 0, 9, 9, 0, 9, 1, 1, 1, 8, 8, 8, 8, 1, 4, 4};

        Patch patch = Triangulator.triangulate(points, new int[] {1, 2, 3, 0, 5, 6, 7, 4});

        assertThat(patch.size()).isEqualTo(8);
        assertThat(areas(patch).stream().mapToDouble(area -> area).sum()).isEqualTo(81 - 49);
    }

    @Test
    void anOutlineThatIsNotSimpleIsRefused() {
        double[] crossed = {0, 0, 4, 4, 4, 0, 0, 4};
        double[] pinched = {0, 0, 4, 0, 4, 4, 2, 0, 0, 4};
        double[] doubled = {0, 0, 4, 0, 2, 2, 4, 4, 0, 4, 2, 2};
        for (double[] points : List.of(crossed, pinched, doubled)) {
            assertThatThrownBy(() -> Triangulator.triangulate(points, ring(points.length / 2)))
                    .hasMessageContaining("touches itself");
        }
        assertThatThrownBy(() -> Triangulator.triangulate(new double[] {0, 0, 0, 1, 1, 0}, ring(3)))
                .hasMessageContaining("inside out");
    }

    /** Plain doubles give the wrong side for many of these points, which are a few last bits from the line y = x. */
    @Test
    void theSideOfALineIsExact() {
        for (int i = 0; i < 32; i++) {
            for (int j = 0; j < 32; j++) {
                double[] points = {0.5 + i * Math.ulp(0.5), 0.5 + j * Math.ulp(0.5), 12, 12, 24, 24};
                assertThat(Predicates.side(points, 0, 1, 2)).isEqualTo(Integer.signum(j - i));
            }
        }
    }

    private static int[] ring(int size) {
        return IntStream.range(0, size).map(i -> (i + 1) % size).toArray();
    }

    private static double[] flat(List<Vec2> points) {
        return points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray();
    }

    private static List<Double> areas(Patch patch) {
        return IntStream.range(0, patch.triangles().length / 3)
                .mapToObj(i -> Meshes.area(Arrays.stream(patch.triangles(), 3 * i, 3 * i + 3)
                        .mapToObj(point -> new Vec2(patch.x(point), patch.y(point)))
                        .toList()))
                .toList();
    }
}

package dev.bestiary.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tinfour.common.PolygonConstraint;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.TriangleCollector;

class TriangulatorTest {
    /** The outline is a jagged star, so that some of its edges are Delaunay and some have to be forced. */
    @Property(seed = "1", tries = 40)
    void forcingOnlyTheMissingEdgesGivesWhatForcingAllGives(@ForAll long seed) {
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
        int[] triangles = Triangulator.triangulate(
                        points,
                        IntStream.range(0, outline).map(i -> (i + 1) % outline).toArray())
                .triangles();

        assertThat(IntStream.range(0, triangles.length / 3)
                        .mapToObj(i -> Set.of(triangles[3 * i], triangles[3 * i + 1], triangles[3 * i + 2])))
                .hasSize(outline - 2 + 2 * 10)
                .containsExactlyInAnyOrderElementsOf(plain);
    }
}

package dev.bestiary.app.studio.learn;

import dev.bestiary.Creature;
import dev.bestiary.Stages;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.geometry.Vec2;
import java.nio.IntBuffer;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** The vertices of one layer, which is as far as a stroke of the brush reaches. */
record LayerSkin(Creature creature, Stages.Run run) {
    static Stages.Run runOf(Creature creature, int vertex) {
        return creature.stages().runs().stream()
                .filter(run -> vertex < run.firstVertex() + run.vertexCount())
                .findFirst()
                .orElseThrow();
    }

    /** Returns a layer's own skin, which lies behind the parts of its eyes. */
    static Optional<LayerSkin> of(Creature creature, String layer) {
        return creature.stages().runs().stream()
                .filter(run -> run.layer().name().equals(layer))
                .findFirst()
                .map(run -> new LayerSkin(creature, run));
    }

    /** Returns the skin that a vertex is in, or for an eye's the skin behind it. */
    static LayerSkin at(Creature creature, int vertex) {
        return of(creature, runOf(creature, vertex).layer().name()).orElseThrow();
    }

    String name() {
        return run.layer().name();
    }

    boolean has(int vertex) {
        return vertex >= run.firstVertex() && vertex < run.firstVertex() + run.vertexCount();
    }

    IntStream vertices() {
        return IntStream.range(run.firstVertex(), run.firstVertex() + run.vertexCount());
    }

    int nearest(Vec2 place, float[] points) {
        return vertices()
                .boxed()
                .min(Comparator.comparingDouble(i -> Triangle.place(points, i).distance(place)))
                .orElseThrow();
    }

    /** Returns the place of the rest pose that a pose has carried to some place, if the skin is there or within reach. */
    Optional<Vec2> unposed(Vec2 place, float[] points, double reach) {
        IntBuffer corners = creature.mesh().triangles();
        float[] rest = Lesson.rest(creature.mesh());
        for (int first = corners.limit() - 3; first >= 0; first -= 3) {
            Triangle posed = Triangle.of(corners, first, points);
            if (has(corners.get(first)) && posed.contains(place)) {
                return Optional.of(posed.carry(place, Triangle.of(corners, first, rest)));
            }
        }
        int vertex = nearest(place, points);
        return Optional.of(Triangle.place(rest, vertex))
                .filter(any -> Triangle.place(points, vertex).distance(place) < reach);
    }

    /** Returns the largest disc round a vertex at rest that holds no other. */
    Knot spot(int vertex) {
        float[] rest = Lesson.rest(creature.mesh());
        Vec2 place = Triangle.place(rest, vertex);
        double gap = vertices()
                .filter(other -> other != vertex)
                .mapToDouble(other -> Triangle.place(rest, other).distance(place))
                .min()
                .orElse(0);
        return Knot.at(place, gap);
    }
}

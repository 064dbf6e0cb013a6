package dev.bestiary.app.studio.learn;

import dev.bestiary.Creature;
import dev.bestiary.SkinnedMesh;
import dev.bestiary.app.studio.stage.Joints;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Rig;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Skin that is tied to a skeleton: a creature's, or the strip.
 *
 * @param rest x, y, z for each vertex in the bind pose
 * @param joints four for each vertex, as are the weights
 * @param corners three vertices for each triangle, from back to front
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Binding(Rig rig, float[] rest, IntBuffer joints, FloatBuffer weights, IntBuffer corners) {
    static Binding of(Creature creature) {
        SkinnedMesh mesh = creature.mesh();
        return new Binding(
                creature.rig(),
                Lesson.pressed(creature, Lesson.rest(mesh)),
                mesh.joints(),
                mesh.weights(),
                mesh.triangles());
    }

    int vertexCount() {
        return rest.length / 3;
    }

    /** Returns a joint's weight at a vertex. */
    float weight(int vertex, int joint) {
        float own = 0;
        for (int i = Joints.PER_VERTEX * vertex; i < Joints.PER_VERTEX * (vertex + 1); i++) {
            own += joints.get(i) == joint ? weights.get(i) : 0;
        }
        return own;
    }

    /** Returns the nearest corner of the frontmost triangle under a place, or else the nearest vertex within reach. */
    Optional<Integer> vertexAt(Vec2 place, float[] points, double reach) {
        Comparator<Integer> nearest = Comparator.comparingDouble(
                vertex -> Triangle.place(points, vertex).distance(place));
        for (int first = corners.limit() - 3; first >= 0; first -= 3) {
            if (Triangle.of(corners, first, points).contains(place)) {
                return Stream.of(corners.get(first), corners.get(first + 1), corners.get(first + 2))
                        .min(nearest);
            }
        }
        return IntStream.range(0, vertexCount())
                .filter(vertex -> Triangle.place(points, vertex).distance(place) < reach)
                .boxed()
                .min(nearest);
    }
}

package dev.bestiary;

import static org.assertj.core.api.Assertions.fail;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Pose;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Measures meshes, and checks the invariants that every one must keep. */
public final class Meshes {
    /** Seeds for each property. A full survey sets {@code -Dbestiary.seeds=10000}. */
    public static final int SEEDS = Integer.getInteger("bestiary.seeds", 60);

    /** Whether tests take all their cases, and not a sample. */
    public static final boolean LONG = Boolean.getBoolean("bestiary.long");

    private Meshes() {}

    public static float[] rest(Creature creature) {
        return array(creature.mesh().positions());
    }

    public static float[] array(FloatBuffer buffer) {
        float[] values = new float[buffer.remaining()];
        buffer.get(values);
        return values;
    }

    public static int[] array(IntBuffer buffer) {
        int[] values = new int[buffer.remaining()];
        buffer.get(values);
        return values;
    }

    public static Vec2 point(float[] positions, int vertex) {
        return new Vec2(positions[3 * vertex], positions[3 * vertex + 1]);
    }

    public static double area(float[] positions, int[] triangles, int first) {
        Vec2 a = point(positions, triangles[first]);
        return point(positions, triangles[first + 1])
                        .minus(a)
                        .cross(point(positions, triangles[first + 2]).minus(a))
                / 2;
    }

    public static double area(Creature creature) {
        float[] positions = rest(creature);
        int[] triangles = array(creature.mesh().triangles());
        double sum = 0;
        for (int i = 0; i < triangles.length; i += 3) {
            sum += area(positions, triangles, i);
        }
        return sum;
    }

    /** Positive for a piece, negative for a hole. */
    public static double area(List<Vec2> contour) {
        double sum = 0;
        for (int i = 0; i < contour.size(); i++) {
            sum += contour.get(i).cross(contour.get((i + 1) % contour.size())) / 2;
        }
        return sum;
    }

    public static boolean encloses(List<Vec2> contour, Vec2 point) {
        boolean inside = false;
        for (int i = 0; i < contour.size(); i++) {
            Vec2 a = contour.get(i);
            Vec2 b = contour.get((i + 1) % contour.size());
            if ((a.y() > point.y()) != (b.y() > point.y())
                    && (b.minus(a).cross(point.minus(a)) > 0) == (b.y() > a.y())) {
                inside = !inside;
            }
        }
        return inside;
    }

    /** The share of triangles with an angle under 20 degrees. */
    public static double thinShare(Creature creature) {
        float[] positions = rest(creature);
        int[] triangles = array(creature.mesh().triangles());
        double tangent = Math.tan(Math.toRadians(20));
        int thin = 0;
        for (int i = 0; i < triangles.length; i += 3) {
            for (int corner = 0; corner < 3; corner++) {
                Vec2 a = point(positions, triangles[i + corner]);
                Vec2 u = point(positions, triangles[i + (corner + 1) % 3]).minus(a);
                Vec2 v = point(positions, triangles[i + (corner + 2) % 3]).minus(a);
                if (u.cross(v) < tangent * u.dot(v)) {
                    thin++;
                    break;
                }
            }
        }
        return 3.0 * thin / triangles.length;
    }

    /** The share of rest area whose triangles flip, and the worst stretch of an edge longer than 0.01. */
    public record Bend(double folded, double stretch) {}

    public static Bend bend(Creature creature, Pose pose) {
        float[] rest = rest(creature);
        float[] posed = creature.mesh().skinned(pose);
        int[] triangles = array(creature.mesh().triangles());
        double folded = 0;
        double stretch = 0;
        for (int i = 0; i < triangles.length; i += 3) {
            folded += area(posed, triangles, i) < 0 ? area(rest, triangles, i) : 0;
            for (int corner = 0; corner < 3; corner++) {
                int a = triangles[i + corner];
                int b = triangles[i + (corner + 1) % 3];
                double length = point(rest, a).distance(point(rest, b));
                stretch = Math.max(stretch, length > 0.01 ? point(posed, a).distance(point(posed, b)) / length : 0);
            }
        }
        return new Bend(folded / area(creature), stretch);
    }

    public static double median(List<? extends Number> values) {
        double[] sorted =
                values.stream().mapToDouble(Number::doubleValue).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /**
     * Fails unless the mesh is sound. Triangles cannot overlap when all run anticlockwise, no edge is used twice in one
     * direction, their area is that of the outlines, and no outline crosses itself.
     */
    public static void validate(Creature creature, String name) {
        SkinnedMesh mesh = creature.mesh();
        float[] positions = rest(creature);
        int[] triangles = array(mesh.triangles());
        for (float value : positions) {
            check(Float.isFinite(value), name, "a position is not finite");
        }
        for (float value : array(mesh.uvs())) {
            check(value > 0 && value < 1, name, "a UV is outside the atlas");
        }
        Set<Long> edges = new HashSet<>();
        Set<Integer> used = new HashSet<>();
        for (int i = 0; i < triangles.length; i++) {
            int next = i % 3 == 2 ? i - 2 : i + 1;
            check(
                    edges.add((long) triangles[i] * 1_000_003 + triangles[next]),
                    name,
                    "two triangles overlap on an edge");
            check(i % 3 != 0 || area(positions, triangles, i) > 0, name, "a triangle is degenerate or flipped");
            used.add(triangles[i]);
        }
        check(used.size() == mesh.vertexCount(), name, "a vertex is in no triangle");
        List<List<Vec2>> outlines = creature.stages().outlines();
        double outlined = outlines.stream().mapToDouble(Meshes::area).sum();
        check(Math.abs(area(creature) - outlined) < 1e-4 * outlined, name, "the triangles do not fill the outlines");
        outlines.forEach(contour -> check(isSimple(contour), name, "an outline crosses itself"));

        float[] weights = array(mesh.weights());
        int[] joints = array(mesh.joints());
        for (int i = 0; i < weights.length; i += 4) {
            check(
                    Math.abs(weights[i] + weights[i + 1] + weights[i + 2] + weights[i + 3] - 1) < 1e-5,
                    name,
                    "weights do not sum to 1");
            for (int place = i; place < i + 4; place++) {
                check(weights[place] >= (place % 4 == 3 ? 0 : weights[place + 1]), name, "weights are out of order");
                check(joints[place] >= 0 && joints[place] < creature.rig().size(), name, "a joint is not in the rig");
            }
        }
    }

    private static boolean isSimple(List<Vec2> contour) {
        List<Vec2[]> edges = new ArrayList<>();
        for (int i = 0; i < contour.size(); i++) {
            Vec2 next = contour.get((i + 1) % contour.size());
            Vec2 own = contour.get(i);
            edges.add(own.x() < next.x() ? new Vec2[] {own, next} : new Vec2[] {next, own});
        }
        edges.sort(Comparator.comparingDouble(edge -> edge[0].x()));
        for (int i = 0; i < edges.size(); i++) {
            for (int j = i + 1; j < edges.size() && edges.get(j)[0].x() <= edges.get(i)[1].x(); j++) {
                if (straddles(edges.get(i), edges.get(j)) && straddles(edges.get(j), edges.get(i))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean straddles(Vec2[] line, Vec2[] edge) {
        Vec2 along = line[1].minus(line[0]);
        return along.cross(edge[0].minus(line[0])) * along.cross(edge[1].minus(line[0])) < 0;
    }

    private static void check(boolean holds, String name, String otherwise) {
        if (!holds) {
            fail(name + ": " + otherwise);
        }
    }
}

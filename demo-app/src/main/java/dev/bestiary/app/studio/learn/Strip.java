package dev.bestiary.app.studio.learn;

import dev.bestiary.app.studio.stage.Joints;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Rig;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The smallest skin: a strip of triangles on two bones. The three vertices of a column share their weights.
 *
 * @param shoulder that joint's weight in each column. With the elbow's it need not add up to 1
 */
record Strip(List<Double> shoulder, List<Double> elbow) {
    static final int SHOULDER = 0;
    static final int ELBOW = 1;
    static final int COLUMNS = 7;
    static final int ROWS = 3;

    static final Strip RIGID = of(0, 0, 0, 1, 1, 1, 1);
    static final Strip USUAL = of(0, 0, 0.2, 0.5, 0.8, 1, 1);
    static final Strip WIDE = of(0, 0.15, 0.35, 0.5, 0.65, 0.85, 1);

    /** It starts away from the origin, where a missing inverse bind matrix would change nothing. */
    static final Rig RIG = Rig.of(bones(new Vec2(1, 1), 3, 0.5));

    /** The same two bones as a real creature, for the pages that need a whole mesh. */
    static final Blueprint ARM = bones(Vec2.ZERO, 1, 0.25);

    /** Room for the strip with its elbow bent, and for the origin. */
    static final Bounds ROOM = new Bounds(-0.6, -0.8, 7.6, 4.4);

    /** Returns the strip whose elbow has these weights, and whose shoulder has the rest. */
    static Strip of(double... elbow) {
        return new Strip(
                Arrays.stream(elbow).map(weight -> 1 - weight).boxed().toList(),
                Arrays.stream(elbow).boxed().toList());
    }

    static boolean isArm(Blueprint body) {
        return body.bones().equals(ARM.bones());
    }

    double weight(int joint, int column) {
        return (joint == SHOULDER ? shoulder : elbow).get(column);
    }

    double sum(int column) {
        return shoulder.get(column) + elbow.get(column);
    }

    boolean addsUp(int column) {
        return Math.abs(sum(column) - 1) < 0.005;
    }

    Strip with(int joint, int column, double weight) {
        List<Double> row = new ArrayList<>(joint == SHOULDER ? shoulder : elbow);
        row.set(column, weight);
        return joint == SHOULDER ? new Strip(List.copyOf(row), elbow) : new Strip(shoulder, List.copyOf(row));
    }

    /** Divides each column by its sum. One without any weight is shared equally. */
    Strip normalized() {
        return of(IntStream.range(0, COLUMNS)
                .mapToDouble(column -> sum(column) > 0 ? elbow.get(column) / sum(column) : 0.5)
                .toArray());
    }

    Binding binding() {
        FloatBuffer rest = FloatBuffer.allocate(3 * COLUMNS * ROWS);
        IntBuffer joints = IntBuffer.allocate(Joints.PER_VERTEX * COLUMNS * ROWS);
        FloatBuffer weights = FloatBuffer.allocate(joints.limit());
        IntBuffer corners = IntBuffer.allocate(6 * (COLUMNS - 1) * (ROWS - 1));
        for (int vertex = 0; vertex < COLUMNS * ROWS; vertex++) {
            int column = vertex / ROWS;
            int row = vertex % ROWS;
            rest.put(1 + column).put(0.5f + 0.5f * row).put(0);
            joints.put(new int[] {SHOULDER, ELBOW, 0, 0});
            weights.put(new float[] {(float) weight(SHOULDER, column), (float) weight(ELBOW, column), 0, 0});
            if (column > 0 && row > 0) {
                int left = vertex - ROWS;
                corners.put(new int[] {left - 1, vertex - 1, vertex, left - 1, vertex, left});
            }
        }
        return new Binding(RIG, rest.array(), joints.flip(), weights.flip(), corners.flip());
    }

    private static Blueprint bones(Vec2 start, double length, double thickness) {
        Shape flesh = new Shape.Capsule(thickness);
        return Blueprint.of(
                "arm",
                List.of(
                        Bone.root("shoulder").withOffset(start),
                        Bone.of("elbow", "shoulder", length, 0).withShape(flesh),
                        Bone.of("wrist", "elbow", length, 0).withShape(flesh)));
    }
}

package dev.bestiary.internal.pipeline.pixel;

import static dev.bestiary.rig.Pose.MATRIX_SIZE;

import dev.bestiary.SkinnedMesh;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.weights.Influences;
import dev.bestiary.rig.Rig;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/**
 * Keeps pixels from crawling. A shape that moves by a fraction of a pixel is drawn differently in every frame, so each
 * joint moves by whole pixels instead, and turns in steps of a pixel at its rim. As long as it can, it moves as one piece
 * with its parent.
 */
final class Snap {
    /** How far a joint's flesh may be from its true place before the joint leaves its parent's motion, in pixels. */
    private static final double SLACK = 0.9;
    /** A joint turns in steps at least as fine as if its flesh reached this many pixels. */
    private static final double SHORTEST = 3;
    /** A joint's flesh is the vertices that give it at least this weight. */
    private static final double OWNED = 0.3;

    private final Rig rig;
    private final SkinnedMesh mesh;
    /** How far each joint's flesh reaches from it, in units. */
    private final double[] reaches;

    Snap(Rig rig, SkinnedMesh mesh) {
        this.rig = rig;
        this.mesh = mesh;
        reaches = new double[rig.size()];
        FloatBuffer positions = mesh.positions();
        FloatBuffer weights = mesh.weights();
        IntBuffer joints = mesh.joints();
        for (int i = 0; i < joints.limit(); i++) {
            if (weights.get(i) >= OWNED) {
                int at = 3 * (i / Influences.PER_VERTEX);
                int joint = joints.get(i);
                Vec2 vertex = new Vec2(positions.get(at), positions.get(at + 1));
                reaches[joint] = Math.max(
                        reaches[joint], vertex.distance(rig.joint(joint).position()));
            }
        }
    }

    /** Returns the skinning matrices of a pose, snapped to a grid of so many pixels a unit. */
    double[] matrices(double[] exact, double zoom) {
        double[] snapped = new double[exact.length];
        for (int joint = 0; joint < rig.size(); joint++) {
            Rig.Joint own = rig.joint(joint);
            // A foot that went along with its leg would leave the ground.
            boolean follows = own.parent() >= 0
                    && !own.name().endsWith("_foot")
                    && error(exact, joint, snapped, own.parent()) * zoom < SLACK;
            if (follows) {
                System.arraycopy(snapped, own.parent() * MATRIX_SIZE, snapped, joint * MATRIX_SIZE, MATRIX_SIZE);
            } else {
                round(exact, joint, zoom, snapped);
            }
        }
        return snapped;
    }

    /** Returns x, y and z of each vertex, by linear blend skinning. */
    float[] skinned(double[] matrices) {
        float[] posed = new float[3 * mesh.vertexCount()];
        mesh.positions().get(posed);
        FloatBuffer weights = mesh.weights();
        IntBuffer joints = mesh.joints();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Vec2 rest = new Vec2(posed[3 * vertex], posed[3 * vertex + 1]);
            Vec2 sum = Vec2.ZERO;
            for (int i = vertex * Influences.PER_VERTEX; i < (vertex + 1) * Influences.PER_VERTEX; i++) {
                sum = sum.plus(carried(matrices, joints.get(i), rest).times(weights.get(i)));
            }
            posed[3 * vertex] = (float) sum.x();
            posed[3 * vertex + 1] = (float) sum.y();
        }
        return posed;
    }

    /** Returns where a joint carries a point of the bind pose. */
    static Vec2 carried(double[] matrices, int joint, Vec2 point) {
        int at = joint * MATRIX_SIZE;
        return new Vec2(
                matrices[at] * point.x() + matrices[at + 1] * point.y() + matrices[at + 2],
                matrices[at + 3] * point.x() + matrices[at + 4] * point.y() + matrices[at + 5]);
    }

    /** Returns about how far a joint's flesh would be misplaced by another's matrix, in units. */
    private double error(double[] exact, int joint, double[] snapped, int other) {
        Vec2 pivot = rig.joint(joint).position();
        double worst = 0;
        for (int side = 0; side < 4; side++) {
            Vec2 rim = pivot.plus(
                    side < 2 ? (2 * side - 1) * reaches[joint] : 0, side < 2 ? 0 : (2 * side - 5) * reaches[joint]);
            Vec2 off = carried(exact, joint, rim).minus(carried(snapped, other, rim));
            worst = Math.max(worst, Math.max(Math.abs(off.x()), Math.abs(off.y())));
        }
        return worst;
    }

    private void round(double[] exact, int joint, double zoom, double[] snapped) {
        Vec2 pivot = rig.joint(joint).position();
        Vec2 moved = carried(exact, joint, pivot).minus(pivot);
        double steps = Math.rint(Math.max(SHORTEST, reaches[joint] * zoom));
        for (int row = 0; row < 2; row++) {
            int at = joint * MATRIX_SIZE + 3 * row;
            snapped[at] = Math.rint(exact[at] * steps) / steps;
            snapped[at + 1] = Math.rint(exact[at + 1] * steps) / steps;
            double place = row == 0 ? pivot.x() + whole(moved.x(), zoom) : pivot.y() + whole(moved.y(), zoom);
            snapped[at + 2] = place - snapped[at] * pivot.x() - snapped[at + 1] * pivot.y();
        }
    }

    private static double whole(double length, double zoom) {
        return Math.floor(length * zoom + 0.5) / zoom;
    }
}

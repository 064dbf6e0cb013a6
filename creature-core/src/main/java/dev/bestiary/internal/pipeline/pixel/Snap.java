package dev.bestiary.internal.pipeline.pixel;

import dev.bestiary.SkinnedMesh;
import dev.bestiary.geometry.Affine;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.skinning.JointMotion;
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
    /** How far each joint's flesh reaches from it, in units. */
    private final double[] reaches;

    Snap(Rig rig, SkinnedMesh mesh) {
        this.rig = rig;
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

    /** Returns the joints' motions in a pose, snapped to a grid of so many pixels a unit. */
    JointMotion[] motions(JointMotion[] exact, double zoom) {
        JointMotion[] snapped = new JointMotion[exact.length];
        for (int joint = 0; joint < rig.size(); joint++) {
            Rig.Joint own = rig.joint(joint);
            // A foot that went along with its leg would leave the ground.
            boolean follows = own.parent() >= 0
                    && !own.name().endsWith("_foot")
                    && error(joint, exact[joint].matrix(), snapped[own.parent()].matrix()) * zoom < SLACK;
            snapped[joint] = follows ? snapped[own.parent()] : rounded(joint, exact[joint], zoom);
        }
        return snapped;
    }

    /** Returns about how far a joint's flesh would be misplaced by another's matrix, in units. */
    private double error(int joint, Affine exact, Affine other) {
        Vec2 pivot = rig.joint(joint).position();
        double worst = 0;
        for (int side = 0; side < 4; side++) {
            Vec2 rim = pivot.plus(
                    side < 2 ? (2 * side - 1) * reaches[joint] : 0, side < 2 ? 0 : (2 * side - 5) * reaches[joint]);
            Vec2 off = exact.apply(rim).minus(other.apply(rim));
            worst = Math.max(worst, Math.max(Math.abs(off.x()), Math.abs(off.y())));
        }
        return worst;
    }

    private JointMotion rounded(int joint, JointMotion exact, double zoom) {
        Affine m = exact.matrix();
        Vec2 pivot = rig.joint(joint).position();
        Vec2 moved = m.apply(pivot).minus(pivot);
        Vec2 place = pivot.plus(whole(moved.x(), zoom), whole(moved.y(), zoom));
        double steps = Math.rint(Math.max(SHORTEST, reaches[joint] * zoom));
        Affine turn = new Affine(
                stepped(m.m00(), steps),
                stepped(m.m01(), steps),
                0,
                stepped(m.m10(), steps),
                stepped(m.m11(), steps),
                0);
        return new JointMotion(
                Affine.translation(place.minus(turn.apply(pivot))).times(turn), stepped(exact.angle(), steps));
    }

    private static double stepped(double value, double steps) {
        return Math.rint(value * steps) / steps;
    }

    private static double whole(double length, double zoom) {
        return Math.floor(length * zoom + 0.5) / zoom;
    }
}

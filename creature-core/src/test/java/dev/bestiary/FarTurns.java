package dev.bestiary;

import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Skinning;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Measures what goes wrong on one creature when a joint is turned far. */
final class FarTurns {
    private static final int CELLS = 160;
    private static final double WHOLLY = 0.98;
    /** An outline that is pressed thinner than this share of its width no longer reads as a line. */
    private static final double THINNEST = 0.35;

    /**
     * What one turn does.
     *
     * @param crossing how many vertices of a tail, neck or head, or of what stands on them, come to lie on the trunk.
     *     Roots that the body covers at rest do not count
     * @param buried how many of those lie behind it
     * @param slip how far an eye or a jaw moves from the flesh that it sat on, as a share of the creature's diagonal
     * @param thinned the length of outline that is pressed thin, as such a share
     */
    record Faults(int crossing, int buried, double slip, double thinned) {}

    private final Creature creature;
    private final Rig rig;
    private final float[] rest;
    private final int[] triangles;
    private final int[] joints;
    private final float[] weights;
    private final Bounds bounds;
    private final double diagonal;
    private final BitSet body = new BitSet();
    /** The body's vertices, and those of unshaded layers behind it. */
    private final BitSet midline = new BitSet();
    /** The first corner of the body's triangle in each cell of a grid, or -1. */
    private final int[] cells = new int[CELLS * CELLS];
    /** The ends of each edge of an outline, and the third corner of its triangle. */
    private final List<int[]> outline = new ArrayList<>();

    FarTurns(Creature creature) {
        this.creature = creature;
        rig = creature.rig();
        rest = Meshes.rest(creature);
        triangles = Meshes.array(creature.mesh().triangles());
        joints = Meshes.array(creature.mesh().joints());
        weights = Meshes.array(creature.mesh().weights());
        bounds = creature.mesh().bounds();
        diagonal = Math.hypot(bounds.width(), bounds.height());
        for (Stages.Run run : creature.stages().runs()) {
            int end = run.firstVertex() + run.vertexCount();
            body.set(run.firstVertex(), end, body.isEmpty() && run.layer().equals(Layer.BODY));
            midline.set(
                    run.firstVertex(),
                    end,
                    run.layer().depth() <= 0 && run.layer().shade() == 0);
        }
        Arrays.fill(cells, -1);
        Set<Long> edges = new HashSet<>();
        for (int i = 0; i < triangles.length; i++) {
            edges.add((long) triangles[i] << 32 | corner(i, 1));
            if (i % 3 == 0 && body.get(triangles[i])) {
                fill(i);
            }
        }
        for (int i = 0; i < triangles.length; i++) {
            if (!edges.contains((long) corner(i, 1) << 32 | triangles[i])) {
                outline.add(new int[] {triangles[i], corner(i, 1), corner(i, 2)});
            }
        }
    }

    Faults turn(int joint, double degrees, Skinning skinning) {
        Pose pose = new Pose(rig);
        pose.setAngle(joint, Math.toRadians(degrees));
        float[] posed = creature.mesh().skinned(pose, skinning);
        double[] carried = carried(joint);
        boolean end = Set.of(Role.TAIL, Role.NECK, Role.HEAD)
                .contains(rig.joint(joint).role());
        int crossing = 0;
        int buried = 0;
        for (int vertex = 0; vertex < carried.length && end; vertex++) {
            int under = carried[vertex] > WHOLLY && midline.get(vertex) ? triangleAt(Meshes.point(posed, vertex)) : -1;
            if (under >= 0
                    && (body.get(vertex) || triangleAt(Meshes.point(rest, vertex)) < 0)
                    && carried[triangles[under]] < 1 - WHOLLY
                    && rig.joint(joints[4 * triangles[under]]).role() == Role.SPINE) {
                crossing++;
                buried += rest[3 * vertex + 2] < rest[3 * triangles[under] + 2] ? 1 : 0;
            }
        }
        return new Faults(crossing, buried, slip(pose, posed) / diagonal, thinned(posed) / diagonal);
    }

    private double slip(Pose pose, float[] posed) {
        double[] m = pose.skinningMatrices();
        double slip = 0;
        for (Rig.Joint part : rig.joints()) {
            int under = part.role() == Role.EYE || part.role() == Role.JAW ? triangleAt(part.position()) : -1;
            if (under >= 0
                    && rig.joint(part.parent()).role() == Role.HEAD
                    && creature.blueprint().bones().stream()
                            .anyMatch(bone -> bone.layer().equals(Layer.BODY)
                                    && bone.hasFlesh()
                                    && rig.joint(part.parent()).name().equals(bone.parent()))) {
                Vec2 from = part.position();
                int at = Pose.MATRIX_SIZE * part.parent();
                Vec2 rigid = new Vec2(
                        m[at] * from.x() + m[at + 1] * from.y() + m[at + 2],
                        m[at + 3] * from.x() + m[at + 4] * from.y() + m[at + 5]);
                slip = Math.max(slip, rigid.distance(follow(from, under, posed)));
            }
        }
        return slip;
    }

    /** Returns where a triangle takes a point of the bind pose. */
    private Vec2 follow(Vec2 point, int first, float[] posed) {
        Vec2 sum = Vec2.ZERO;
        for (int i = first; i < first + 3; i++) {
            Vec2 next = Meshes.point(rest, corner(i, 1)).minus(point);
            double facing = next.cross(Meshes.point(rest, corner(i, 2)).minus(point)) / 2;
            sum = sum.plus(Meshes.point(posed, triangles[i]).times(facing / Meshes.area(rest, triangles, first)));
        }
        return sum;
    }

    private double thinned(float[] posed) {
        double thinned = 0;
        for (int[] edge : outline) {
            double length = Meshes.point(posed, edge[0]).distance(Meshes.point(posed, edge[1]));
            double before = Meshes.point(rest, edge[0]).distance(Meshes.point(rest, edge[1]));
            double width = Meshes.area(posed, edge, 0) / length / (Meshes.area(rest, edge, 0) / before);
            thinned += Math.abs(width) < THINNEST ? length : 0;
        }
        return thinned;
    }

    /** Returns how much of each vertex's weight is on a joint and on those that hang from it. */
    private double[] carried(int joint) {
        BitSet turned = new BitSet();
        turned.set(joint);
        for (int other = joint + 1; other < rig.size(); other++) {
            turned.set(other, turned.get(rig.joint(other).parent()));
        }
        double[] carried = new double[rest.length / 3];
        for (int i = 0; i < joints.length; i++) {
            carried[i / 4] += turned.get(joints[i]) ? weights[i] : 0;
        }
        return carried;
    }

    private void fill(int first) {
        List<Vec2> corners = Arrays.stream(triangles, first, first + 3)
                .mapToObj(vertex -> inCells(Meshes.point(rest, vertex)))
                .toList();
        Bounds box =
                corners.stream().map(at -> Bounds.around(at.x(), at.y(), 0)).reduce(Bounds.EMPTY, Bounds::union);
        for (int y = (int) box.minY(); y < Math.min(CELLS, box.maxY()); y++) {
            for (int x = (int) box.minX(); x < Math.min(CELLS, box.maxX()); x++) {
                if (Meshes.encloses(corners, new Vec2(x + 0.5, y + 0.5))) {
                    cells[y * CELLS + x] = first;
                }
            }
        }
    }

    private int triangleAt(Vec2 point) {
        Vec2 at = inCells(point);
        boolean inside = at.x() >= 0 && at.x() < CELLS && at.y() >= 0 && at.y() < CELLS;
        return inside ? cells[((int) at.y()) * CELLS + (int) at.x()] : -1;
    }

    private Vec2 inCells(Vec2 point) {
        return new Vec2(
                (point.x() - bounds.minX()) / bounds.width() * CELLS,
                (point.y() - bounds.minY()) / bounds.height() * CELLS);
    }

    private int corner(int corner, int ahead) {
        return triangles[corner - corner % 3 + (corner + ahead) % 3];
    }
}

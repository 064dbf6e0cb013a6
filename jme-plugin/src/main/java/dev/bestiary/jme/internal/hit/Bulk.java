package dev.bestiary.jme.internal.hit;

import com.jme3.anim.Armature;
import com.jme3.scene.Mesh;
import com.jme3.scene.mesh.IndexBuffer;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Role;
import dev.bestiary.jme.internal.skinning.BindPose;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Where most of a creature's flesh is at rest, in the mesh's units. It is measured by area, so a thin tail, a horn or an
 * antenna counts for little. It reaches as far left as right, so that it holds whichever way the creature faces.
 */
public record Bulk(float halfWidth, float bottom, float top) {
    /** The share of the flesh that may stick out at the two sides together, and at the top or the bottom. */
    private static final double BESIDE = 0.15;

    private static final double BEYOND = 0.05;
    /** A creature whose lowest point is within this share of its height from y = 0 stands there. */
    private static final double STANDING = 0.08;

    private record Scrap(double x, double y, double area) {}

    /** Wings are left out, unless there is nothing else: they are large, and seldom where they are at rest. */
    public static Bulk of(Mesh mesh, Armature armature, Blueprint blueprint) {
        BitSet wings = new BitSet();
        for (Bone bone : blueprint.bones()) {
            if (bone.role() == Role.WING || bone.role() == Role.INSECT_WING) {
                wings.set(armature.getJointIndex(bone.name()));
            }
        }
        List<Scrap> body = scraps(mesh, wings);
        return of(body.isEmpty() ? scraps(mesh, new BitSet()) : body);
    }

    private static List<Scrap> scraps(Mesh mesh, BitSet leftOut) {
        BindPose bind = new BindPose(mesh);
        IndexBuffer corners = mesh.getIndexBuffer();
        List<Scrap> scraps = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            int vertex = corners.get(i);
            if (!leftOut.get(bind.joint(vertex, 0))) {
                scraps.add(new Scrap(bind.x(vertex), bind.y(vertex), Math.abs(bind.area(corners, i / 3))));
            }
        }
        return scraps;
    }

    private static Bulk of(List<Scrap> scraps) {
        double lowest = -reach(scraps, scrap -> -scrap.y(), 0);
        double top = reach(scraps, Scrap::y, BEYOND);
        double bottom = Math.abs(lowest) < STANDING * (top - lowest) ? 0 : -reach(scraps, scrap -> -scrap.y(), BEYOND);
        return new Bulk((float) reach(scraps, scrap -> Math.abs(scrap.x()), BESIDE), (float) bottom, (float) top);
    }

    /** Returns the measure that only a share of the area exceeds. */
    private static double reach(List<Scrap> scraps, ToDoubleFunction<Scrap> measure, double share) {
        scraps.sort(Comparator.comparingDouble(measure).reversed());
        double left = share * scraps.stream().mapToDouble(Scrap::area).sum();
        int i = 0;
        while (i < scraps.size() - 1 && left > scraps.get(i).area()) {
            left -= scraps.get(i++).area();
        }
        return measure.applyAsDouble(scraps.get(i));
    }
}

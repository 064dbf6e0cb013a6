package dev.bestiary.sculpt;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Lets details, eyes and sockets follow the flesh that they sit on. It is skinning in small: each bone at the carrying
 * joint says where it alone would put a point, and the point goes to the mean of those places, weighted by nearness.
 */
final class DetailSkinning {
    /** A weight falls with this power of the distance. */
    private static final double FALLOFF = 4;
    /** Keeps a weight finite on the bone itself. */
    private static final double NEAREST = 1e-6;

    /** A bone's flesh, measured from the carrying joint. */
    private record Span(Vec2 from, Vec2 to, Shape shape) {}

    private record Change(Span before, Span after, boolean turns) {
        double weight(Vec2 point) {
            Vec2 axis = before.from().toward(before.to(), Hull.share(before.from(), before.to(), point));
            return StrictMath.pow(NEAREST + axis.distance(point), -FALLOFF);
        }

        /** What is in the flesh swells with it, and what stands out from it is only pushed outward. */
        Knot carry(Knot knot) {
            double share = Hull.share(before.from(), before.to(), knot.point());
            Vec2 out = knot.point().minus(before.from().toward(before.to(), share));
            double radius = before.shape().radius(share);
            double growth = after.shape().radius(share) - radius;
            double scale = 1 + growth / Math.max(NEAREST, Math.max(radius, out.length()));
            double turn = turns
                    ? after.to().minus(after.from()).angle()
                            - before.to().minus(before.from()).angle()
                    : 0;
            return Knot.at(
                    after.from()
                            .toward(after.to(), share)
                            .plus(out.rotated(turn).times(scale)),
                    knot.radius() * scale);
        }
    }

    private DetailSkinning() {}

    /** Changes the offsets and shapes of bones, and then lets what they carry follow. */
    static void reshape(EditableBlueprint body, Runnable change) {
        EditableBlueprint before = new EditableBlueprint(body.finish());
        change.run();
        for (Bone carrier : before.bones()) {
            String joint = carrier.name();
            List<Bone> meeting = before.meeting(joint);
            // A paw stays level on the ground, however its leg is set.
            boolean paw = carrier.role() == Role.LEG && !body.isFromAbove() && meeting.equals(List.of(carrier));
            List<Change> changes = meeting.stream()
                    .map(bone -> new Change(span(bone, joint), span(body.bone(bone.name()), joint), !paw))
                    .toList();
            if (changes.stream().anyMatch(each -> !each.before().equals(each.after()))) {
                UnaryOperator<Knot> map = knot -> carry(changes, knot);
                body.details.replaceAll(detail -> detail.bone().equals(joint) ? KnotMaps.mapped(detail, map) : detail);
                body.eyes.replaceAll(eye -> eye.bone().equals(joint) ? KnotMaps.mapped(eye, map) : eye);
                for (Bone child : before.children(joint)) {
                    if (!child.hasFlesh() && child.equals(body.bone(child.name()))) {
                        body.put(child.withOffset(
                                map.apply(Knot.at(child.offset(), 0)).point()));
                    }
                }
            }
        }
    }

    private static Span span(Bone bone, String joint) {

        Vec2 run = bone.parent() == null ? Vec2.ZERO : bone.offset();
        return bone.name().equals(joint)
                ? new Span(run.times(-1), Vec2.ZERO, bone.shape())
                : new Span(Vec2.ZERO, run, bone.shape());
    }

    private static Knot carry(List<Change> changes, Knot knot) {
        Vec2 point = Vec2.ZERO;
        double radius = 0;
        double total = 0;
        for (Change change : changes) {
            double weight = change.weight(knot.point());
            Knot carried = change.carry(knot);
            point = point.plus(carried.point().times(weight));
            radius += carried.radius() * weight;
            total += weight;
        }
        return Knot.at(point.times(1 / total), radius / total);
    }
}

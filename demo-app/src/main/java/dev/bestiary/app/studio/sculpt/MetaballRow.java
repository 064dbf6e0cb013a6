package dev.bestiary.app.studio.sculpt;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Tells whether a row of metaballs joins the flesh before it. Its first ball lies half a spacing from the joint, and may
 * join only because densities add up, so the room that it takes does not tell.
 */
final class MetaballRow {
    /** The smoothness at which the first ball reaches back to the joint. */
    static final double SMOOTHEST = 1.6;

    /** The thesis's greatest distance between balls, in thicknesses. */
    private static final double SPACING = 2.97;

    private static final int SAMPLES = 16;

    private MetaballRow() {}

    static boolean are(Bone bone) {
        return bone.hasFlesh() && bone.shape() instanceof Shape.Metaballs;
    }

    /** Returns the balls of a bone, from its start. */
    static List<Knot> of(EditableBlueprint body, Bone bone) {
        FleshProfile profile = FleshProfile.of(bone.shape());
        double smoothness = profile.smoothness();
        Bone mover = body.mover(bone);
        Vec2 from = body.place(mover.name());
        Vec2 to = body.place(bone.name());
        int gaps = Math.max(1, (int) Math.ceil(smoothness * from.distance(to) / (SPACING * profile.thickness())));
        double radius = profile.thickness() * smoothness / Math.sqrt(1 + 4 * Math.log(smoothness));
        double first = mover.parent() == null ? 0 : 0.5;
        return IntStream.rangeClosed(0, gaps)
                .mapToObj(i -> Knot.at(from.toward(to, Math.max(first, i) / gaps), radius))
                .toList();
    }

    /** Tells whether the density holds from a bone's first ball to a ball that an ancestor of its joint moves. */
    static boolean meltIn(EditableBlueprint body, Bone bone) {
        Set<Bone> hosts = new HashSet<>();
        for (Bone joint = body.mover(bone); joint.parent() != null; joint = body.mover(joint)) {
            hosts.addAll(body.meeting(body.mover(joint).name()));
        }
        List<Knot> hostBalls = hosts.stream()
                .filter(host -> are(host) && host.layer().equals(bone.layer()))
                .flatMap(host -> of(body, host).stream())
                .toList();
        List<Knot> own = of(body, bone);
        Vec2 first = own.get(0).point();
        return hostBalls.stream()
                .anyMatch(ball -> IntStream.range(1, SAMPLES)
                        .mapToObj(i -> first.toward(ball.point(), (double) i / SAMPLES))
                        .allMatch(point -> density(hostBalls, point) + density(own, point) > 1));
    }

    private static double density(List<Knot> balls, Vec2 point) {
        double sum = 0;
        for (Knot ball : balls) {
            double radii = ball.point().distance(point) / ball.radius();
            sum += Math.exp(0.5 - 0.5 * radii * radii);
        }
        return sum;
    }
}

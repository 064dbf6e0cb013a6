package dev.bestiary.app.studio.sculpt;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.geometry.Vec2;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the pointer is on, in the rest pose.
 *
 * @param name a bone or an eye
 * @param share how far along the bone, from 0 to 1
 */
record Target(String name, double share) {
    /** Returns the nearest joint within a distance of a point, or else the frontmost eye, flesh or detail under it. */
    static Optional<Target> at(Clay clay, Vec2 point, double reach) {
        // Of two joints in one place, the nearer layer's is taken.
        Comparator<Bone> nearest = Comparator.<Bone>comparingDouble(
                        bone -> clay.place(bone.name()).distance(point))
                .thenComparingInt(bone -> -bone.layer().depth());
        return clay.bones().stream()
                .filter(bone -> clay.place(bone.name()).distance(point) <= reach)
                .min(nearest)
                .map(bone -> new Target(bone.name(), 1))
                .or(() -> clay.eyes.stream()
                        .filter(eye -> clay.place(eye).distance(point) <= eye.radius())
                        .findFirst()
                        .map(eye -> new Target(eye.name(), 1)))
                .or(() -> surface(clay, point));
    }

    /** Returns the site for a part at a point: on the trunk if that is within a distance, or else on any flesh that is. */
    static Optional<Site> site(Clay clay, Vec2 point, double reach) {
        return clay.bones().stream()
                .filter(bone -> bone.hasFlesh() && Piece.of(clay, bone).gap(point) <= reach)
                .min(Comparator.<Bone, Boolean>comparing(bone -> bone.layer().depth() != 0)
                        .thenComparingDouble(bone -> Piece.of(clay, bone).gap(point)))
                .map(bone -> Site.of(clay, bone, point));
    }

    /** Tells whether a point is within a distance of any flesh or detail. */
    static boolean isNear(Clay clay, Vec2 point, double reach) {
        return Stream.concat(
                        clay.bones().stream().map(bone -> Piece.of(clay, bone)),
                        clay.details.stream().map(detail -> Piece.of(clay, detail)))
                .anyMatch(piece -> piece.gap(point) <= reach);
    }

    private static Optional<Target> surface(Clay clay, Vec2 point) {
        Optional<Bone> flesh = clay.bones().stream()
                .filter(bone -> bone.hasFlesh() && Piece.of(clay, bone).gap(point) <= 0)
                .min(Comparator.<Bone>comparingInt(bone -> -bone.layer().depth())
                        .thenComparingDouble(bone -> Piece.of(clay, bone).gap(point)));
        int depth = flesh.map(bone -> bone.layer().depth()).orElse(Integer.MIN_VALUE);
        return clay.details.stream()
                .filter(detail -> detail.placement().isSolid() && detail.layer().depth() > depth)
                .filter(detail -> Piece.of(clay, detail).gap(point) <= 0)
                .max(Comparator.comparingInt(detail -> detail.layer().depth()))
                .map(detail -> new Target(detail.bone(), 1))
                .or(() -> flesh.map(bone ->
                        new Target(bone.name(), Site.of(clay, bone, point).share())));
    }
}

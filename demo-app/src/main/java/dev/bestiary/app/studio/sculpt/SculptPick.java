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
record SculptPick(String name, double share) {
    /** Returns the nearest joint within a distance of a point, or else the frontmost eye, flesh or detail under it. */
    static Optional<SculptPick> at(EditableBlueprint body, Vec2 point, double reach) {
        // Of two joints in one place, the nearer layer's is taken.
        Comparator<Bone> nearest = Comparator.<Bone>comparingDouble(
                        bone -> body.place(bone.name()).distance(point))
                .thenComparingInt(bone -> -bone.layer().depth());
        return body.bones().stream()
                .filter(bone -> body.place(bone.name()).distance(point) <= reach)
                .min(nearest)
                .map(bone -> new SculptPick(bone.name(), 1))
                .or(() -> body.eyes.stream()
                        .filter(eye -> body.place(eye).distance(point) <= eye.radius())
                        .findFirst()
                        .map(eye -> new SculptPick(eye.name(), 1)))
                .or(() -> surface(body, point));
    }

    /** Returns the site for a part at a point: on the trunk if that is within a distance, or else on any flesh that is. */
    static Optional<Site> site(EditableBlueprint body, Vec2 point, double reach) {
        return body.bones().stream()
                .filter(bone -> bone.hasFlesh() && Hull.of(body, bone).gap(point) <= reach)
                .min(Comparator.<Bone, Boolean>comparing(bone -> bone.layer().depth() != 0)
                        .thenComparingDouble(bone -> Hull.of(body, bone).gap(point)))
                .map(bone -> Site.of(body, bone, point));
    }

    /** Tells whether a point is within a distance of any flesh or detail. */
    static boolean isNear(EditableBlueprint body, Vec2 point, double reach) {
        return Stream.concat(
                        body.bones().stream().map(bone -> Hull.of(body, bone)),
                        body.details.stream().map(detail -> Hull.of(body, detail)))
                .anyMatch(piece -> piece.gap(point) <= reach);
    }

    private static Optional<SculptPick> surface(EditableBlueprint body, Vec2 point) {
        Optional<Bone> flesh = body.bones().stream()
                .filter(bone -> bone.hasFlesh() && Hull.of(body, bone).gap(point) <= 0)
                .min(Comparator.<Bone>comparingInt(bone -> -bone.layer().depth())
                        .thenComparingDouble(bone -> Hull.of(body, bone).gap(point)));
        int depth = flesh.map(bone -> bone.layer().depth()).orElse(Integer.MIN_VALUE);
        return body.details.stream()
                .filter(detail -> detail.placement().isSolid() && detail.layer().depth() > depth)
                .filter(detail -> Hull.of(body, detail).gap(point) <= 0)
                .max(Comparator.comparingInt(detail -> detail.layer().depth()))
                .map(detail -> new SculptPick(detail.bone(), 1))
                .or(() -> flesh.map(bone ->
                        new SculptPick(bone.name(), Site.of(body, bone, point).share())));
    }
}

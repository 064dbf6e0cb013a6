package dev.bestiary.app.studio.sculpt;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The edits that keep the bones, and change where and how thick they are. */
final class ShapeEdits {
    /** The least radius, as a share of the greatest thickness. */
    private static final double THINNEST = 0.04;
    /** The limits of a radius, in world units. */
    private static final double LEAST = 0.004;

    private static final double THICKEST = 20;
    /** Two radii that meet at a joint and differ by less than this share are one. */
    private static final double FLUSH = 0.03;
    /** A socket or an eye stays with its joint until it is deeper in other flesh by this share of that flesh's radius. */
    private static final double LOYALTY = 0.3;

    private ShapeEdits() {}

    /**
     * Moves a joint or an eye.
     *
     * @param alone whether the joints beyond it stay where they are
     */
    static void move(EditableBlueprint body, String name, Vec2 by, boolean alone) {
        if (body.eye(name).isPresent()) {
            body.updateEye(name, eye -> eye.withOffset(eye.offset().plus(by)));
            return;
        }
        DetailSkinning.reshape(body, () -> {
            body.shift(name, by);
            if (alone) {
                body.children(name).stream()
                        .filter(Bone::hasFlesh)
                        .forEach(child -> body.shift(child.name(), by.times(-1)));
            }
        });
    }

    /** Gives a socket or an eye that was moved along the body to the joint that moves the flesh now under it. */
    static void rehome(EditableBlueprint body, String name) {
        Optional<Eye> eye = body.eye(name);
        if (eye.isEmpty() && !body.isSocket(body.bone(name))) {
            return;
        }
        Vec2 place = eye.map(body::place).orElseGet(() -> body.place(name));
        String carrier =
                eye.map(Eye::bone).orElseGet(() -> body.mover(body.bone(name)).name());
        List<Bone> own = eye.isPresent() ? List.of() : body.branch(name);
        Layer layer = body.bone(carrier).layer();
        double present = body.meeting(carrier).stream()
                .mapToDouble(bone -> Hull.of(body, bone).gap(place))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        body.bones().stream()
                .filter(bone -> bone.hasFlesh() && bone.layer().equals(layer) && !own.contains(bone))
                .filter(bone -> body.partOf(bone.name()).role() != Role.LEG)
                .filter(bone -> Hull.of(body, bone).gap(place)
                        < present - LOYALTY * bone.shape().thickest())
                .min(Comparator.comparingDouble(bone -> Hull.of(body, bone).gap(place)))
                .map(host -> Site.carrier(body, host, place))
                .ifPresent(joint -> {
                    Vec2 offset = place.minus(body.place(joint));
                    body.updateEye(name, old -> old.withBone(joint).withOffset(offset));
                    if (eye.isEmpty()) {
                        body.update(name, old -> old.withParent(joint).withOffset(offset));
                    }
                });
    }

    /**
     * Thickens a bone's flesh, most near a share of the way along it. For an eye or a bare joint, it enlarges the eye or
     * what the joint carries.
     */
    static void thicken(EditableBlueprint body, String name, double share, double factor) {
        if (body.eye(name).isPresent()) {
            body.updateEye(name, eye -> eye.withRadius(scaled(body, eye.radius(), factor)));
        } else if (body.bone(name).hasFlesh()) {
            FleshProfile old = FleshProfile.of(body.bone(name).shape());
            double atStart = old.tapers() ? Math.min(1, 2 - 2 * share) : 1;
            double atEnd = old.tapers() ? Math.min(1, 2 * share) : 1;
            setProfile(
                    body,
                    name,
                    old.withRadii(
                            scaled(body, old.thickness(), Math.pow(factor, atStart)),
                            scaled(body, old.tip(), Math.pow(factor, atEnd))));
        } else if (body.meeting(name).isEmpty()) {
            UnaryOperator<Knot> zoom = knot -> Knot.at(knot.point().times(factor), knot.radius() * factor);
            body.details.replaceAll(detail -> detail.bone().equals(name) ? KnotMaps.mapped(detail, zoom) : detail);
        } else {
            thicken(body, body.meeting(name).get(0).name(), 0, factor);
        }
    }

    /** Gives a bone other flesh. Tapering neighbours that were flush with it stay so. */
    static void setProfile(EditableBlueprint body, String name, FleshProfile profile) {
        Bone bone = body.bone(name);
        FleshProfile old = FleshProfile.of(bone.shape());
        DetailSkinning.reshape(body, () -> {
            match(body, bone, body.mover(bone).name(), old.thickness(), profile.thickness());
            match(body, bone, name, old.tip(), profile.tip());
            body.put(bone.withShape(profile.shape()));
        });
    }

    /** Returns the least radius that an edit gives. Flesh much thinner than the rest is lost between outline points. */
    static double thinnest(EditableBlueprint body) {
        return Math.max(LEAST, THINNEST * body.girth());
    }

    private static void match(EditableBlueprint body, Bone bone, String joint, double before, double after) {
        for (Bone other : body.meeting(joint)) {
            FleshProfile profile = FleshProfile.of(other.shape());
            boolean ends = other.name().equals(joint);
            boolean flush = Math.abs(profile.radius(ends ? 1 : 0) - before) <= FLUSH * before;
            if (flush && after != before && profile.tapers() && other.layer().equals(bone.layer())) {
                FleshProfile matched =
                        ends ? profile.withRadii(profile.thickness(), after) : profile.withRadii(after, profile.tip());
                body.put(other.withShape(matched.shape()));
            }
        }
    }

    private static double scaled(EditableBlueprint body, double radius, double factor) {
        double least = factor > 1 ? thinnest(body) : Math.min(radius, thinnest(body));
        return Math.max(least, Math.min(Math.max(radius, THICKEST), radius * factor));
    }
}

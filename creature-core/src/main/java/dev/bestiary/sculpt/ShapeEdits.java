package dev.bestiary.sculpt;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.edit.Target;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** The edits that keep the bones, and change where and how thick they are. */
final class ShapeEdits {
    /** The least radius, as a share of the greatest thickness. */
    private static final double THINNEST = 0.04;
    /** The limits of a radius, in world units. */
    private static final double LEAST = 0.004;

    private static final double THICKEST = 20;

    private static final double MOST_GROWTH = 1000;
    /** Two radii that meet at a joint and differ by less than this share are one. */
    private static final double FLUSH = 0.03;
    /** A socket or an eye stays with its joint until it is deeper in other flesh by this share of that flesh's radius. */
    private static final double LOYALTY = 0.3;

    private ShapeEdits() {}

    /**
     * Moves a joint, an eye or details.
     *
     * @param alone whether the joints beyond it stay where they are
     */
    static void move(EditableBlueprint body, Target target, Vec2 by, boolean alone) {
        String name = target.name();
        if (target.kind() == Target.Kind.DETAIL) {
            map(body, Pieces.of(body, target), KnotMaps.moving(by::plus));
            return;
        } else if (body.eye(name).isPresent()) {
            body.updateEye(name, eye -> eye.withOffset(eye.offset().plus(by)));
        } else {
            DetailSkinning.reshape(body, () -> {
                body.shift(name, by);
                if (alone) {
                    body.children(name).stream()
                            .filter(Bone::hasFlesh)
                            .forEach(child -> body.shift(child.name(), by.times(-1)));
                }
            });
        }
        rehome(body, name);
    }

    /** Gives a socket or an eye that was moved along the body to the joint that moves the flesh now under it. */
    private static void rehome(EditableBlueprint body, String name) {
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
                .map(host -> carrier(body, host, place))
                .ifPresent(joint -> {
                    Vec2 offset = place.minus(body.place(joint));
                    body.updateEye(name, old -> old.withBone(joint).withOffset(offset));
                    if (eye.isEmpty()) {
                        body.update(name, old -> old.withParent(joint).withOffset(offset));
                    }
                });
    }

    /** Enlarges a limb, an eye or details where they start, or thickens the flesh at a joint. */
    static void scale(EditableBlueprint body, Target target, double factor) {
        Numbers.require("the factor", factor, 1 / MOST_GROWTH, MOST_GROWTH);
        String name = target.name();
        if (target.kind() == Target.Kind.LIMB) {
            Vec2 socket = body.bone(name).offset();
            resize(body, Pieces.of(body, target), length -> factor * length);
            body.update(name, bone -> bone.withOffset(socket));
        } else if (target.kind() == Target.Kind.DETAIL) {
            Vec2 start = body.anchor(target).minus(body.place(name));
            map(
                    body,
                    Pieces.of(body, target),
                    knot -> Knot.at(start.toward(knot.point(), factor), factor * knot.radius()));
        } else if (body.eye(name).isPresent()) {
            body.updateEye(name, eye -> eye.withRadius(scaled(body, eye.radius(), factor)));
        } else {
            body.meeting(name).stream()
                    .findFirst()
                    .ifPresent(bone -> setProfile(
                            body,
                            bone.name(),
                            FleshProfile.of(bone.shape()).resized(radius -> scaled(body, radius, factor))));
        }
    }

    /** Changes every length of some pieces. */
    static void resize(EditableBlueprint body, Pieces pieces, DoubleUnaryOperator length) {
        UnaryOperator<Knot> zoom = knot -> new Knot(
                length.applyAsDouble(knot.x()), length.applyAsDouble(knot.y()), length.applyAsDouble(knot.radius()));
        for (Bone bone : pieces.bones()) {
            body.put(bone.withOffset(zoom.apply(Knot.at(bone.offset(), 0)).point())
                    .withShape(FleshProfile.of(bone.shape()).resized(length).shape()));
        }
        map(body, pieces, zoom);
    }

    private static void map(EditableBlueprint body, Pieces pieces, UnaryOperator<Knot> map) {
        body.details.replaceAll(detail -> pieces.has(detail) ? KnotMaps.mapped(detail, map) : detail);
        body.eyes.replaceAll(eye -> pieces.eyes().contains(eye) ? KnotMaps.mapped(eye, map) : eye);
    }

    /** Flesh is moved by the joint at its start, but what is at its very end goes with the next. */
    private static String carrier(EditableBlueprint body, Bone host, Vec2 point) {
        String mover = body.mover(host).name();
        return Hull.share(body.place(mover), body.place(host.name()), point) < 1 ? mover : host.name();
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
            boolean flush = Math.abs(other.shape().radius(ends ? 1 : 0) - before) <= FLUSH * before;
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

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
final class Shaping {
    /** The least radius, as a share of the greatest thickness. */
    private static final double THINNEST = 0.04;
    /** The limits of a radius, in world units. */
    private static final double LEAST = 0.004;

    private static final double THICKEST = 20;
    /** Two radii that meet at a joint and differ by less than this share are one. */
    private static final double FLUSH = 0.03;
    /** A socket or an eye stays with its joint until it is deeper in other flesh by this share of that flesh's radius. */
    private static final double LOYALTY = 0.3;

    private Shaping() {}

    /**
     * Moves a joint or an eye.
     *
     * @param alone whether the joints beyond it stay where they are
     */
    static void move(Clay clay, String name, Vec2 by, boolean alone) {
        if (clay.eye(name).isPresent()) {
            clay.updateEye(name, eye -> Copies.mapped(eye, Copies.moving(by::plus)));
            return;
        }
        Following.reshape(clay, () -> {
            clay.shift(name, by);
            if (alone) {
                clay.children(name).stream()
                        .filter(Bone::hasFlesh)
                        .forEach(child -> clay.shift(child.name(), by.times(-1)));
            }
        });
    }

    /** Gives a socket or an eye that was moved along the body to the joint that moves the flesh now under it. */
    static void rehome(Clay clay, String name) {
        Optional<Eye> eye = clay.eye(name);
        if (eye.isEmpty() && !clay.isSocket(clay.bone(name))) {
            return;
        }
        Vec2 place = eye.map(clay::place).orElseGet(() -> clay.place(name));
        String carrier =
                eye.map(Eye::bone).orElseGet(() -> clay.mover(clay.bone(name)).name());
        List<Bone> own = eye.isPresent() ? List.of() : clay.branch(name);
        Layer layer = clay.bone(carrier).layer();
        double present = clay.meeting(carrier).stream()
                .mapToDouble(bone -> Piece.of(clay, bone).gap(place))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        clay.bones().stream()
                .filter(bone -> bone.hasFlesh() && bone.layer().equals(layer) && !own.contains(bone))
                .filter(bone -> clay.partOf(bone.name()).role() != Role.LEG)
                .filter(bone -> Piece.of(clay, bone).gap(place)
                        < present - LOYALTY * bone.shape().thickest())
                .min(Comparator.comparingDouble(bone -> Piece.of(clay, bone).gap(place)))
                .map(host -> Site.carrier(clay, host, place))
                .ifPresent(joint -> {
                    Vec2 offset = place.minus(clay.place(joint));
                    clay.updateEye(
                            name, old -> Copies.mapped(Copies.named(old, name, joint), Copies.moving(any -> offset)));
                    if (eye.isEmpty()) {
                        clay.update(name, old -> Copies.named(old, name, joint).withOffset(offset));
                    }
                });
    }

    /**
     * Thickens a bone's flesh, most near a share of the way along it. For an eye or a bare joint, it enlarges the eye or
     * what the joint carries.
     */
    static void thicken(Clay clay, String name, double share, double factor) {
        if (clay.eye(name).isPresent()) {
            clay.updateEye(
                    name,
                    eye -> Copies.mapped(eye, disc -> Knot.at(disc.point(), scaled(clay, disc.radius(), factor))));
        } else if (clay.bone(name).hasFlesh()) {
            Profile old = Profile.of(clay.bone(name).shape());
            double atStart = old.tapers() ? Math.min(1, 2 - 2 * share) : 1;
            double atEnd = old.tapers() ? Math.min(1, 2 * share) : 1;
            setProfile(
                    clay,
                    name,
                    old.withRadii(
                            scaled(clay, old.thickness(), Math.pow(factor, atStart)),
                            scaled(clay, old.tip(), Math.pow(factor, atEnd))));
        } else if (clay.meeting(name).isEmpty()) {
            UnaryOperator<Knot> zoom = knot -> Knot.at(knot.point().times(factor), knot.radius() * factor);
            clay.details.replaceAll(detail -> detail.bone().equals(name) ? Copies.mapped(detail, zoom) : detail);
        } else {
            thicken(clay, clay.meeting(name).get(0).name(), 0, factor);
        }
    }

    /** Gives a bone other flesh. Tapering neighbours that were flush with it stay so. */
    static void setProfile(Clay clay, String name, Profile profile) {
        Bone bone = clay.bone(name);
        Profile old = Profile.of(bone.shape());
        Following.reshape(clay, () -> {
            match(clay, bone, clay.mover(bone).name(), old.thickness(), profile.thickness());
            match(clay, bone, name, old.tip(), profile.tip());
            clay.put(bone.withShape(profile.shape()));
        });
    }

    /** Returns the least radius that an edit gives. Flesh much thinner than the rest is lost between outline points. */
    static double thinnest(Clay clay) {
        return Math.max(LEAST, THINNEST * clay.girth());
    }

    private static void match(Clay clay, Bone bone, String joint, double before, double after) {
        for (Bone other : clay.meeting(joint)) {
            Profile profile = Profile.of(other.shape());
            boolean ends = other.name().equals(joint);
            boolean flush = Math.abs(profile.radius(ends ? 1 : 0) - before) <= FLUSH * before;
            if (flush && after != before && profile.tapers() && other.layer().equals(bone.layer())) {
                Profile matched =
                        ends ? profile.withRadii(profile.thickness(), after) : profile.withRadii(after, profile.tip());
                clay.put(other.withShape(matched.shape()));
            }
        }
    }

    private static double scaled(Clay clay, double radius, double factor) {
        double least = factor > 1 ? thinnest(clay) : Math.min(radius, thinnest(clay));
        return Math.max(least, Math.min(Math.max(radius, THICKEST), radius * factor));
    }
}

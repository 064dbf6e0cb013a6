package dev.bestiary.sculpt;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.color.Color;
import dev.bestiary.edit.Target;
import dev.bestiary.geometry.Vec2;
import java.util.List;
import java.util.Objects;

/** The edits that add and take away single bones. */
final class BoneEdits {
    /** A new bone's length in its own radii, and its tip as a share of its start. */
    private static final double LENGTH = 2.2;

    private static final double TAPER = 0.75;
    /** A branch is this share as thick as the flesh that it leaves. */
    private static final double BRANCH = 0.45;

    private BoneEdits() {}

    static void remove(EditableBlueprint body, Target target) {
        switch (target.kind()) {
            case JOINT -> delete(body, target.name());
            case LIMB -> cut(body, target.name());
            default -> body.details.removeIf(Pieces.of(body, target)::has);
        }
    }

    /** Deletes a bone, and closes the gap with what lay beyond it. A socket takes its part with it. */
    private static void delete(EditableBlueprint body, String name) {
        if (body.eye(name).isPresent() || body.isSocket(body.bone(name))) {
            cut(body, name);
            return;
        }
        Bone bone = unlessRoot(body.bone(name));
        Bone parent = body.mover(bone);
        FleshProfile gone = FleshProfile.of(bone.shape());
        for (Bone child : body.children(name)) {
            FleshProfile profile = FleshProfile.of(child.shape());
            if (bone.hasFlesh() && profile.tapers() && child.layer().equals(bone.layer())) {
                body.put(child.withShape(
                        profile.withRadii(gone.thickness(), profile.tip()).shape()));
            }
        }
        body.bequeath(name, parent.name());
        tidy(body, parent.name());
    }

    /** Deletes an eye, or a bone with all that lies beyond it. */
    static void cut(EditableBlueprint body, String name) {
        if (!body.eyes.removeIf(eye -> eye.name().equals(name))) {
            Bone parent = body.mover(unlessRoot(body.bone(name)));
            body.cut(name);
            tidy(body, parent.name());
        }
    }

    /** Puts a joint in the middle of a bone. */
    static void split(EditableBlueprint body, String name, String middle) {
        Bone bone = body.bone(name);
        if (bone.parent() == null || !bone.hasFlesh()) {
            throw new IllegalArgumentException("\"" + name + "\" has no length of flesh to split");
        }
        FleshProfile whole = FleshProfile.of(bone.shape());
        FleshProfile half = whole.withBend(whole.bend() / 2);
        double waist = (whole.thickness() + whole.tip()) / 2;
        Vec2 first = bone.offset().times(0.5).minus(bone.offset().left().times(StrictMath.tan(whole.bend() / 4) / 2));
        Coat coat = bone.coat();
        Color start = Objects.requireNonNullElse(coat.color(), body.palette().base());
        Color between = coat.tipColor() == null ? null : start.toward(coat.tipColor(), 0.5);
        body.put(bone.withName(middle)
                .withOffset(first)
                .withShape(half.withRadii(whole.thickness(), waist).shape())
                .withCoat(coat.withTipColor(between)));
        body.put(bone.withName(name)
                .withParent(middle)
                .withOffset(bone.offset().minus(first))
                .withShape(half.withRadii(waist, whole.tip()).shape())
                .withCoat(between == null ? coat : coat.withColor(between)));
    }

    /** Grows a bone from a joint: onward at the end of a chain, and elsewhere from a socket, to the side. */
    static void extend(EditableBlueprint body, String joint, String name) {
        Bone host = body.meeting(joint).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("\"" + joint + "\" has no flesh to grow from"));
        FleshProfile profile = FleshProfile.of(host.shape()).withBend(0);
        double radius = Math.max(profile.tip(), ShapeEdits.thinnest(body));
        Coat coat = host.coat();
        Bone bone = host.withName(name)
                .withParent(joint)
                .withCoat(coat.tipColor() == null ? coat : coat.withColor(coat.tipColor()));
        Vec2 way = host.offset().unit();
        if (body.meeting(joint).equals(List.of(body.bone(joint)))) {
            body.put(bone.withOffset(way.times(
                            Math.max(LENGTH * radius, TAPER * host.offset().length())))
                    .withShape(profile.withRadii(radius, TAPER * radius).shape()));
        } else {
            Bone socket = bone.withName(name + "_start").withRole(Role.TENTACLE).withPart("");
            body.put(socket.withOffset(Vec2.ZERO).withShape(Shape.none()));
            body.put(socket.withName(name)
                    .withParent(socket.name())
                    .withOffset(way.left().times(LENGTH * radius))
                    .withShape(new Shape.Spline(BRANCH * radius, TAPER * BRANCH * radius)));
        }
    }

    /** Takes away a socket that has lost its flesh, and refuses to leave a creature without any. */
    private static void tidy(EditableBlueprint body, String joint) {
        Bone bone = body.bone(joint);
        if (body.isSocket(bone) && body.branch(joint).stream().noneMatch(Bone::hasFlesh)) {
            body.cut(joint);
        }
        if (body.girth() == 0) {
            throw new IllegalArgumentException("That is the last flesh: a creature needs one bone that has some");
        }
    }

    private static Bone unlessRoot(Bone bone) {
        if (bone.parent() == null) {
            throw new IllegalArgumentException(
                    "\"" + bone.name() + "\" is the root, which holds the body together: delete a bone beside it");
        }
        return bone;
    }
}

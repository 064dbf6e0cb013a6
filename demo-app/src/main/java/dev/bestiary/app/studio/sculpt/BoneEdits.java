package dev.bestiary.app.studio.sculpt;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import java.util.Objects;

/** The edits that add and take away single bones. */
final class BoneEdits {
    /** A new bone's length in its own radii, and its tip as a share of its start. */
    private static final double LENGTH = 2.2;

    private static final double TAPER = 0.75;
    /** A branch is this share as thick as the flesh that it leaves. */
    private static final double BRANCH = 0.45;
    /** A click this far along the last bone of a chain makes the chain longer, and not a branch. */
    private static final double AT_THE_END = 0.85;

    private BoneEdits() {}

    /** Deletes a bone, and closes the gap with what lay beyond it. A socket takes its part with it. */
    static void delete(EditableBlueprint body, String name) {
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
        Vec2 first = bone.offset().times(0.5).minus(bone.offset().left().times(Math.tan(whole.bend() / 4) / 2));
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

    /** Tells whether a new bone at a site goes on from the end of a chain. */
    static boolean lengthens(EditableBlueprint body, Site site) {
        return site.share() >= AT_THE_END && body.meeting(site.host().name()).size() == 1;
    }

    /** Adds a bone to the end of a chain, and returns its name. */
    static String lengthen(EditableBlueprint body, String end, String name) {
        Bone last = body.bone(end);
        FleshProfile profile = FleshProfile.of(last.shape()).withBend(0);
        double radius = Math.max(profile.tip(), ShapeEdits.thinnest(body));
        double length = Math.max(LENGTH * radius, TAPER * last.offset().length());
        Coat coat = last.coat();
        body.put(last.withName(name)
                .withParent(end)
                .withOffset(last.offset().unit().times(length))
                .withShape(profile.withRadii(radius, TAPER * radius).shape())
                .withCoat(coat.tipColor() == null ? coat : coat.withColor(coat.tipColor())));
        return name;
    }

    /** Adds a socket and a bone that stands out from the flesh, and returns the socket's name. */
    static String branch(EditableBlueprint body, Site site, String name) {
        Stencil stencil = new Stencil(body, site, name, site.host().layer(), Role.TENTACLE)
                .aimed(site.outward(), BRANCH * site.radius());
        stencil.bone("1", name, new Shape.Spline(1, TAPER), 2 * LENGTH, 0, site.skin());
        return name;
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

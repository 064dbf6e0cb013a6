package dev.bestiary.app.studio.sculpt;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import java.util.Objects;

/** The edits that add and take away single bones. */
final class Surgery {
    /** A new bone's length in its own radii, and its tip as a share of its start. */
    private static final double LENGTH = 2.2;

    private static final double TAPER = 0.75;
    /** A branch is this share as thick as the flesh that it leaves. */
    private static final double BRANCH = 0.45;
    /** A click this far along the last bone of a chain makes the chain longer, and not a branch. */
    private static final double AT_THE_END = 0.85;

    private Surgery() {}

    /** Deletes a bone, and closes the gap with what lay beyond it. A socket takes its part with it. */
    static void delete(Clay clay, String name) {
        if (clay.eye(name).isPresent() || clay.isSocket(clay.bone(name))) {
            cut(clay, name);
            return;
        }
        Bone bone = unlessRoot(clay.bone(name));
        Bone parent = clay.mover(bone);
        Profile gone = Profile.of(bone.shape());
        for (Bone child : clay.children(name)) {
            Profile profile = Profile.of(child.shape());
            if (bone.hasFlesh() && profile.tapers() && child.layer().equals(bone.layer())) {
                clay.put(child.withShape(
                        profile.withRadii(gone.thickness(), profile.tip()).shape()));
            }
        }
        clay.bequeath(name, parent.name());
        tidy(clay, parent.name());
    }

    /** Deletes an eye, or a bone with all that lies beyond it. */
    static void cut(Clay clay, String name) {
        if (!clay.eyes.removeIf(eye -> eye.name().equals(name))) {
            Bone parent = clay.mover(unlessRoot(clay.bone(name)));
            clay.cut(name);
            tidy(clay, parent.name());
        }
    }

    /** Puts a joint in the middle of a bone. */
    static void split(Clay clay, String name, String middle) {
        Bone bone = clay.bone(name);
        if (bone.parent() == null || !bone.hasFlesh()) {
            throw new IllegalArgumentException("\"" + name + "\" has no length of flesh to split");
        }
        Profile whole = Profile.of(bone.shape());
        Profile half = whole.withBend(whole.bend() / 2);
        double waist = (whole.thickness() + whole.tip()) / 2;
        Vec2 first = bone.offset().times(0.5).minus(bone.offset().left().times(Math.tan(whole.bend() / 4) / 2));
        Coat coat = bone.coat();
        Color start = Objects.requireNonNullElse(coat.color(), clay.palette().base());
        Color between = coat.tipColor() == null ? null : start.toward(coat.tipColor(), 0.5);
        clay.put(Copies.named(bone, middle, bone.parent())
                .withOffset(first)
                .withShape(half.withRadii(whole.thickness(), waist).shape())
                .withCoat(coat.withTipColor(between)));
        clay.put(Copies.named(bone, name, middle)
                .withOffset(bone.offset().minus(first))
                .withShape(half.withRadii(waist, whole.tip()).shape())
                .withCoat(between == null ? coat : coat.withColor(between)));
    }

    /** Tells whether a new bone at a site goes on from the end of a chain. */
    static boolean lengthens(Clay clay, Site site) {
        return site.share() >= AT_THE_END && clay.meeting(site.host().name()).size() == 1;
    }

    /** Adds a bone to the end of a chain, and returns its name. */
    static String lengthen(Clay clay, String end, String name) {
        Bone last = clay.bone(end);
        Profile profile = Profile.of(last.shape()).withBend(0);
        double radius = Math.max(profile.tip(), Shaping.thinnest(clay));
        double length = Math.max(LENGTH * radius, TAPER * last.offset().length());
        Coat coat = last.coat();
        clay.put(Copies.named(last, name, end)
                .withOffset(last.offset().unit().times(length))
                .withShape(profile.withRadii(radius, TAPER * radius).shape())
                .withCoat(coat.tipColor() == null ? coat : coat.withColor(coat.tipColor())));
        return name;
    }

    /** Adds a socket and a bone that stands out from the flesh, and returns the socket's name. */
    static String branch(Clay clay, Site site, String name) {
        Stencil stencil = new Stencil(clay, site, name, site.host().layer(), Role.TENTACLE)
                .aimed(site.outward(), BRANCH * site.radius());
        stencil.bone("1", name, new Shape.Spline(1, TAPER), 2 * LENGTH, 0, site.skin());
        return name;
    }

    /** Takes away a socket that has lost its flesh, and refuses to leave a creature without any. */
    private static void tidy(Clay clay, String joint) {
        Bone bone = clay.bone(joint);
        if (clay.isSocket(bone) && clay.branch(joint).stream().noneMatch(Bone::hasFlesh)) {
            clay.cut(joint);
        }
        if (clay.girth() == 0) {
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

package dev.bestiary.internal.io.review;

import static dev.bestiary.internal.io.json.Spelling.quoted;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Doubts about how a body will look. */
final class LookReview {
    /** A creature that is longer than this was probably measured in pixels. */
    private static final double HUGE = 60;
    /** Parts are compared with each other only in a body of up to this many bones and details. */
    private static final int MOST_COMPARED = 2000;
    /** Two legs of one layer will cross if their hips are nearer than this share of their length. */
    private static final double CROSSING = 0.5;

    private final Physique physique;
    private final Blueprint blueprint;
    private final Doubts doubts;

    LookReview(Physique physique, Doubts doubts) {
        this.physique = physique;
        this.doubts = doubts;
        blueprint = physique.blueprint();
    }

    void run() {
        if (physique.size() > HUGE) {
            doubts.add(
                    "",
                    "it is " + Math.round(physique.size())
                            + " units long, where a fox is 2; if it was measured in pixels, divide by 100");
        }
        bones();
        if (blueprint.bones().size() + blueprint.details().size() <= MOST_COMPARED) {
            gaps();
            legs();
        }
    }

    private void bones() {
        Set<String> carriers = new HashSet<>();
        blueprint.bones().forEach(bone -> carriers.add(String.valueOf(bone.parent())));
        blueprint.details().forEach(detail -> carriers.add(detail.bone()));
        blueprint.eyes().forEach(eye -> carriers.add(eye.bone()));
        for (int joint = 1; joint < blueprint.bones().size(); joint++) {
            Bone bone = physique.bone(joint);
            Bone parent = physique.bone(physique.parent(joint));
            boolean marker = bone.name().endsWith("_foot")
                    || bone.name().endsWith("_grip")
                    || bone.role() == Role.HEAD
                    || (physique.isFigure() && Set.of("crown", "flank").contains(bone.name()));
            if (!bone.hasFlesh() && !carriers.contains(bone.name()) && !marker) {
                doubts.add(
                        bone.name(),
                        quoted(bone.name()) + " cannot be seen: it has no \"thickness\", and carries nothing");
            } else if (bone.hasFlesh()
                    && bone.offset().length() == 0
                    && parent.hasFlesh()
                    && bone.layer().equals(parent.layer())
                    && bone.shape().thickest() <= physique.tip(physique.parent(joint))) {
                doubts.add(
                        bone.name(),
                        quoted(bone.name()) + " is hidden inside " + quoted(parent.name()) + ": it has no \"offset\"");
            }
        }
    }

    /** Finds eyes, and limbs on bare bones, that touch nothing. */
    private void gaps() {
        for (Eye eye : blueprint.eyes()) {
            Vec2 place = physique.rest(physique.rig().indexOf(eye.name()));
            if (!touches(place, eye.radius(), new BitSet())) {
                doubts.add(
                        eye.name(),
                        "the eye " + quoted(eye.name()) + " floats beside the body; its \"offset\" is from the joint "
                                + quoted(eye.bone()) + ", at the end of that bone");
            }
        }
        for (int joint = 1; joint < blueprint.bones().size(); joint++) {
            Bone bone = physique.bone(joint);
            if (!bone.hasFlesh()
                    && bone.offset().length() > 0
                    && physique.hull().discs(joint).length > 0) {
                BitSet own = new BitSet();
                IntStream.of(physique.subtree(joint, any -> true)).forEach(own::set);
                Vec2 at = physique.rest(joint);
                boolean alone = IntStream.range(0, blueprint.bones().size())
                        .allMatch(
                                other -> own.get(other) || !physique.bone(other).hasFlesh());
                if (!alone
                        && Arrays.stream(physique.hull().discs(joint))
                                .noneMatch(disc -> touches(at.plus(disc.point()), disc.radius(), own))
                        && !touches(at, physique.radius(joint), own)) {
                    doubts.add(
                            bone.name(),
                            "what hangs from " + quoted(bone.name())
                                    + " floats beside the body; give that bone a \"thickness\", or a shorter \"offset\"");
                }
            }
        }
    }

    /** Tells whether a disc meets any flesh, or comes near any solid detail, apart from those of some joints. */
    private boolean touches(Vec2 place, double radius, BitSet ignored) {
        for (int joint = 0; joint < blueprint.bones().size(); joint++) {
            Bone bone = physique.bone(joint);
            Vec2 back = place.minus(physique.rest(joint));
            Vec2 line = joint == 0 ? Vec2.ZERO : bone.offset().times(-1);
            double share = Numbers.clamp(back.dot(line) / Math.max(1e-18, line.dot(line)), 0, 1);
            // A curved bone may bulge by half its length.
            double bulge = bone.shape() instanceof Shape.Capsule ? 0 : line.length() / 4;
            boolean onFlesh = bone.hasFlesh()
                    && back.distance(line.times(share)) <= bone.shape().thickest() + radius + bulge;
            Bounds carried = physique.carried(joint);
            boolean onDetail = carried.width() > 0 && carried.grown(radius).contains(back.x(), back.y());
            if (!ignored.get(joint) && (onFlesh || onDetail)) {
                return true;
            }
        }
        return false;
    }

    private void legs() {
        List<int[]> legs = physique.stands() ? physique.limbs(Role.LEG) : List.of();
        for (int i = 0; i < legs.size(); i++) {
            int foot = legs.get(i)[legs.get(i).length - 1];
            double length = physique.rest(foot).distance(physique.rest(legs.get(i)[0]));
            for (int[] other : legs.subList(0, i)) {
                Bone otherFoot = physique.bone(other[other.length - 1]);
                if (otherFoot.layer().equals(physique.bone(foot).layer())
                        && physique.rest(other[0]).distance(physique.rest(legs.get(i)[0])) < CROSSING * length) {
                    String name = physique.bone(foot).name();
                    doubts.add(
                            name,
                            "the legs of " + quoted(otherFoot.name()) + " and " + quoted(name)
                                    + " share a layer, so they will melt together as they cross; give one \"layer\": \"near\" and the other \"far\"");
                    break;
                }
            }
        }
    }
}

package dev.bestiary.internal.motion.act;

import dev.bestiary.action.Medium;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.body.Physique;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads from a body's roles and flesh what sort of animal it is, in the words by which the table names its scripts. */
final class BodyTags {
    /** A horn reaches this many of the skull's radii from it, and more than this many above its middle. */
    private static final double HORN_REACH = 1.45;

    private static final double HORN_RISE = 0.55;
    /** A shell covers at least this share of the trunk's length. */
    private static final double SHELL = 0.6;
    /** A body without legs is a serpent's if it is this many times as long as it is thick. */
    private static final double SLENDER = 5.5;
    /** A body whose belly is less than this share of its length from the ground is low. */
    private static final double LOW = 0.1;

    /** A pole reaches below the hand by more than this share of its length above. */
    private static final double POLE = 0.34;

    /** What is held strikes this share of the way to its end. */
    private static final double SWEET_SPOT = 0.8;

    private final Physique physique;
    private final int pairs;

    BodyTags(Physique physique, int legPairs) {
        this.physique = physique;
        pairs = legPairs;
    }

    /** Returns its traits, the most telling first, as it is on the wing or otherwise. */
    List<String> of(boolean flying) {
        List<String> traits = new ArrayList<>();
        if (!physique.isSideView()) {
            add(traits, "above-tailed", physique.limbs(Role.LEG).size() > 4 && hasCurledTail());
            add(traits, "above-clawed", hasLongArms());
            traits.add("above");
        } else if (physique.isFigure()) {
            add(traits, "hovering", flying || !physique.stands());
            add(traits, "jelly", physique.isJelly());
            add(traits, "fisted", pairs > 0 && hasHangingArms());
            add(traits, "hopping", pairs == 0);
            traits.addAll(List.of("figure", pairs > 0 ? "biped" : "legless"));
        } else if (physique.home() == Medium.WATER) {
            add(
                    traits,
                    "tentacled",
                    physique.joints(Role.HEAD).length == 0 && physique.axis().y() > 0.7);
            add(traits, "long-necked", physique.joints(Role.NECK).length > 1);
            traits.addAll(List.of("swimmer", "afloat"));

        } else if (flying) {
            add(
                    traits,
                    "wasp",
                    pairs > 2 && physique.joints(Role.JAW).length == 0 && physique.joints(Role.TAIL).length > 0);
            add(traits, "taloned", pairs == 1 && hasBeak());
            traits.addAll(List.of("flying", "afloat"));
        } else {
            standing(traits);
        }
        return traits;
    }

    /** Returns the joint that carries a weapon, and the weapon's point from that joint. */
    Repertoire.Point point(Script.Weapon weapon) {
        Vec2 forward = physique.forward();
        Repertoire.Point point =
                switch (weapon) {
                    case HEAD -> mouth();
                    case HORN -> furthest(physique.joints(Role.HEAD), new Vec2(1, 1));
                    case ARM -> furthest(physique.joints(Role.ARM), forward);
                    case HAND -> {
                        int[] arm = physique.arms().get(0);
                        yield new Repertoire.Point(
                                arm[arm.length - 1], physique.held(arm).times(SWEET_SPOT));
                    }
                    case FOOT -> furthest(physique.joints(Role.LEG), new Vec2(1, -2));
                    case TAIL -> tip(Role.TAIL);
                    case TENTACLE -> tip(Role.TENTACLE);
                };
        if (point == null) {
            point = furthest(IntStream.range(0, physique.rig().size()).toArray(), forward);
        }
        return Objects.requireNonNull(point, "a blueprint has flesh");
    }

    /** It bites with its jaw's tip, unless a bill or a sword reaches well beyond that. */
    private Repertoire.@Nullable Point mouth() {
        Repertoire.Point jaw = furthest(physique.joints(Role.JAW), physique.forward());
        Repertoire.Point nose = furthest(physique.joints(Role.HEAD), physique.forward());
        if (jaw == null || nose == null) {
            return jaw == null ? nose : jaw;
        }
        return at(nose).minus(at(jaw)).dot(physique.forward()) > physique.radius(nose.joint()) ? nose : jaw;
    }

    private void standing(List<String> traits) {
        boolean flyer = !physique.stands();
        if (pairs == 1 && physique.isUpright()) {
            int[] arm = physique.arms().get(0);
            Vec2 held = physique.held(arm);
            double butt = Arrays.stream(physique.hull().discs(arm[arm.length - 1]))
                    .mapToDouble(disc -> -disc.point().dot(held.unit()))
                    .max()
                    .orElse(0);
            add(traits, "poled", butt > POLE * held.length());
            add(traits, "armed", held.length() > 0);
            traits.add("upright");
        }
        add(traits, "stinger", pairs > 2 && hasRaisedTail());
        add(traits, "clawed", hasLongArms());
        add(traits, "trunked", pairs == 2 && hasTrunk());
        add(traits, "horned", pairs == 2 && hasHorns());
        add(traits, "shelled", !flyer && pairs != 1 && hasShell());
        add(traits, "bird", flyer && pairs == 1);
        if (pairs == 0) {
            add(traits, "serpent", isSlender());
            traits.add("legless");
        }
        add(traits, "biped", pairs == 1);
        add(traits, "insect", pairs > 2 || (flyer && physique.joints(Role.INSECT_WING).length > 0));
        add(traits, "tall", pairs == 2 && physique.joints(Role.NECK).length > 2);
        add(traits, "winged", physique.flies());
        add(traits, "low", pairs == 2 && belly() < LOW * physique.size());
    }

    private boolean hasBeak() {
        return physique.joints(Role.JAW).length == 1;
    }

    private boolean hasRaisedTail() {
        return physique.limbs(Role.TAIL).stream().anyMatch(tail -> {
            Vec2 line = physique.rest(tail[tail.length - 1]).minus(physique.rest(tail[0]));
            return tail.length > 3 && line.y() > Math.abs(line.x());
        });
    }

    private boolean hasCurledTail() {
        return physique.limbs(Role.TAIL).stream()
                .anyMatch(tail -> tail.length > 4 && physique.flank(tail[tail.length - 1]) != 0);
    }

    private boolean hasLongArms() {
        Repertoire.Point hand = furthest(physique.joints(Role.ARM), physique.forward());
        Repertoire.Point nose = furthest(physique.joints(Role.HEAD), physique.forward());
        return hand != null && (nose == null || at(hand).minus(at(nose)).dot(physique.forward()) > 0);
    }

    /** Its hands hang as low as its hips. */
    private boolean hasHangingArms() {
        Repertoire.Point hand = furthest(physique.joints(Role.ARM), new Vec2(0, -1));
        return hand != null && at(hand).y() < physique.rest(0).y() + physique.radius(0) + 0.1 * physique.size();
    }

    private boolean hasTrunk() {
        return IntStream.of(physique.limbRoots(Role.TENTACLE))
                .anyMatch(root -> physique.role(physique.parent(root)) == Role.HEAD);
    }

    /** A horn is a stroke on the head, in a colour that changes along it, which reaches well out of the skull. */
    private boolean hasHorns() {
        for (Detail detail : physique.blueprint().details()) {
            int joint = physique.rig().indexOf(detail.bone());
            double skull = physique.radius(joint);
            if (physique.role(joint) == Role.HEAD
                    && detail.placement().isSolid()
                    && detail.form() instanceof Form.Stroke stroke
                    && !detail.layer().equals(physique.bone(joint).layer())
                    && stroke.knots().stream()
                            .anyMatch(knot -> knot.y() > HORN_RISE * skull
                                    && knot.x() > -skull
                                    && knot.point().length() + knot.radius() > HORN_REACH * skull)) {
                return true;
            }
        }
        return IntStream.of(physique.limbRoots(Role.NONE))
                .anyMatch(joint -> physique.role(physique.parent(joint)) == Role.HEAD
                        && physique.rig().joint(joint).offset().y() > 0);
    }

    /** A shell is something solid on one joint of the spine, which covers the back and comes down the flank. */
    private boolean hasShell() {
        int[] spine = physique.joints(Role.SPINE);
        DoubleSummaryStatistics along = IntStream.of(spine)
                .mapToDouble(joint -> physique.rest(joint).x())
                .summaryStatistics();
        return IntStream.of(spine).anyMatch(joint -> {
            Bounds box = physique.carried(joint);
            double girth = physique.radius(joint);
            return box.width() > SHELL * (along.getMax() - along.getMin() + 2 * girth)
                    && box.maxY() > girth
                    && box.minY() < -0.1 * girth;
        });
    }

    private boolean isSlender() {
        int[] line = physique.joints(Role.SPINE, Role.TAIL);
        double length = IntStream.of(line)
                .skip(1)
                .mapToDouble(joint -> physique.rig().joint(joint).offset().length())
                .sum();
        return length
                > SLENDER
                        * 2
                        * IntStream.of(line).mapToDouble(physique::radius).max().orElse(length);
    }

    private double belly() {
        return physique.rest(0).y()
                - physique.radius(0)
                - physique.hull().bounds().minY();
    }

    private Repertoire.@Nullable Point tip(Role role) {
        return physique.limbs(role).stream()
                .max(Comparator.comparingDouble(limb -> physique.rest(limb[0]).x()))
                .map(limb -> new Repertoire.Point(limb[limb.length - 1], physique.lever(limb[limb.length - 1])))
                .orElse(null);
    }

    private Repertoire.@Nullable Point furthest(int[] joints, Vec2 direction) {
        return IntStream.of(joints)
                .boxed()
                .flatMap(joint -> Arrays.stream(physique.hull().discs(joint))
                        .map(disc -> new Repertoire.Point(
                                joint, disc.point().plus(direction.unit().times(disc.radius())))))
                .max(Comparator.comparingDouble(point -> at(point).dot(direction)))
                .orElse(null);
    }

    private Vec2 at(Repertoire.Point point) {
        return physique.rest(point.joint()).plus(point.offset());
    }

    private static void add(List<String> traits, String trait, boolean has) {
        if (has) {
            traits.add(trait);
        }
    }
}

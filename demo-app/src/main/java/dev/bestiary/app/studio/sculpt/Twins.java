package dev.bestiary.app.studio.sculpt;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Pairs of parts. Two joints are twins when their names differ only by "near" and "far", or "left" and "right", or when
 * one is the other with "twin_" before it.
 */
final class Twins {
    private static final Pattern SIDE = Pattern.compile("(?<![a-z])(near|far|left|right)(?![a-z])");
    private static final Map<String, String> OPPOSITE =
            Map.of("near", "far", "far", "near", "left", "right", "right", "left");
    private static final String TWIN = "twin_";
    /** A far part is set forward by this share of the girth, and turned by this angle, so that it shows. */
    private static final double STAGGER = 0.4;

    private static final double SPLAY = -0.4;
    /** Two eyes are twins if one is within this share of its radius of the other's mirror image. */
    private static final double EYE_TOLERANCE = 0.5;

    private Twins() {}

    /** Returns the x of the line in which a crawler is mirrored. */
    static double midline(Clay clay) {
        return clay.root().offset().x();
    }

    static String opposite(String name) {
        Matcher side = SIDE.matcher(name);
        if (side.find()) {
            return side.replaceAll(found -> OPPOSITE.getOrDefault(found.group(), ""));
        }
        return name.startsWith(TWIN) ? name.substring(TWIN.length()) : TWIN + name;
    }

    /** Returns a new name for something on the same side as a joint. */
    static String sided(String stem, String like) {
        Matcher side = SIDE.matcher(like);
        return side.find() ? stem + "_" + side.group() : like.startsWith(TWIN) ? TWIN + stem : stem;
    }

    /** Returns the twin of a joint or an eye. */
    static Optional<String> of(Clay clay, String name) {
        Eye eye = clay.eye(name).orElse(null);
        if (eye == null) {
            return Optional.of(opposite(name)).filter(clay::has);
        }
        Vec2 image = mirrored(clay, clay.place(eye));
        return clay.eye(opposite(name))
                .or(() -> clay.eyes.stream()
                        .filter(other -> clay.isCrawler() && !other.equals(eye))
                        .filter(other -> clay.place(other).distance(image) < EYE_TOLERANCE * eye.radius())
                        .findFirst())
                .map(Eye::name);
    }

    /** Returns the move of a twin that matches a move of the other. */
    static Vec2 reflect(Clay clay, Vec2 move) {
        return clay.isCrawler() ? new Vec2(-move.x(), move.y()) : move;
    }

    static Profile reflect(Clay clay, Profile profile) {
        return clay.isCrawler() ? profile.withBend(-profile.bend()) : profile;
    }

    /** Copies an eye, or the part that a bone is in, to the other side, in place of any twin that it has. */
    static void make(Clay clay, String name) {
        Eye eye = clay.eye(name).orElse(null);
        if (eye != null) {
            makeEye(clay, eye);
            return;
        }
        Bone top = clay.partOf(name);
        if (top.parent() == null || top.role() == Role.SPINE) {
            throw new IllegalArgumentException("\"" + name + "\" is in the trunk, which has no twin: pick a limb");
        }
        List<Bone> part = clay.branch(top.name());
        Optional<String> old = of(clay, top.name());
        if (old.isPresent()) {
            if (part.contains(clay.bone(old.get())) || clay.branch(old.get()).contains(top)) {
                throw new IllegalArgumentException("\"" + name + "\" and its twin are in one limb");
            }
            clay.cut(old.get());
        }
        copy(clay, top, part);
    }

    private static void copy(Clay clay, Bone top, List<Bone> part) {
        Map<String, String> names = new HashMap<>();
        for (Bone bone : part) {
            String wanted = opposite(bone.name());
            names.put(bone.name(), clay.has(wanted) ? clay.fresh("copy") + "_" + wanted : wanted);
        }
        String carrier = clay.mover(top).name();
        String parent =
                of(clay, carrier).filter(twin -> !names.containsKey(twin)).orElse(carrier);
        double toFar = top.layer().depth() < 0 ? -1 : 1;
        boolean stands = top.role() == Role.LEG;
        UnaryOperator<Vec2> turn =
                point -> clay.isCrawler() ? reflect(clay, point) : stands ? point : point.rotated(toFar * SPLAY);
        Vec2 stagger = new Vec2(toFar * STAGGER * (stands ? clay.girth() : thickest(part)), 0);
        Vec2 start = clay.isCrawler()
                ? mirrored(clay, clay.place(top.name())).minus(clay.place(parent))
                : top.offset().plus(stagger);
        Map<Layer, Layer> layers = new HashMap<>();
        UnaryOperator<Layer> across = layer -> layers.computeIfAbsent(layer, any -> across(clay, layer));
        for (Bone bone : part) {
            clay.put(Copies.named(
                            bone,
                            names.getOrDefault(bone.name(), ""),
                            names.getOrDefault(Objects.toString(bone.parent()), parent))
                    .withOffset(bone.equals(top) ? start : turn.apply(bone.offset()))
                    .withShape(reflect(clay, Profile.of(bone.shape())).shape())
                    .withLayer(across.apply(bone.layer())));
        }
        for (Detail detail : List.copyOf(clay.details)) {
            String joint = names.get(detail.bone());
            if (joint != null) {
                clay.details.add(
                        Copies.mapped(Copies.on(detail, joint, across.apply(detail.layer())), Copies.moving(turn)));
            }
        }
        for (Eye eye : List.copyOf(clay.eyes)) {
            String joint = names.get(eye.bone());
            if (joint != null) {
                clay.eyes.removeIf(other -> other.name().equals(opposite(eye.name())));
                clay.eyes.add(Copies.mapped(Copies.named(eye, opposite(eye.name()), joint), Copies.moving(turn)));
            }
        }
    }

    private static void makeEye(Clay clay, Eye eye) {
        if (!clay.isCrawler()) {
            throw new IllegalArgumentException("Seen from the side, the other eye is hidden: add an eye instead");
        }
        of(clay, eye.name()).ifPresent(old -> Surgery.cut(clay, old));
        String joint = of(clay, eye.bone()).orElse(eye.bone());
        Vec2 offset = mirrored(clay, clay.place(eye)).minus(clay.place(joint));
        clay.eyes.add(Copies.mapped(Copies.named(eye, opposite(eye.name()), joint), Copies.moving(any -> offset))
                .withGaze(reflect(clay, eye.gaze())));
    }

    /** Returns the layer for the twin of what is in a layer. A crawler's twin stays in the body's if it was there. */
    private static Layer across(Clay clay, Layer layer) {
        if (clay.isCrawler() && layer.depth() == 0) {
            return layer;
        }
        String wanted = opposite(layer.name());
        String name = clay.layers().anyMatch(any -> any.name().equals(wanted)) ? clay.fresh("layer") : wanted;
        if (clay.isCrawler()) {
            return new Layer(name, layer.depth(), layer.shade(), layer.seamless());
        }
        return layer.depth() < 0 ? Layer.near(name, -layer.depth()) : Layer.far(name, -Math.max(1, layer.depth()));
    }

    private static Vec2 mirrored(Clay clay, Vec2 place) {
        return new Vec2(2 * midline(clay) - place.x(), place.y());
    }

    private static double thickest(List<Bone> part) {
        return part.stream().mapToDouble(bone -> bone.shape().thickest()).max().orElse(0);
    }
}

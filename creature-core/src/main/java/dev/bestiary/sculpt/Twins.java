package dev.bestiary.sculpt;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.edit.Target;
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
    static double midline(EditableBlueprint body) {
        return body.root().offset().x();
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

    static Optional<Target> of(EditableBlueprint body, Target target) {
        return Optional.of(target.name())
                .filter(any -> List.of(Target.Kind.LIMB, Target.Kind.JOINT, Target.Kind.DETAIL)
                        .contains(target.kind()))
                .flatMap(name -> of(body, name))
                .map(name -> new Target(target.kind(), name, target.item()));
    }

    /** Returns the twin of a joint or an eye. */
    static Optional<String> of(EditableBlueprint body, String name) {
        Eye eye = body.eye(name).orElse(null);
        if (eye == null) {
            return Optional.of(opposite(name)).filter(body::has);
        }
        Vec2 image = mirrored(body, body.place(eye));
        return body.eye(opposite(name))
                .or(() -> body.eyes.stream()
                        .filter(other -> body.isFromAbove() && !other.equals(eye))
                        .filter(other -> body.place(other).distance(image) < EYE_TOLERANCE * eye.radius())
                        .findFirst())
                .map(Eye::name);
    }

    /** Returns the move of a twin that matches a move of the other. */
    static Vec2 reflect(EditableBlueprint body, Vec2 move) {
        return body.isFromAbove() ? new Vec2(-move.x(), move.y()) : move;
    }

    static FleshProfile reflect(EditableBlueprint body, FleshProfile profile) {
        return body.isFromAbove() ? profile.withBend(-profile.bend()) : profile;
    }

    /** Copies an eye, or the part that a bone is in, to the other side, in place of any twin that it has. */
    static void make(EditableBlueprint body, String name) {
        Eye eye = body.eye(name).orElse(null);
        if (eye != null) {
            makeEye(body, eye);
            return;
        }
        Bone top = body.partOf(name);
        if (top.parent() == null || top.role() == Role.SPINE) {
            throw new IllegalArgumentException("\"" + name + "\" is in the trunk, which has no twin: pick a limb");
        }
        List<Bone> part = body.branch(top.name());
        Optional<String> old = of(body, top.name());
        if (old.isPresent()) {
            if (part.contains(body.bone(old.get())) || body.branch(old.get()).contains(top)) {
                throw new IllegalArgumentException("\"" + name + "\" and its twin are in one limb");
            }
            body.cut(old.get());
        }
        copy(body, top, part);
    }

    private static void copy(EditableBlueprint body, Bone top, List<Bone> part) {
        Map<String, String> names = new HashMap<>();
        for (Bone bone : part) {
            String wanted = opposite(bone.name());
            names.put(bone.name(), body.has(wanted) ? body.fresh("copy") + "_" + wanted : wanted);
        }
        String carrier = body.mover(top).name();
        String parent =
                of(body, carrier).filter(twin -> !names.containsKey(twin)).orElse(carrier);
        double toFar = top.layer().depth() < 0 ? -1 : 1;
        boolean stands = top.role() == Role.LEG;
        UnaryOperator<Vec2> turn =
                point -> body.isFromAbove() ? reflect(body, point) : stands ? point : point.rotated(toFar * SPLAY);
        Vec2 stagger = new Vec2(toFar * STAGGER * (stands ? body.girth() : thickest(part)), 0);
        Vec2 start = body.isFromAbove()
                ? mirrored(body, body.place(top.name())).minus(body.place(parent))
                : top.offset().plus(stagger);
        Map<Layer, Layer> layers = new HashMap<>();
        UnaryOperator<Layer> across = layer -> layers.computeIfAbsent(layer, any -> across(body, layer));
        for (Bone bone : part) {
            body.put(bone.withName(names.getOrDefault(bone.name(), ""))
                    .withParent(names.getOrDefault(Objects.toString(bone.parent()), parent))
                    .withOffset(bone.equals(top) ? start : turn.apply(bone.offset()))
                    .withShape(reflect(body, FleshProfile.of(bone.shape())).shape())
                    .withLayer(across.apply(bone.layer())));
        }
        for (Detail detail : List.copyOf(body.details)) {
            String joint = names.get(detail.bone());
            if (joint != null) {
                body.details.add(KnotMaps.mapped(
                        detail.withBone(joint).withLayer(across.apply(detail.layer())), KnotMaps.moving(turn)));
            }
        }
        for (Eye eye : List.copyOf(body.eyes)) {
            String joint = names.get(eye.bone());
            if (joint != null) {
                body.eyes.removeIf(other -> other.name().equals(opposite(eye.name())));
                body.eyes.add(
                        KnotMaps.mapped(eye.withName(opposite(eye.name())).withBone(joint), KnotMaps.moving(turn)));
            }
        }
    }

    private static void makeEye(EditableBlueprint body, Eye eye) {
        if (!body.isFromAbove()) {
            throw new IllegalArgumentException("Seen from the side, the other eye is hidden: add an eye instead");
        }
        of(body, eye.name()).ifPresent(old -> BoneEdits.cut(body, old));
        String joint = of(body, eye.bone()).orElse(eye.bone());
        Vec2 offset = mirrored(body, body.place(eye)).minus(body.place(joint));
        body.eyes.add(eye.withName(opposite(eye.name()))
                .withBone(joint)
                .withOffset(offset)
                .withGaze(reflect(body, eye.gaze())));
    }

    /** Returns the layer for the twin of what is in a layer. A crawler's twin stays in the body's if it was there. */
    private static Layer across(EditableBlueprint body, Layer layer) {
        if (body.isFromAbove() && layer.depth() == 0) {
            return layer;
        }
        String wanted = opposite(layer.name());
        String name = body.layers().anyMatch(any -> any.name().equals(wanted)) ? body.fresh("layer") : wanted;
        if (body.isFromAbove()) {
            return layer.withName(name);
        }
        return layer.depth() < 0 ? Layer.near(name, -layer.depth()) : Layer.far(name, -Math.max(1, layer.depth()));
    }

    private static Vec2 mirrored(EditableBlueprint body, Vec2 place) {
        return new Vec2(2 * midline(body) - place.x(), place.y());
    }

    private static double thickest(List<Bone> part) {
        return part.stream().mapToDouble(bone -> bone.shape().thickest()).max().orElse(0);
    }
}

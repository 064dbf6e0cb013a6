package dev.bestiary.app.studio.stage;

import dev.bestiary.Creature;
import dev.bestiary.anatomy.Body;
import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Options;
import dev.bestiary.part.Variant;
import dev.bestiary.picture.Portrait;
import dev.bestiary.rig.Rig;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the box that a picture of one kind of part should show, with enough of the body to tell what it is. */
public final class CloseUp {
    private static final Set<Part.Kind> ON_THE_HEAD = Set.of(
            Part.Kind.MASK,
            Part.Kind.MOUTH,
            Part.Kind.EYE,
            Part.Kind.EAR,
            Part.Kind.HORN,
            Part.Kind.HAIR,
            Part.Kind.BEARD,
            Part.Kind.HAT);

    /** The kinds that are shown on a person. */
    private static final Set<Part.Kind> WORN = EnumSet.range(Part.Kind.HAIR, Part.Kind.SHIELD);

    /** The room round a part, as a share of its longer side. */
    private static final double MARGIN = 0.12;
    /** The least that is shown round the middle of a part, and round a foot, in radii of the thickest flesh. */
    private static final double AROUND_PART = 1.4;

    private static final double AROUND_FOOT = 1.15;

    private final Blueprint blueprint;
    private final Rig rig;

    private CloseUp(Blueprint blueprint) {
        this.blueprint = blueprint;
        rig = Rig.of(blueprint);
    }

    /** Returns nothing if the body has no such part, and for a trunk or its covering, which need the whole body. */
    public static Optional<Bounds> of(Blueprint blueprint, Part.Kind kind) {
        return kind == Part.Kind.TRUNK || kind == Part.Kind.COVERING
                ? Optional.empty()
                : new CloseUp(blueprint).frame(kind);
    }

    /** Returns a part of the catalogue on a plain body, framed on the part. */
    public static Portrait portrait(Catalogue catalogue, Variant variant, Look look, Options options) {
        Blueprint blueprint = wearing(catalogue, variant, look);
        Portrait whole = Portrait.of(Creature.of(blueprint, options));
        return of(blueprint, variant.kind()).map(whole::withFrame).orElse(whole);
    }

    private static Blueprint wearing(Catalogue catalogue, Variant variant, Look look) {
        Part.Kind kind = variant.kind();
        if (WORN.contains(kind) || (kind == Part.Kind.TRUNK && variant.name().equals("upright"))) {
            Body person = Body.of(Part.of(Part.Kind.TRUNK, "upright")
                            .with("length", 0.42)
                            .with("girth", 0.16)
                            .with("headSize", 0.22))
                    .withCatalogue(catalogue)
                    .withLook(look, look.palette().accent())
                    .with(Part.of(Part.Kind.LEG, "human")
                            .with("length", 0.48)
                            .with("thickness", 0.6)
                            .with("foot", "bare"))
                    .with(Part.of(Part.Kind.ARM, "human"))
                    .with(Part.of(Part.Kind.MOUTH, "face"))
                    .with(Part.of(Part.Kind.EYE, "round").with("size", 0.27));
            return (kind == Part.Kind.TRUNK ? person : person.with(variant.part())).blueprint();
        } else if (kind == Part.Kind.TRUNK) {
            return Body.of(variant.part()).blueprint().withLook(look);
        }
        Movement.Kind movement =
                switch (kind) {
                    case FIN, DORSAL_FIN, TAIL_FIN -> Movement.Kind.SWIM;
                    case WING -> Movement.Kind.FLY;
                    default -> Movement.Kind.WALK;
                };
        Blueprint blank = Body.blank(movement, look);
        Body body = Body.of(blank).withCatalogue(catalogue);
        for (Attachment old : blank.anatomy().parts()) {
            body = old.part().kind() == kind ? body.without(old.name()) : body;
        }
        if (kind.carrier().isPresent()) {
            body = body.with(carrier(catalogue, kind));
        } else if (ON_THE_HEAD.contains(kind) && kind != Part.Kind.MOUTH) {
            body = body.with(carrier(catalogue, Part.Kind.NOSE));
        }
        return body.with(variant.part()).blueprint();
    }

    private static Part carrier(Catalogue catalogue, Part.Kind kind) {
        return catalogue.variants(kind.carrier().orElseThrow()).stream()
                .filter(variant -> variant.measures().stream()
                        .anyMatch(measure -> measure.name().equals(kind.word())))
                .findFirst()
                .orElseThrow()
                .part();
    }

    private Optional<Bounds> frame(Part.Kind kind) {
        Part.Kind attached = kind.carrier().orElse(kind);
        Set<String> names = blueprint.anatomy().parts().stream()
                .filter(each -> each.part().kind() == attached)
                .map(Attachment::name)
                .collect(Collectors.toSet());
        double girth = blueprint.bones().stream()
                .mapToDouble(bone -> bone.shape().thickest())
                .max()
                .orElseThrow();
        if (kind == Part.Kind.FOOT) {
            return bones(bone -> names.contains(bone.part()) && bone.name().endsWith("_foot"))
                    .map(bone -> at(bone.name()))
                    .max(Comparator.comparingDouble(Vec2::x))
                    .map(foot -> around(foot.plus(new Vec2(0, AROUND_FOOT * girth / 2)), AROUND_FOOT * girth));
        }
        return Stream.of(
                        bones(bone -> names.contains(bone.part())).map(this::box),
                        blueprint.details().stream()
                                .filter(detail -> names.contains(detail.part()))
                                .flatMap(this::boxes),
                        blueprint.eyes().stream()
                                .filter(eye -> names.contains(eye.part()))
                                .map(this::box))
                .flatMap(boxes -> boxes)
                .reduce(Bounds::union)
                .map(part -> kind == Part.Kind.EYE
                        ? part.grown(part.width() / 2)
                        : ON_THE_HEAD.contains(attached)
                                ? bones(bone -> bone.role() == Role.HEAD)
                                        .map(this::end)
                                        .reduce(part, Bounds::union)
                                : part.union(around(part.center(), AROUND_PART * girth)))
                .map(box -> box.grown(MARGIN * Math.max(box.width(), box.height())));
    }

    private Stream<Bone> bones(Predicate<Bone> wanted) {
        return blueprint.bones().stream().filter(wanted);
    }

    private Bounds box(Bone bone) {
        Vec2 start = at(bone.name()).minus(bone.offset());
        return bone.hasFlesh() ? end(bone).union(around(start, bone.shape().radius(0))) : end(bone);
    }

    private Bounds end(Bone bone) {
        return around(at(bone.name()), bone.shape().radius(1));
    }

    private Bounds box(Eye eye) {
        return around(at(eye.bone()).plus(eye.offset()), eye.radius());
    }

    private Stream<Bounds> boxes(Detail detail) {
        Vec2 joint = at(detail.bone());
        return detail.form() instanceof Form.Stroke stroke
                ? stroke.knots().stream().map(knot -> around(joint.plus(new Vec2(knot.x(), knot.y())), knot.radius()))
                : ((Form.Sheet) detail.form()).corners().stream().map(corner -> around(joint.plus(corner), 0));
    }

    private Vec2 at(String joint) {
        return rig.joint(rig.indexOf(joint)).position();
    }

    private static Bounds around(Vec2 point, double radius) {
        return Bounds.around(point.x(), point.y(), radius);
    }
}

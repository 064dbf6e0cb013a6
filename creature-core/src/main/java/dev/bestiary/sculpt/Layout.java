package dev.bestiary.sculpt;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Part;
import dev.bestiary.color.Color;
import dev.bestiary.edit.Target;
import dev.bestiary.edit.Verb;
import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Where things lie on a body in its rest pose: what an editor needs to pick them and outline them. Immutable. */
public final class Layout {
    private final Blueprint blueprint;
    private final EditableBlueprint body;

    public Layout(Blueprint blueprint) {
        this.blueprint = blueprint;
        body = new EditableBlueprint(blueprint);
    }

    public Blueprint blueprint() {
        return blueprint;
    }

    /** Returns the length of a body unit, in which edits are measured: the anatomy's size, or else the greatest thickness. */
    public double unit() {
        return body.unit();
    }

    public boolean has(Target target) {
        return !Pieces.of(body, target).isEmpty();
    }

    /** Returns where something that the body has starts: a joint, the middle of an eye, or a detail's first point. */
    public Vec2 place(Target target) {
        return body.anchor(target);
    }

    /** Returns rough figures of what a target is made of, in the creature's space. */
    public List<Form> forms(Target target) {
        return Pieces.of(body, target).hulls(body).stream().map(Hull::form).toList();
    }

    /** Returns the colour that {@link Verb#PAINT} would replace. */
    public Color color(Target target) {
        return ColorEdits.main(body, target);
    }

    /** Returns what a mirrored edit changes besides its target. */
    public Optional<Target> twin(Target target) {
        return Twins.of(body, target);
    }

    /** Returns a name for a new joint, on the same side of the body as another. */
    public String freeJoint(String beside) {
        return Twins.sided(body.fresh("joint"), beside);
    }

    /** Returns the part of the anatomy that a bone, an eye or a detail is in, or else its limb. In the trunk there is neither. */
    public Optional<Target> whole(Target target) {
        return partOf(target)
                .filter(name -> blueprint
                        .anatomy()
                        .part(name)
                        .filter(part -> part.part().kind() != Part.Kind.TRUNK)
                        .isPresent())
                .map(Target::part)
                .or(() -> Optional.of(target.name())
                        .filter(body::has)
                        .map(body::partOf)
                        .filter(body::isSocket)
                        .map(socket -> Target.limb(socket.name())));
    }

    /** Returns the nearest joint within a distance of a point. Of two in one place, it is the nearer layer's. */
    public Optional<Target> jointAt(Vec2 point, double reach) {
        ToDoubleFunction<Bone> distance = bone -> body.place(bone.name()).distance(point);
        return body.bones().stream()
                .filter(bone -> distance.applyAsDouble(bone) <= reach)
                .min(Comparator.comparingDouble(distance)
                        .thenComparingInt(bone -> -bone.layer().depth()))
                .map(bone -> Target.joint(bone.name()));
    }

    /** Returns the frontmost eye, solid detail or bone under a point, or else the nearest within a distance. */
    public Optional<Target> at(Vec2 point, double reach) {
        record Hit(Target target, double gap, double depth) {}
        List<Hit> hits = new ArrayList<>();
        for (Eye eye : body.eyes) {
            hits.add(new Hit(
                    Target.joint(eye.name()), body.place(eye).distance(point) - eye.radius(), Double.MAX_VALUE));
        }
        for (Bone bone : body.bones()) {
            if (bone.hasFlesh()) {
                hits.add(new Hit(
                        Target.joint(bone.name()),
                        Hull.of(body, bone).gap(point),
                        bone.layer().depth()));
            }
        }
        Map<String, Integer> counts = new HashMap<>();
        for (Detail detail : body.details) {
            String number = counts.merge(detail.bone(), 1, Integer::sum).toString();
            if (detail.placement().isSolid()) {
                double depth = detail.layer().depth() + (detail.placement() == Detail.Placement.UNDER ? -0.5 : 0.5);
                hits.add(new Hit(
                        new Target(Target.Kind.DETAIL, detail.bone(), number),
                        Hull.of(body, detail).gap(point),
                        depth));
            }
        }
        return hits.stream()
                .filter(hit -> hit.gap() <= reach)
                .min(Comparator.<Hit>comparingDouble(hit -> Math.max(0, hit.gap()))
                        .thenComparingDouble(hit -> -hit.depth())
                        .thenComparingDouble(Hit::gap))
                .map(Hit::target);
    }

    /** Returns the name of the part that a bone, an eye or a detail says it belongs to. */
    Optional<String> partOf(Target target) {
        Pieces pieces = Pieces.of(body, target);
        return Stream.of(
                        pieces.bones().stream().map(Bone::part),
                        pieces.eyes().stream().map(Eye::part),
                        pieces.details().stream().map(Detail::part))
                .flatMap(Function.identity())
                .findFirst()
                .filter(name -> target.kind() != Target.Kind.BODY);
    }
}

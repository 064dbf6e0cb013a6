package dev.bestiary.sculpt;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Rig;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The edits of a creature as a whole. */
final class BodyEdits {
    private BodyEdits() {}

    /** Changes how it gets about. A crawler is turned to head up the screen, and a walker is stood on the ground. */
    static Blueprint moving(Blueprint blueprint, Movement.Kind kind) {
        EditableBlueprint body = new EditableBlueprint(blueprint);
        if (kind == blueprint.movement().kind()) {
            return blueprint;
        }
        if (kind.view() != blueprint.movement().view()) {
            UnaryOperator<Vec2> turn =
                    body.isFromAbove() ? point -> point.left().times(-1) : Vec2::left;
            body.bones().forEach(bone -> body.put(bone.withOffset(turn.apply(bone.offset()))));
            body.details.replaceAll(detail -> KnotMaps.mapped(detail, KnotMaps.moving(turn)));
            body.eyes.replaceAll(
                    eye -> KnotMaps.mapped(eye, KnotMaps.moving(turn)).withGaze(turn.apply(eye.gaze())));
        }
        if (kind == Movement.Kind.WALK) {
            double lowest = body.bones().stream()
                    .filter(Bone::hasFlesh)
                    .mapToDouble(bone -> Hull.of(body, bone).bounds().minY())
                    .min()
                    .orElse(0);
            body.shift(body.root().name(), new Vec2(0, -lowest));
        }
        return body.finish()
                .withMovement(new Movement(kind, blueprint.movement().speed()));
    }

    /** Gives a body some clips, without the angles of joints that it lacks. */
    static Blueprint withClips(Blueprint blueprint, List<KeyedClip> clips) {
        Set<String> joints =
                Rig.of(blueprint).joints().stream().map(joint -> joint.name()).collect(Collectors.toSet());
        UnaryOperator<KeyedClip.KeyPose> fit = key -> {
            Map<String, Double> angles = new HashMap<>(key.angles());
            angles.keySet().retainAll(joints);
            return key.withAngles(angles);
        };
        return blueprint.withClips(clips.stream()
                .map(clip -> clip.withKeys(clip.keys().stream().map(fit).toList()))
                .toList());
    }
}

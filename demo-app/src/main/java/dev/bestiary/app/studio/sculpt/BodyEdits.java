package dev.bestiary.app.studio.sculpt;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import java.util.List;
import java.util.function.UnaryOperator;

/** The edits of a creature as a whole. */
final class BodyEdits {
    private BodyEdits() {}

    /** Returns a trunk and a head with nothing on them but eyes, in the colours of another creature. */
    static Blueprint blank(Look look, Movement.Kind kind) {
        Coat skin = Coat.SKIN.withBelly(kind == Movement.Kind.CRAWL ? 0 : 1);
        double rise = kind == Movement.Kind.CRAWL ? 0 : 1;
        List<Bone> bones = List.of(
                Bone.root("root").withOffset(new Vec2(-0.25, 0.75)).withRole(Role.SPINE),
                trunk("back", "root", 0.3, 0, 0.26, 0.27).withCoat(skin),
                trunk("chest", "back", 0.3, 0.03 * rise, 0.27, 0.24).withCoat(skin),
                trunk("rump", "root", -0.25, 0, 0.26, 0.2).withCoat(skin),
                trunk("head", "chest", 0.3, 0.24 * rise, 0.24, 0.16)
                        .withCoat(skin)
                        .withRole(Role.HEAD),
                Bone.of("face", "head", 0.2, -0.02 * rise)
                        .withShape(new Shape.Horn(0.23, 0.17, 0))
                        .withCoat(skin.withPattern(0))
                        .withRole(Role.HEAD));
        List<Eye> eyes = kind == Movement.Kind.CRAWL
                ? List.of(Eye.of("eye_left", "head", 0.1, 0.11, 0.08), Eye.of("eye_right", "head", 0.1, -0.11, 0.08))
                : List.of(Eye.of("eye", "head", 0.09, 0.05, 0.085));
        Blueprint walker = Blueprint.of("creature", bones)
                .withEyes(eyes)
                .withLook(look)
                .withMovement(new Movement(Movement.Kind.WALK, 1));
        return moving(walker, kind);
    }

    /** Changes how it gets about. A crawler is turned to head up the screen, and a walker is stood on the ground. */
    static Blueprint moving(Blueprint blueprint, Movement.Kind kind) {
        EditableBlueprint body = new EditableBlueprint(blueprint);
        if (kind == body.kind()) {
            return blueprint;
        }
        if (body.isCrawler() || kind == Movement.Kind.CRAWL) {
            UnaryOperator<Vec2> turn = body.isCrawler() ? point -> point.left().times(-1) : Vec2::left;
            body.bones().forEach(bone -> body.put(bone.withOffset(turn.apply(bone.offset()))));
            body.details.replaceAll(detail -> KnotMaps.mapped(detail, KnotMaps.moving(turn)));
            body.eyes.replaceAll(
                    eye -> KnotMaps.mapped(eye, KnotMaps.moving(turn)).withGaze(turn.apply(eye.gaze())));
        }
        if (kind == Movement.Kind.WALK) {
            double lowest = body.bones().stream()
                    .mapToDouble(bone -> Hull.of(body, bone).bounds().minY())
                    .min()
                    .orElse(0);
            body.shift(body.root().name(), new Vec2(0, -lowest));
        }
        return body.finish()
                .withMovement(new Movement(kind, blueprint.movement().speed()));
    }

    private static Bone trunk(String name, String parent, double x, double y, double thickness, double tip) {
        return Bone.of(name, parent, x, y)
                .withShape(new Shape.Spline(thickness, tip))
                .withRole(Role.SPINE);
    }
}

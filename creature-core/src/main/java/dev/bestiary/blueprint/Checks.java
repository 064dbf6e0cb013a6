package dev.bestiary.blueprint;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Limits;
import dev.bestiary.internal.util.Numbers;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The ranges of a blueprint's values. */
final class Checks {
    private static final int MAX_DETAILS = 16_384;

    private final Set<String> joints = new HashSet<>();
    private final Map<String, Layer> layers = new HashMap<>();

    private Checks() {}

    static void check(String name, List<Bone> bones, List<Detail> details, List<Eye> eyes) {
        of(name, "is too large", () -> {
            Numbers.require("the number of joints", bones.size() + 2 * eyes.size(), 1, Limits.JOINTS);
            Numbers.require("the number of details", details.size(), 0, MAX_DETAILS);
        });
        Checks checks = new Checks();
        for (Bone bone : bones) {
            of(bone.name(), "is not a valid bone", () -> checks.bone(bone));
        }
        for (Detail detail : details) {
            of(detail.bone(), "carries a bad detail", () -> checks.detail(detail));
        }
        for (Eye eye : eyes) {
            of(eye.name(), "is not a valid eye", () -> checks.eye(eye));
        }
        Set<String> names = checks.joints;
        for (Eye eye : eyes) {
            if (!names.add(eye.name()) || !names.add(eye.pupilName())) {
                throw new BlueprintException(
                        eye.name(), "is a duplicate name: a bone or an eye has it, or its pupil's");
            }
        }
        if (bones.stream().noneMatch(Bone::hasFlesh)) {
            throw new BlueprintException(
                    bones.get(0).name(), "and the bones under it have no flesh: give one a thickness above 0");
        }
    }

    static void of(String part, String verdict, Runnable check) {
        try {
            check.run();
        } catch (IllegalArgumentException cause) {
            throw new BlueprintException(part, verdict + ": " + cause.getMessage());
        }
    }

    private void bone(Bone bone) {
        joints.add(bone.name());
        point("offset", bone.offset());
        shape(bone.shape());
        coat(bone.coat());
        layer(bone.layer());
    }

    private static void shape(Shape shape) {
        size("thickness", shape.thickness());
        if (shape instanceof Shape.Metaballs balls) {
            Numbers.require("smoothness", balls.smoothness(), 1, 1.6);
        } else if (shape instanceof Shape.Arc arc) {
            bend(arc.bend());
        } else if (shape instanceof Shape.Muscle muscle) {
            bend(muscle.bend());
        } else if (shape instanceof Shape.Spline spline) {
            size("tip", spline.tip());
        } else if (shape instanceof Shape.Horn horn) {
            size("tip", horn.tip());
            bend(horn.bend());
        }
    }

    private void detail(Detail detail) {
        carrier(detail.bone());
        coat(detail.coat());
        layer(detail.layer());
        if (detail.form() instanceof Form.Stroke stroke) {
            Numbers.require("the number of knots", stroke.knots().size(), 1, Limits.POINTS);
            for (Knot knot : stroke.knots()) {
                point("knot", knot.point());
                size("radius", knot.radius());
            }
            demand(stroke.knots().stream().anyMatch(knot -> knot.radius() > 0), "a stroke needs a radius above 0");
        } else if (detail.form() instanceof Form.Sheet sheet) {
            Numbers.require("the number of corners", sheet.corners().size(), 3, Limits.POINTS);
            sheet.corners().forEach(corner -> point("corner", corner));
            demand(detail.placement() != Detail.Placement.MERGED, "only a stroke can be merged, not a sheet");
        }
    }

    private void eye(Eye eye) {
        demand(!eye.name().isBlank(), "it needs a name");
        carrier(eye.bone());
        point("offset", eye.offset());
        size("radius", eye.radius());
        demand(eye.radius() > 0, "radius must be above 0");
        Numbers.require("lid", eye.lid(), 0, 0.6);
        Numbers.require("tilt", eye.tilt(), -1, 1);
        Numbers.require("the length of gaze", (float) eye.gaze().length(), 0, 1);
    }

    private static void coat(Coat coat) {
        Numbers.require("pattern", coat.pattern(), 0, 1);
        Numbers.require("belly", coat.belly(), 0, 1);
        Numbers.require("the number of texture weights", coat.textures().size(), 0, Limits.BASE_TEXTURES);
        coat.textures().forEach(weight -> Numbers.require("a texture weight", weight, 0, 1));
    }

    private void layer(Layer layer) {
        Numbers.require("the layer's shade", layer.shade(), 0, 1);
        if (!layers.computeIfAbsent(layer.name(), name -> layer).equals(layer)) {
            throw new IllegalArgumentException("layer \"" + layer.name() + "\" has other settings elsewhere");
        }
    }

    private void carrier(String bone) {
        if (!joints.contains(bone)) {
            throw new IllegalArgumentException("there is no bone \"" + bone + "\"");
        }
    }

    private static void point(String name, Vec2 point) {
        Numbers.require(name, point.x(), -Limits.LENGTH, Limits.LENGTH);
        Numbers.require(name, point.y(), -Limits.LENGTH, Limits.LENGTH);
    }

    private static void size(String name, double value) {
        Numbers.require(name, value, 0, Limits.LENGTH);
    }

    private static void bend(double value) {
        Numbers.require("bend", value, -Math.PI, Math.PI);
    }

    static void demand(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}

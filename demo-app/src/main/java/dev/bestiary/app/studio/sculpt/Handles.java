package dev.bestiary.app.studio.sculpt;

import com.jme3.math.Vector3f;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.edit.Target;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.sculpt.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Draws what can be taken hold of, over the creature in its rest pose. Sizes are in points. */
final class Handles {
    private static final float JOINT = 3.5f;
    private static final float LIT_JOINT = 6;
    private static final float LINK = 1.6f;
    private static final float LINE = 1.6f;
    private static final float FAINT = 0.5f;
    private static final int CAP_SIDES = 12;

    private Handles() {}

    static void skeleton(Canvas canvas, Layout layout) {
        List<Bone> bones = layout.blueprint().bones();
        Function<String, Vec2> place = joint -> layout.place(Target.joint(joint));
        for (Bone bone : bones) {
            Colors color = bone.hasFlesh() ? Colors.BONE : Colors.INK;
            Vec2 from = place.apply(Objects.requireNonNullElse(bone.parent(), bone.name()));
            canvas.line(from, place.apply(bone.name()), LINK, color.rgba().setAlpha(FAINT));
        }
        bones.stream()
                .sorted(Comparator.comparingInt(bone -> bone.layer().depth()))
                .forEach(bone -> canvas.dot(
                        place.apply(bone.name()),
                        JOINT,
                        (bone.layer().depth() < 0 ? Colors.QUIET : Colors.BONE).rgba()));
    }

    /** Outlines what something is made of, and marks where it starts. */
    static void highlight(Canvas canvas, Layout layout, Target target, Colors color) {
        layout.forms(target).forEach(form -> outline(canvas, form, color));
        canvas.dot(layout.place(target), LIT_JOINT, color.rgba());
    }

    /** Marks the selected joint while the creature moves. */
    static void mark(Canvas canvas, Vector3f place) {
        canvas.dot(place, JOINT, Colors.OUTLINE.rgba());
    }

    private static void outline(Canvas canvas, Form form, Colors color) {
        List<Vec2> edge = new ArrayList<>();
        if (form instanceof Form.Sheet sheet) {
            edge.addAll(sheet.corners());
        } else if (form instanceof Form.Stroke stroke) {
            List<Knot> knots = new ArrayList<>(stroke.knots());
            double heading = side(knots, 0, edge);
            Collections.reverse(knots);
            side(knots, heading + Math.PI, edge);
        }
        canvas.loop(edge, LINE, color.rgba());
    }

    /** Adds the right side of a row of discs and the cap round its end, and returns the heading there. */
    private static double side(List<Knot> knots, double otherwise, List<Vec2> edge) {
        double heading = otherwise;
        for (int i = 0; i < knots.size(); i++) {
            Vec2 run = knots.get(Math.min(i + 1, knots.size() - 1))
                    .point()
                    .minus(knots.get(Math.max(0, i - 1)).point());
            heading = run.length() == 0 ? heading : run.angle();
            for (int step = 0; step <= (i == knots.size() - 1 ? CAP_SIDES : 0); step++) {
                double angle = heading + Math.PI * ((double) step / CAP_SIDES - 0.5);
                edge.add(knots.get(i).point().plus(Vec2.polar(knots.get(i).radius(), angle)));
            }
        }
        return heading;
    }
}

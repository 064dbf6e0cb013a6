package dev.bestiary.app.studio.sculpt;

import com.jme3.math.Vector3f;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Draws what can be taken hold of, over the creature in its rest pose. Sizes are in points. */
final class Handles {
    private static final float JOINT = 3.5f;
    private static final float LIT_JOINT = 6;
    private static final float LINK = 1.6f;
    private static final float LINE = 2.2f;
    private static final float FAINT = 0.5f;
    private static final int CAP_SIDES = 12;

    private Handles() {}

    static void skeleton(Canvas canvas, EditableBlueprint body) {
        for (Bone bone : body.bones()) {
            Colors color = bone.hasFlesh() ? Colors.BONE : Colors.INK;
            canvas.line(
                    body.place(body.mover(bone).name()),
                    body.place(bone.name()),
                    LINK,
                    color.rgba().setAlpha(FAINT));
        }
        body.bones().stream()
                .sorted(Comparator.comparingInt(bone -> bone.layer().depth()))
                .forEach(bone -> canvas.dot(
                        body.place(bone.name()),
                        JOINT,
                        (bone.layer().depth() < 0 ? Colors.QUIET : Colors.BONE).rgba()));
    }

    /** Outlines a bone's flesh and marks its joint, or rings an eye. */
    static void highlight(Canvas canvas, EditableBlueprint body, String name, Colors color) {
        body.eye(name).ifPresent(eye -> outline(canvas, Hull.disc(body.place(eye), eye.radius()), color));
        if (body.has(name)) {
            if (body.bone(name).hasFlesh()) {
                outline(canvas, Hull.of(body, body.bone(name)), color);
            }
            canvas.dot(body.place(name), LIT_JOINT, color.rgba());
        }
    }

    /** Marks the selected joint while the creature moves. */
    static void mark(Canvas canvas, Vector3f place) {
        canvas.dot(place, JOINT, Colors.OUTLINE.rgba());
    }

    /** Outlines the bones, sheets and eyes that a click would add. */
    static void ghost(Canvas canvas, EditableBlueprint now, Part part, Site site, boolean paired) {
        EditableBlueprint next = new EditableBlueprint(now.finish());
        part.grow(next, site, paired);
        next.put(now.root()); // A first leg may lift the body, but its ghost must stay under the pointer.
        Stream.of(
                        next.bones().stream()
                                .filter(bone -> bone.hasFlesh() && !now.has(bone.name()))
                                .map(bone -> Hull.of(next, bone)),
                        next.details.stream()
                                .skip(now.details.size())
                                .map(detail -> Hull.of(next, detail))
                                .filter(Hull::closed),
                        next.eyes.stream().skip(now.eyes.size()).map(eye -> Hull.disc(next.place(eye), eye.radius())))
                .flatMap(Function.identity())
                .forEach(piece -> outline(canvas, piece, Colors.OUTLINE));
    }

    private static void outline(Canvas canvas, Hull piece, Colors color) {
        List<Vec2> edge = new ArrayList<>();
        if (piece.closed()) {
            piece.knots().forEach(knot -> edge.add(knot.point()));
        } else {
            List<Knot> knots = new ArrayList<>(piece.knots());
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

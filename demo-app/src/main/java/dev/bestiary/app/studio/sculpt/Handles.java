package dev.bestiary.app.studio.sculpt;

import com.jme3.math.ColorRGBA;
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
    private static final float LINK = 0.8f;
    private static final float LINE = 1.1f;
    private static final float FAINT = 0.5f;
    private static final int CAP_SIDES = 12;

    private Handles() {}

    static void skeleton(Canvas canvas, Clay clay) {
        for (Bone bone : clay.bones()) {
            Colors color = bone.hasFlesh() ? Colors.BONE : Colors.INK;
            line(
                    canvas,
                    clay.place(clay.mover(bone).name()),
                    clay.place(bone.name()),
                    LINK,
                    color.rgba().setAlpha(FAINT));
        }
        clay.bones().stream()
                .sorted(Comparator.comparingInt(bone -> bone.layer().depth()))
                .forEach(bone -> canvas.marker(
                        point(clay.place(bone.name())), JOINT, bone.layer().depth() < 0 ? Colors.QUIET : Colors.BONE));
    }

    /** Outlines a bone's flesh and marks its joint, or rings an eye. */
    static void highlight(Canvas canvas, Clay clay, String name, Colors color) {
        clay.eye(name).ifPresent(eye -> outline(canvas, Piece.disc(clay.place(eye), eye.radius()), color));
        if (clay.has(name)) {
            if (clay.bone(name).hasFlesh()) {
                outline(canvas, Piece.of(clay, clay.bone(name)), color);
            }
            canvas.marker(point(clay.place(name)), LIT_JOINT, color);
        }
    }

    /** Marks the selected joint while the creature moves. */
    static void mark(Canvas canvas, Vector3f place) {
        canvas.marker(place, JOINT, Colors.OUTLINE);
    }

    /** Outlines the bones, sheets and eyes that a click would add. */
    static void ghost(Canvas canvas, Clay now, Part part, Site site, boolean paired) {
        Clay next = new Clay(now.finish());
        part.grow(next, site, paired);
        next.put(now.root()); // A first leg may lift the body, but its ghost must stay under the pointer.
        Stream.of(
                        next.bones().stream()
                                .filter(bone -> bone.hasFlesh() && !now.has(bone.name()))
                                .map(bone -> Piece.of(next, bone)),
                        next.details.stream()
                                .skip(now.details.size())
                                .map(detail -> Piece.of(next, detail))
                                .filter(Piece::closed),
                        next.eyes.stream().skip(now.eyes.size()).map(eye -> Piece.disc(next.place(eye), eye.radius())))
                .flatMap(Function.identity())
                .forEach(piece -> outline(canvas, piece, Colors.OUTLINE));
    }

    private static void outline(Canvas canvas, Piece piece, Colors color) {
        List<Vec2> edge = new ArrayList<>();
        if (piece.closed()) {
            piece.knots().forEach(knot -> edge.add(knot.point()));
        } else {
            List<Knot> knots = new ArrayList<>(piece.knots());
            double heading = side(knots, 0, edge);
            Collections.reverse(knots);
            side(knots, heading + Math.PI, edge);
        }
        for (int i = 0; i < edge.size(); i++) {
            line(canvas, edge.get(i), edge.get((i + 1) % edge.size()), LINE, color.rgba());
        }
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

    private static void line(Canvas canvas, Vec2 from, Vec2 to, float radius, ColorRGBA color) {
        canvas.onTop().line(point(from), point(to), radius * canvas.point(), radius * canvas.point(), color);
    }

    private static Vector3f point(Vec2 place) {
        return new Vector3f((float) place.x(), (float) place.y(), 0);
    }
}

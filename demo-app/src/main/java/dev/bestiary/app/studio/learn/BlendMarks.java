package dev.bestiary.app.studio.learn;

import com.jme3.math.ColorRGBA;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Control;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Painter;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.nio.IntBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The marks that show a vertex's blend, on the stage and in a panel. Each of its joints has a colour in both. */
final class BlendMarks {
    private static final List<Inks> INKS = List.of(Inks.BLUE, Inks.GREEN, Inks.TEAL, Inks.GREY);
    private static final float WIRE_OPACITY = 0.5f;
    /** The radii of the dots, in points. A term's grows with its weight. */
    private static final float MEAN_DOT = 4;

    private static final float LEAST_DOT = 3;
    private static final float DOT_GROWTH = 6;

    private BlendMarks() {}

    static ColorRGBA ink(int slot) {
        return INKS.get(slot).rgba();
    }

    /** Draws the edges of the specimen's triangles. */
    static void wires(Canvas canvas, Lesson lesson, float[] points) {
        canvas.wires(
                lesson.triangles(points),
                lesson.mesh().bounds().width(),
                Colors.CLAY_BACK.rgba().setAlpha(WIRE_OPACITY));
    }

    /** Draws the strip's edges, its vertices and its two bones. */
    static void strip(Canvas canvas, Blending blending, float[] points) {
        IntBuffer corners = blending.binding().corners();
        for (int first = 0; first < corners.limit(); first += 3) {
            canvas.loop(Triangle.of(corners, first, points).corners(), 1, Colors.CLAY_BACK.rgba());
        }
        bones(canvas, blending.pose(), Strip.SHOULDER, ink(Strip.SHOULDER));
        bones(canvas, blending.pose(), Strip.ELBOW, ink(Strip.ELBOW));
        for (int vertex = 0; vertex < blending.binding().vertexCount(); vertex++) {
            canvas.dot(Triangle.place(points, vertex), 1.5f, Colors.CLAY_FRONT.rgba());
        }
    }

    /** Draws the bones that a joint swings. */
    static void bones(Canvas canvas, Pose pose, int joint, ColorRGBA color) {
        for (int child = joint + 1; child < pose.rig().size(); child++) {
            if (pose.rig().joint(child).parent() == joint) {
                canvas.bone(pose.position(joint), pose.position(child), color);
            }
        }
    }

    /** Draws the bones of a vertex's joints, each in its colour. */
    static void bones(Canvas canvas, Pose pose, VertexBlend blend) {
        blend.terms().forEach(term -> bones(canvas, pose, term.joint(), ink(term.slot())));
    }

    /** Draws where each joint alone would put a vertex, and where it goes. */
    static void dots(Canvas canvas, VertexBlend blend) {
        for (VertexBlend.Term term : blend.terms()) {
            canvas.line(term.place(), blend.mean(), 3.5f, Colors.INK.rgba());
            canvas.line(term.place(), blend.mean(), 1.5f, ink(term.slot()));
            canvas.dot(term.place(), LEAST_DOT + DOT_GROWTH * (float) term.weight(), ink(term.slot()));
        }
        canvas.dot(blend.mean(), MEAN_DOT, Colors.BONE.rgba());
    }

    /** Marks the vertex that a click would choose. */
    static void hover(Canvas canvas, Lesson lesson, Binding binding, float[] points, @Nullable Vec2 pointer) {
        if (pointer != null) {
            binding.vertexAt(pointer, points, lesson.reach())
                    .ifPresent(vertex -> canvas.dot(Triangle.place(points, vertex), LEAST_DOT, Colors.ACCENT.rgba()));
        }
    }

    /** Draws a cross at the origin. */
    static void origin(Canvas canvas) {
        double arm = 7 * canvas.point();
        canvas.line(new Vec2(-arm, 0), new Vec2(arm, 0), 1, Colors.CAPTION.rgba());
        canvas.line(new Vec2(0, -arm), new Vec2(0, arm), 1, Colors.CAPTION.rgba());
    }

    /** Adds a row for each term, which picks its joint when it is clicked, and one for their sum. */
    static void rows(FormLayout form, Rig rig, VertexBlend blend, int slots, Selection selection) {
        Painter painter = form.ui().painter();
        for (VertexBlend.Term term : blend.terms()) {
            String name = rig.joint(term.joint()).name();
            form.cell(TextStyle.BODY.line(), box -> {
                Control.Handler pick = Control.Handler.click(() -> selection.set(term.joint(), selection.vertex()));
                String tip = "The weight of " + name + ", times the place where it alone puts the vertex";
                boolean hot = form.ui().control("term " + term.slot(), tip, box, pick);
                if (hot || term.joint() == selection.joint()) {
                    painter.plate(box.inset(-4, -2), (hot ? Colors.HOVER : Colors.CONTROL).rgba());
                }
                String value = Text.format("%.2f × %s", term.weight(), place(term.place()));
                PageControls.key(painter, box, ink(term.slot()), name, value);
            });
        }
        for (int i = blend.terms().size(); i < slots; i++) {
            PageControls.key(form, Colors.CONTROL.rgba(), "unused", "0");
        }
        PageControls.key(form, Colors.BONE.rgba(), "Added up", place(blend.mean()));
    }

    static String place(Vec2 place) {
        return "(" + number(place.x()) + ", " + number(place.y()) + ")";
    }

    /** Writes at most two decimals, so that 0 and 1 stand out. */
    static String number(double value) {
        return Text.plain(Math.round(100 * value) / 100.0);
    }
}

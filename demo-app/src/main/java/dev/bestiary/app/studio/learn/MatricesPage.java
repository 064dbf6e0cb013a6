package dev.bestiary.app.studio.learn;

import com.jme3.math.ColorRGBA;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.stage.Joints;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.geometry.Affine;
import dev.bestiary.geometry.Vec2;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a joint's skinning matrix is built, and what happens when a rule of skinning is broken. */
final class MatricesPage implements Page {
    /** The length of a joint's drawn axes, in points. */
    private static final float AXIS = 26;

    private static final float BOARD_GAP = 16;

    private final Lesson lesson;
    private boolean onStrip = true;
    private @Nullable Vec2 pointed;

    MatricesPage(Lesson lesson) {
        this.lesson = lesson;
    }

    @Override
    public String name() {
        return "Matrices";
    }

    @Override
    public String title() {
        return "How M is built, and how it breaks";
    }

    @Override
    public String text() {
        return lesson.rules().equals(Rules.KEPT)
                ? "Each joint has a matrix M, which moves skin in two steps. First the inverse bind matrix measures the vertex from the joint, in the rest pose. Then the world matrix carries it to where the joint is now."
                : String.join("\n", lesson.rules().effects());
    }

    @Override
    public String caption() {
        return lesson.rules().equals(Rules.KEPT)
                ? "The matrices of "
                        + lesson.rig().joint(lesson.selection().joint()).name() + ". Point at one to read about it"
                : "The pale shape is where the skin should be";
    }

    @Override
    public String hint() {
        return "Click a vertex to see the matrices of its main joint. Drag the skin to turn that joint";
    }

    @Override
    public boolean showsStrip() {
        return onStrip;
    }

    @Override
    public void facts(FormLayout form) {
        Selection selection = lesson.selection();
        VertexBlend blend = blending().blend(selection.vertex());
        BlendMarks.rows(form, lesson.rig(), blend, 0, selection);
        form.fact("Sum of the weights", BlendMarks.number(blend.sum()));
    }

    @Override
    public void controls(FormLayout form) {
        if (!lesson.isInExercise()) {
            form.heading("Body");
            form.segments(
                    2,
                    List.of(true, false),
                    onStrip,
                    strip -> strip ? "Strip" : "Creature",
                    strip -> strip ? "The strip of the first page" : "The creature of the other pages",
                    strip -> onStrip = strip);
        }
        PageControls.joint(form, lesson);
        PageControls.pose(form, lesson);
        rules(form, lesson.rules());
    }

    @Override
    public void update(Box room) {
        Blending blending = blending();
        float[] points = blending.points();
        lesson.frameAll(lesson.isOnStrip() ? Strip.ROOM : lesson.bounds(Lesson.ROOMY), points, picture(room));
        lesson.heat.show(blending.binding(), points, lesson.selection().joint());
    }

    @Override
    public void hover(@Nullable Pointer pointer) {
        pointed = pointer == null ? null : pointer.on(0).orElse(null);
    }

    @Override
    public Optional<Mode.Grip> press(Pointer pointer) {
        Blending blending = blending();
        Selection selection = lesson.selection();
        return lesson.grab(
                pointer,
                blending,
                vertex -> selection.set(blending.blend(vertex).heaviest(), vertex));
    }

    @Override
    public void overStage(Box room) {
        lesson.label(Vec2.ZERO, 8, "(0, 0)", TextStyle.SMALL, Colors.CAPTION, picture(room));
        MatrixBoard.draw(lesson.bench.ui(), room, blending(), lesson.selection(), lesson.rules());
    }

    @Override
    public void draw(Canvas canvas) {
        Blending blending = blending();
        float[] points = blending.points();
        int joint = lesson.selection().joint();
        VertexBlend blend = blending.blend(lesson.selection().vertex());
        if (!lesson.rules().equals(Rules.KEPT)) {
            ghost(canvas, new Blending(blending.binding(), blending.pose()));
        }
        BlendMarks.origin(canvas);
        if (lesson.isOnStrip()) {
            BlendMarks.strip(canvas, blending, points);
        } else {
            BlendMarks.wires(canvas, lesson, points);
            BlendMarks.bones(canvas, blending.pose(), blend);
        }
        if (lesson.rules().movesBind()) {
            axes(canvas, blending.bind(joint), Colors.ERROR.rgba());
        }
        axes(canvas, blending.pose().world(joint), Colors.BONE.rgba());
        BlendMarks.hover(canvas, lesson, blending.binding(), points, pointed);
        BlendMarks.dots(canvas, blend);
    }

    @Override
    public void reset() {
        onStrip = true;
    }

    private void rules(FormLayout form, Rules rules) {
        form.heading("Break a rule");
        PageControls.toggle(
                form,
                "No inverse bind",
                "Uses the world matrix alone as M",
                !rules.inverseBind(),
                off -> lesson.setRules(rules.withInverseBind(!off)));
        form.slider(
                "Weights add up to",
                "Multiplies every weight. The right sum is 1",
                rules.sum(),
                0.5,
                1.5,
                "%.2f",
                sum -> lesson.setRules(rules.withSum(PageControls.snapped(sum, 0.05))));
        form.segments(
                3,
                List.of(1, 2, Joints.PER_VERTEX),
                rules.influences(),
                most -> most + (most == 1 ? " joint" : " joints"),
                most -> "The most joints that may move one vertex. They are also called its influences",
                most -> lesson.setRules(rules.withInfluences(most)));
        form.slider(
                "Move the bind pose",
                "Moves this joint up or down in its bind matrix only",
                rules.bindShift(),
                -1,
                1,
                "%.1f",
                shift -> lesson.setRules(rules.withBind(PageControls.snapped(shift, 0.1), rules.bindTurn())));
        form.slider(
                "Turn the bind pose",
                "Turns this joint in its bind matrix only",
                rules.bindTurn(),
                -90,
                90,
                "%.0f°",
                turn -> lesson.setRules(rules.withBind(rules.bindShift(), PageControls.snapped(turn, 10))));
        if (!lesson.isInExercise()) {
            form.button(
                    "Repair all",
                    "Keeps every rule again",
                    State.enabled(!rules.equals(Rules.KEPT)),
                    () -> lesson.setRules(Rules.KEPT));
        }
    }

    private Blending blending() {
        return new Blending(
                lesson.binding(),
                lesson.pose(),
                lesson.rules(),
                lesson.selection().joint());
    }

    /** Fills the right shape behind all of the skin. */
    private static void ghost(Canvas canvas, Blending right) {
        float[] points = right.points();
        float behind = (float) (Lesson.depths(points, 0, points.length / 3).getMin() - 2 * canvas.point());
        IntBuffer corners = right.binding().corners();
        ColorRGBA color = Colors.SHADOW.rgba();
        for (int i = 0; i < corners.limit(); i++) {
            canvas.solid().corner(points[3 * corners.get(i)], points[3 * corners.get(i) + 1], behind, color);
        }
    }

    /** Draws the first two columns of a matrix as two lines from its third. */
    private static void axes(Canvas canvas, Affine frame, ColorRGBA color) {
        Vec2 origin = frame.apply(Vec2.ZERO);
        for (Vec2 axis : List.of(new Vec2(1, 0), new Vec2(0, 1))) {
            Vec2 tip = frame.apply(axis.times(AXIS * canvas.point()));
            canvas.line(origin, tip, 3.5f, Colors.INK.rgba());
            canvas.line(origin, tip, 1.5f, color);
        }
    }

    private static Box picture(Box room) {
        return room.topPart(room.height() - MatrixBoard.HEIGHT - BOARD_GAP);
    }
}

package dev.bestiary.app.studio.learn;

import com.simsilica.lemur.HAlignment;
import dev.bestiary.Creature;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Mouse;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Widgets;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.blueprint.WeightDab;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Weighting;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Weights by hand: a brush and typed numbers, on a body that may be moving. */
final class PaintPage implements Page {
    /** What a drag on the stage does. */
    enum Tool {
        ADD(WeightDab.Brush.ADD, "Drag over the skin to make it follow the chosen joint more"),
        SUBTRACT(WeightDab.Brush.SUBTRACT, "Drag over the skin to make it follow the chosen joint less"),
        SMOOTH(WeightDab.Brush.SMOOTH, "Drag over the skin to make its weights change more gently"),
        SELECT(null, "Click the skin to choose a vertex and its joint. Drag to turn it");

        private final WeightDab.@Nullable Brush brush;
        private final String meaning;

        Tool(WeightDab.@Nullable Brush brush, String meaning) {
            this.brush = brush;
            this.meaning = meaning;
        }
    }

    private static final float FAULT_DOT = 2;

    private final Lesson lesson;
    private final WeightBrush brush;
    private Tool tool = Tool.ADD;
    private boolean coated;
    private @Nullable Pointer pointed;
    private float[] points = {};
    private Strain strain = Strain.NONE;

    PaintPage(Lesson lesson) {
        this.lesson = lesson;
        brush = new WeightBrush(lesson);
    }

    @Override
    public String name() {
        return "Paint";
    }

    @Override
    public String title() {
        return "Paint the weights";
    }

    @Override
    public String text() {
        Weighting base = lesson.specimen.settings().weighting();
        Weighting own = lesson.bench.workshop().work().options().weighting();
        String kept = lesson.specimen.standIn().isPresent()
                ? "This body is for practice, and is not saved."
                : "The paint is part of your creature: it is saved and exported with it.";
        return "Choose a joint, and paint where the skin should follow it. The brush is normalised: the other joints give or take the difference, so the sum stays 1. "
                + kept
                + (base == own ? "" : " Under the paint are the " + Text.label(base.name()) + " weights of step 5.");
    }

    @Override
    public String caption() {
        return tool.meaning;
    }

    @Override
    public String hint() {
        return tool == Tool.SELECT
                ? "Click a vertex, then type its weights at the right"
                : "Drag to paint. Shift+click chooses a vertex and its joint. Ctrl+Z takes a stroke back";
    }

    @Override
    public void facts(FormLayout form) {
        PageControls.strain(form, strain);
        form.fact("Dabs of paint", Text.count(brush.dabs().size()));
    }

    @Override
    public void controls(FormLayout form) {
        PageControls.body(form, lesson);
        PageControls.joint(form, lesson);
        form.segments(
                2,
                List.of(Tool.values()),
                tool,
                each -> Text.label(each.name()),
                each -> each.meaning,
                each -> tool = each);
        form.columns(2);
        form.slider(
                "Size",
                "The radius of the brush, as a share of the body",
                100 * brush.size(),
                2,
                30,
                "%.0f%%",
                size -> brush.setSize(Math.rint(size) / 100));
        form.slider(
                "Force",
                "How much one stroke changes",
                100 * brush.strength(),
                5,
                100,
                "%.0f%%",
                force -> brush.setStrength(Math.rint(force) / 100));
        typed(form);
        PageControls.pose(form, lesson);
        if (!lesson.isInExercise()) {
            form.choice(
                    "Method",
                    "How the joints of a vertex are mixed. Compare shows them side by side",
                    Methods.names(),
                    Methods.name(lesson.specimen.settings().skinning()),
                    name -> lesson.specimen.set(lesson.specimen.settings().withSkinning(Methods.named(name))));
        }
        form.columns(2);
        PageControls.toggle(
                form, "Show coat", "Shows the body's own colours in place of the weights", coated, on -> coated = on);
        form.button(
                "Remove paint",
                "Goes back to the automatic weights. Undo brings the paint back",
                State.enabled(!brush.dabs().isEmpty()),
                () -> brush.keep(List.of()));
    }

    @Override
    public void update(Box room) {
        brush.update();
        lesson.frame(lesson.bounds(Lesson.ROOMY), room.topPart(room.height() - HeatMap.LEGEND));
        points = lesson.posed(lesson.specimen.settings().skinning());
        strain = Strain.of(lesson.binding(), points);
        if (coated) {
            lesson.figure.show(lesson.creature(), points, lesson.creature().colorMap());
        } else {
            lesson.heat.show(lesson.binding(), points, lesson.selection().joint());
        }
    }

    @Override
    public void exit() {
        brush.cancel();
    }

    @Override
    public void hover(@Nullable Pointer pointer) {
        pointed = pointer;
    }

    @Override
    public Optional<Mode.Grip> press(Pointer pointer) {
        WeightDab.Brush kind = tool.brush;
        if (kind == null || pointer.mouse().shift()) {
            return lesson.grab(pointer, lesson.binding(), points, Vec2.ZERO, this::select);
        }
        return Optional.of(brush.stroke(kind, pointer));
    }

    @Override
    public void overStage(Box room) {
        if (!coated) {
            lesson.heat.legend(
                    lesson.painter(),
                    room,
                    lesson.rig().joint(lesson.selection().joint()).name());
        }
    }

    @Override
    public void draw(Canvas canvas) {
        Binding binding = lesson.binding();
        if (!coated) {
            BlendMarks.wires(canvas, lesson, points);
            BlendMarks.bones(canvas, lesson.pose(), lesson.selection().joint(), Colors.BONE.rgba());
            strain.forEachFault((kind, triangle) -> canvas.dot(
                    Triangle.of(binding.corners(), 3 * triangle, points).middle(),
                    FAULT_DOT,
                    kind.ink().rgba()));
            canvas.dot(Triangle.place(points, lesson.selection().vertex()), 4, Inks.TEAL.rgba());
        }
        Mouse mouse = lesson.bench.ui().mouse();
        if (tool == Tool.SELECT || mouse.shift()) {
            BlendMarks.hover(
                    canvas,
                    lesson,
                    binding,
                    points,
                    pointed == null ? null : pointed.on(0).orElse(null));
        } else if (pointed != null || brush.isStroking()) {
            Vec2 place = lesson.under(mouse.x(), mouse.y());
            canvas.circle(place, brush.radius(), 3, Colors.INK.rgba());
            canvas.circle(place, brush.radius(), 1, Colors.BONE.rgba());
        }
    }

    @Override
    public void reset() {
        brush.setSize(WeightBrush.USUAL_SIZE);
        tool = Tool.ADD;
        coated = false;
    }

    void setBrushSize(double size) {
        brush.setSize(size);
    }

    /** Adds a field for each joint of the vertex, and one for the chosen joint if that is not among them. */
    private void typed(FormLayout form) {
        Creature creature = lesson.creature();
        Binding binding = lesson.binding();
        int vertex = lesson.selection().vertex();
        form.heading("Weights of the blue-green vertex");
        if (!LayerSkin.at(creature, vertex).has(vertex)) {
            form.note("An eye has no weights to change.");
            return;
        }
        Set<Integer> joints = new TreeSet<>(List.of(lesson.selection().joint()));
        new Blending(binding, lesson.pose()).blend(vertex).terms().forEach(term -> joints.add(term.joint()));
        for (int joint : joints) {
            String name = creature.rig().joint(joint).name();
            String shown = BlendMarks.number(binding.weight(vertex, joint));
            form.cell(FormLayout.ROW - 4, box -> {
                Box field = box.rightPart(box.width() / 3);
                lesson.painter()
                        .text(
                                box.leftPart(box.width() - field.width()),
                                name,
                                TextStyle.BODY,
                                Colors.QUIET,
                                HAlignment.Left);
                Widgets.field(
                        form.ui(),
                        field,
                        "weight of " + name,
                        "Type a weight from 0 to 1. The other joints share the rest",
                        shown,
                        false,
                        text -> PageControls.weight(text, shown, lesson.bench.status())
                                .ifPresent(weight -> brush.type(creature, vertex, name, weight)));
            });
        }
    }

    /** A click on an eye means the skin behind it. */
    private void select(int clicked) {
        int vertex = LayerSkin.at(lesson.creature(), clicked).nearest(Triangle.place(points, clicked), points);
        lesson.selection()
                .set(new Blending(lesson.binding(), lesson.pose()).blend(vertex).heaviest(), vertex);
    }
}

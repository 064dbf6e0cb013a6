package dev.bestiary.app.studio.learn;

import dev.bestiary.Stages.Stage;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.stage.Joints;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Options;
import java.nio.FloatBuffer;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Step 5: one joint's weights as a heat map, and one vertex's blend term by term. */
final class WeightsPage implements Page {
    private final Lesson lesson;
    private @Nullable Vec2 pointed;

    WeightsPage(Lesson lesson) {
        this.lesson = lesson;
    }

    @Override
    public String name() {
        return "Weights";
    }

    @Override
    public String title() {
        return "Tying skin to bones";
    }

    @Override
    public String text() {
        return "Each vertex follows up to four joints, with weights that add up to 1. Each joint says where it alone would put the vertex. The vertex goes to the weighted mean: that is linear blend skinning.";
    }

    @Override
    public String caption() {
        return "Coloured dots: where each joint alone puts the vertex. White: their mean";
    }

    @Override
    public String hint() {
        return "Click a vertex to see its joints. Drag a limb to turn it";
    }

    @Override
    public Optional<Stage> stage() {
        return Optional.of(Stage.WEIGHTS);
    }

    @Override
    public void facts(FormLayout form) {
        FloatBuffer weights = lesson.mesh().weights();
        long used = IntStream.range(0, weights.limit())
                .filter(i -> weights.get(i) > 0)
                .count();
        Binding binding = lesson.binding();
        form.fact("Weights", Text.count(used));
        form.fact(
                "Joints a vertex",
                Text.format("%.2f", (double) used / lesson.mesh().vertexCount()));
        form.fact(
                "Vertices on this joint",
                Text.count(IntStream.range(0, binding.vertexCount())
                        .filter(i -> binding.weight(i, lesson.selection().joint()) > 0)
                        .count()));
    }

    @Override
    public void controls(FormLayout form) {
        form.heading("Weighting");
        PageControls.setting(
                form,
                lesson.specimen,
                2,
                lesson.specimen.settings().weighting(),
                PageControls::meaning,
                Options::withWeighting);
        PageControls.joint(form, lesson);
        form.heading("Vertex " + lesson.selection().vertex());
        BlendMarks.rows(form, lesson.rig(), blend(), Joints.PER_VERTEX, lesson.selection());
        PageControls.pose(form, lesson);
    }

    @Override
    public void update(Box room) {
        lesson.frame(lesson.bounds(Lesson.ROOMY), room.topPart(room.height() - HeatMap.LEGEND));
        lesson.heat.show(lesson.binding(), lesson.posed(), lesson.selection().joint());
    }

    @Override
    public void hover(@Nullable Pointer pointer) {
        pointed = pointer == null ? null : pointer.on(0).orElse(null);
    }

    @Override
    public Optional<Mode.Grip> press(Pointer pointer) {
        return lesson.grab(pointer);
    }

    @Override
    public void overStage(Box room) {
        lesson.heat.legend(
                lesson.painter(),
                room,
                lesson.rig().joint(lesson.selection().joint()).name());
    }

    @Override
    public void draw(Canvas canvas) {
        float[] points = lesson.posed();
        VertexBlend blend = blend();
        BlendMarks.wires(canvas, lesson, points);
        BlendMarks.bones(canvas, lesson.pose(), blend);
        BlendMarks.hover(canvas, lesson, lesson.binding(), points, pointed);
        BlendMarks.dots(canvas, blend);
    }

    private VertexBlend blend() {
        return new Blending(lesson.binding(), lesson.pose())
                .blend(lesson.selection().vertex());
    }
}

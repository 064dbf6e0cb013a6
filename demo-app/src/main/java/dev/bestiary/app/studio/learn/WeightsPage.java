package dev.bestiary.app.studio.learn;

import com.simsilica.lemur.HAlignment;
import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import dev.bestiary.Stages;
import dev.bestiary.Stages.Stage;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.stage.Joints;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.ui.BitmapTexture;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Control;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Painter;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Options;
import dev.bestiary.rig.Rig;
import java.nio.FloatBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Step 5: one joint's weights as a heat map, and one vertex's blend term by term. */
final class WeightsPage implements Page {
    private static final List<Inks> TERM_INKS = List.of(Inks.BLUE, Inks.GREEN, Inks.TEAL, Inks.GREY);
    private static final float LEGEND_WIDTH = 220;
    private static final float LEGEND_HEIGHT = 10;
    private static final float LEGEND_ROOM = 34;
    private static final float WIRE_OPACITY = 0.22f;
    /** The radii of the dots, in points. A term's grows with its weight. */
    private static final float MEAN_DOT = 4;

    private static final float LEAST_DOT = 3;
    private static final float DOT_GROWTH = 6;

    private final Lesson lesson;
    private final Bitmap heat = Inks.heat();
    private final BitmapTexture legend = new BitmapTexture();
    private @Nullable Creature known;
    private int joint;
    private int vertex;
    private int hovered = -1;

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
        return "Each vertex follows up to four joints, with weights that add up to 1. In a pose, each of those joints says where it alone would carry the vertex. The vertex goes to the weighted mean of those places: that is linear blend skinning.";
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
        float[] own = VertexBlend.weights(lesson.mesh(), joint);
        form.fact("Weights", Text.count(used));
        form.fact(
                "Joints a vertex",
                Text.format("%.2f", (double) used / lesson.mesh().vertexCount()));
        form.fact(
                "Vertices on this joint",
                Text.count(
                        IntStream.range(0, own.length).filter(i -> own[i] > 0).count()));
    }

    @Override
    public void controls(FormLayout form) {
        Rig rig = lesson.creature().rig();
        form.heading("Weighting");
        PageControls.setting(
                form,
                lesson.specimen,
                2,
                lesson.specimen.settings().weighting(),
                PageControls::meaning,
                Options::withWeighting);
        form.choice(
                "Heat map of",
                "The joint whose weights colour the skin",
                rig.joints().stream().map(Rig.Joint::name).toList(),
                rig.joint(joint).name(),
                this::pickJoint);
        form.heading("Vertex " + vertex);
        VertexBlend blend = blend();
        for (int i = 0; i < Joints.PER_VERTEX; i++) {
            if (i < blend.terms().size()) {
                term(form, i, blend.terms().get(i));
            } else {
                PageControls.key(form, Colors.CONTROL.rgba(), "unused", "0");
            }
        }
        PageControls.key(form, Colors.BONE.rgba(), "Weighted mean", place(blend.mean()));
        PageControls.pose(form, lesson.posture);
        String name = rig.joint(joint).name();
        form.slider(
                "Turn this joint",
                "Turns the joint of the heat map further",
                lesson.posture.turn(name),
                -180,
                180,
                "%.0f°",
                degrees -> lesson.posture.setTurn(name, Math.rint(degrees)));
    }

    @Override
    public void update(Box room) {
        follow(lesson.creature());
        lesson.frame(lesson.bounds(Lesson.ROOMY), room.topPart(room.height() - LEGEND_ROOM));
        // The weight is the texture coordinate, so that it is the weight that is interpolated and not its colour.
        float[] weights = VertexBlend.weights(lesson.mesh(), joint);
        float[] uvs = new float[2 * weights.length];
        for (int i = 0; i < weights.length; i++) {
            uvs[2 * i] = weights[i];
        }
        lesson.figure.show(lesson.posed(), FloatBuffer.wrap(uvs), lesson.mesh().triangles(), heat, false);
    }

    @Override
    public void exit() {
        legend.free();
    }

    @Override
    public void hover(@Nullable Pointer pointer) {
        hovered = pointer == null
                ? -1
                : pointer.on(0)
                        .flatMap(place -> lesson.vertexAt(place, lesson.posed()))
                        .orElse(-1);
    }

    @Override
    public Optional<Mode.Grip> press(Pointer pointer) {
        return lesson.grab(pointer, Vec2.ZERO, this::select);
    }

    @Override
    public void overStage(Box room) {
        Painter painter = lesson.painter();
        Box box = room.bottomPart(LEGEND_ROOM).centered(LEGEND_WIDTH, LEGEND_ROOM);
        painter.plate(box.inset(-LEGEND_HEIGHT, -LEGEND_HEIGHT / 2), Colors.PAPER.rgba());
        painter.picture(box.topPart(LEGEND_HEIGHT), legend.of(heat));
        Box line = box.bottomPart(LEGEND_ROOM - LEGEND_HEIGHT);
        String name = "Weight of " + lesson.creature().rig().joint(joint).name();
        painter.text(line, "0", TextStyle.SMALL, Colors.CAPTION, HAlignment.Left);
        painter.text(line.inset(LEGEND_HEIGHT, 0), name, TextStyle.SMALL, Colors.INK, HAlignment.Center);
        painter.text(line, "1", TextStyle.SMALL, Colors.CAPTION, HAlignment.Right);
    }

    @Override
    public void draw(Canvas canvas) {
        float[] points = lesson.posed();
        canvas.wires(
                lesson.triangles(points),
                lesson.mesh().bounds().width(),
                Colors.BONE.rgba().setAlpha(WIRE_OPACITY));
        Rig rig = lesson.creature().rig();
        List<Vec2> joints = VertexBlend.joints(lesson.pose());
        VertexBlend blend = blend();
        for (int i = 0; i < blend.terms().size(); i++) {
            int owner = blend.terms().get(i).joint();
            for (int child = owner + 1; child < rig.size(); child++) {
                if (rig.joint(child).parent() == owner) {
                    canvas.bone(
                            joints.get(owner),
                            joints.get(child),
                            TERM_INKS.get(i).rgba());
                }
            }
        }
        for (int i = 0; i < blend.terms().size(); i++) {
            VertexBlend.Term term = blend.terms().get(i);
            canvas.line(term.place(), blend.mean(), 3.5f, Colors.INK.rgba());
            canvas.line(term.place(), blend.mean(), 1.5f, TERM_INKS.get(i).rgba());
            canvas.dot(
                    term.place(),
                    LEAST_DOT + DOT_GROWTH * (float) term.weight(),
                    TERM_INKS.get(i).rgba());
        }
        canvas.dot(blend.mean(), MEAN_DOT, Colors.BONE.rgba());
        if (hovered >= 0 && hovered < lesson.mesh().vertexCount() && hovered != vertex) {
            canvas.dot(Triangle.place(points, hovered), LEAST_DOT, Colors.ACCENT.rgba());
        }
    }

    private void term(FormLayout form, int index, VertexBlend.Term term) {
        String name = lesson.creature().rig().joint(term.joint()).name();
        form.cell(TextStyle.BODY.line(), box -> {
            String tip = "Shows the heat map of " + name;
            boolean hot = form.ui().control("term " + index, tip, box, Control.Handler.click(() -> pickJoint(name)));
            if (hot || term.joint() == joint) {
                lesson.painter().plate(box.inset(-4, -2), (hot ? Colors.HOVER : Colors.CONTROL).rgba());
            }
            String value = Text.format("%.2f × %s", term.weight(), place(term.place()));
            PageControls.key(lesson.painter(), box, TERM_INKS.get(index).rgba(), name, value);
        });
    }

    /** A list may stay open while the creature changes, so the name may be gone. */
    private void pickJoint(String name) {
        Rig rig = lesson.creature().rig();
        IntStream.range(0, rig.size())
                .filter(i -> rig.joint(i).name().equals(name))
                .forEach(i -> joint = i);
    }

    private VertexBlend blend() {
        return VertexBlend.of(lesson.mesh(), vertex, lesson.pose().skinningMatrices());
    }

    private void select(int picked) {
        vertex = picked;
        joint = blend().terms().get(0).joint();
    }

    /** Keeps to the same place on a new mesh of the same body, and finds a telling vertex on another body. */
    private void follow(Creature creature) {
        Creature old = known;
        known = creature;
        if (old == null
                || !old.rig().joints().equals(creature.rig().joints())
                || old.stages().runs().size() != creature.stages().runs().size()) {
            select(VertexBlend.mostTelling(
                    creature.mesh(),
                    new LessonPose()
                            .pose(creature.rig(), lesson.specimen.clip())
                            .skinningMatrices()));
        } else if (!old.equals(creature)) {
            Vec2 place = Triangle.place(Lesson.rest(old.mesh()), vertex);
            long layer = old.stages().runs().stream()
                            .filter(run -> run.firstVertex() <= vertex)
                            .count()
                    - 1;
            Stages.Run run = creature.stages().runs().get((int) layer);
            float[] rest = Lesson.rest(creature.mesh());
            vertex = IntStream.range(run.firstVertex(), run.firstVertex() + run.vertexCount())
                    .boxed()
                    .min(Comparator.comparingDouble(i -> Triangle.place(rest, i).distance(place)))
                    .orElse(0);
        }
    }

    private static String place(Vec2 place) {
        return Text.format("(%.2f, %.2f)", place.x(), place.y());
    }
}

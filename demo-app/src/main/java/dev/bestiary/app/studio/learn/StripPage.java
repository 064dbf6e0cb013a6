package dev.bestiary.app.studio.learn;

import com.simsilica.lemur.HAlignment;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Control;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Painter;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Ui;
import dev.bestiary.app.studio.ui.Widgets;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.geometry.Vec2;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The first page: two bones and one strip of skin, with all of its weights in a table. */
final class StripPage implements Page {
    private static final float ROW = 24;
    private static final float TABLE = 4 * ROW;
    private static final float NAMES = 66;
    private static final float WIDEST = 560;
    private static final double STEP = 0.05;

    private final Lesson lesson;
    private final Selection selection;
    private boolean keepsSum = true;
    private @Nullable Vec2 pointed;

    StripPage(Lesson lesson) {
        this.lesson = lesson;
        selection = lesson.ofStrip;
    }

    @Override
    public String name() {
        return "Two bones";
    }

    @Override
    public String title() {
        return "Two bones and a strip of skin";
    }

    @Override
    public String text() {
        return "Skin is a mesh of triangles. Each corner is a vertex. The blue dot shows where the shoulder alone would put the white vertex, and the green dot where the elbow would. Two numbers, the weights, mix these two places.";
    }

    @Override
    public String caption() {
        return "Drag the skin to bend it. Click a vertex, then change its weights";
    }

    @Override
    public String hint() {
        return "Drag the skin to bend it. Click a vertex to choose it, or a weight to type a new one";
    }

    @Override
    public boolean showsStrip() {
        return true;
    }

    @Override
    public void facts(FormLayout form) {
        PageControls.strain(form, Strain.of(lesson.strip().binding(), blending().points()));
    }

    @Override
    public void controls(FormLayout form) {
        PageControls.pose(form, lesson);
        int column = column();
        form.heading("Weights of column " + (column + 1));
        for (int joint : List.of(Strip.SHOULDER, Strip.ELBOW)) {
            form.slider(
                    Text.label(Strip.RIG.joint(joint).name()) + " weight",
                    "How much the three vertices of this column follow that joint",
                    lesson.strip().weight(joint, column),
                    0,
                    1,
                    "%.2f",
                    weight -> set(joint, column, PageControls.snapped(weight, STEP)));
        }
        PageControls.toggle(
                form,
                "Keep the sum at 1",
                "When one weight rises, the other falls. Switch it off to see why that matters",
                keepsSum,
                this::setKeepsSum);
        form.heading("Where the vertex goes");
        BlendMarks.rows(form, Strip.RIG, blend(), 2, selection);
        if (!lesson.isInExercise()) {
            form.heading("All weights");
            form.columns(3);
            preset(form, "Rigid", "Each vertex follows one joint", Strip.RIGID);
            preset(form, "Narrow", "Three columns share the bend", Strip.USUAL);
            preset(form, "Wide", "Five columns share the bend", Strip.WIDE);
            form.button(
                    "Normalise",
                    "Divides the weights of each column by their sum, so that they add up to 1",
                    State.enabled(!IntStream.range(0, Strip.COLUMNS).allMatch(lesson.strip()::addsUp)),
                    () -> lesson.setStrip(lesson.strip().normalized()));
        }
    }

    @Override
    public void update(Box room) {
        float[] points = blending().points();
        lesson.frameAll(Strip.ROOM, points, room.topPart(room.height() - TABLE - HeatMap.LEGEND));
        lesson.heat.show(lesson.strip().binding(), points, selection.joint());
    }

    @Override
    public void hover(@Nullable Pointer pointer) {
        pointed = pointer == null ? null : pointer.on(0).orElse(null);
    }

    @Override
    public Optional<Mode.Grip> press(Pointer pointer) {
        return lesson.grab(pointer, blending(), vertex -> selection.set(selection.joint(), vertex));
    }

    @Override
    public void overStage(Box room) {
        Painter painter = lesson.painter();
        lesson.label(
                Vec2.ZERO,
                8,
                "(0, 0)",
                TextStyle.SMALL,
                Colors.CAPTION,
                room.topPart(room.height() - TABLE - HeatMap.LEGEND));
        lesson.heat.legend(
                painter,
                room.topPart(room.height() - TABLE),
                Strip.RIG.joint(selection.joint()).name());
        Box table = room.bottomPart(TABLE).centered(Math.min(WIDEST, room.width()), TABLE);
        painter.plate(table.inset(-4, 0), Colors.PAPER.rgba());
        List<String> names = List.of("Column", "Shoulder", "Elbow", "Sum");
        for (int row = 0; row < names.size(); row++) {
            painter.text(row(table.leftPart(NAMES), row), names.get(row), TextStyle.BODY, Colors.INK, HAlignment.Left);
        }
        float width = (table.width() - NAMES) / Strip.COLUMNS;
        for (int column = 0; column < Strip.COLUMNS; column++) {
            column(new Box(table.x() + NAMES + column * width, table.y(), width, TABLE), column);
        }
    }

    @Override
    public void draw(Canvas canvas) {
        Blending blending = blending();
        float[] points = blending.points();
        BlendMarks.origin(canvas);
        BlendMarks.strip(canvas, blending, points);
        BlendMarks.hover(canvas, lesson, blending.binding(), points, pointed);
        BlendMarks.dots(canvas, blend());
    }

    @Override
    public void reset() {
        keepsSum = true;
    }

    void setKeepsSum(boolean on) {
        keepsSum = on;
    }

    private void column(Box box, int column) {
        Painter painter = lesson.painter();
        Ui ui = lesson.bench.ui();
        Strip strip = lesson.strip();
        Runnable choose = () -> selection.set(selection.joint(), column * Strip.ROWS + selection.vertex() % Strip.ROWS);
        ui.control("column " + (column + 1), "", box, Control.Handler.click(choose));
        if (column == column()) {
            painter.plate(box, Colors.ACCENT.rgba());
        }
        painter.text(row(box, 0), "" + (column + 1), TextStyle.STRONG, Colors.INK, HAlignment.Center);
        for (int joint : List.of(Strip.SHOULDER, Strip.ELBOW)) {
            String shown = BlendMarks.number(strip.weight(joint, column));
            Widgets.field(
                    ui,
                    row(box, 1 + joint).inset(3, 1),
                    Strip.RIG.joint(joint).name() + " " + (column + 1),
                    "Type a weight from 0 to 1",
                    shown,
                    false,
                    typed -> PageControls.weight(typed, shown, lesson.bench.status())
                            .ifPresent(weight -> {
                                choose.run();
                                set(joint, column, weight);
                            }));
        }
        boolean sound = strip.addsUp(column);
        painter.text(
                row(box, 3),
                BlendMarks.number(strip.sum(column)),
                sound ? TextStyle.BODY : TextStyle.STRONG,
                sound ? Colors.INK : Colors.ERROR,
                HAlignment.Center);
    }

    private void set(int joint, int column, double weight) {
        Strip strip = lesson.strip().with(joint, column, weight);
        lesson.setStrip(keepsSum ? strip.with(1 - joint, column, 1 - weight) : strip);
    }

    private void preset(FormLayout form, String name, String tip, Strip strip) {
        form.button(name, tip, State.lit(lesson.strip().equals(strip)), () -> lesson.setStrip(strip));
    }

    private int column() {
        return selection.vertex() / Strip.ROWS;
    }

    /** Has a term for both joints, even one without weight, so that both dots are always there. */
    private VertexBlend blend() {
        Blending blending = blending();
        Vec2 rest = Triangle.place(blending.binding().rest(), selection.vertex());
        return new VertexBlend(Stream.of(Strip.SHOULDER, Strip.ELBOW)
                .map(joint -> new VertexBlend.Term(
                        joint,
                        joint,
                        lesson.strip().weight(joint, column()),
                        blending.matrix(joint).apply(rest)))
                .toList());
    }

    private Blending blending() {
        return new Blending(lesson.strip().binding(), lesson.pose());
    }

    private static Box row(Box box, int row) {
        return box.topPart((row + 1) * ROW).bottomPart(ROW);
    }
}

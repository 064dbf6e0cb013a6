package dev.bestiary.app.studio.learn;

import com.jme3.math.ColorRGBA;
import dev.bestiary.Creature;
import dev.bestiary.SkinnedMesh;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.stage.PosedTriangles;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.work.Newest;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Depth;
import dev.bestiary.options.Options;
import dev.bestiary.options.Weighting;
import dev.bestiary.rig.Pose;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The four weighting methods side by side, in one pose. */
final class ComparePage implements Page {
    private static final List<Weighting> METHODS =
            List.of(Weighting.RIGID, Weighting.NEAREST, Weighting.DENSITY, Weighting.SMOOTHED);
    private static final int COLUMNS = 2;
    /** The height of the two lines under each creature, in points. */
    private static final float LABELS = 42;

    private static final float WIRE_OPACITY = 0.2f;

    private record Entry(Weighting method, SkinnedMesh mesh, PosedTriangles triangles) {}

    private record Batch(Creature source, List<Entry> entries) {}

    @SuppressWarnings("ArrayRecordComponent") // It lives for one frame, and is never compared.
    private record Posed(Entry entry, Vec2 offset, float[] points, Strain strain) {}

    private final Lesson lesson;
    private final Newest<Batch> maker;
    private @Nullable Creature ordered;
    private @Nullable Batch batch;
    private List<Posed> shown = List.of();

    ComparePage(Lesson lesson) {
        this.lesson = lesson;
        maker = new Newest<>(lesson.worker);
    }

    @Override
    public String name() {
        return "Compare";
    }

    @Override
    public String title() {
        return "Four ways to weight";
    }

    @Override
    public String text() {
        return "The same mesh takes the same pose with four sets of weights. Where weights change abruptly, triangles stretch on the outside of a bend and fold over on the inside. Smoothing shares the bend among more triangles, so each has less to do.";
    }

    @Override
    public String caption() {
        return "Orange triangles are stretched, and pink ones have folded over";
    }

    @Override
    public String hint() {
        return "Drag a limb of any of the four to turn it on all of them";
    }

    @Override
    public void facts(FormLayout form) {
        form.fact("Triangles in each", Text.count(lesson.mesh().triangleCount()));
        PageControls.key(form, Inks.ORANGE.rgba(), "Stretched", Text.format("an edge over × %.1f", Strain.STRETCHED));
        PageControls.key(form, Inks.PINK.rgba(), "Folded", "shows its back");
    }

    @Override
    public void controls(FormLayout form) {
        PageControls.pose(form, lesson.posture);
        form.heading("Strain");
        PageControls.row(form, Colors.QUIET, "Method", "Stretched", "Folded", "Worst");
        for (Posed posed : shown) {
            Strain strain = posed.strain();
            PageControls.row(
                    form,
                    Colors.TEXT,
                    Text.label(posed.entry().method().name()),
                    Text.count(strain.count(Strain.Kind.STRETCHED)),
                    Text.count(strain.count(Strain.Kind.FOLDED)),
                    Text.format("× %.1f", strain.worstStretch()));
        }
        form.heading("Methods");
        METHODS.forEach(method -> form.note(Text.label(method.name()) + ". " + PageControls.meaning(method) + "."));
    }

    @Override
    public void update(Box room) {
        Creature creature = lesson.creature();
        if (!creature.equals(ordered)) {
            ordered = creature;
            maker.request(() -> make(creature));
        }
        maker.poll(made -> batch = made, lesson.bench.status()::complain);

        Bounds body = lesson.bounds(Lesson.ROOMY);
        double unit = Math.max(
                COLUMNS * body.width() / room.width(), body.height() / Math.max(1, room.height() / 2 - LABELS));
        Vec2 cell = new Vec2(unit * room.width() / COLUMNS, body.height() + unit * LABELS);
        double left = body.center().x() - cell.x() / 2;
        lesson.frame(new Bounds(left, body.maxY() - 2 * cell.y(), left + COLUMNS * cell.x(), body.maxY()), room);

        shown = new ArrayList<>();
        if (batch != null && batch.source().rig().joints().equals(creature.rig().joints())) {
            Pose pose = lesson.pose();
            for (Entry entry : batch.entries()) {
                int row = shown.size() / COLUMNS;
                shown.add(pose(entry, pose, new Vec2(shown.size() % COLUMNS * cell.x(), -row * cell.y())));
            }
        }
    }

    @Override
    public boolean isBusy() {
        return maker.isBusy();
    }

    @Override
    public Optional<Mode.Grip> press(Pointer pointer) {
        return shown.stream()
                .flatMap(posed -> lesson.grab(pointer, posed.offset(), vertex -> {}).stream())
                .findFirst();
    }

    @Override
    public void overStage(Box room) {
        Bounds body = lesson.bounds(Lesson.ROOMY);
        for (Posed posed : shown) {
            Vec2 foot = posed.offset().plus(body.center().x(), body.minY());
            String counts = Text.format(
                    "%,d stretched  ·  %,d folded",
                    posed.strain().count(Strain.Kind.STRETCHED), posed.strain().count(Strain.Kind.FOLDED));
            lesson.label(foot, 0, Text.label(posed.entry().method().name()), TextStyle.STRONG, Colors.INK, room);
            lesson.label(foot, TextStyle.STRONG.line(), counts, TextStyle.SMALL, Colors.CAPTION, room);
        }
    }

    @Override
    public void draw(Canvas canvas) {
        for (Posed posed : shown) {
            Entry entry = posed.entry();
            canvas.clay(entry.triangles());
            canvas.wires(
                    entry.triangles(),
                    entry.mesh().bounds().width(),
                    Colors.INK.rgba().setAlpha(WIRE_OPACITY));
            mark(canvas, posed, Strain.Kind.STRETCHED, Inks.ORANGE.rgba());
            mark(canvas, posed, Strain.Kind.FOLDED, Inks.PINK.rgba());
        }
    }

    /** Marks lie over everything, and have a rim, since a fold is often a sliver under other triangles. */
    private static void mark(Canvas canvas, Posed posed, Strain.Kind kind, ColorRGBA color) {
        IntBuffer corners = posed.entry().mesh().triangles();
        List<Strain.Kind> kinds = posed.strain().kinds();
        for (int i = 0; i < kinds.size(); i++) {
            if (kinds.get(i) == kind) {
                Triangle triangle = Triangle.of(corners, 3 * i, posed.points());
                List<Vec2> rim = List.of(triangle.a(), triangle.b(), triangle.c());
                rim.forEach(corner -> canvas.onTop().corner((float) corner.x(), (float) corner.y(), 0, color));
                canvas.loop(rim, 1, color);
            }
        }
    }

    private static Posed pose(Entry entry, Pose pose, Vec2 offset) {
        float[] points = entry.mesh().skinned(pose);
        Strain strain = Strain.of(entry.mesh().triangles(), Lesson.rest(entry.mesh()), points);
        for (int i = 0; i < points.length; i += 3) {
            points[i] += (float) offset.x();
            points[i + 1] += (float) offset.y();
        }
        entry.triangles().moveTo(points);
        return new Posed(entry, offset, points, strain);
    }

    /** Their maps are not shown, so small ones will do. */
    private static Batch make(Creature source) {
        Options options = source.options().withTextureSize(Workshop.DRAFT_SIZE).withDepth(Depth.LAYERED);
        return new Batch(
                source,
                METHODS.stream()
                        .map(method -> {
                            Creature creature = Creature.of(source.blueprint(), options.withWeighting(method));
                            return new Entry(method, creature.mesh(), new PosedTriangles(creature));
                        })
                        .toList());
    }
}

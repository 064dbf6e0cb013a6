package dev.bestiary.app.studio.learn;

import com.jme3.math.ColorRGBA;
import com.simsilica.lemur.HAlignment;
import dev.bestiary.Creature;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.stage.PosedTriangles;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Widgets;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.app.studio.work.Newest;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Depth;
import dev.bestiary.options.Options;
import dev.bestiary.options.Skinning;
import dev.bestiary.options.Weighting;
import dev.bestiary.rig.Pose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Any weights under any method, side by side in one pose. */
final class ComparePage implements Page {
    /** Stands for the lesson's own weights with the paint on them. The others are without paint. */
    static final String PAINTED = "Painted";

    private static final List<Weighting> WEIGHTINGS =
            List.of(Weighting.RIGID, Weighting.NEAREST, Weighting.DENSITY, Weighting.SMOOTHED);
    private static final List<String> WEIGHTS = Stream.concat(
                    WEIGHTINGS.stream().map(each -> Text.label(each.name())), Stream.of(PAINTED))
            .toList();
    /** The height of the three lines under each creature, in points. */
    private static final float LABELS = 56;

    private static final float WIRE_OPACITY = 0.2f;

    /** What one copy shows. */
    record Choice(String weights, Skinning method) {}

    private record Batch(Creature source, Map<String, Creature> byWeights, List<PosedTriangles> triangles) {}

    @SuppressWarnings("ArrayRecordComponent") // It lives for one frame, and is never compared.
    private record Copy(
            String name, Binding binding, PosedTriangles triangles, Vec2 offset, float[] points, Strain strain) {}

    private final Lesson lesson;
    private final Newest<Batch> maker;
    private List<Choice> choices = everyWeighting(Skinning.LINEAR);
    private @Nullable Creature ordered;
    private @Nullable Batch batch;
    private List<Copy> shown = List.of();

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
        return "Weights and methods, side by side";
    }

    @Override
    public String text() {
        return "Each copy has the same mesh and the same pose. The weights say how much a vertex follows each joint. The method says how those joints are mixed. Sudden changes of weight fold and stretch triangles. The linear method loses area in a sharp bend.";
    }

    @Override
    public String caption() {
        return "Orange triangles are stretched, and pink ones have folded over";
    }

    @Override
    public String hint() {
        return "Drag a limb of any copy to turn it on all of them";
    }

    @Override
    public void facts(FormLayout form) {
        form.fact("Triangles in each", Text.count(lesson.mesh().triangleCount()));
        PageControls.key(
                form,
                Strain.Kind.STRETCHED.ink().rgba(),
                "Stretched",
                Text.format("an edge over × %.1f", Strain.STRETCHED));
        PageControls.key(form, Strain.Kind.FOLDED.ink().rgba(), "Folded", "shows its back");
    }

    @Override
    public void controls(FormLayout form) {
        PageControls.body(form, lesson);
        form.heading("Weights and method of each copy");
        for (int i = 0; i < choices.size(); i++) {
            choose(form, i);
        }
        if (!lesson.isInExercise()) {
            Choice last = choices.get(choices.size() - 1);
            List<Choice> weightings = everyWeighting(last.method());
            List<Choice> methods = Arrays.stream(Skinning.values())
                    .map(method -> new Choice(last.weights(), method))
                    .toList();
            form.columns(2);
            form.button(
                    "All weights",
                    "Shows the four automatic weights under one method",
                    State.lit(choices.equals(weightings)),
                    () -> show(weightings));
            form.button(
                    "All methods",
                    "Shows the three methods on the same weights",
                    State.lit(choices.equals(methods)),
                    () -> show(methods));
            PageControls.joint(form, lesson);
        }
        PageControls.pose(form, lesson);
        form.heading("Methods");
        Arrays.stream(Skinning.values())
                .forEach(method -> form.note(Methods.name(method) + ". " + Methods.meaning(method) + "."));
        form.heading("Weights");
        WEIGHTINGS.forEach(each -> form.note(Text.label(each.name()) + ". " + PageControls.meaning(each) + "."));
        form.note(PAINTED + ". With your own changes, from the Paint page.");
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
        int columns = unit(body, room, 1) < unit(body, room, 2) ? 1 : 2;
        int rows = (choices.size() + columns - 1) / columns;
        double unit = unit(body, room, columns);
        Vec2 cell = new Vec2(unit * room.width() / columns, body.height() + unit * LABELS);
        double left = body.center().x() - cell.x() / 2;
        lesson.frame(new Bounds(left, body.maxY() - rows * cell.y(), left + columns * cell.x(), body.maxY()), room);

        shown = new ArrayList<>();
        Batch ready = ready().orElse(null);
        for (int i = 0; ready != null && i < choices.size(); i++) {
            int row = i / columns;
            shown.add(copy(ready, i, new Vec2(i % columns * cell.x(), -row * cell.y())));
        }
    }

    @Override
    public boolean isBusy() {
        return maker.isBusy();
    }

    @Override
    public Optional<Mode.Grip> press(Pointer pointer) {
        Selection selection = lesson.selection();
        return shown.stream()
                .flatMap(copy -> lesson
                        .grab(
                                pointer,
                                copy.binding(),
                                copy.points(),
                                copy.offset(),
                                vertex -> selection.set(
                                        new Blending(copy.binding(), lesson.pose())
                                                .blend(vertex)
                                                .heaviest(),
                                        selection.vertex()))
                        .stream())
                .findFirst();
    }

    @Override
    public void overStage(Box room) {
        Bounds body = lesson.bounds(Lesson.ROOMY);
        for (Copy copy : shown) {
            Vec2 foot = copy.offset().plus(body.center().x(), body.minY());
            Strain strain = copy.strain();
            String counts = Text.format(
                    "%,d stretched  ·  %,d folded",
                    strain.count(Strain.Kind.STRETCHED), strain.count(Strain.Kind.FOLDED));
            String sizes = Text.format("Lost area %s  ·  stretch × %.1f", strain.lostPercent(), strain.worstStretch());
            float line = TextStyle.STRONG.line();
            lesson.label(foot, 0, copy.name(), TextStyle.STRONG, Colors.INK, room.inset(0, -8));
            lesson.label(foot, line, sizes, TextStyle.SMALL, Colors.CAPTION, room.inset(0, -8));
            lesson.label(
                    foot, line + TextStyle.SMALL.line(), counts, TextStyle.SMALL, Colors.CAPTION, room.inset(0, -8));
        }
    }

    @Override
    public void draw(Canvas canvas) {
        for (Copy copy : shown) {
            canvas.clay(copy.triangles());
            canvas.wires(
                    copy.triangles(),
                    lesson.mesh().bounds().width(),
                    Colors.INK.rgba().setAlpha(WIRE_OPACITY));
            // Marks lie over everything, and have a rim, since a fold is often a sliver under other triangles.
            copy.strain().forEachFault((kind, triangle) -> {
                ColorRGBA color = kind.ink().rgba();
                List<Vec2> rim = Triangle.of(copy.binding().corners(), 3 * triangle, copy.points())
                        .corners();
                rim.forEach(corner -> canvas.onTop().corner((float) corner.x(), (float) corner.y(), 0, color));
                canvas.loop(rim, 1, color);
            });
        }
    }

    @Override
    public void reset() {
        choices = everyWeighting(Skinning.LINEAR);
    }

    /** Shows up to four copies. */
    void show(List<Choice> copies) {
        choices = List.copyOf(copies);
    }

    /** Returns what some pose would do to a copy, once its mesh has been made. */
    Optional<Strain> strain(int copy, Pose pose) {
        Choice choice = choices.get(copy);
        return ready().map(ready -> ready.byWeights().get(choice.weights()))
                .map(creature -> Strain.of(Binding.of(creature), creature.mesh().skinned(pose, choice.method())));
    }

    /** Returns the size of a point at which all copies fit, in so many columns. */
    private double unit(Bounds body, Box room, int columns) {
        int rows = (choices.size() + columns - 1) / columns;
        return Math.max(
                columns * body.width() / room.width(), body.height() / Math.max(1, room.height() / rows - LABELS));
    }

    private Optional<Batch> ready() {
        return Optional.ofNullable(batch)
                .filter(made -> made.source().rig().joints().equals(lesson.rig().joints()));
    }

    private void choose(FormLayout form, int index) {
        Choice choice = choices.get(index);
        String letter = letter(index);
        Consumer<Choice> change = next -> show(IntStream.range(0, choices.size())
                .mapToObj(i -> i == index ? next : choices.get(i))
                .toList());
        form.row(0.17f, 1.05f, 1.45f);
        form.cell(
                FormLayout.ROW,
                box -> lesson.painter().text(box.inset(-2, 0), letter, TextStyle.STRONG, Colors.TEXT, HAlignment.Left));
        form.cell(
                FormLayout.ROW,
                box -> Widgets.choice(
                        form.ui(),
                        box,
                        "Weights " + letter,
                        "The weights of copy " + letter,
                        WEIGHTS,
                        choice.weights(),
                        weights -> change.accept(new Choice(weights, choice.method()))));
        form.cell(
                FormLayout.ROW,
                box -> Widgets.choice(
                        form.ui(),
                        box,
                        "Method " + letter,
                        "The method of copy " + letter,
                        Methods.names(),
                        Methods.name(choice.method()),
                        method -> change.accept(new Choice(choice.weights(), Methods.named(method)))));
    }

    private Copy copy(Batch ready, int index, Vec2 offset) {
        Choice choice = choices.get(index);
        Creature creature = Objects.requireNonNull(ready.byWeights().get(choice.weights()));
        Binding binding = Binding.of(creature);
        float[] points = Lesson.pressed(creature, creature.mesh().skinned(lesson.pose(), choice.method()));
        Strain strain = Strain.of(binding, points);
        for (int i = 0; i < points.length; i += 3) {
            points[i] += (float) offset.x();
            points[i + 1] += (float) offset.y();
        }
        ready.triangles().get(index).moveTo(points);
        String name = letter(index) + ": " + choice.weights() + ", "
                + Methods.name(choice.method()).toLowerCase(Locale.ROOT);
        return new Copy(name, binding, ready.triangles().get(index), offset, points, strain);
    }

    private static String letter(int index) {
        return Character.toString('A' + index);
    }

    private static List<Choice> everyWeighting(Skinning method) {
        return WEIGHTS.stream()
                .limit(WEIGHTINGS.size())
                .map(weights -> new Choice(weights, method))
                .toList();
    }

    /** Their maps are not shown, so small ones will do. Weights move no vertex, so all have the same triangles. */
    private static Batch make(Creature source) {
        Options options = source.options().withTextureSize(Workshop.DRAFT_SIZE).withDepth(Depth.LAYERED);
        Blueprint bare = source.blueprint().withWeights(List.of());
        Map<String, Creature> byWeights = new HashMap<>(Map.of(PAINTED, source));
        WEIGHTINGS.forEach(
                each -> byWeights.put(Text.label(each.name()), Creature.of(bare, options.withWeighting(each))));
        byWeights.values().forEach(creature -> creature.mesh().rotationCenters()); // Too slow for a frame.
        return new Batch(
                source,
                byWeights,
                Stream.generate(() -> new PosedTriangles(source))
                        .limit(WEIGHTINGS.size())
                        .toList());
    }
}

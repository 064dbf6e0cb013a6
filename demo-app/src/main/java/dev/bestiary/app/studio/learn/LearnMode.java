package dev.bestiary.app.studio.learn;

import dev.bestiary.Stages;
import dev.bestiary.Stages.Stage;
import dev.bestiary.app.studio.mode.Captions;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Shortcut;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.app.studio.work.Undoable;
import dev.bestiary.app.sweep.Thesis;
import dev.bestiary.options.Options;
import dev.bestiary.plan.BodyPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A lab for skinning, and a lesson that steps through the pipeline on the studio's creature, with every setting live. */
public final class LearnMode implements Mode {
    /** The height of the caption, and the margin round a page's picture, in points. */
    private static final float CAPTION = 64;

    private static final float MARGIN = 16;
    private static final double NANOS_PER_MILLI = 1e6;
    /** The seed of the classic creature that the written lesson shows. Each press takes the next. */
    private static final int FIRST_CLASSIC = 12;

    private final Workbench bench;
    private final Lesson lesson;
    private final LessonHistory history;
    private final List<Page> steps;
    private final List<Page> lab;
    private final ExercisesPage exercises;
    private final List<Page> pages;
    private int classicSeed = FIRST_CLASSIC;
    private Page page;
    /** The page that was asked for. It opens at the start of a frame, so that no page is drawn before it is updated. */
    private Page wanted;

    public LearnMode(Workbench bench) {
        this.bench = bench;
        lesson = new Lesson(bench);
        history = new LessonHistory(lesson);
        StripPage strip = new StripPage(lesson);
        MatricesPage matrices = new MatricesPage(lesson);
        PaintPage paint = new PaintPage(lesson);
        ComparePage compare = new ComparePage(lesson);
        exercises = new ExercisesPage(
                lesson, history, Exercise.all(lesson, strip, matrices, paint, compare), next -> wanted = next);
        lab = List.of(strip, matrices, paint, compare, exercises, new PapersPage(lesson));
        steps = List.of(
                new SkeletonPage(lesson),
                new FieldPage(lesson),
                new OutlinePage(lesson),
                new TrianglesPage(lesson),
                new WeightsPage(lesson),
                new TexturePage(lesson),
                new DepthPage(lesson),
                new CoatPage(lesson),
                new SpeedPage(lesson));
        pages = Stream.concat(lab.stream(), steps.stream()).toList();
        page = pages.get(0);
        wanted = page;
    }

    @Override
    public String name() {
        return "Learn";
    }

    @Override
    public String purpose() {
        return "Try out skinning, paint weights, and see how a creature is made";
    }

    @Override
    public String hint() {
        return page.hint();
    }

    @Override
    public List<Shortcut> gestures() {
        return List.of(
                Shortcut.gesture("Drag a limb", "Turn it, on a page with a pose"),
                Shortcut.gesture("Click a vertex", "Choose it, and its main joint"),
                Shortcut.gesture("Drag on Paint", "Paint weights. With Shift, choose or turn"));
    }

    @Override
    public List<Shortcut> shortcuts() {
        List<Shortcut> keys = new ArrayList<>();
        keys.add(new Shortcut("Right", "Next page", () -> turn(1)));
        keys.add(new Shortcut("Left", "Previous page", () -> turn(-1)));
        keys.add(new Shortcut("Space", "Play or pause", lesson::togglePlay));
        keys.add(new Shortcut("R", "Rest pose", () -> lesson.posture().rest()));
        pages.forEach(each -> keys.add(new Shortcut(key(each), each.name(), () -> wanted = each)));
        return keys;
    }

    @Override
    public Optional<Undoable> ownHistory() {
        return Optional.of(history);
    }

    @Override
    public void enter() {
        lesson.specimen.setStandIn(null);
        history.clear();
        bench.stage().setCreatureShown(false);
        lesson.specimen.startFrom(bench.stage().creature().orElseThrow());
        lesson.camera().front();
        page.enter();
        update(0);
    }

    @Override
    public void exit() {
        exercises.stop();
        leavePage();
        bench.stage().setCreatureShown(true);
    }

    @Override
    public boolean framesCreature() {
        return false;
    }

    @Override
    public void update(float seconds) {
        if (!wanted.equals(page)) {
            leavePage();
            page = wanted;
            page.enter();
        }
        exercises.follow(page);
        history.update();
        lesson.specimen.update(
                bench.stage().creature().orElseThrow(), bench.ui().isInGesture());
        lesson.ofCreature.follow(lesson);
        lesson.setOnStrip(page.showsStrip());
        lesson.posture().update(seconds);
        page.update(room(lesson.camera().view()));
    }

    @Override
    public boolean isBusy() {
        return !wanted.equals(page) || lesson.specimen.isBusy() || page.isBusy();
    }

    @Override
    public void panel(FormLayout form) {
        form.heading("The skinning lab");
        form.segments(3, lab, page, Page::name, this::tip, each -> wanted = each);
        Exercise exercise = exercises.running().orElse(null);
        if (exercise != null) {
            exercises.brief(form, exercise);
        } else {
            form.heading("How a creature is made");
            form.segments(3, steps, page, step -> key(step) + " " + step.name(), this::tip, step -> wanted = step);
            form.heading(page.name());
            if (page.stage().isPresent()) {
                form.note(PapersPage.THESIS);
            }
            form.text(page.text());
        }
        form.heading("In numbers");
        page.facts(form);
        page.stage().ifPresent(stage -> {
            Stages stages = lesson.creature().stages();
            double whole =
                    Arrays.stream(Stage.values()).mapToLong(stages::nanos).sum();
            form.fact("This step took", Text.format("%.2f ms", stages.nanos(stage) / NANOS_PER_MILLI));
            form.fact("All steps took", Text.format("%.1f ms", whole / NANOS_PER_MILLI));
        });
    }

    @Override
    public boolean hasInspector() {
        return true;
    }

    @Override
    public void inspector(FormLayout form) {
        page.controls(form);
        if (page.stage().isEmpty() && !(page instanceof CoatPage)) {
            return;
        }
        Specimen specimen = lesson.specimen;
        form.heading("All settings");
        form.columns(2);
        preset(form, "Defaults", "The library's own settings", Specimen.DEFAULTS);
        preset(
                form,
                "As published",
                "The settings of Madis Janno's thesis (2018): step 0.05, a grid of interior points, density weights, z from height, maps of 256",
                Thesis.OPTIONS);
        PageControls.body(form, lesson);
        form.columns(2);
        form.button(
                "Classic creature",
                "Shows a new creature of the thesis's kind, in Learn only",
                State.lit(specimen.standIn().filter(body -> !Strip.isArm(body)).isPresent()),
                () -> specimen.setStandIn(BodyPlan.CLASSIC.blueprint(classicSeed++)));
        form.button(
                "Time again",
                "Makes the creature again. The first few times are slow, while Java warms up",
                specimen::repeat);
        form.note(
                "The settings, the arm and the classic creature stay in Learn. Other modes and exports never use them.");
    }

    @Override
    public void overStage(Box stage) {
        page.overStage(room(stage));
        exercises
                .running()
                .ifPresentOrElse(
                        exercise -> Captions.write(lesson.painter(), stage, exercise.name(), exercises.status()),
                        () -> Captions.write(lesson.painter(), stage, page.title(), page.caption()));
    }

    @Override
    public void draw(Canvas canvas) {
        page.draw(canvas);
        exercises
                .running()
                .filter(exercise -> exercise.page().equals(page))
                .ifPresent(exercise -> exercise.marks().accept(canvas));
    }

    @Override
    public void hover(@Nullable Pointer pointer) {
        page.hover(pointer);
    }

    @Override
    public Optional<Grip> press(Pointer pointer) {
        return page.press(pointer);
    }

    Lesson lesson() {
        return lesson;
    }

    private void preset(FormLayout form, String name, String tip, Options options) {
        form.button(name, tip, State.lit(lesson.specimen.settings().equals(options)), () -> {
            lesson.specimen.set(options);
            page.reset();
        });
    }

    private void turn(int by) {
        wanted = pages.get(Math.max(0, Math.min(pages.size() - 1, pages.indexOf(wanted) + by)));
    }

    private void leavePage() {
        page.exit();
        lesson.figure.hide();
        lesson.heat.free();
        lesson.camera().front();
    }

    /** The steps have digits, and the papers, which come before them, 0. The others have their first letters. */
    private String key(Page each) {
        return steps.contains(each) || each instanceof PapersPage
                ? Integer.toString(steps.indexOf(each) + 1)
                : each.name().substring(0, 1);
    }

    private String tip(Page each) {
        return each.title() + " (" + key(each) + ")";
    }

    private static Box room(Box stage) {
        return stage.bottomPart(Math.max(0, stage.height() - CAPTION)).inset(MARGIN, MARGIN / 2);
    }
}

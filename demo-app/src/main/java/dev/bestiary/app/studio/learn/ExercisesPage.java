package dev.bestiary.app.studio.learn;

import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Painter;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Widgets;
import dev.bestiary.app.studio.ui.Widgets.State;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The list of exercises, and the one that is going on. That borrows the lab, and gives it back as it was. */
final class ExercisesPage implements Page {
    private static final float CARD = 74;
    private static final float BUTTON = 76;

    private final Lesson lesson;
    private final LessonHistory history;
    private final List<Exercise> exercises;
    private final Consumer<Page> opener;
    private final Set<String> solved = new HashSet<>();
    private @Nullable Exercise running;
    private Exercise.Verdict verdict = Exercise.Verdict.WAITING;
    private Runnable giveBack = () -> {};
    private boolean hinted;

    ExercisesPage(Lesson lesson, LessonHistory history, List<Exercise> exercises, Consumer<Page> opener) {
        this.lesson = lesson;
        this.history = history;
        this.exercises = exercises;
        this.opener = opener;
    }

    @Override
    public String name() {
        return "Exercises";
    }

    @Override
    public String title() {
        return "Test yourself";
    }

    @Override
    public String text() {
        return "Each exercise takes a minute or two, on one of the lab's pages. It tells you when you have solved it. None of them changes your creature.";
    }

    @Override
    public String caption() {
        return "Start with the first one";
    }

    @Override
    public String hint() {
        return "Click Start to begin an exercise";
    }

    @Override
    public void facts(FormLayout form) {
        form.fact("Solved", solved.size() + " of " + exercises.size());
    }

    @Override
    public void controls(FormLayout form) {
        PageControls.words(form);
    }

    @Override
    public void update(Box room) {}

    @Override
    public void overStage(Box room) {
        Painter painter = lesson.painter();
        for (int i = 0; i < exercises.size(); i++) {
            Exercise exercise = exercises.get(i);
            boolean done = solved.contains(exercise.name());
            Box card = room.topPart((i + 1) * (CARD + 16)).bottomPart(CARD + 16).inset(0, 3);
            String title = (i + 1) + ". " + exercise.name() + (done ? " (solved)" : "");
            PageControls.card(painter, card, BUTTON + 10, title, exercise.task());
            Widgets.button(
                    lesson.bench.ui(),
                    card.inset(10, 0).rightPart(BUTTON).centered(BUTTON, FormLayout.ROW),
                    "Start " + (i + 1),
                    done ? "Again" : "Start",
                    "",
                    State.lit(!done),
                    () -> start(exercise));
        }
    }

    Optional<Exercise> running() {
        return Optional.ofNullable(running);
    }

    /** Returns how the running exercise stands, in a line. */
    String status() {
        return verdict.solved() ? "Solved. Well done!" : verdict.lack();
    }

    /** Checks the running exercise, or ends it if its page has been left or a file has been opened. */
    void follow(Page open) {
        if (running != null && (!running.page().equals(open) || history.hasWorkChanged())) {
            stop();
        }
        if (running != null) {
            verdict = running.check().get();
            if (verdict.solved() && !lesson.bench.ui().isInGesture()) {
                solved.add(running.name());
            }
        }
    }

    /** Fills the left panel in place of the page's own text. */
    void brief(FormLayout form, Exercise exercise) {
        int index = exercises.indexOf(exercise);
        form.heading("Exercise " + (index + 1) + " of " + exercises.size());
        form.text(verdict.solved() ? exercise.idea() : exercise.task());
        form.text(status(), TextStyle.STRONG, verdict.solved() ? Colors.ACCENT : Colors.TEXT);
        form.columns(3);
        form.button("Hint", "Shows a hint", State.enabled(!hinted), () -> hinted = true);
        form.button("Stop", "Goes back to the list", () -> opener.accept(this));
        form.button("Next", "Goes on to the next exercise", State.lit(verdict.solved()), () -> {
            if (index + 1 < exercises.size()) {
                start(exercises.get(index + 1));
            } else {
                opener.accept(this);
            }
        });
        if (hinted) {
            form.note(exercise.hint());
        }
    }

    void stop() {
        if (running != null) {
            running = null;
            lesson.setInExercise(false);
            giveBack.run();
        }
    }

    private void start(Exercise exercise) {
        stop();
        Runnable restore = history.suspend();
        giveBack = () -> {
            restore.run();
            exercise.page().reset();
            lesson.resetTwoBones();
        };
        lesson.resetTwoBones();
        lesson.setStrip(Strip.USUAL);
        lesson.setRules(Rules.KEPT);
        lesson.specimen.set(Specimen.DEFAULTS);
        exercise.page().reset();
        exercise.setUp().run();
        history.clear();
        running = exercise;
        verdict = Exercise.Verdict.WAITING;
        hinted = false;
        lesson.setInExercise(true);
        opener.accept(exercise.page());
    }
}

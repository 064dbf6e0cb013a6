package dev.bestiary.app.studio.learn;

import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.work.History;
import dev.bestiary.app.studio.work.Undoable;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.options.Options;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Undo in Learn. It takes back what was done since the tab was opened, and never reaches an edit of another tab. */
final class LessonHistory implements Undoable {
    private record State(Options settings, @Nullable Blueprint standIn, Strip strip, Rules rules, Work work) {}

    private final Workbench bench;
    private final Lesson lesson;
    private final Specimen specimen;
    private History<State> history;

    LessonHistory(Lesson lesson) {
        this.lesson = lesson;
        bench = lesson.bench;
        specimen = lesson.specimen;
        history = new History<>(state());
    }

    void clear() {
        history = new History<>(state());
    }

    /** Returns what brings back these steps and the lab as it is now, whatever is done or cleared meanwhile. */
    Runnable suspend() {
        update();
        History<State> kept = history;
        return () -> {
            history = kept;
            apply(kept.present());
        };
    }

    boolean hasWorkChanged() {
        return !history.present().work().equals(bench.workshop().work());
    }

    /** Makes a step of whatever has changed since the last call. */
    void update() {
        State before = history.present();
        if (hasWorkChanged()) {
            specimen.setStandIn(null); // A file or a coat that was opened must be seen.
            record(bench.workshop().undoName().orElse("creature"));
        } else if (!before.equals(state())) {
            record(change(before, state()));
        }
    }

    @Override
    public Optional<String> undoName() {
        return history.undoName();
    }

    @Override
    public Optional<String> redoName() {
        return history.redoName();
    }

    @Override
    public void undo() {
        update();
        undoName().ifPresent(name -> {
            history.undo();
            show(name, "Undid: ");
        });
    }

    @Override
    public void redo() {
        update();
        redoName().ifPresent(name -> {
            history.redo();
            show(name, "Redid: ");
        });
    }

    private void record(String name) {
        history.record(name, bench.ui().gesture(), state());
    }

    private void show(String name, String deed) {
        State state = history.present();
        apply(state);
        bench.workshop().restore(name, state.work());
        bench.status().say(deed + name);
    }

    private void apply(State state) {
        specimen.set(state.settings());
        specimen.setStandIn(state.standIn());
        lesson.setStrip(state.strip());
        lesson.setRules(state.rules());
    }

    private static String change(State before, State after) {
        Blueprint old = before.standIn();
        Blueprint body = after.standIn();
        if (!Objects.equals(old, body)) {
            return old != null
                            && body != null
                            && old.withWeights(body.weights()).equals(body)
                    ? "painted weights"
                    : "body";
        }
        return !before.strip().equals(after.strip())
                ? "weights"
                : before.rules().equals(after.rules()) ? "settings" : "rule";
    }

    private State state() {
        return new State(
                specimen.settings(),
                specimen.standIn().orElse(null),
                lesson.strip(),
                lesson.rules(),
                bench.workshop().work());
    }
}

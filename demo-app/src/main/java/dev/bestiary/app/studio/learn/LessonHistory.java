package dev.bestiary.app.studio.learn;

import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.work.History;
import dev.bestiary.app.studio.work.Undoable;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.options.Options;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Undo in Learn. It takes back what was done since the tab was opened, and never reaches an edit of another tab. */
final class LessonHistory implements Undoable {
    private record State(Options settings, @Nullable Blueprint standIn, Work work) {}

    private final Workbench bench;
    private final Specimen specimen;
    private History<State> history;

    LessonHistory(Workbench bench, Specimen specimen) {
        this.bench = bench;
        this.specimen = specimen;
        history = new History<>(state());
    }

    void clear() {
        history = new History<>(state());
    }

    /** Makes a step of whatever has changed since the last call. */
    void update() {
        State before = history.present();
        if (!before.work().equals(bench.workshop().work())) {
            specimen.setStandIn(null); // A file or a skin that was opened must be seen.
            record(bench.workshop().undoName().orElse("creature"));
        } else if (!before.equals(state())) {
            record(before.settings().equals(specimen.settings()) ? "classic creature" : "settings");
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
        specimen.set(state.settings());
        specimen.setStandIn(state.standIn());
        bench.workshop().restore(name, state.work());
        bench.status().say(deed + name);
    }

    private State state() {
        return new State(
                specimen.settings(),
                specimen.standIn().orElse(null),
                bench.workshop().work());
    }
}

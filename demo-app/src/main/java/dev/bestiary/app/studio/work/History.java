package dev.bestiary.app.studio.work;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The present state, and the steps to undo and redo. Edits of one name in one gesture, such as a drag, are one step. */
public final class History<T> implements Undoable {
    private static final int MOST_STEPS = 200;

    private record Step<T>(String name, T state) {}

    private final Deque<Step<T>> past = new ArrayDeque<>();
    private final Deque<Step<T>> future = new ArrayDeque<>();
    private T present;
    private String openStep = "";

    public History(T first) {
        present = first;
    }

    public T present() {
        return present;
    }

    public void record(String name, int gesture, T next) {
        String step = gesture + " " + name;
        if (!step.equals(openStep)) {
            past.push(new Step<>(name, present));
            if (past.size() > MOST_STEPS) {
                past.removeLast();
            }
        }
        openStep = step;
        future.clear();
        present = next;
    }

    @Override
    public Optional<String> undoName() {
        return Optional.ofNullable(past.peek()).map(Step::name);
    }

    @Override
    public Optional<String> redoName() {
        return Optional.ofNullable(future.peek()).map(Step::name);
    }

    @Override
    public void undo() {
        move(past, future);
    }

    @Override
    public void redo() {
        move(future, past);
    }

    boolean undoGives(T state) {
        return !past.isEmpty() && past.element().state().equals(state);
    }

    boolean redoGives(T state) {
        return !future.isEmpty() && future.element().state().equals(state);
    }

    /** Goes back to a state that is known to be good, without a step of its own. */
    void retreat(T good) {
        present = good;
        openStep = "";
        if (undoGives(good)) {
            past.pop();
        }
    }

    private void move(Deque<Step<T>> from, Deque<Step<T>> to) {
        Step<T> step = from.poll();
        if (step != null) {
            to.push(new Step<>(step.name(), present));
            present = step.state();
            openStep = "";
        }
    }
}

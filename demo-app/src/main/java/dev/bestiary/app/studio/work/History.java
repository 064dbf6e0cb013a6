package dev.bestiary.app.studio.work;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The present work, and the steps to undo and redo. Edits of one name in one gesture, such as a drag, are one step. */
final class History {
    private static final int MOST_STEPS = 200;

    private record Step(String name, Work work) {}

    private final Deque<Step> past = new ArrayDeque<>();
    private final Deque<Step> future = new ArrayDeque<>();
    private Work present;
    private String openStep = "";

    History(Work first) {
        present = first;
    }

    Work present() {
        return present;
    }

    void record(String name, int gesture, Work next) {
        String step = gesture + " " + name;
        if (!step.equals(openStep)) {
            past.push(new Step(name, present));
            if (past.size() > MOST_STEPS) {
                past.removeLast();
            }
        }
        openStep = step;
        future.clear();
        present = next;
    }

    Optional<String> undoName() {
        return Optional.ofNullable(past.peek()).map(Step::name);
    }

    Optional<String> redoName() {
        return Optional.ofNullable(future.peek()).map(Step::name);
    }

    void undo() {
        move(past, future);
    }

    void redo() {
        move(future, past);
    }

    /** Goes back to work that is known to be good, without a step of its own. */
    void retreat(Work good) {
        present = good;
        openStep = "";
        if (!past.isEmpty() && past.element().work().equals(good)) {
            past.pop();
        }
    }

    private void move(Deque<Step> from, Deque<Step> to) {
        Step step = from.poll();
        if (step != null) {
            to.push(new Step(step.name(), present));
            present = step.work();
            openStep = "";
        }
    }
}

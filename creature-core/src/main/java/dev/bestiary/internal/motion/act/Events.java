package dev.bestiary.internal.motion.act;

import dev.bestiary.action.Action;
import dev.bestiary.action.Event;
import java.util.Arrays;
import java.util.function.BiConsumer;

/** Keeps a step's events until its pose is whole, so that a listener may look at the creature and give it orders. */
public final class Events {
    private static final int USUAL_MOST = 8;

    private Event[] events = new Event[USUAL_MOST];
    private Action[] actions = new Action[USUAL_MOST];
    private int count;

    void add(Event event, Action action) {
        if (count == events.length) {
            events = Arrays.copyOf(events, 2 * count);
            actions = Arrays.copyOf(actions, 2 * count);
        }
        events[count] = event;
        actions[count++] = action;
    }

    /** Hands them over in order. Those that the listener's own orders cause wait for the next time. */
    public void report(BiConsumer<Event, Action> listener) {
        for (int due = count; due > 0 && count > 0; due--) {
            Event event = events[0];
            Action action = actions[0];
            count--;
            System.arraycopy(events, 1, events, 0, count);
            System.arraycopy(actions, 1, actions, 0, count);
            listener.accept(event, action);
        }
    }
}

package dev.bestiary.jme.internal.motion;

import com.jme3.math.Vector3f;
import dev.bestiary.action.Action;
import dev.bestiary.action.Event;
import dev.bestiary.action.MotionListener;
import dev.bestiary.jme.internal.ground.Plane;
import dev.bestiary.motion.FootfallListener;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps a frame's footfalls and events until its motion is done, so that a listener may do anything to the creature. */
final class Reports implements FootfallListener, MotionListener {
    /** A footfall, or else an event. They are used again, so that a frame allocates nothing. */
    private static final class Report {
        @Nullable
        String foot;

        Event event = Event.END;
        Action action = Action.ATTACK;
        double x;
        double y;
    }

    private final List<Report> reports = new ArrayList<>();
    private final Vector3f point = new Vector3f();
    private int count;

    @Override
    public void footfall(String foot, double x, double y) {
        next(x, y).foot = foot;
    }

    @Override
    public void hear(Event event, Action action, double x, double y) {
        Report report = next(x, y);
        report.event = event;
        report.action = action;
    }

    /** Drops what has not been told yet. */
    void clear() {
        count = 0;
    }

    void tell(Listeners listeners, Plane plane) {
        int due = count;
        count = 0;
        for (int i = 0; i < due; i++) {
            Report report = reports.get(i);
            plane.toWorld(report.x, report.y, point);
            if (report.foot != null) {
                listeners.tell(report.foot, point);
            } else {
                listeners.tell(report.event, report.action, point);
            }
        }
    }

    private Report next(double x, double y) {
        if (count == reports.size()) {
            reports.add(new Report());
        }
        Report report = reports.get(count++);
        report.foot = null;
        report.x = x;
        report.y = y;
        return report;
    }
}

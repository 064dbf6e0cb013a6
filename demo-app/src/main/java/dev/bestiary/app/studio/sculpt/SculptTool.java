package dev.bestiary.app.studio.sculpt;

import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.ui.Mouse;
import dev.bestiary.geometry.Vec2;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the mouse does to the creature. It always works on the rest pose. Distances are in points. */
final class SculptTool {
    /** How near the pointer must be to take a joint, to place a part, and to make the creature stand still. */
    private static final float JOINT_REACH = 8;

    private static final float SITE_REACH = 14;
    private static final float ATTENTION = 22;

    /** After an edit the creature moves, until the pointer has gone this far. */
    private static final float STIR = 12;
    /** What one notch of the wheel multiplies a thickness by. */
    private static final double NOTCH = 1.08;

    private static final String MOVE = "move";

    private final Workbench bench;
    private final SculptSession session;
    private @Nullable Vec2 point;
    private @Nullable Drag drag;
    /** Where the pointer was when an edit ended, while it has stayed there. */
    private @Nullable Mouse lifted;
    /** The flesh that this run of the wheel began on. It may shrink away from under the pointer. */
    private @Nullable SculptPick wheeled;

    private int wheelGesture = -1;

    SculptTool(Workbench bench, SculptSession session) {
        this.bench = bench;
        this.session = session;
    }

    void hover(@Nullable Pointer pointer) {
        point = pointer == null ? null : pointer.on(0).orElse(null);
        if (lifted != null && lifted.distance(bench.ui().mouse()) > STIR) {
            lifted = null;
        }
    }

    /** Makes at most one edit a frame, however often the mouse reports. */
    void update() {
        if (drag != null) {
            drag.apply();
        }
    }

    void forget() {
        point = null;
        drag = null;
        lifted = null;
    }

    boolean isDragging() {
        return drag != null;
    }

    /** Tells whether the user is at work on the creature, or about to be. */
    boolean isOnCreature() {
        return drag != null
                || (lifted == null && point != null && SculptPick.isNear(session.body(), point, units(ATTENTION)));
    }

    Optional<SculptPick> target() {
        return Optional.ofNullable(point).flatMap(this::targetAt);
    }

    Optional<Site> site() {
        return Optional.ofNullable(point).flatMap(this::siteAt);
    }

    Optional<Mode.Grip> press(Pointer pointer) {
        Vec2 at = pointer.on(0).orElse(null);
        if (at == null) {
            return Optional.empty();
        }
        Part tool = session.tool().orElse(null);
        session.select("");
        if (tool == null) {
            targetAt(at).ifPresent(target -> session.select(target.name()));
        } else {
            siteAt(at).ifPresent(site -> {
                session.grow("add " + tool.word(), edits -> edits.add(tool, site));
                session.setTool(pointer.mouse().shift() ? tool : null);
            });
        }
        drag = session.selected()
                .map(name -> new Drag(name, tool == null ? MOVE : "add " + tool.word(), pointer, at))
                .orElse(null);
        return Optional.ofNullable(drag);
    }

    boolean scroll(Pointer pointer, float notches) {
        if (drag != null) {
            return true; // The camera must not zoom under a drag.
        }
        if (wheelGesture != bench.ui().gesture()) {
            wheelGesture = bench.ui().gesture();
            wheeled = pointer.on(0).flatMap(this::targetAt).orElse(null);
        }
        SculptPick target = pointer.mouse().command() ? null : wheeled;
        if (target != null) {
            session.select(target.name());
            session.edit("thicken", edits -> edits.thicken(target, Math.pow(NOTCH, notches)));
        }
        return target != null;
    }

    private Optional<SculptPick> targetAt(Vec2 at) {
        return SculptPick.at(session.body(), at, units(JOINT_REACH));
    }

    private Optional<Site> siteAt(Vec2 at) {
        return SculptPick.site(session.body(), at, units(SITE_REACH));
    }

    private double units(float points) {
        return points * bench.stage().camera().unitsPerPoint();
    }

    /** Each step moves the joint from where it was at the press, so that going back undoes all that followed it. */
    private final class Drag implements Mode.Grip {
        private final Edits start = session.edits();
        private final String name;
        private final String undoName;
        private final Mouse pressed;
        private final Vec2 from;
        private @Nullable Pointer waiting;
        private boolean moved;

        Drag(String name, String undoName, Pointer pointer, Vec2 from) {
            this.name = name;
            this.undoName = undoName;
            this.from = from;
            pressed = pointer.mouse();
        }

        @Override
        public void drag(Pointer pointer) {
            moved |= pointer.mouse().hasLeft(pressed);
            waiting = moved ? pointer : null;
        }

        @Override
        public void release(Pointer pointer) {
            apply();
            drag = null;
            lifted = moved || !undoName.equals(MOVE) ? pointer.mouse() : null;
        }

        void apply() {
            Pointer pointer = waiting;
            waiting = null;
            if (pointer != null) {
                boolean alone = pointer.mouse().shift();
                pointer.on(0).ifPresent(to -> session.edit(undoName, any -> start.move(name, to.minus(from), alone)));
            }
        }
    }
}

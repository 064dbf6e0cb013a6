package dev.bestiary.app.studio.sculpt;

import dev.bestiary.anatomy.Body;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.stage.OrbitCamera;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.ui.Mouse;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.work.Status;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.blueprint.Part;
import dev.bestiary.edit.Edit;
import dev.bestiary.edit.Target;
import dev.bestiary.edit.Verb;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.part.Variant;
import dev.bestiary.sculpt.Layout;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the mouse does to the creature. It always works on the rest pose. Distances are in points. */
final class SculptTool {
    /** How near the pointer must be to take a joint, to take anything else, and to make the creature stand still. */
    private static final float JOINT_REACH = 6;

    private static final float REACH = 3;
    private static final float ATTENTION = 22;

    /** After an edit the creature moves, until the pointer has gone this far. */
    private static final float STIR = 12;

    /** What one notch of the wheel multiplies a size by, and the share of its range that it adds to a measure. */
    private static final double NOTCH = 1.08;

    private static final double MEASURE_NOTCH = 0.05;

    /** What a drop was worked out for. */
    private record Aim(Work work, Variant variant, Vec2 point, boolean exact) {}

    private final Workbench bench;
    private final SculptSession session;
    private @Nullable Vec2 point;
    private @Nullable Drag drag;
    private @Nullable Aim aim;
    private @Nullable Drop drop;
    private String refusal = "";

    /** Where the pointer was when an edit ended, while it has stayed there. */
    private @Nullable Mouse lifted;

    /** What this run of the wheel began on. It may shrink away from under the pointer. */
    private @Nullable Target wheeled;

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
        aim(bench.ui().mouse());
    }

    void forget() {
        point = null;
        drag = null;
        lifted = null;
        session.hold(null);
        aim(bench.ui().mouse());
    }

    boolean isDragging() {
        return drag != null;
    }

    /** Tells whether the user is at work on the creature, or about to be. */
    boolean isOnCreature() {
        return drag != null
                || session.held().isPresent()
                || (lifted == null
                        && point != null
                        && session.layout().at(point, units(ATTENTION)).isPresent());
    }

    Optional<Target> target() {
        return Optional.ofNullable(point).flatMap(at -> targetAt(at, bench.ui().mouse()));
    }

    /** Says what letting go of the part in hand would do. */
    String dropHint() {
        return drop != null ? "Letting go " + drop.words() : aim != null ? Text.label(refusal) : "Bring it to the body";
    }

    /** Lets go of the part in hand, which grows if it is over the stage. With Shift it stays in hand. */
    void letGo(Mouse mouse) {
        aim(mouse);
        Drop done = drop;
        if (done != null) {
            session.change("add " + session.held().orElseThrow().kind().word(), any -> done.result());
            session.select(done.part());
            lifted = mouse;
        } else if (aim != null) {
            bench.status().complain(refusal);
        }
        if (aim == null || !mouse.shift()) {
            session.hold(null);
        }
        aim(mouse);
    }

    Optional<Mode.Grip> press(Pointer pointer) {
        if (session.held().isPresent()) {
            letGo(pointer.mouse());
            return Optional.of(any -> {});
        }
        Optional<Vec2> at = pointer.on(0);
        session.select(at.flatMap(here -> targetAt(here, pointer.mouse())).orElse(Target.BODY));
        drag = session.selected()
                .map(target -> new Drag(target, pointer.mouse(), at.orElseThrow()))
                .orElse(null);
        return Optional.ofNullable(drag);
    }

    boolean scroll(Pointer pointer, float notches) {
        if (drag != null) {
            return true; // The camera must not zoom under a drag.
        }
        if (wheelGesture != bench.ui().gesture()) {
            wheelGesture = bench.ui().gesture();
            wheeled = pointer.on(0).flatMap(at -> targetAt(at, pointer.mouse())).orElse(null);
        }
        Target target = pointer.mouse().command() ? null : wheeled;
        if (target != null) {
            session.select(target);
            if (target.kind() == Target.Kind.PART) {
                resize(target.name(), notches);
            } else {
                session.edit(Verb.SCALE.of(target, Math.pow(NOTCH, notches)));
            }
        }
        return target != null;
    }

    private void resize(String name, float notches) {
        Part part =
                session.layout().blueprint().anatomy().part(name).orElseThrow().part();
        session.work()
                .parts()
                .variantOf(part)
                .flatMap(variant -> variant.measures().stream().findFirst())
                .ifPresent(size -> {
                    double value = part.numbers().getOrDefault(size.name(), size.usual())
                            + notches * MEASURE_NOTCH * (size.max() - size.min());
                    session.edit(Verb.SET.of(
                            Target.measure(name, size.name()), Math.max(size.min(), Math.min(size.max(), value))));
                });
    }

    /** Shows the creature as it would be with the part in hand. The shelf may have the mouse, so the stage is not asked. */
    private void aim(Mouse mouse) {
        OrbitCamera camera = bench.stage().camera();
        Aim next = session.held()
                .filter(any -> camera.view().contains(mouse.x(), mouse.y()))
                .flatMap(
                        held -> camera.pointer(mouse).on(0).map(at -> new Aim(session.work(), held, at, mouse.shift())))
                .orElse(null);
        if (!Objects.equals(next, aim)) {
            aim = next;
            drop = null;
            try {
                drop = next == null ? null : Drop.of(next.work(), next.variant(), next.point(), next.exact());
            } catch (IllegalArgumentException cause) {
                refusal = Status.reason(cause);
            }
            bench.workshop().preview(drop == null ? null : drop.result().blueprint());
        }
    }

    /** A part is picked whole, but by a joint or with Ctrl one piece of it is. A limb without a name is picked by its socket. */
    private Optional<Target> targetAt(Vec2 at, Mouse mouse) {
        Layout layout = session.layout();
        Optional<Target> joint = layout.jointAt(at, units(JOINT_REACH));
        return joint.or(() -> layout.at(at, units(REACH)))
                .map(piece -> layout.whole(piece)
                        .filter(whole -> joint.isEmpty()
                                ? whole.kind() == Target.Kind.PART
                                : layout.place(whole).equals(layout.place(piece)))
                        .filter(any -> !mouse.command())
                        .orElse(piece));
    }

    private double units(float points) {
        return points * bench.stage().camera().unitsPerPoint();
    }

    /** Each step moves the target from where it was at the press, so that going back undoes all that followed it. */
    private final class Drag implements Mode.Grip {
        private final Target target;
        private final Mouse pressed;
        private final Vec2 from;
        private @Nullable Pointer waiting;
        private boolean moved;

        Drag(Target target, Mouse pressed, Vec2 from) {
            this.target = target;
            this.pressed = pressed;
            this.from = from;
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
            lifted = moved ? pointer.mouse() : null;
        }

        void apply() {
            Pointer pointer = waiting;
            waiting = null;
            if (pointer != null) {
                pointer.on(0)
                        .ifPresent(to -> session.adjust(start ->
                                moved(start, to.minus(from), pointer.mouse().shift())));
            }
        }

        private Edit<?> moved(Layout start, Vec2 by, boolean alone) {
            if (target.kind() == Target.Kind.PART) {
                Body bare = Body.of(start.blueprint()).without(target.name());
                return Verb.PLACE.of(target, bare.placeAt(start.place(target).plus(by)));
            }
            return (alone && target.kind() == Target.Kind.JOINT ? Verb.NUDGE : Verb.MOVE)
                    .of(target, by.times(1 / start.unit()));
        }
    }
}

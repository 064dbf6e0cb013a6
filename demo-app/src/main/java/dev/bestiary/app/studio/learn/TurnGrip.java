package dev.bestiary.app.studio.learn;

import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.geometry.Vec2;

/** A drag that turns a joint. If the pointer hardly moves, it is a click. */
final class TurnGrip implements Mode.Grip {

    private final LessonPose posture;
    private final String joint;
    private final Vec2 pivot;
    private final Pointer start;
    private final Runnable onClick;
    private final double before;
    private boolean dragged;

    TurnGrip(LessonPose posture, String joint, Vec2 pivot, Pointer start, Runnable onClick) {
        this.posture = posture;
        this.joint = joint;
        this.pivot = pivot;
        this.start = start;
        this.onClick = onClick;
        before = posture.turn(joint);
    }

    @Override
    public void drag(Pointer pointer) {
        dragged |= pointer.mouse().hasLeft(start.mouse());
        if (dragged && pointer.on(0).isPresent()) {
            posture.setTurn(joint, before + Math.toDegrees(bearing(pointer) - bearing(start)));
        }
    }

    @Override
    public void release(Pointer pointer) {
        if (!dragged) {
            onClick.run();
        }
    }

    private double bearing(Pointer pointer) {
        return pointer.on(0).orElse(pivot).minus(pivot).angle();
    }
}

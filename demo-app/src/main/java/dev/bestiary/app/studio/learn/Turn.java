package dev.bestiary.app.studio.learn;

import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.ui.Mouse;
import dev.bestiary.geometry.Vec2;

/** A drag that turns a joint. If the pointer hardly moves, it is a click. */
final class Turn implements Mode.Grip {
    /** How far a click may slip, in points. */
    private static final float SLIP = 4;

    private final Posture posture;
    private final String joint;
    private final Vec2 pivot;
    private final Pointer start;
    private final Runnable onClick;
    private final double before;
    private boolean dragged;

    Turn(Posture posture, String joint, Vec2 pivot, Pointer start, Runnable onClick) {
        this.posture = posture;
        this.joint = joint;
        this.pivot = pivot;
        this.start = start;
        this.onClick = onClick;
        before = posture.turn(joint);
    }

    @Override
    public void drag(Pointer pointer) {
        Mouse from = start.mouse();
        dragged |= Math.hypot(pointer.mouse().x() - from.x(), pointer.mouse().y() - from.y()) > SLIP;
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

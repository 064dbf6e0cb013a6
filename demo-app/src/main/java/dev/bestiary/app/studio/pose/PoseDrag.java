package dev.bestiary.app.studio.pose;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.motion.Ik;
import dev.bestiary.rig.Pose;
import java.util.List;

/** Turns the path of the pointer, in the creature's space, into poses. The pose that it starts from is left alone. */
@FunctionalInterface
interface PoseDrag {
    double TURN = 2 * Math.PI;
    double NOTCH = Math.toRadians(15);

    Pose to(Vec2 point, boolean shift);

    /** Swings a joint after the pointer, through as many turns as that makes. With Shift it goes in notches. */
    static PoseDrag turn(Pose start, int joint, Vec2 from) {
        Vec2 pivot = start.position(joint);
        return new PoseDrag() {
            private double bearing = from.minus(pivot).angle();
            private double angle = start.angle(joint);

            @Override
            public Pose to(Vec2 point, boolean shift) {
                double swept = Math.IEEEremainder(point.minus(pivot).angle() - bearing, TURN);
                bearing += swept;
                angle += swept;
                Pose pose = Poses.copy(start);
                pose.setAngle(joint, shift ? NOTCH * Math.rint(angle / NOTCH) : angle);
                return pose;
            }
        };
    }

    /** Pulls the end of a limb. */
    static PoseDrag pull(Pose start, int tip, Vec2 from) {
        Vec2 offset = start.position(tip).minus(from);
        return (point, shift) -> {
            Pose pose = Poses.copy(start);
            reach(pose, tip, point.plus(offset));
            return pose;
        };
    }

    /** Moves the whole creature. With Shift, its feet stay where they are. */
    static PoseDrag move(Pose start, List<Integer> feet, Vec2 from) {
        return (point, shift) -> {
            Pose pose = Poses.copy(start);
            Vec2 moved = point.minus(from).plus(start.shiftX(0), start.shiftY(0));
            pose.setShift(0, moved.x(), moved.y());
            if (shift) {
                feet.forEach(foot -> reach(pose, foot, start.position(foot)));
            }
            return pose;
        };
    }

    /** Leaves each joint within half a turn of where it was, or it would spin between two keys. */
    private static void reach(Pose pose, int tip, Vec2 target) {
        Pose before = Poses.copy(pose);
        Ik.reach(pose, pose.rig().joint(tip).name(), target.x(), target.y());
        for (int joint = 0; joint < pose.rig().size(); joint++) {
            double was = before.angle(joint);
            pose.setAngle(joint, was + Math.IEEEremainder(pose.angle(joint) - was, TURN));
        }
    }
}

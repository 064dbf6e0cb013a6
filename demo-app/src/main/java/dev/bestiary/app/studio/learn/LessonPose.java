package dev.bestiary.app.studio.learn;

import dev.bestiary.blueprint.Role;
import dev.bestiary.motion.Clip;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The pose that the student has asked for: a clip or the rest pose, a bend of all joints, and turns of single ones. */
final class LessonPose {
    /** The bend at first, in degrees: enough to part the places that a vertex's joints give. */
    static final double FIRST_BEND = 25;

    /** Joints that a bend of the whole body would only make ugly. */
    private static final Set<Role> UNBENT = Set.of(Role.EYE, Role.PUPIL, Role.JAW);

    /** A swinging joint goes from straight to this many degrees and back, at this many radians of its cycle a second. */
    private static final double SWING = 110;

    private static final double SWING_RATE = 1.6;

    private final Map<String, Double> turns = new HashMap<>();
    private double bend = FIRST_BEND;
    private boolean playing;
    private double time;
    private @Nullable String swung;
    private double phase;

    /** Returns the turn of every joint, in degrees. */
    double bend() {
        return bend;
    }

    void setBend(double degrees) {
        bend = degrees;
    }

    /** Returns a joint's own turn, in degrees from -180 to 180. */
    double turn(String joint) {
        return turns.getOrDefault(joint, 0.0);
    }

    void setTurn(String joint, double degrees) {
        turns.put(joint, Math.IEEEremainder(degrees, 360));
        swung = joint.equals(swung) ? null : swung;
    }

    boolean isSwinging() {
        return swung != null;
    }

    boolean isMoving() {
        return playing || isSwinging();
    }

    /** Makes a joint swing to and fro from where it is, or stops the one that does. */
    void toggleSwing(String joint) {
        swung = swung == null ? joint : null;
        phase = Math.acos(1 - 2 * Math.max(0, Math.min(1, turn(joint) / SWING)));
    }

    boolean isPlaying() {
        return playing;
    }

    /** A clip starts from a straight body, and stops where it is. */
    void setPlaying(boolean on) {
        if (on && time == 0) {
            rest();
        }
        playing = on;
    }

    void rest() {
        turns.clear();
        bend = 0;
        playing = false;
        time = 0;
        swung = null;
    }

    void update(double seconds) {
        time += playing ? seconds : 0;
        if (swung != null) {
            phase += SWING_RATE * seconds;
            turns.put(swung, SWING * (1 - Math.cos(phase)) / 2);
        }
    }

    Pose pose(Rig rig) {
        return turned(new Pose(rig));
    }

    Pose pose(Rig rig, Clip clip) {
        Pose pose = new Pose(rig);
        if (time > 0) {
            clip.sample(time, pose);
        }
        return turned(pose);
    }

    /** The bend turns each joint against its parent, so that a chain zigzags and does not curl up. */
    private Pose turned(Pose pose) {
        Rig rig = pose.rig();
        int[] sign = new int[rig.size()];
        for (int i = 0; i < rig.size(); i++) {
            Rig.Joint joint = rig.joint(i);
            boolean root = joint.parent() < 0;
            sign[i] = root ? 1 : -sign[joint.parent()];
            double degrees = turn(joint.name()) + (root || UNBENT.contains(joint.role()) ? 0 : sign[i] * bend);
            pose.setAngle(i, pose.angle(i) + Math.toRadians(degrees));
        }
        return pose;
    }
}

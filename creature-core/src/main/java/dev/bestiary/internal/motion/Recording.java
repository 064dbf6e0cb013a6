package dev.bestiary.internal.motion;

import dev.bestiary.internal.motion.body.IdleClock;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.rig.Pose;

/**
 * One cycle of live motion at a steady speed on level ground, recorded as keys. The creature first runs for a while,
 * so that every spring has settled into the cycle and the loop closes by itself. Immutable.
 */
public final class Recording {
    private static final double SETTLING_SECONDS = 2.5;
    /** Feet that start side by side take this long to fall in step. */
    private static final int SETTLING_CYCLES = 5;

    private static final int MOST_CYCLES = 24;
    private static final int KEYS_PER_SECOND = 120;
    private static final int FEWEST_KEYS = 96;
    private static final int MOST_KEYS = 480;
    /** An angle, two shifts and two scales. */
    private static final int CHANNELS = 5;

    private final double duration;
    private final int joints;
    private final float[][] keys;

    /** Records a creature at a speed. At 0 it idles. */
    public Recording(Physique physique, double speed) {
        Mover mover = start(physique, speed);
        duration = duration(mover, speed);
        joints = physique.rig().size();
        keys = new float[Math.min(steps(duration), MOST_KEYS)][];
        mover.body().idle().loop(duration, speed == 0);
        int cycles = Numbers.clamp(
                (int) Math.ceil(SETTLING_SECONDS / duration), speed == 0 ? 1 : SETTLING_CYCLES, MOST_CYCLES);
        int settling = cycles * keys.length;
        for (int key = -settling; key < keys.length; key++) {
            if (key >= 0) {
                keys[key] = record(mover.body().pose());
            }
            mover.update(duration / keys.length);
        }
    }

    /** Returns how many even steps catch all the motion in a loop of this many seconds. */
    public static int steps(double duration) {
        return Math.max(FEWEST_KEYS, (int) (duration * KEYS_PER_SECOND));
    }

    /** Returns the length that the loop would have, without recording it. */
    public static double duration(Physique physique, double speed) {
        return duration(start(physique, speed), speed);
    }

    /** Overwrites the whole pose with the one at a time in seconds. */
    public void sample(double time, Pose pose) {
        double place = (time / duration - Math.floor(time / duration)) * keys.length;
        float[] from = keys[(int) place % keys.length];
        float[] to = keys[((int) place + 1) % keys.length];
        float share = (float) (place - (int) place);
        for (int joint = 0; joint < joints; joint++) {
            int i = joint * CHANNELS;
            pose.setAngle(joint, Numbers.mix(from[i], to[i], share));
            pose.setShift(
                    joint, Numbers.mix(from[i + 1], to[i + 1], share), Numbers.mix(from[i + 2], to[i + 2], share));
            pose.setScale(
                    joint, Numbers.mix(from[i + 3], to[i + 3], share), Numbers.mix(from[i + 4], to[i + 4], share));
        }
    }

    private static Mover start(Physique physique, double speed) {
        Mover mover = new Mover(physique, 0);
        mover.body().steering().launch(speed);
        mover.restart();
        return mover;
    }

    /** A moving loop is one cycle. An idle one is as many whole cycles as come nearest to a breath. */
    private static double duration(Mover mover, double speed) {
        double cadence = mover.locomotion().cadence();
        if (cadence == 0) {
            return IdleClock.ROUND;
        }
        return (speed == 0 ? Math.max(1, Math.rint(IdleClock.ROUND * cadence)) : 1) / cadence;
    }

    private float[] record(Pose pose) {
        float[] key = new float[joints * CHANNELS];
        for (int joint = 0; joint < joints; joint++) {
            int i = joint * CHANNELS;
            key[i] = (float) pose.angle(joint);
            key[i + 1] = (float) pose.shiftX(joint);
            key[i + 2] = (float) pose.shiftY(joint);
            key[i + 3] = (float) pose.scaleX(joint);
            key[i + 4] = (float) pose.scaleY(joint);
        }
        return key;
    }
}

package dev.bestiary.internal.motion;

import dev.bestiary.internal.util.Numbers;
import dev.bestiary.rig.Pose;

/** Live motion, recorded as keys from the first pose to the last. Immutable. */
public final class Recording {
    private static final int KEYS_PER_SECOND = 120;
    private static final int FEWEST_KEYS = 96;
    private static final int MOST_KEYS = 960;

    private final double duration;
    private final boolean loops;
    private final float[][] keys;

    /** Records what a take's creature does from now on. */
    public Recording(Take take) {
        duration = take.duration();
        loops = take.loops();
        int spans = Math.min(steps(duration), MOST_KEYS);
        Mover mover = take.settled(spans);
        Pose pose = mover.body().pose();
        keys = new float[spans + 1][];
        for (int key = 0; key <= spans; key++) {
            keys[key] = loops && key == spans ? keys[0] : PoseArrays.read(pose, new float[PoseArrays.length(pose)]);
            take.step(mover, duration / spans);
        }
    }

    /** Returns how many even steps catch all the motion in a clip of this many seconds. */
    public static int steps(double duration) {
        return Math.max(FEWEST_KEYS, (int) (duration * KEYS_PER_SECOND));
    }

    /** Overwrites the whole pose with the one at a time in seconds. */
    public void sample(double time, Pose pose) {
        double share = time / duration;
        double place = (loops ? share - Math.floor(share) : Numbers.clamp(share, 0, 1)) * (keys.length - 1);
        int key = Math.min((int) place, keys.length - 2);
        PoseArrays.mix(keys[key], keys[key + 1], (float) (place - key), pose);
    }
}

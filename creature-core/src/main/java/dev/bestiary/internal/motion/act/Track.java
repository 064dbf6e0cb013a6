package dev.bestiary.internal.motion.act;

import dev.bestiary.action.Action;
import dev.bestiary.internal.motion.body.Posture;
import dev.bestiary.internal.util.Numbers;
import org.jspecify.annotations.Nullable;

/** Plays one script at a time. What the last one was asking for fades out under the next. */
final class Track {
    private final double[] leftover = new double[Posture.CHANNELS];
    private @Nullable Action action;
    private Script script = Script.REST;
    private double time;
    private double slowness = 1;
    private double strength = 1;
    private boolean cued;
    /** How much of the fade is left, from 1 to 0, and how long the whole takes. */
    private double fading;

    private double fadeSeconds = 1;

    @Nullable
    Action action() {
        return action;
    }

    Script script() {
        return script;
    }

    /** Returns how far into its script it is, in the script's own seconds. */
    double time() {
        return time;
    }

    double slowness() {
        return slowness;
    }

    void setSlowness(double slowness) {
        this.slowness = slowness;
    }

    /** Starts a script, on behalf of an action or of none. A strength below 1 plays it down. */
    void start(@Nullable Action newAction, Script next, double newSlowness, double newStrength) {
        double share = Numbers.smoothstep(0, 1, fading);
        for (int i = 0; i < leftover.length; i++) {
            leftover[i] *= share;
        }
        script.add(time, strength, leftover);
        fadeSeconds = Math.max(fading * fadeSeconds, script.release() * slowness);
        fading = 1;
        action = newAction;
        script = next;
        slowness = newSlowness;
        strength = newStrength;
        time = 0;
        cued = false;
    }

    /** Leaves out the wind-up, unless that is over. */
    void skipToCue() {
        if (script.cue() > time) {
            time = script.cue();
        }
    }

    void advance(double seconds) {
        fading = Math.max(0, fading - seconds / fadeSeconds);
        time += seconds / slowness;
        if (time > script.duration()) {
            double loop = script.duration() - script.loopStart();
            time = script.loops() ? script.loopStart() + (time - script.duration()) % loop : script.duration();
        }
    }

    /** Tells, once, that it has reached its cue. */
    boolean takeCue() {
        boolean due = !cued && time >= script.cue();
        cued |= due;
        return due;
    }

    boolean isCued() {
        return cued;
    }

    boolean isOver() {
        return !script.loops() && time >= script.duration();
    }

    /** Adds what it asks for to an array of all channels. */
    void add(double[] channels) {
        script.add(time, strength, channels);
        if (fading > 0) {
            double share = Numbers.smoothstep(0, 1, fading);
            for (int i = 0; i < leftover.length; i++) {
                channels[i] += share * leftover[i];
            }
        }
    }
}

package dev.bestiary.jme.internal.rig;

import com.jme3.anim.AnimClip;
import com.jme3.anim.AnimComposer;
import com.jme3.anim.AnimLayer;
import com.jme3.anim.tween.action.ClipAction;
import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import java.io.IOException;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a composer's default layer is playing, and how far in. jME forgets this when it clones or saves a composer, so
 * the node carries it over.
 *
 * @param clip the action's name, or null for none
 */
public record Playback(@Nullable String clip, double time) {
    /** How long a clip, or live motion, takes to fade in. */
    public static final double FADE_SECONDS = 0.25;

    /** A clip that plays once fades in within this share of that time, or its wind-up would not show. */
    private static final double BRIEF = 0.3;

    public static final Playback NOTHING = new Playback(null, 0);

    public static Playback read(InputCapsule in) throws IOException {
        return new Playback(in.readString("clip", null), in.readDouble("time", 0));
    }

    public void write(OutputCapsule out) throws IOException {
        out.write(clip, "clip", null);
        out.write(time, "time", 0);
    }

    public static Playback of(AnimComposer composer) {
        AnimLayer layer = composer.getLayer(AnimComposer.DEFAULT_LAYER);
        return new Playback(layer.getCurrentActionName(), layer.getTime());
    }

    /** Plays a clip from its start, fading in from the present pose. One that does not loop holds its last pose. */
    public static void start(AnimComposer composer, String name, boolean loops, double fadeSeconds) {
        AnimClip clip = require(composer, name);
        clip.getTracks(); // Bakes it now, on the caller's thread, and not in the middle of a frame.
        AnimLayer layer = composer.getLayer(AnimComposer.DEFAULT_LAYER);
        layer.setCurrentAction(name, new Run(clip, layer, loops, loops ? fadeSeconds : BRIEF * fadeSeconds));
    }

    /** Returns whether a composer is holding the last pose of a clip that plays once. */
    public static boolean isOver(AnimComposer composer) {
        return composer.getCurrentAction() instanceof Run run && run.isOver(run.layer.getTime());
    }

    /** Returns a clip, or refuses its name and lists the right ones. */
    public static AnimClip require(AnimComposer composer, String name) {
        AnimClip clip = composer.getAnimClip(name);
        if (clip == null) {
            throw new IllegalArgumentException("there is no clip \"" + name + "\"; the clips are "
                    + String.join(", ", new TreeSet<>(composer.getAnimClipsNames())));
        }
        return clip;
    }

    /** Carries on in another composer, if that has the clip and is not already playing one. */
    public void resume(AnimComposer composer, Predicate<String> loops) {
        if (clip != null && composer.hasAnimClip(clip) && composer.getCurrentAction() == null) {
            start(composer, clip, loops.test(clip), 0);
            composer.setTime(time);
        }
    }

    /** Replaces a cloned composer's clip actions, whose fades jME leaves wired to the original's. */
    static void renewActions(AnimComposer composer) {
        for (String name : composer.getAnimClipsNames()) {
            if (composer.getAction(name) instanceof ClipAction cloned && cloned.getClass() == ClipAction.class) {
                ClipAction fresh = new ClipAction(cloned.getAnimClip());
                fresh.setSpeed(cloned.getSpeed());
                fresh.setTransitionLength(cloned.getTransitionLength());
                composer.addAction(name, fresh);
            }
        }
    }

    /**
     * A stock action has two hitches at the end of every loop: it drops the rest of that frame's time, and it fades in
     * again. One that plays once is dropped at its end, with the joints wherever the last frame left them.
     */
    private static final class Run extends ClipAction {
        private final AnimLayer layer;

        private final boolean loops;

        Run(AnimClip clip, AnimLayer layer, boolean loops, double fadeSeconds) {
            super(clip);
            this.loops = loops;
            this.layer = layer;
            setTransitionLength(Math.min(fadeSeconds, clip.getLength()));
        }

        boolean isOver(double time) {
            return !loops && time >= last();
        }

        /** The layer would take the length itself for 0. */
        private double last() {
            return Math.nextDown(getLength());
        }

        @Override
        public boolean interpolate(double time) {
            if (time >= getTransitionLength()) {
                setTransitionLength(0);
            }
            if (!loops && equals(layer.getCurrentAction())) {
                if (isOver(time)) {
                    layer.setTime(last());
                }
                super.interpolate(Math.min(time, last()));
                return true;
            }
            if (time >= getLength() && layer.isLooping() && equals(layer.getCurrentAction())) {
                layer.setTime(time); // The layer takes the remainder.
                return super.interpolate(layer.getTime());
            }
            return super.interpolate(time);
        }
    }
}

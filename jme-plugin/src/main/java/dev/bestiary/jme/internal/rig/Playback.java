package dev.bestiary.jme.internal.rig;

import com.jme3.anim.AnimClip;
import com.jme3.anim.AnimComposer;
import com.jme3.anim.AnimLayer;
import com.jme3.anim.tween.action.ClipAction;
import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import java.io.IOException;
import java.util.TreeSet;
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

    /** Loops a clip from its start, fading in from the present pose. */
    public static void start(AnimComposer composer, String name, double fadeSeconds) {
        AnimClip clip = require(composer, name);
        clip.getTracks(); // Bakes it now, on the caller's thread, and not in the middle of a frame.
        AnimLayer layer = composer.getLayer(AnimComposer.DEFAULT_LAYER);
        layer.setCurrentAction(name, new Loop(clip, layer, fadeSeconds));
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
    public void resume(AnimComposer composer) {
        if (clip != null && composer.hasAnimClip(clip) && composer.getCurrentAction() == null) {
            start(composer, clip, 0);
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
     * again.
     */
    private static final class Loop extends ClipAction {
        private final AnimLayer layer;

        Loop(AnimClip clip, AnimLayer layer, double fadeSeconds) {
            super(clip);
            this.layer = layer;
            setTransitionLength(Math.min(fadeSeconds, clip.getLength()));
        }

        @Override
        public boolean interpolate(double time) {
            if (time >= getTransitionLength()) {
                setTransitionLength(0);
            }
            if (time >= getLength() && layer.isLooping() && equals(layer.getCurrentAction())) {
                layer.setTime(time); // The layer takes the remainder.
                return super.interpolate(layer.getTime());
            }
            return super.interpolate(time);
        }
    }
}

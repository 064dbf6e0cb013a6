package dev.bestiary.jme;

import com.jme3.anim.AnimClip;
import com.jme3.anim.AnimComposer;
import com.jme3.anim.AnimLayer;
import com.jme3.anim.tween.action.Action;
import com.jme3.anim.tween.action.ClipAction;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a composer's default layer is playing, and how far in. jME forgets this when it clones or saves a composer, so
 * the node carries it over.
 *
 * @param clip the action's name, or null for none
 */
record Playback(@Nullable String clip, double time) {
    static Playback of(AnimComposer composer) {
        AnimLayer layer = composer.getLayer(AnimComposer.DEFAULT_LAYER);
        return new Playback(layer.getCurrentActionName(), layer.getTime());
    }

    /** Loops a clip from its start, fading in from the present pose. */
    static void start(AnimComposer composer, String name, double fadeSeconds) {
        AnimClip clip = composer.getAnimClip(name);
        if (clip == null) {
            throw new IllegalArgumentException("there is no clip \"" + name + "\"; the clips are "
                    + String.join(", ", new TreeSet<>(composer.getAnimClipsNames())));
        }
        clip.getTracks(); // Bakes it now, on the caller's thread, and not in the middle of a frame.
        Action action = new FadeOnce(clip, fadeSeconds);
        composer.getLayer(AnimComposer.DEFAULT_LAYER).setCurrentAction(name, action);
    }

    /** Carries on in another composer, if that has the clip and is not already playing one. */
    void resume(AnimComposer composer) {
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

    /** Bakes every clip into jME's own class, so that a saved file names no other. */
    static void bakeAll(AnimComposer composer) {
        for (AnimClip clip : List.copyOf(composer.getAnimClips())) {
            if (clip instanceof LazyClip lazy) {
                composer.addAnimClip(lazy.toStock());
            }
        }
    }

    /** A stock action fades in again at the start of every loop, which shows as a hitch. */
    private static final class FadeOnce extends ClipAction {
        FadeOnce(AnimClip clip, double fadeSeconds) {
            super(clip);
            setTransitionLength(Math.min(fadeSeconds, clip.getLength()));
        }

        @Override
        public boolean interpolate(double time) {
            if (time >= getTransitionLength()) {
                setTransitionLength(0);
            }
            return super.interpolate(time);
        }
    }
}

package dev.bestiary.jme;

import com.jme3.anim.AnimClip;
import com.jme3.anim.AnimComposer;
import com.jme3.anim.AnimTrack;
import com.jme3.anim.Armature;
import com.jme3.export.JmeExporter;
import com.jme3.util.clone.Cloner;
import dev.bestiary.Creature;
import dev.bestiary.jme.internal.rig.Tracks;
import dev.bestiary.motion.Clip;
import dev.bestiary.rig.Rig;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A clip that is sampled into keyframes when its tracks are first asked for, so that unused clips cost nothing. A clip
 * that a game saves on its own names this class, so its name and package are part of the j3o format.
 */
final class LazyClip extends AnimClip {
    private record Source(Clip clip, Rig rig, Armature armature) {}

    /** Null once the clip is baked. */
    private @Nullable Source source;

    /** For jME's importer. */
    LazyClip() {}

    private LazyClip(Clip clip, Rig rig, Armature armature) {
        super(clip.name());
        source = new Source(clip, rig, armature);
    }

    /** Returns a composer with all of a creature's clips. */
    static AnimComposer composerOf(Creature creature, Armature armature) {
        AnimComposer composer = new AnimComposer();
        for (String name : creature.clipNames()) {
            composer.addAnimClip(new LazyClip(creature.clip(name), creature.rig(), armature));
        }
        return composer;
    }

    /** Bakes a composer's clips into jME's own class. */
    static void bakeAll(AnimComposer composer) {
        for (AnimClip clip : List.copyOf(composer.getAnimClips())) {
            if (clip instanceof LazyClip) {
                AnimClip stock = new AnimClip(clip.getName());
                stock.setTracks(clip.getTracks());
                composer.addAnimClip(stock);
            }
        }
    }

    boolean isBaked() {
        return source == null;
    }

    @Override
    public double getLength() {
        return source == null ? super.getLength() : (float) source.clip().duration();
    }

    @Override
    public AnimTrack<?>[] getTracks() {
        if (source != null) {
            setTracks(Tracks.of(source.clip(), source.rig(), source.armature()));
        }
        return super.getTracks();
    }

    @Override
    @SuppressWarnings("rawtypes") // The signature is jME's.
    public void setTracks(AnimTrack[] tracks) {
        source = null;
        super.setTracks(tracks);
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        if (source == null) {
            super.cloneFields(cloner, original);
        } else {
            source = new Source(source.clip(), source.rig(), cloner.clone(source.armature()));
        }
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        setTracks(getTracks());
        super.write(exporter);
    }
}

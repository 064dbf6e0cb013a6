package dev.bestiary.jme;

import com.jme3.anim.AnimClip;
import com.jme3.anim.AnimTrack;
import com.jme3.anim.Armature;
import com.jme3.anim.TransformTrack;
import com.jme3.export.JmeExporter;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.util.clone.Cloner;
import dev.bestiary.motion.Clip;
import dev.bestiary.motion.Keyframes;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A clip that is sampled into keyframes when its tracks are first asked for, so that unused clips cost nothing. */
final class LazyClip extends AnimClip {
    private record Source(Clip clip, Rig rig, Armature armature) {}

    /** Null once the clip is baked. */
    private @Nullable Source source;

    /** For jME's importer. */
    LazyClip() {}

    LazyClip(Clip clip, Rig rig, Armature armature) {
        super(clip.name());
        source = new Source(clip, rig, armature);
    }

    boolean isBaked() {
        return source == null;
    }

    /** Returns the same clip as an instance of jME's own class. */
    AnimClip toStock() {
        AnimClip stock = new AnimClip(getName());
        stock.setTracks(getTracks());
        return stock;
    }

    @Override
    public double getLength() {
        return source == null ? super.getLength() : (float) source.clip().duration();
    }

    @Override
    public AnimTrack<?>[] getTracks() {
        if (source != null) {
            setTracks(bake(source));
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

    /** A joint that holds still gets a track too, or it would keep what the last clip left it with. */
    private static TransformTrack[] bake(Source source) {
        List<List<Keyframes.Key>> keys = Keyframes.of(source.clip(), source.rig());
        Pose scratch = new Pose(source.rig());
        TransformTrack[] tracks = new TransformTrack[keys.size()];
        Arrays.setAll(tracks, joint -> track(source.armature(), joint, keys.get(joint), scratch));
        return tracks;
    }

    private static TransformTrack track(Armature armature, int joint, List<Keyframes.Key> keys, Pose scratch) {
        float[] times = new float[keys.size()];
        Transform[] places = new Transform[keys.size()];
        for (int i = 0; i < times.length; i++) {
            Keyframes.Key key = keys.get(i);
            scratch.setAngle(joint, key.angle());
            scratch.setShift(joint, key.shiftX(), key.shiftY());
            scratch.setScale(joint, key.scaleX(), key.scaleY());
            times[i] = key.time();
            places[i] = Armatures.read(scratch, joint, new Transform());
        }
        return new TransformTrack(
                armature.getJoint(joint),
                times,
                Arrays.stream(places).map(Transform::getTranslation).toArray(Vector3f[]::new),
                Arrays.stream(places).map(Transform::getRotation).toArray(Quaternion[]::new),
                Arrays.stream(places).map(Transform::getScale).toArray(Vector3f[]::new));
    }
}

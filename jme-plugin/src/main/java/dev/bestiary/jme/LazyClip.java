package dev.bestiary.jme;

import com.jme3.anim.AnimClip;
import com.jme3.anim.AnimTrack;
import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.anim.TransformTrack;
import com.jme3.export.JmeExporter;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.util.clone.Cloner;
import dev.bestiary.motion.Clip;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A clip that is sampled into keyframes when its tracks are first asked for, so that unused clips cost nothing. */
final class LazyClip extends AnimClip {
    private static final int KEYS_PER_SECOND = 30;
    /** A short loop still needs this many steps, or a planted foot slides between the keys. */
    private static final int FEWEST_STEPS = 64;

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

    private static TransformTrack[] bake(Source source) {
        double duration = source.clip().duration();
        int steps = Math.max(FEWEST_STEPS, (int) Math.ceil(duration * KEYS_PER_SECOND));
        float[] times = new float[steps + 1];
        Transform[][] keys = new Transform[source.rig().size()][steps + 1];
        Pose pose = new Pose(source.rig());
        for (int step = 0; step <= steps; step++) {
            times[step] = (float) (duration * ((double) step / steps));
            source.clip().sample(duration * (step % steps) / steps, pose); // The last key repeats the first.
            for (int joint = 0; joint < keys.length; joint++) {
                keys[joint][step] = Armatures.read(pose, joint, new Transform());
            }
        }
        TransformTrack[] tracks = new TransformTrack[keys.length];
        Arrays.setAll(tracks, joint -> track(source.armature().getJoint(joint), times, keys[joint]));
        return tracks;
    }

    /** A joint that holds still gets a track too, of two keys, or it would keep what the last clip left it with. */
    private static TransformTrack track(Joint joint, float[] times, Transform[] keys) {
        boolean still = Arrays.stream(keys).allMatch(keys[0]::equals);
        Transform[] kept = still ? Arrays.copyOf(keys, 2) : keys;
        return new TransformTrack(
                joint,
                still ? new float[] {0, times[times.length - 1]} : times,
                Arrays.stream(kept).map(Transform::getTranslation).toArray(Vector3f[]::new),
                Arrays.stream(kept).map(Transform::getRotation).toArray(Quaternion[]::new),
                Arrays.stream(kept).map(Transform::getScale).toArray(Vector3f[]::new));
    }
}

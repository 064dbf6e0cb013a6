package dev.bestiary.jme.internal.rig;

import com.jme3.anim.Armature;
import com.jme3.anim.TransformTrack;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import dev.bestiary.motion.Clip;
import dev.bestiary.motion.Keyframes;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.Arrays;
import java.util.List;

/** Samples a clip of the core into jME's keyframes. */
public final class Tracks {
    private Tracks() {}

    /** Returns a track for each joint. One that holds still gets one too, or it would keep the last clip's pose. */
    public static TransformTrack[] of(Clip clip, Rig rig, Armature armature) {
        List<List<Keyframes.Key>> keys = Keyframes.of(clip, rig);
        Pose scratch = new Pose(rig);
        TransformTrack[] tracks = new TransformTrack[keys.size()];
        Arrays.setAll(tracks, joint -> track(armature, joint, keys.get(joint), scratch));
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

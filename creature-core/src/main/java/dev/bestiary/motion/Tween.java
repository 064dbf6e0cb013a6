package dev.bestiary.motion;

import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.blueprint.KeyedClip.KeyPose;
import dev.bestiary.internal.motion.kinematics.KeyCurve;
import dev.bestiary.internal.util.Lazy;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Plays a blueprint's own clip, with a curve through the keys for each joint that they turn. */
final class Tween extends RigClip {
    private static final double TURN = 2 * Math.PI;

    private record Track(int joint, KeyCurve angle) {}

    private final KeyedClip clip;
    private final Lazy<List<Track>> tracks;
    private final KeyCurve shiftX;
    private final KeyCurve shiftY;

    Tween(KeyedClip clip, Rig rig) {
        super(clip.name(), rig);
        this.clip = clip;
        shiftX = curve(clip, key -> key.shift().x(), 0);
        shiftY = curve(clip, key -> key.shift().y(), 0);
        tracks = new Lazy<>(() -> clip.keys().stream()
                .flatMap(key -> key.angles().keySet().stream())
                .distinct()
                .map(name -> track(clip, name, rig.indexOf(name)))
                .toList());
    }

    @Override
    public double duration() {
        return clip.duration();
    }

    @Override
    public boolean loops() {
        return clip.loops();
    }

    @Override
    void write(double time, Pose pose) {
        pose.reset();
        pose.setShift(0, shiftX.at(time), shiftY.at(time));
        List<Track> all = tracks.get();
        for (int i = 0; i < all.size(); i++) {
            pose.setAngle(all.get(i).joint(), all.get(i).angle().at(time));
        }
    }

    /** The root closes a loop the short way round, so that a somersault goes on instead of unwinding. */
    private static Track track(KeyedClip clip, String name, int joint) {
        ToDoubleFunction<KeyPose> angle = key -> key.angles().getOrDefault(name, 0.0);
        List<KeyPose> keys = clip.keys();
        double swept = angle.applyAsDouble(keys.get(keys.size() - 1)) - angle.applyAsDouble(keys.get(0));
        return new Track(joint, curve(clip, angle, joint == 0 ? TURN * Math.rint(swept / TURN) : 0));
    }

    private static KeyCurve curve(KeyedClip clip, ToDoubleFunction<KeyPose> value, double gain) {
        double[] times = clip.keys().stream().mapToDouble(KeyPose::time).toArray();
        double[] values = clip.keys().stream().mapToDouble(value).toArray();
        return clip.loops() ? KeyCurve.loop(times, values, clip.duration(), gain) : KeyCurve.once(times, values);
    }
}

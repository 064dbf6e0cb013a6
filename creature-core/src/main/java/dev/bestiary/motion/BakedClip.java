package dev.bestiary.motion;

import dev.bestiary.internal.motion.Mover;
import dev.bestiary.internal.motion.Recording;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.gait.Locomotion;
import dev.bestiary.internal.util.Lazy;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.function.ToDoubleFunction;

/** Live motion at one steady speed, recorded on first use. */
final class BakedClip extends RigClip {

    private final Lazy<Double> speed;
    private final Lazy<Double> duration;
    private final Lazy<Recording> loop;

    BakedClip(String name, Rig rig, Lazy<Physique> physique, ToDoubleFunction<Locomotion> pace) {
        super(name, rig);
        speed = new Lazy<>(() -> pace.applyAsDouble(new Mover(physique.get(), 0).locomotion()));
        duration = new Lazy<>(() -> Recording.duration(physique.get(), speed.get()));
        loop = new Lazy<>(() -> new Recording(physique.get(), speed.get()));
    }

    @Override
    public double duration() {
        return duration.get();
    }

    @Override
    public double speed() {
        return speed.get();
    }

    @Override
    void write(double time, Pose pose) {
        loop.get().sample(time, pose);
    }
}

package dev.bestiary.motion;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.internal.motion.Mover;
import dev.bestiary.internal.motion.Recording;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.gait.Locomotion;
import dev.bestiary.internal.util.Lazy;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Live motion at one steady speed, recorded on first use. */
final class BakedClip implements Clip {
    private final String name;
    private final Lazy<Double> speed;
    private final Lazy<Double> duration;
    private final Lazy<Recording> loop;

    private BakedClip(String name, Lazy<Physique> physique, ToDoubleFunction<Locomotion> pace) {
        this.name = name;
        speed = new Lazy<>(() -> pace.applyAsDouble(new Mover(physique.get(), 0).locomotion()));
        duration = new Lazy<>(() -> Recording.duration(physique.get(), speed.get()));
        loop = new Lazy<>(() -> new Recording(physique.get(), speed.get()));
    }

    static List<Clip> of(Blueprint blueprint) {
        Rig rig = Rig.of(blueprint);
        Lazy<Physique> physique = new Lazy<>(() -> new Physique(blueprint, rig));
        List<Clip> clips = new ArrayList<>(List.of(new BakedClip("idle", physique, any -> 0)));
        switch (blueprint.movement().kind()) {
            case FLY -> clips.add(new BakedClip("fly", physique, Locomotion::cruisingSpeed));
            case SWIM -> clips.add(new BakedClip("swim", physique, Locomotion::cruisingSpeed));
            case WALK, CRAWL -> {
                clips.add(new BakedClip("walk", physique, Locomotion::cruisingSpeed));
                clips.add(new BakedClip("run", physique, Locomotion::topSpeed));
            }
        }
        clips.add(new Wiggle(rig));
        blueprint.clips().forEach(own -> clips.add(new Tween(own, rig)));
        return List.copyOf(clips);
    }

    @Override
    public String name() {
        return name;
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
    public void sample(double time, Pose pose) {
        loop.get().sample(time, pose);
    }
}

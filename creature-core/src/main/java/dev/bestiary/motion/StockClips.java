package dev.bestiary.motion;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.gait.Locomotion;
import dev.bestiary.internal.util.Lazy;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.List;

/** Chooses the clips that fit a body. */
final class StockClips {
    private StockClips() {}

    static List<Clip> of(Blueprint blueprint) {
        Rig rig = Rig.of(blueprint);
        Lazy<Physique> physique = new Lazy<>(() -> new Physique(blueprint, rig));
        List<Clip> clips = new ArrayList<>(List.of(new BakedClip("idle", rig, physique, any -> 0)));
        switch (blueprint.movement().kind()) {
            case FLY -> clips.add(new BakedClip("fly", rig, physique, Locomotion::cruisingSpeed));
            case SWIM -> clips.add(new BakedClip("swim", rig, physique, Locomotion::cruisingSpeed));
            case WALK, CRAWL -> {
                clips.add(new BakedClip("walk", rig, physique, Locomotion::cruisingSpeed));
                clips.add(new BakedClip("run", rig, physique, Locomotion::topSpeed));
            }
        }
        clips.add(new Wiggle(rig));
        blueprint.clips().forEach(own -> clips.add(new Tween(own, rig)));
        return List.copyOf(clips);
    }
}

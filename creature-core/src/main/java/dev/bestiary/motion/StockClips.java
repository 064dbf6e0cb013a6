package dev.bestiary.motion;

import dev.bestiary.action.Action;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.internal.motion.act.OwnClip;
import dev.bestiary.internal.motion.act.Repertoire;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.gait.Gaits;
import dev.bestiary.internal.motion.gait.Locomotion;
import dev.bestiary.internal.util.Lazy;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Chooses the clips that fit a body. */
final class StockClips {
    private StockClips() {}

    static List<Clip> of(Blueprint blueprint) {
        Rig rig = Rig.of(blueprint);
        Lazy<Physique> physique = new Lazy<>(() -> new Physique(blueprint, rig));
        List<Clip> clips = new ArrayList<>(List.of(BakedClip.ofGait("idle", rig, physique, any -> 0)));
        switch (blueprint.movement().kind()) {
            case FLY -> clips.add(BakedClip.ofGait("fly", rig, physique, Locomotion::cruisingSpeed));
            case SWIM -> clips.add(BakedClip.ofGait("swim", rig, physique, Locomotion::cruisingSpeed));
            case WALK, CRAWL -> {
                clips.add(BakedClip.ofGait("walk", rig, physique, Locomotion::cruisingSpeed));
                clips.add(BakedClip.ofGait("run", rig, physique, Locomotion::topSpeed));
            }
        }
        clips.add(new Wiggle(rig));
        blueprint.clips().forEach(own -> clips.add(new Tween(own, rig)));
        Movement.Kind kind = blueprint.movement().kind();
        for (Action action :
                Repertoire.actionsOf(kind, kind == Movement.Kind.FLY ? Gaits.legPairs(physique.get()) : 0)) {
            if (blueprint.clips().stream().noneMatch(own -> own.name().equals(action.clipName()))) {
                clips.add(BakedClip.ofAction(action, rig, physique));
            }
        }
        return List.copyOf(clips);
    }

    /** Returns a blueprint's own clips that have the names of actions. */
    static Map<Action, OwnClip> standIns(Blueprint blueprint, Rig rig) {
        Map<Action, OwnClip> found = new EnumMap<>(Action.class);
        for (Action action : Action.values()) {
            for (KeyedClip own : blueprint.clips()) {
                if (own.name().equals(action.clipName())) {
                    // The dead stay in their last key, even if the clip was stored as a loop.
                    double last = action == Action.DIE
                            ? own.keys().get(own.keys().size() - 1).time()
                            : own.duration();
                    Tween tween = new Tween(own, rig);
                    found.put(
                            action,
                            new OwnClip(own.duration(), (pose, time) -> tween.write(Math.min(time, last), pose)));
                }
            }
        }
        return found;
    }
}

package dev.bestiary.motion;

import dev.bestiary.action.Action;
import dev.bestiary.action.Medium;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.internal.motion.act.OwnClip;
import dev.bestiary.internal.motion.act.Repertoire;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.gait.Gaits;
import dev.bestiary.internal.motion.gait.Locomotion;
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
        Physique physique = new Physique(blueprint, rig);
        Medium home = physique.home();
        List<Clip> clips = new ArrayList<>(List.of(BakedClip.ofGait("idle", rig, physique, home, any -> 0)));
        Clip walk = BakedClip.ofGait("walk", rig, physique, Medium.GROUND, Locomotion::cruisingSpeed);
        if (home == Medium.GROUND) {
            clips.add(walk);
            clips.add(BakedClip.ofGait("run", rig, physique, home, Locomotion::topSpeed));
        } else if (home == Medium.WATER) {
            clips.add(BakedClip.ofGait("swim", rig, physique, home, Locomotion::cruisingSpeed));
        }
        if (physique.flies()) {
            clips.add(BakedClip.ofGait("fly", rig, physique, Medium.AIR, Locomotion::cruisingSpeed));
        }
        clips.add(new Wiggle(rig));
        blueprint.clips().forEach(own -> clips.add(new Tween(own, rig)));
        int legPairs = home == Medium.AIR ? Gaits.legPairs(physique) : 0;
        for (Action action : Repertoire.actionsOf(physique, legPairs)) {
            if (blueprint.clips().stream().noneMatch(own -> own.name().equals(action.clipName()))) {
                clips.add(BakedClip.ofAction(action, rig, physique));
            }
        }
        if (legPairs > 0) {
            clips.add(walk); // Last, since programs may count on the places of a flyer's other clips.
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

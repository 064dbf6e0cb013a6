package dev.bestiary.app.studio.stage;

import dev.bestiary.Creature;
import dev.bestiary.action.Action;
import dev.bestiary.app.studio.work.Clips;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.motion.Clip;
import dev.bestiary.rig.Pose;

/**
 * What is round the creature on the stage.
 *
 * @param floor the height of the floor, or NaN for none
 * @param water the height of the water's surface, or NaN for none
 * @param reach the part of the plane that the creature needs, which is never less than it takes at rest
 */
record Surroundings(double floor, double water, Bounds reach) {
    /** A flyer hovers this far above the floor, and a swimmer below the surface, as a share of its height. */
    private static final double CLEARANCE = 0.25;

    private static final int SAMPLES = 12;

    /** Returns the setting of a clip, which plays in place. A flyer has a floor only where it stands or lies. */
    static Surroundings ofClip(Creature creature, String clip) {
        Action action = Clips.stockAction(creature, clip).orElse(null);
        boolean grounded =
                switch (creature.blueprint().movement().kind()) {
                    case WALK -> !clip.equals("fly");
                    case FLY ->
                        action == Action.DIE
                                || clip.equals("walk")
                                || (action != null
                                        && action != Action.ATTACK
                                        && action != Action.HIT
                                        && Clips.stockAction(creature, Action.TAKEOFF.clipName())
                                                .isPresent());
                    case SWIM, CRAWL -> false;
                };
        Bounds rest = creature.mesh().bounds();
        // Wings beat far beyond where they rest.
        boolean winged = creature.rig().joints().stream()
                .anyMatch(joint -> joint.role() == Role.WING || joint.role() == Role.INSECT_WING);
        boolean sweeps = action != null || (winged && Clips.isStock(creature, clip));
        return new Surroundings(
                grounded ? 0 : Double.NaN, Double.NaN, sweeps ? rest.union(swept(creature, clip)) : rest);
    }

    /** Returns the setting of live motion, for a creature that starts at the origin. */
    static Surroundings ofLiveMotion(Creature creature) {
        Bounds rest = creature.mesh().bounds();
        double gap = CLEARANCE * rest.height();
        return switch (creature.blueprint().movement().kind()) {
            case WALK -> new Surroundings(0, Double.NaN, rest);
            case FLY -> {
                Bounds beat = rest.union(swept(creature, Clips.usual(creature).name()));
                double floor = Math.min(beat.minY(), rest.minY() - gap);
                yield new Surroundings(floor, Double.NaN, beat).reaching(floor, 0);
            }
            case SWIM -> new Surroundings(Double.NaN, rest.maxY() + gap, rest).reaching(0, rest.maxY() + gap);
            case CRAWL -> new Surroundings(Double.NaN, Double.NaN, rest);
        };
    }

    /** Returns this with room from one height to another too. */
    Surroundings reaching(double low, double high) {
        return new Surroundings(floor, water, reach.union(new Bounds(reach.minX(), low, reach.maxX(), high)));
    }

    /** Returns this with room too for a box that may face either way about an x. */
    Surroundings reachingAcross(Bounds box, double middle) {
        double half = Math.max(box.maxX() - middle, middle - box.minX());
        return new Surroundings(
                floor, water, reach.union(new Bounds(middle - half, reach.minY(), middle + half, reach.maxY())));
    }

    /** Returns the box that a clip's poses fill. */
    static Bounds swept(Creature creature, String name) {
        Clip clip = creature.clip(name);
        Pose pose = new Pose(creature.rig());
        Bounds box = Bounds.EMPTY;
        for (int sample = 0; sample <= SAMPLES; sample++) {
            clip.sample(clip.duration() * sample / SAMPLES, pose);
            float[] places = creature.mesh().skinned(pose, creature.options().skinning());
            for (int i = 0; i < places.length; i += 3) {
                box = box.union(Bounds.around(places[i], places[i + 1], 0));
            }
        }
        return box;
    }
}

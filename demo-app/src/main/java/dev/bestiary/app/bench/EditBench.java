package dev.bestiary.app.bench;

import dev.bestiary.Creature;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.edit.Edit;
import dev.bestiary.edit.Edits;
import dev.bestiary.edit.Target;
import dev.bestiary.edit.Verb;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Options;
import dev.bestiary.sculpt.Edited;
import dev.bestiary.sculpt.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Times one step of a drag in the studio: a joint moves, and the creature gets a new mesh and preview maps. */
final class EditBench {

    private static final int EDITS_PER_CREATURE = 3;
    /** How far a joint is moved, in its bone's thicknesses. */
    private static final double MOVE = 1;

    private EditBench() {}

    static void measure(List<Blueprint> blueprints, Options options, boolean warm, Report report) {
        Options draft = options.withTextureSize(Workshop.DRAFT_SIZE);
        if (warm) {
            time(blueprints, draft, new Random(0));
        }
        report.timing(
                "a sculpting step, with maps of " + Workshop.DRAFT_SIZE,
                "edit",
                Spread.of(time(blueprints, draft, new Random(1)), millis -> millis));
    }

    private static List<Double> time(List<Blueprint> blueprints, Options draft, Random random) {
        List<Double> millis = new ArrayList<>();
        for (Blueprint blueprint : blueprints) {
            List<Bone> fleshed =
                    blueprint.bones().stream().filter(Bone::hasFlesh).toList();
            for (int edit = 0; edit < EDITS_PER_CREATURE; edit++) {
                Bone bone = fleshed.get(random.nextInt(fleshed.size()));
                Vec2 move = Vec2.polar(MOVE * bone.shape().thickest(), random.nextDouble(2 * Math.PI));
                Edit<?> step = Verb.MOVE.of(Target.joint(bone.name()), move.times(1 / new Layout(blueprint).unit()));
                millis.add(Cost.of(() -> Creature.of(
                                Edited.of(blueprint, Edits.NONE).with(step).blueprint(), draft))
                        .millis());
            }
        }
        return millis;
    }
}

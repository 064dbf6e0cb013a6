package dev.bestiary.app.studio.sculpt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.Creature;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Seeded properties. {@code -Dbestiary.sculptSeeds=26} goes through every archetype. */
class WholenessTest {
    private static final int SEEDS = Integer.getInteger("bestiary.sculptSeeds", 2);
    private static final int STEPS = 20;

    @Test
    void theCountOfIslandsSeesAFloatingLimbOrEye() {
        Blueprint cat = BodyPlan.WALKER.blueprint(3);
        EditableBlueprint body = new EditableBlueprint(cat);
        body.shift("tail", new Vec2(-1, 0));
        ShapeEdits.move(body, "eye", new Vec2(0, 2), false);

        assertThat(Islands.count(cat)).isEqualTo(1);
        assertThat(Islands.count(body.finish())).isEqualTo(3);
        Reattachment.mend(body);
        assertThat(Islands.count(body.finish())).isEqualTo(1);
    }

    @Test
    void mendingLeavesAGeneratedCreatureAlone() {
        List<String> changed = new ArrayList<>();
        for (BodyPlan plan : BodyPlan.stock()) {
            for (int seed = 1; seed <= 30 * SEEDS; seed++) {
                Blueprint blueprint = plan.blueprint(seed);
                EditableBlueprint body = new EditableBlueprint(blueprint);
                Reattachment.mend(body);
                if (!body.finish().equals(blueprint)) {
                    changed.add(plan.name() + " " + seed);
                }
            }
        }
        assertThat(changed).isEmpty();
    }

    @Test
    void deletingAnyBoneOrPartLeavesOnePiece() {
        List<String> broken = new ArrayList<>();
        for (BodyPlan plan : BodyPlan.stock()) {
            for (int seed = 1; seed <= SEEDS; seed++) {
                Blueprint blueprint = plan.blueprint(seed);
                Set<Blueprint> seen = new HashSet<>();
                Edits edits = new Edits(blueprint, seed % 2 == 0);
                for (Bone bone : blueprint.bones().subList(1, blueprint.bones().size())) {
                    for (Blueprint less : List.of(edits.delete(bone.name()), withoutPart(edits, bone))) {
                        assertThat(less.bones())
                                .hasSizeLessThan(blueprint.bones().size());
                        if (seen.add(less) && Islands.count(less) != 1) {
                            broken.add(plan.name() + " " + seed + " " + bone.name());
                        }
                    }
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void deletingBoneAfterBoneLeavesOnePieceDownToTheLast() {
        List<String> broken = new ArrayList<>();
        for (BodyPlan plan : BodyPlan.stock()) {
            for (int seed = SEEDS + 1; seed <= 2 * SEEDS; seed++) {
                Random random = new Random(seed);
                Blueprint blueprint = plan.blueprint(seed);
                while (blueprint.bones().stream().filter(Bone::hasFlesh).count() > 1) {
                    Bone bone = blueprint
                            .bones()
                            .get(random.nextInt(1, blueprint.bones().size()));
                    try {
                        blueprint = new Edits(blueprint, false).delete(bone.name());
                    } catch (IllegalArgumentException refusal) {
                        assertThat(refusal).hasMessageContaining("last flesh");
                    }
                    if (Islands.count(blueprint) != 1) {
                        broken.add(plan.name() + " " + seed + " " + bone.name());
                        break;
                    }
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void randomEditsGiveAWholeMovingCreatureOrAClearRefusal() {
        List<String> broken = new ArrayList<>();
        int done = 0;
        for (BodyPlan plan : BodyPlan.stock()) {
            for (int seed = 1; seed <= 2 * SEEDS; seed++) {
                Random random = new Random(31L * seed + plan.name().hashCode());
                Blueprint blueprint = plan.blueprint(seed);
                for (int step = 0; step < STEPS; step++) {
                    int kind = random.nextInt(14);
                    try {
                        blueprint = randomEdit(new Edits(blueprint, random.nextBoolean()), kind, random);
                    } catch (IllegalArgumentException refusal) {
                        assertThat(refusal.getMessage()).containsPattern("the root|last flesh|to split|twin|is hidden");
                        continue;
                    }
                    done++;
                    if (Islands.count(blueprint) != 1) {
                        broken.add(plan.name() + " " + seed + ": step " + step + ", edit " + kind);
                        break;
                    }
                }
                Creature creature = Islands.make(blueprint);
                Pose pose = new Pose(creature.rig());
                creature.clip(creature.clipNames().get(1)).sample(0.3, pose);
                assertThat(Arrays.stream(pose.skinningMatrices()).allMatch(Double::isFinite))
                        .isTrue();
            }
        }
        assertThat(broken).isEmpty();
        assertThat(done).isGreaterThan(BodyPlan.stock().size() * SEEDS * STEPS);
    }

    private static Blueprint withoutPart(Edits edits, Bone bone) {
        try {
            return edits.deletePart(bone.name());
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal).hasMessageContaining("last flesh");
            return edits.delete(bone.name());
        }
    }

    static Blueprint randomEdit(Edits edits, int kind, Random random) {
        EditableBlueprint body = new EditableBlueprint(edits.blueprint());
        String any = pick(body.bones(), random).name();
        String anyOrEye = random.nextInt(8) == 0 && !body.eyes.isEmpty()
                ? pick(body.eyes, random).name()
                : any;
        Bone flesh = pick(body.bones().stream().filter(Bone::hasFlesh).toList(), random);
        Vec2 move = Vec2.polar(random.nextDouble(2 * body.girth()), random.nextDouble(2 * Math.PI));
        return switch (kind) {
            case 0, 1 -> edits.move(anyOrEye, move, random.nextBoolean());
            case 2 -> edits.thicken(new SculptPick(anyOrEye, random.nextDouble()), random.nextDouble(0.5, 1.6));
            case 3, 4, 5 ->
                edits.add(
                                pick(List.of(Part.values()), random),
                                Site.of(body, flesh, body.place(flesh.name()).plus(move.times(0.5))))
                        .blueprint();
            case 6 -> edits.delete(anyOrEye);
            case 7 -> edits.deletePart(anyOrEye);
            case 8 -> edits.twin(anyOrEye);
            case 9 -> edits.split(any).blueprint();
            case 10 -> edits.role(any, pick(List.of(Role.LEG, Role.TAIL, Role.WING, Role.SPINE), random));
            case 11 -> edits.layer(any, pick(List.of(LayerEdits.Kind.values()), random));
            case 12 ->
                edits.shape(
                        flesh.name(),
                        FleshProfile.of(flesh.shape())
                                .withKind(pick(List.of(FleshProfile.Kind.values()), random))
                                .withBend(random.nextDouble(-2, 2)));
            default -> BodyEdits.moving(edits.blueprint(), pick(List.of(Movement.Kind.values()), random));
        };
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}

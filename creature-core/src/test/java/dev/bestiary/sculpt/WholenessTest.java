package dev.bestiary.sculpt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.Creature;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Role;
import dev.bestiary.edit.Edit;
import dev.bestiary.edit.Edits;
import dev.bestiary.edit.Target;
import dev.bestiary.edit.Verb;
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
    private static final int SEEDS = Integer.getInteger("bestiary.sculptSeeds", 1);
    /** With one seed, only one bone in so many is tried alone. */
    private static final int STRIDE = SEEDS == 1 ? 3 : 1;

    private static final int STEPS = 20;

    @Test
    void theCountOfIslandsSeesAFloatingLimbOrEye() {
        Blueprint cat = BodyPlan.WALKER.blueprint(
                BodyPlan.WALKER.genes().lock("archetype", "cat").draw(1));
        EditableBlueprint body = new EditableBlueprint(cat);
        body.shift("tail", new Vec2(-1, 0));
        body.updateEye("eye", eye -> eye.withOffset(new Vec2(0, 2)));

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
                for (int i = 1; i < blueprint.bones().size(); i += STRIDE) {
                    Bone bone = blueprint.bones().get(i);
                    boolean mirror = (seed + i) % 2 == 0;
                    if (new EditableBlueprint(blueprint)
                            .branch(bone.name())
                            .containsAll(blueprint.bones().stream()
                                    .filter(Bone::hasFlesh)
                                    .toList())) {
                        continue; // It bears all the flesh, so it cannot be deleted.
                    }
                    for (Blueprint less :
                            List.of(delete(blueprint, bone, mirror), withoutLimb(blueprint, bone, mirror))) {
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
                        blueprint = delete(blueprint, bone, false);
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
                        blueprint = made(
                                blueprint, randomEdit(blueprint, kind, random).withMirrored(random.nextBoolean()));
                    } catch (IllegalArgumentException refusal) {
                        assertThat(refusal.getMessage())
                                .containsPattern("the root|last flesh|to split|to grow|twin|is hidden");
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

    private static Blueprint delete(Blueprint blueprint, Bone bone, boolean mirror) {
        return made(blueprint, Verb.REMOVE.of(Target.joint(bone.name()), true).withMirrored(mirror));
    }

    private static Blueprint withoutLimb(Blueprint blueprint, Bone bone, boolean mirror) {
        try {
            Target limb = Target.limb(
                    new EditableBlueprint(blueprint).partOf(bone.name()).name());
            return made(blueprint, Verb.REMOVE.of(limb, true).withMirrored(mirror));
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal).hasMessageContaining("last flesh");
            return delete(blueprint, bone, mirror);
        }
    }

    private static Blueprint made(Blueprint blueprint, Edit<?> edit) {
        return Edited.of(blueprint, Edits.NONE).with(edit).blueprint();
    }

    private static Edit<?> randomEdit(Blueprint blueprint, int kind, Random random) {
        EditableBlueprint body = new EditableBlueprint(blueprint);
        Target any = Target.joint(pick(body.bones(), random).name());
        Target anyOrEye = random.nextInt(8) == 0 && !body.eyes.isEmpty()
                ? Target.joint(pick(body.eyes, random).name())
                : any;
        Target limb = Target.limb(body.partOf(any.name()).name());
        Bone flesh = pick(body.bones().stream().filter(Bone::hasFlesh).toList(), random);
        Vec2 move = Vec2.polar(random.nextDouble(2 * body.girth() / body.unit()), random.nextDouble(2 * Math.PI));
        String fresh = new Layout(blueprint).freeJoint(any.name());
        return switch (kind) {
            case 0 -> Verb.MOVE.of(anyOrEye, move);
            case 1 -> Verb.NUDGE.of(anyOrEye, move);
            case 2, 3 -> Verb.SCALE.of(anyOrEye, random.nextDouble(0.5, 1.6));
            case 4 -> Verb.SCALE.of(limb, random.nextDouble(0.7, 1.4));
            case 5 -> Verb.EXTEND.of(any, fresh);
            case 6 -> Verb.REMOVE.of(anyOrEye, true);
            case 7 -> Verb.REMOVE.of(limb, true);
            case 8 -> Verb.TWIN.of(anyOrEye, true);
            case 9 -> Verb.SPLIT.of(any, fresh);
            case 10 -> Verb.ROLE.of(any, pick(List.of(Role.LEG, Role.TAIL, Role.WING, Role.SPINE), random));
            case 11 -> Verb.LAYER.of(any, pick(List.of(Edit.Layering.values()), random));
            case 12 ->
                Verb.SHAPE.of(
                        Target.joint(flesh.name()),
                        FleshProfile.of(flesh.shape())
                                .resized(length -> length / body.unit())
                                .withKind(pick(List.of(FleshProfile.Kind.values()), random))
                                .withBend(random.nextDouble(-2, 2))
                                .shape());
            default -> Verb.MOVEMENT.of(pick(List.of(Movement.Kind.values()), random));
        };
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}

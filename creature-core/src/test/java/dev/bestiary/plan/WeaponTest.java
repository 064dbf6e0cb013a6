package dev.bestiary.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.genome.GenePool;
import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeaponTest {
    @ParameterizedTest
    @ValueSource(strings = {"spear", "staff", "club", "hammer", "mace"})
    void isHeldClearOfTheFace(String weapon) {
        GenePool pool = BodyPlan.HUMANOID.genes();
        for (long seed = 1; seed <= 48; seed++) {
            Blueprint person = BodyPlan.HUMANOID.blueprint(pool.draw(seed).with("weapon", weapon));
            List<Knot> face = solids(person, "mouth");
            List<Knot> held = solids(person, "weapon");
            double gap = held.stream()
                    .flatMap(a -> face.stream().map(b -> a.point().distance(b.point()) - a.radius() - b.radius()))
                    .min(Double::compare)
                    .orElseThrow();

            assertThat(gap).as("seed " + seed).isPositive();
        }
    }

    private static List<Knot> solids(Blueprint blueprint, String part) {
        Map<String, Vec2> joints = new HashMap<>();
        for (Bone bone : blueprint.bones()) {
            joints.put(
                    bone.name(), joints.getOrDefault(bone.parent(), Vec2.ZERO).plus(bone.offset()));
        }
        List<Knot> knots = new ArrayList<>();
        for (Detail detail : blueprint.details()) {
            if (detail.part().equals(part)
                    && detail.placement().isSolid()
                    && detail.form() instanceof Form.Stroke stroke) {
                Vec2 origin = joints.getOrDefault(detail.bone(), Vec2.ZERO);
                stroke.knots().forEach(knot -> knots.add(Knot.at(origin.plus(knot.point()), knot.radius())));
            }
        }
        return knots;
    }
}

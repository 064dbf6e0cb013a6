package dev.bestiary;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.options.Depth;
import dev.bestiary.options.Falloff;
import dev.bestiary.options.Interior;
import dev.bestiary.options.Options;
import dev.bestiary.options.Style;
import dev.bestiary.options.Weighting;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** Tangles that no plan would write: every shape, crossing itself, at any scale, under any options. */
class RandomBlueprintTest {
    @Test
    void anyTangleOfBonesGivesASoundMesh() {
        IntStream.range(0, Meshes.SEEDS).parallel().forEach(seed -> {
            Dice dice = new Dice(seed, "tangle");
            Blueprint tangle = tangle(dice);
            Options options = options(dice);
            Assertions.assertThatCode(() -> Meshes.validate(Creature.of(tangle, options), "tangle"))
                    .as("seed %d", seed)
                    .doesNotThrowAnyException();
        });
    }

    static Blueprint tangle(Dice dice) {
        double size = dice.pick(List.of(0.01, 1.0, 1.0, 8.0));
        List<Layer> layers = List.of(Layer.BODY, Layer.BODY, Layer.BODY, Layer.near("near", 1), Layer.far("far", -1));
        List<Bone> bones =
                new ArrayList<>(List.of(Bone.root("b0").withShape(shape(dice, size * dice.range(0.02, 0.2)))));
        for (int count = dice.between(0, 14); count > 0; count--) {
            double reach = dice.chance(0.1) ? 0 : size;
            double thickness = dice.chance(0.15) ? 0 : size * dice.range(0.08, 0.5) * dice.range(0.08, 0.5);
            bones.add(Bone.of(
                            "b" + bones.size(),
                            dice.pick(bones).name(),
                            dice.range(-reach, reach),
                            dice.range(-reach, reach))
                    .withShape(shape(dice, thickness))
                    .withLayer(dice.pick(layers)));
        }
        return Blueprint.of("tangle", bones);
    }

    private static Shape shape(Dice dice, double thickness) {
        double bend = dice.range(-Math.PI, Math.PI);
        double tip = dice.chance(0.3) ? 0 : thickness * dice.range(0.2, 2);
        return dice.pick(List.of(
                new Shape.Metaballs(thickness, dice.range(1, 1.6)),
                new Shape.Capsule(thickness),
                new Shape.Arc(thickness, bend),
                new Shape.Horn(thickness, tip, bend),
                new Shape.Muscle(thickness, bend),
                new Shape.Spline(thickness, tip)));
    }

    private static Options options(Dice dice) {
        return Blueprints.SMALL
                .withFalloff(dice.pick(List.of(Falloff.values())))
                .withInterior(dice.pick(List.of(Interior.values())))
                .withWeighting(dice.pick(List.of(Weighting.values())))
                .withDepth(dice.pick(List.of(Depth.values())))
                .withStyle(dice.pick(List.of(Style.values())))
                .withInterpolation(dice.chance(0.85))
                .withOutlineStep(dice.pick(List.of(0.04, 0.1, 0.1, 0.5)));
    }
}

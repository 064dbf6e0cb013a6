package dev.bestiary.jme;

import static dev.bestiary.jme.Fixtures.ASSETS;
import static dev.bestiary.jme.Fixtures.CREATURES;
import static dev.bestiary.jme.Fixtures.SMALL;
import static dev.bestiary.jme.Fixtures.at;
import static dev.bestiary.jme.Fixtures.furthestApart;
import static dev.bestiary.jme.Fixtures.sampled;
import static dev.bestiary.jme.Fixtures.savedAndLoaded;
import static dev.bestiary.jme.Fixtures.skinned;
import static dev.bestiary.jme.Fixtures.step;
import static dev.bestiary.jme.Fixtures.turned;
import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.bounding.BoundingBox;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import dev.bestiary.Creature;
import dev.bestiary.options.Skinning;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** All that follows a method of skinning but the drawing, which {@link RenderingTest} has. */
class SkinningMethodsTest {
    @ParameterizedTest
    @EnumSource(names = {"DUAL_QUATERNION", "ROTATION_CENTERS"})
    void aNodeAndItsCopiesAreSkinnedAsTheCoreIsAndBoundedInAnyPose(Skinning method) {
        Creature creature = Creature.of(BodyPlan.FLYER.blueprint(3), SMALL.withSkinning(method));
        CreatureNode original = CREATURES.create(creature);
        CreatureNode loaded = savedAndLoaded(original);
        Random random = new Random(1);

        for (int trial = 0; trial < 24; trial++) {
            CreatureNode node = List.of(original, original.clone(), loaded).get(trial % 3);
            Pose pose = new Pose(creature.rig());
            if (trial % 2 == 0) {
                pose = sampled(creature, "fly", random.nextDouble()); // Its wings are foreshortened and mirrored.
            } else {
                for (int joint = 0; joint < creature.rig().size(); joint++) {
                    pose.setAngle(joint, random.nextInt(4) == 0 ? random.nextDouble(-7, 7) : 0);
                }
            }
            node.setPose(pose);
            float[] places = skinned(node);

            assertThat(node.skinning()).isEqualTo(method);
            assertThat(furthestApart(places, creature.mesh().skinned(pose, method)))
                    .isLessThan(1e-3);
            BoundingBox bound = (BoundingBox) node.geometry().getModelBound();
            float outside = 0;
            for (int i = 0; i < places.length; i += 3) {
                outside =
                        Math.max(outside, bound.distanceToEdge(new Vector3f(places[i], places[i + 1], places[i + 2])));
            }
            assertThat(outside).isLessThan(1e-4f);
        }
    }

    @ParameterizedTest
    @EnumSource(Skinning.class)
    void theOutsideOfASharpBendIsThereToHitUnlessSkinningIsLinear(Skinning method) {
        Creature worm = Creature.of(Fixtures.worm(6), SMALL.withSkinning(method));
        CreatureNode node = CREATURES.create(worm);
        node.setPose(turned(worm, "s3", 170));
        step(node, 0);
        float x = 0.9f + 0.12f;

        assertThat(node.pick(at(x, 0)).isPresent()).isEqualTo(method != Skinning.LINEAR);
        assertThat(node.hitShape().overlap(new Vector3f(x, 0, 0), 0.001f).isPresent())
                .isEqualTo(method != Skinning.LINEAR);
    }

    @Test
    void regenerationChangesTheMethodAndLinearHasTheStockMaterial() {
        CreatureNode node = CREATURES.create(Fixtures.worm(2));
        Material stock = new Material(ASSETS, Materials.UNSHADED);
        assertThat(node.geometry().getMaterial().getMaterialDef()).isSameAs(stock.getMaterialDef());
        node.geometry().getMaterial().setColor("Color", ColorRGBA.Red);

        for (Skinning method : List.of(Skinning.ROTATION_CENTERS, Skinning.DUAL_QUATERNION, Skinning.LINEAR)) {
            node.regenerate(Creature.of(Fixtures.worm(2), SMALL.withSkinning(method)));

            assertThat(node.skinning()).isEqualTo(method);
            assertThat(node.geometry().getMaterial().<ColorRGBA>getParamValue("Color"))
                    .isEqualTo(ColorRGBA.Red);
        }
        assertThat(node.geometry().getMaterial().getMaterialDef()).isSameAs(stock.getMaterialDef());
    }
}

package dev.bestiary.jme;

import static dev.bestiary.jme.Fixtures.ASSETS;
import static dev.bestiary.jme.Fixtures.CREATURES;
import static dev.bestiary.jme.Fixtures.SMALL;
import static dev.bestiary.jme.Fixtures.furthestApart;
import static dev.bestiary.jme.Fixtures.puppet;
import static dev.bestiary.jme.Fixtures.sampled;
import static dev.bestiary.jme.Fixtures.savedAndLoaded;
import static dev.bestiary.jme.Fixtures.skinned;
import static dev.bestiary.jme.Fixtures.step;
import static dev.bestiary.jme.Fixtures.worm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.jme3.anim.AnimComposer;
import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.bounding.BoundingBox;
import com.jme3.material.Material;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.texture.Texture;
import dev.bestiary.Creature;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CreaturesTest {
    static List<BodyPlan> plans() {
        return BodyPlan.stock();
    }

    @ParameterizedTest
    @MethodSource("plans")
    void aCreatureIsOneGeometryWithStockControlsAndPlaysIdle(BodyPlan plan) {
        CreatureNode node = new Creatures(ASSETS).create(plan, 42);
        Creature creature = node.creature().orElseThrow();

        assertThat(node.getChildren()).containsExactly(node.geometry());
        assertThat(node.getControl(0)).isExactlyInstanceOf(AnimComposer.class);
        assertThat(node.getControl(1)).isExactlyInstanceOf(SkinningControl.class);
        assertThat(node.composer().getAnimClipsNames()).containsExactlyInAnyOrderElementsOf(creature.clipNames());
        assertThat(node.armature().getJointList().stream().map(Joint::getName))
                .isEqualTo(creature.rig().joints().stream().map(Rig.Joint::name).toList());
        assertThat(node.playing()).contains("idle");
        float[] before = skinned(node);
        step(node, 0.8);
        assertThat(furthestApart(before, skinned(node))).isGreaterThan(0.001);
    }

    @ParameterizedTest
    @MethodSource("plans")
    void bakedClipsMoveTheMeshAsTheCoreDoes(BodyPlan plan) {
        CreatureNode node = CREATURES.create(plan, 3);
        Creature creature = node.creature().orElseThrow();
        for (String clip : creature.clipNames()) {
            node.play(clip);
            step(node, 0.3); // Past the fade.
            for (double share : new double[] {0, 0.31, 0.7, 0.99}) {
                double time = share * creature.clip(clip).duration();
                node.composer().setTime(time);
                step(node, 0);
                assertThat(furthestApart(skinned(node), creature.mesh().skinned(sampled(creature, clip, time))))
                        .as("%s at %s s", clip, time)
                        .isLessThan(0.02);
            }
        }
    }

    @Test
    void aClipIsBakedWhenFirstPlayed() {
        CreatureNode node = CREATURES.create(puppet());
        LazyClip wiggle = (LazyClip) node.composer().getAnimClip("wiggle");
        double length = wiggle.getLength();
        step(node.clone(), 1);
        assertThat(wiggle.isBaked()).isFalse();

        node.composer().setCurrentAction("wiggle");
        step(node, 0.5);

        assertThat(wiggle.isBaked()).isTrue();
        assertThat(wiggle.getLength()).isEqualTo(length);
        assertThat(savedAndLoaded(node).composer().getAnimClip("wiggle").getLength())
                .isEqualTo(length);
    }

    @Test
    void aClipFadesInOnceAndNotOnEveryLoop() {
        CreatureNode node = CREATURES.create(puppet());
        Creature creature = node.creature().orElseThrow();
        node.play("wiggle");
        step(node, 0.02);
        assertThat(furthestApart(skinned(node), creature.mesh().skinned(sampled(creature, "wiggle", 0.02))))
                .isGreaterThan(0.1);

        step(node, creature.clip("wiggle").duration());
        step(node, 0.1);

        Pose due = sampled(creature, "wiggle", node.composer().getTime());
        assertThat(furthestApart(skinned(node), creature.mesh().skinned(due))).isLessThan(0.01);
    }

    @Test
    void aClipResetsTheJointsThatItHoldsStill() {
        CreatureNode node = CREATURES.create(puppet());
        Pose stretched = new Pose(node.creature().orElseThrow().rig());
        stretched.setScale(0, 3, 3);
        node.setPose(stretched);
        assertThat(node.playing()).isEmpty();

        node.play("idle");
        step(node, 0.5);

        assertThat(node.armature().getJoint(0).getLocalScale().x).isCloseTo(1, within(0.1f));
    }

    @Test
    void theBoundCoversEveryPoseAndIsExactAtRest() {
        Random random = new Random(1);
        for (BodyPlan plan : plans()) {
            CreatureNode node = CREATURES.create(plan, 5);
            node.move(4, -2, 1).rotate(0.2f, 0.5f, 1).scale(1.5f);
            node.stop();
            for (int trial = 0; trial < 30; trial++) {
                for (Joint joint : node.armature().getJointList()) {
                    joint.setLocalRotation(new Quaternion().fromAngles(0, 0, random.nextFloat(-3, 3)));
                }
                node.armature().getJoint(0).setLocalTranslation(new Vector3f(random.nextFloat(-20, 20), 0, 0));
                node.armature().getJoint(0).setLocalScale(Vector3f.UNIT_XYZ.mult(random.nextFloat(0.5f, 3)));
                step(node, 0);

                float[] points = skinned(node);
                float furthestOut = 0;
                for (int i = 0; i < points.length; i += 3) {
                    Vector3f point = node.localToWorld(new Vector3f(points[i], points[i + 1], points[i + 2]), null);
                    furthestOut = Math.max(furthestOut, node.getWorldBound().distanceToEdge(point));
                }
                assertThat(furthestOut).isLessThan(1e-4f);
            }

            Creature creature = node.creature().orElseThrow();
            node.setPose(new Pose(creature.rig()));
            BoundingBox rest = (BoundingBox) node.geometry().getModelBound();
            assertThat(2.0 * rest.getXExtent())
                    .isCloseTo(creature.mesh().bounds().width(), within(1e-4));
            assertThat(2.0 * rest.getYExtent())
                    .isCloseTo(creature.mesh().bounds().height(), within(1e-4));
        }
    }

    @Test
    void manyThreadsMayCreateAtOnce() {
        List<CompletableFuture<CreatureNode>> made = LongStream.range(0, 8)
                .mapToObj(seed -> CompletableFuture.supplyAsync(() -> CREATURES.create(BodyPlan.CLASSIC, seed)))
                .toList();
        Node scene = new Node();
        made.forEach(future -> scene.attachChild(future.join()));
        step(scene, 0.5);

        for (int seed = 0; seed < made.size(); seed++) {
            CreatureNode here = CREATURES.create(BodyPlan.CLASSIC, seed);
            step(here, 0.5);
            assertThat(skinned(made.get(seed).join())).isEqualTo(skinned(here));
        }
    }

    @Test
    void pixelArtIsCutOutAndNotFiltered() {
        for (Shading shading : Shading.values()) {
            CreatureNode node = CREATURES
                    .withShading(shading)
                    .withOptions(SMALL.withStyle(Style.PIXEL))
                    .create(puppet());
            String slot =
                    switch (shading) {
                        case UNLIT -> "ColorMap";
                        case LIT -> "DiffuseMap";
                        case PBR -> "BaseColorMap";
                    };
            Material pixel = node.geometry().getMaterial();
            Texture map = pixel.getTextureParam(slot).getTextureValue();
            assertThat(map.getMagFilter()).isEqualTo(Texture.MagFilter.Nearest);
            assertThat(map.getMinFilter()).isEqualTo(Texture.MinFilter.NearestNoMipMaps);
            assertThat(pixel.getParam("AlphaDiscardThreshold")).isNotNull();

            node.regenerate(Creature.of(puppet(), SMALL));
            Material inked = node.geometry().getMaterial();
            assertThat(inked.getTextureParam(slot).getTextureValue().getMinFilter())
                    .isEqualTo(Texture.MinFilter.Trilinear);
            assertThat(inked.getParam("AlphaDiscardThreshold")).isNull();
        }
    }

    @Test
    void wrongNamesAndPosesAreRefusedWithTheCause() {
        CreatureNode node = CREATURES.create(puppet());
        assertThatThrownBy(() -> node.play("dance")).hasMessageContainingAll("dance", "idle", "wiggle");
        assertThatThrownBy(() -> node.attachment("tail")).hasMessageContainingAll("puppet", "tail");
        assertThatThrownBy(() -> node.setPose(new Pose(Rig.of(worm(2))))).hasMessageContaining("another rig");
        assertThatThrownBy(() -> node.setPose(new Pose(Rig.of(worm(6))))).hasMessageContainingAll("s0", "root");
        assertThat(node.playing()).contains("idle");
    }
}

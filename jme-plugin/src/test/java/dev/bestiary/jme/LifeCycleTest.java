package dev.bestiary.jme;

import static dev.bestiary.jme.Fixtures.ASSETS;
import static dev.bestiary.jme.Fixtures.CREATURES;
import static dev.bestiary.jme.Fixtures.SHOULDER;
import static dev.bestiary.jme.Fixtures.SMALL;
import static dev.bestiary.jme.Fixtures.at;
import static dev.bestiary.jme.Fixtures.furthestApart;
import static dev.bestiary.jme.Fixtures.puppet;
import static dev.bestiary.jme.Fixtures.sampled;
import static dev.bestiary.jme.Fixtures.savedAndLoaded;
import static dev.bestiary.jme.Fixtures.skinned;
import static dev.bestiary.jme.Fixtures.step;
import static dev.bestiary.jme.Fixtures.turned;
import static dev.bestiary.jme.Fixtures.worm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.jme3.anim.AnimClip;
import com.jme3.anim.SkinningControl;
import com.jme3.bounding.BoundingBox;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.Node;
import com.jme3.scene.control.BillboardControl;
import com.jme3.texture.Image;
import com.jme3.texture.image.ColorSpace;
import dev.bestiary.Creature;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.options.Options;
import dev.bestiary.rig.Pose;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Cloning, saving, regenerating and releasing. */
class LifeCycleTest {
    private final Creature creature = Creature.of(puppet(), SMALL);
    private final CreatureNode node = CREATURES.create(creature);

    static List<UnaryOperator<CreatureNode>> copiers() {
        return List.of(
                CreatureNode::clone,
                original -> original.clone(false),
                original -> (CreatureNode) original.deepClone(),
                Fixtures::savedAndLoaded,
                original -> savedAndLoaded(original.clone()).clone());
    }

    @ParameterizedTest
    @MethodSource("copiers")
    void aCopyCarriesOnWithTheSameClip(UnaryOperator<CreatureNode> copier) {
        node.play("wiggle");
        step(node, 0.5);
        CreatureNode copy = copier.apply(node);

        step(node, 0.25);
        step(copy, 0.25);

        assertThat(copy.playing()).contains("wiggle");
        assertThat(furthestApart(skinned(copy), skinned(node))).isLessThan(1e-5);
    }

    @ParameterizedTest
    @MethodSource("copiers")
    void aCopyIsIndependent(UnaryOperator<CreatureNode> copier) {
        node.attachment("right_hand").attachChild(new Node("sword"));
        node.setPose(new Pose(creature.rig()));
        float[] rest = skinned(node);
        CreatureNode copy = copier.apply(node);
        assertThat(copy.playing()).isEmpty();

        copy.play("wiggle"); // Not yet baked when it was cloned.
        step(copy, 0.5);
        step(node, 0.5);
        assertThat(furthestApart(skinned(copy), rest)).isGreaterThan(0.1);
        assertThat(skinned(node)).isEqualTo(rest);

        copy.setPose(turned(creature, "right_shoulder", 60));
        assertThat(copy.pick(at(SHOULDER + 0.4f, 0.69f)).map(Hit::bone)).contains("right_hand");
        assertThat(node.pick(at(1, 0)).map(Hit::bone)).contains("right_hand");
        assertThat(copy.getChild("sword").getParent()).isSameAs(copy.attachment("right_hand"));
        assertThat(copy.getChild("sword").getWorldTranslation().y).isGreaterThan(0.7f);
        assertThat(node.getChild("sword").getWorldTranslation().y).isCloseTo(0, within(1e-6f));
        assertThat(copy.geometry().getModelBound()).isNotSameAs(node.geometry().getModelBound());

        Material material = node.geometry().getMaterial().clone();
        copy.regenerate(Creature.of(worm(3), SMALL));
        assertThat(node.geometry().getMaterial().contentEquals(material)).isTrue();
        assertThat(skinned(node)).isEqualTo(rest);
    }

    @ParameterizedTest
    @MethodSource("copiers")
    void theRestBoundIsTheMeshsWhateverThePose(UnaryOperator<CreatureNode> copier) {
        node.setPose(turned(creature, "root", 90));
        node.scale(3);
        node.restBound().setXExtent(0);

        BoundingBox box = copier.apply(node).restBound();

        Bounds mesh = creature.mesh().bounds();
        assertThat(2.0 * box.getXExtent()).isCloseTo(mesh.width(), within(1e-3));
        assertThat(2.0 * box.getYExtent()).isCloseTo(mesh.height(), within(1e-3));
        assertThat((double) box.getCenter().y).isCloseTo(mesh.center().y(), within(1e-3));
    }

    @Test
    void aCloneMadeInTheMiddleOfAStockFadeFinishesItsOwn() {
        node.composer().setCurrentAction("wiggle");
        step(node, 0.01);
        CreatureNode clone = node.clone();

        clone.composer().setCurrentAction("wiggle");
        step(clone, 0.8);

        assertThat(furthestApart(skinned(clone), creature.mesh().skinned(sampled(creature, "wiggle", 0.8))))
                .isLessThan(0.01);
    }

    @Test
    void aFileHoldsTheMapsAndNamesTwoClassesOfThePlugin() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        new BinaryExporter().save(node, file);
        assertThat(Pattern.compile("dev\\.bestiary[.a-z]*[A-Za-z]*")
                        .matcher(file.toString(StandardCharsets.ISO_8859_1))
                        .results()
                        .map(match -> match.group()))
                .containsExactlyInAnyOrder(
                        "dev.bestiary.jme.CreatureNode", "dev.bestiary.jme.internal.draw.CreatureGeometry");

        CreatureNode loaded = savedAndLoaded(node);
        assertThat(colorMap(loaded).getData(0).rewind())
                .isEqualTo(colorMap(node).getData(0).rewind());
        assertThat(colorMap(loaded).getColorSpace()).isEqualTo(ColorSpace.sRGB);
        assertThat(loaded.creature()).isEmpty();
    }

    @Test
    void aClipCanBeSavedAlone() {
        AnimClip loaded = BinaryExporter.saveAndLoad(ASSETS, node.composer().getAnimClip("wiggle"));
        assertThat(loaded.getTracks()).hasSize(creature.rig().size());
    }

    @Test
    void regenerationKeepsWhatBelongsToTheGame() {
        Node scene = new Node();
        scene.attachChild(node);
        node.move(5, 0, 0);
        BillboardControl own = new BillboardControl();
        node.addControlAt(1, own);
        node.attachChild(new Node("health bar"));
        Node mount = node.attachment("right_hand");
        Node lost = node.attachment("left_hand");
        node.geometry().getMaterial().setColor("Color", ColorRGBA.Pink);
        node.composer().setGlobalSpeed(2);
        node.play("wiggle");
        step(scene, 0.25);
        List<Bone> bones = puppet().bones().stream()
                .filter(bone -> !bone.name().startsWith("left"))
                .toList();
        Creature other = Creature.of(puppet().withBones(bones), SMALL);

        node.regenerate(other);
        step(scene, 0);

        assertThat(node.creature()).containsSame(other);
        assertThat(furthestApart(skinned(node), other.mesh().skinned(sampled(other, "wiggle", 0.5))))
                .isLessThan(0.01);
        assertThat(node.getWorldTranslation().x).isEqualTo(5);
        assertThat(node.getNumControls()).isEqualTo(3);
        assertThat(node.getControl(1)).isSameAs(own);
        assertThat(node.getChild("health bar")).isNotNull();
        assertThat(node.attachment("right_hand")).isSameAs(mount);
        assertThat(mount.getWorldTranslation().y)
                .isEqualTo(
                        node.armature()
                                .getJoint("right_hand")
                                .getModelTransform()
                                .getTranslation()
                                .y,
                        within(1e-5f));
        assertThat(lost.hasAncestor(node)).isFalse();
        assertThat(node.geometry().getMaterial().<ColorRGBA>getParamValue("Color"))
                .isEqualTo(ColorRGBA.Pink);
        assertThat(node.composer().getGlobalSpeed()).isEqualTo(2);
        assertThat(node.getLocalMatParamOverrides()).hasSize(2);
    }

    @Test
    void aReleasedCreatureLeavesTheSceneAndSaysSo() {
        Node scene = new Node();
        scene.attachChild(node);

        node.release();
        node.release();

        assertThat(scene.getChildren()).isEmpty();
        assertThat(node.getChildren()).isEmpty();
        assertThat(node.getNumControls()).isZero();
        step(savedAndLoaded(node.clone()), 1);
        assertThatThrownBy(() -> node.play("idle")).hasMessage("puppet has been released");
        assertThatThrownBy(() -> node.pick(at(0, 0))).hasMessage("puppet has been released");
        assertThatThrownBy(() -> node.regenerate(creature)).hasMessage("puppet has been released");
    }

    @Test
    void aThousandSegmentWormSurvivesCloningAndSaving() {
        CreatureNode worm = CREATURES.withOptions(Options.DEFAULT).create(worm(1000));
        step(worm, 0.5);
        for (CreatureNode copy : List.of(worm.clone(), savedAndLoaded(worm))) {
            step(copy, 0);
            assertThat(furthestApart(skinned(copy), skinned(worm))).isLessThan(1e-3);
            assertThat(copy.getControl(SkinningControl.class).isHardwareSkinningPreferred())
                    .isFalse();
        }
    }

    private static Image colorMap(CreatureNode node) {
        return node.geometry()
                .getMaterial()
                .getTextureParam("ColorMap")
                .getTextureValue()
                .getImage();
    }
}

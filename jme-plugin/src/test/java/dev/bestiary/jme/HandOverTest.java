package dev.bestiary.jme;

import static dev.bestiary.jme.Fixtures.CREATURES;
import static dev.bestiary.jme.Fixtures.FRAME;
import static dev.bestiary.jme.Fixtures.SMALL;
import static dev.bestiary.jme.Fixtures.WALKER;
import static dev.bestiary.jme.Fixtures.feet;
import static dev.bestiary.jme.Fixtures.furthestApart;
import static dev.bestiary.jme.Fixtures.place;
import static dev.bestiary.jme.Fixtures.run;
import static dev.bestiary.jme.Fixtures.sampled;
import static dev.bestiary.jme.Fixtures.savedAndLoaded;
import static dev.bestiary.jme.Fixtures.skinned;
import static dev.bestiary.jme.Fixtures.slab;
import static dev.bestiary.jme.Fixtures.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import dev.bestiary.Creature;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** How live motion passes to and from clips, copies and new bodies. */
class HandOverTest {
    private static final String HEAD = WALKER.blueprint().eyes().get(0).bone();

    private final CreatureNode node = CREATURES.create(WALKER);

    static List<UnaryOperator<Spatial>> copiers() {
        return List.of(
                Spatial::clone,
                Spatial::deepClone,
                Fixtures::savedAndLoaded,
                original -> savedAndLoaded(savedAndLoaded(original.clone())).clone());
    }

    @Test
    void clipsPosesAndOrdersTakeTheJointsFromOneAnother() {
        MotionControl motion = node.motion();
        assertThat(node.motion()).isSameAs(motion);
        assertThat(node.playing()).isEmpty();
        motion.setVelocity(-motion.normalSpeed(), 0);
        run(node, 2);

        node.play("wiggle");
        Vector3f where = node.getLocalTranslation().clone();
        run(node, 0.5);
        assertThat(node.motion().isActive()).isFalse();
        assertThat(motion.isMoving()).isFalse();
        assertThat(node.getLocalTranslation()).isEqualTo(where);
        assertThat(place(node, HEAD).x).as("it still faces left").isLessThan(where.x);
        assertThat(furthestApart(skinned(node), WALKER.mesh().skinned(sampled(WALKER, "wiggle", 0.5))))
                .isLessThan(0.02);

        float[] wiggling = skinned(node);
        motion.stop();
        step(node, FRAME);
        double firstFrame = furthestApart(skinned(node), wiggling);
        run(node, 1);
        assertThat(firstFrame).as("a fade").isLessThan(0.1 * furthestApart(skinned(node), wiggling));
        assertThat(node.playing()).isEmpty();
        assertThat(node.getLocalTranslation()).as("the old speed is gone").isEqualTo(where);

        for (Runnable taker : List.<Runnable>of(node::stop, () -> node.setPose(new Pose(WALKER.rig())))) {
            motion.setVelocity(1, 0);
            run(node, 1);
            taker.run();
            float[] frozen = skinned(node);
            run(node, 1);
            assertThat(skinned(node)).isEqualTo(frozen);
        }

        motion.attack();
        assertThat(motion.isActive()).isTrue();
        node.composer().setCurrentAction("idle");
        step(node, FRAME);
        assertThat(motion.isActive()).isFalse();
    }

    @Test
    void aClipInTheMiddleOfATurnLeavesTheCreatureAtFullWidth() {
        node.motion().turnRound();
        for (int frame = 0; frame < 100 && node.geometry().getLocalScale().x > 0.9f; frame++) {
            step(node, FRAME);
        }
        assertThat(node.geometry().getLocalScale().x).isLessThan(0.9f);
        node.play("idle");
        assertThat(node.geometry().getLocalScale().x).isEqualTo(1);
    }

    @Test
    void aDisabledControlPauses() {
        node.motion().setVelocity(1, 0);
        run(node, 1);
        node.motion().setEnabled(false);
        float x = node.getLocalTranslation().x;
        node.motion().setVelocity(1, 0);
        run(node, 1);
        assertThat(node.getLocalTranslation().x).isEqualTo(x);
        node.motion().setEnabled(true);
        run(node, 1);
        assertThat(node.getLocalTranslation().x).isCloseTo(x + 1, within(0.1f));
    }

    @ParameterizedTest
    @MethodSource("copiers")
    void aCopyKeepsItsOrdersAndGoesItsOwnWay(UnaryOperator<Spatial> copier) {
        MotionControl motion = node.motion();
        node.attachment(HEAD).attachChild(new Node("hat"));
        float goal = -4 * motion.normalSpeed();
        motion.setTarget(goal, 0);
        motion.hold(HEAD, 0.4f);
        run(node, 1.5);

        CreatureNode copy = (CreatureNode) copier.apply(node);
        motion.setVelocity(1, 0);
        motion.release(HEAD);
        float x = node.getLocalTranslation().x;

        assertThat(copy.motion().direction().x).isNegative();
        run(copy, 10);
        assertThat(copy.getLocalTranslation().x).isCloseTo(goal, within(0.05f));
        assertThat(copy.armature().getJoint(HEAD).getLocalRotation().toAngles(null)[2])
                .isCloseTo(0.4f, within(0.01f));
        assertThat(copy.getChild("hat").getWorldTranslation().x).isCloseTo(place(copy, HEAD).x, within(1e-4f));
        assertThat(copy.clipSpeed("walk")).isEqualTo(node.clipSpeed("walk")).isPositive();
        assertThat(node.getLocalTranslation().x).isEqualTo(x);
    }

    @ParameterizedTest
    @MethodSource("copiers")
    void aCopyKeepsReachingAndBackingUp(UnaryOperator<Spatial> copier) {
        String foot = feet(node).get(0);
        Vector3f point = place(node, foot).add(0, 0.1f, 0);
        node.motion().reach(foot, point);
        node.motion().setAutoTurn(false);

        CreatureNode copy = (CreatureNode) copier.apply(node);

        run(copy, 2);
        assertThat(place(copy, foot).distance(point)).isLessThan(0.02f);
        copy.motion().setVelocity(-0.3f, 0);
        run(copy, 2);
        assertThat(copy.motion().direction().x).isPositive();
    }

    @ParameterizedTest
    @MethodSource("copiers")
    void aCopyStandsOnTheCopyOfItsLevelOrElseOnTheSame(UnaryOperator<Spatial> copier) {
        Node scene = new Node();
        scene.attachChild(node);
        scene.attachChild(slab(-50, -1, 50, 0));
        node.motion().setGround(scene.getChild("slab"));
        node.motion().stop();
        run(scene, 0.2);

        Node otherScene = (Node) copier.apply(scene);
        Spatial alone = copier.apply(node);
        scene.attachChild(alone);
        otherScene.getChild("slab").move(0, 0.1f, 0);
        scene.getChild("slab").move(0, -0.1f, 0);
        run(otherScene, 2);
        run(scene, 2);

        assertThat(otherScene.getChild(0).getLocalTranslation().y).isCloseTo(0.1f, within(0.01f));
        assertThat(alone.getLocalTranslation().y).isCloseTo(-0.1f, within(0.01f));
    }

    @ParameterizedTest
    @MethodSource("dev.bestiary.jme.CreaturesTest#plans")
    void aCreatureThatWasSavedBeforeItEverMovedCanMove(BodyPlan plan) {
        CreatureNode made = CREATURES.create(plan, 9);
        CreatureNode loaded = savedAndLoaded(made);
        for (CreatureNode each : List.of(made, loaded)) {
            each.motion().setVelocity(each.motion().topSpeed(), 0);
            run(each, 2);
        }
        assertThat(loaded.getLocalTranslation().x).isPositive().isCloseTo(made.getLocalTranslation().x, within(1e-3f));
    }

    @ParameterizedTest
    @MethodSource("dev.bestiary.jme.CreaturesTest#plans")
    void aNewBodyCarriesOn(BodyPlan plan) {
        MotionControl motion = node.motion();
        motion.setVelocity(-0.5f, 0);
        motion.reach(feet(node).get(0), Vector3f.ZERO);
        run(node, 2);

        node.regenerate(Creature.of(plan.blueprint(4), SMALL));

        assertThat(node.motion()).isSameAs(motion);
        assertThat(node.playing()).isEmpty();
        assertThat(motion.direction().x).isLessThan(-0.99f);
        run(node, 3);
        assertThat(motion.velocity().x).isCloseTo(-0.5f, within(0.02f));
    }
}

package dev.bestiary.jme;

import static dev.bestiary.jme.Fixtures.CREATURES;
import static dev.bestiary.jme.Fixtures.WALKER;
import static dev.bestiary.jme.Fixtures.at;
import static dev.bestiary.jme.Fixtures.place;
import static dev.bestiary.jme.Fixtures.run;
import static dev.bestiary.jme.Fixtures.savedAndLoaded;
import static dev.bestiary.jme.Fixtures.step;
import static dev.bestiary.jme.Fixtures.worm;
import static dev.bestiary.jme.Pictures.frame;
import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import dev.bestiary.plan.BodyPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Creatures that overlap keep to slabs of their own. */
class CrowdTest {
    private final Node scene = new Node();
    private final CreatureNode first = add(CREATURES.create(WALKER));
    private final CreatureNode second = add(first.clone());

    @ParameterizedTest
    @ValueSource(floats = {0, 2})
    void noTwoThatOverlapShareAnyDepthHoweverTheyMove(float turn) {
        Random random = new Random(2);
        List<CreatureNode> kinds =
                List.of(first, CREATURES.create(BodyPlan.FLYER, 1), CREATURES.create(worm(4)), savedAndLoaded(first));
        List<CreatureNode> herd = new ArrayList<>(List.of(first, second));
        for (int i = 0; i < 20; i++) {
            CreatureNode node = kinds.get(i % kinds.size()).clone();
            node.scale(0.5f + random.nextFloat()).scale(random.nextBoolean() ? 1 : -1, 1, 1);
            node.move(10 * random.nextFloat(), 2 * random.nextFloat(), i % 2 * 0.3f * random.nextFloat());
            Node body = new Node();
            body.attachChild(node);
            scene.attachChild(body);
            herd.add(node);
        }
        scene.rotate(0, turn, 0);
        int overlaps = 0;
        for (int frame = 0; frame < 60; frame++) {
            herd.forEach(node -> node.move(random.nextFloat() - 0.5f, 0, 0.02f * (random.nextFloat() - 0.5f)));
            step(scene, Fixtures.FRAME);
            for (CreatureNode one : herd) {
                for (CreatureNode other : herd) {
                    if (one.hitShape().overlap(other).isPresent()) {
                        overlaps++;
                        assertThat(hides(one, other) || hides(other, one)).isTrue();
                    }
                }
            }
        }
        assertThat(overlaps).isGreaterThan(500);
    }

    @Test
    void theyStayWithinTheirOwnDepthAndGetItBack() {
        second.move(50, 0, 0);
        step(scene, 0);
        float back = edge(first, -1);
        float front = edge(first, 1);
        second.move(-50, 0, 0);
        step(scene, 0);
        for (CreatureNode node : List.of(first, second)) {
            assertThat(edge(node, -1)).isGreaterThan(back);
            assertThat(edge(node, 1)).isLessThan(front);
            assertThat(node.getLocalTransform()).isEqualTo(Transform.IDENTITY);
        }

        second.release();
        run(scene, 1);

        assertThat(first.geometry().getLocalScale()).isEqualTo(Vector3f.UNIT_XYZ);
        assertThat(first.geometry().getLocalTranslation().length()).isZero();
    }

    @Test
    void theSmallerIsInFrontDespiteJitterUntilTheGameSaysOtherwise() {
        first.scale(0.8f);
        Node hat = second.attachment("head");
        step(scene, 0);
        for (int frame = 0; frame < 10; frame++) {
            second.setLocalTranslation(0, 0, frame % 2 == 0 ? 1e-3f : -1e-3f);
            first.motion().face(new Vector3f(frame % 3 - 0.5f, 0, 0));
            step(scene, Fixtures.FRAME);
            assertThat(hides(first, second)).isTrue();
            assertThat(hat.getWorldTranslation().z).isBetween(edge(second, -1), edge(first, -1));
        }
        Vector3f hips = place(first, first.armature().getJoint(0).getName());
        assertThat(first.pick(at(hips.x, hips.y)).orElseThrow().point().z).isBetween(edge(first, -1), edge(first, 1));

        second.setLocalTranslation(0, 0, 0.03f);
        step(scene, 0);
        assertThat(hides(second, first)).isTrue();
    }

    @Test
    void aLaneHoldsWhenPhysicsOwnsTheNodesZ() {
        DepthLanes lanes = new DepthLanes(2, 4, 2);
        lanes.enter(first, 1);
        lanes.enter(second, 0);
        first.motion().setVelocity(-1, 0);
        for (int frame = 0; frame < 30; frame++) {
            first.setLocalTranslation(0, 0, 0);
            second.setLocalTranslation(0, 0, 0.01f * frame);
            step(scene, Fixtures.FRAME);
            assertThat(List.of(2f, edge(second, -1), edge(second, 1), 3f, edge(first, -1), edge(first, 1), 4f))
                    .isSorted();
        }
        assertThat(first.attachment("head").getWorldTranslation().z).isBetween(3f, 4f);

        lanes.leave(first);
        run(scene, 1);
        assertThat(first.geometry().getWorldTranslation().z).isZero();
    }

    @Test
    void aLongRowIsNotSqueezedByItsLength() {
        for (int i = 1; i < 100; i++) {
            add(first.clone()).move(i * first.restBound().getXExtent(), 0, 0);
        }
        step(scene, 0);
        assertThat(Math.abs(first.geometry().getLocalScale().z)).isBetween(0.04f, 0.5f);
    }

    @Test
    void aCreatureThatLeavesWithItsParentIsForgotten() {
        Node cart = new Node();
        cart.attachChild(second);
        scene.attachChild(cart);
        step(scene, 0);
        assertThat(first.geometry().getLocalScale().z).isLessThan(0.5f);

        cart.removeFromParent();
        run(scene, 1);

        assertThat(first.geometry().getLocalScale().z).isEqualTo(1);
    }

    private CreatureNode add(CreatureNode node) {
        scene.attachChild(node);
        return node;
    }

    private boolean hides(CreatureNode one, CreatureNode other) {
        return edge(one, -1) > edge(other, 1);
    }

    /** Returns the z, in the scene's space, of the back or the front of what is drawn. */
    private float edge(CreatureNode node, int side) {
        BoundingBox bound = (BoundingBox) node.geometry().getModelBound();
        Vector3f corner = bound.getCenter().add(0, 0, side * bound.getZExtent());
        return scene.worldToLocal(node.geometry().localToWorld(corner, null), null).z;
    }
}

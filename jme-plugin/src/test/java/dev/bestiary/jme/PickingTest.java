package dev.bestiary.jme;

import static dev.bestiary.jme.Fixtures.ARM;
import static dev.bestiary.jme.Fixtures.CREATURES;
import static dev.bestiary.jme.Fixtures.SHOULDER;
import static dev.bestiary.jme.Fixtures.SMALL;
import static dev.bestiary.jme.Fixtures.at;
import static dev.bestiary.jme.Fixtures.puppet;
import static dev.bestiary.jme.Fixtures.turned;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.collision.CollisionResults;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import dev.bestiary.Creature;
import dev.bestiary.rig.Pose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PickingTest {
    private final Creature creature = Creature.of(puppet(), SMALL);
    private final CreatureNode node = CREATURES.create(creature);

    @Test
    void aHitNamesTheBoneAndTheJointThatMovesIt() {
        node.setPose(new Pose(creature.rig()));

        Hit hit = node.pick(at(1, 0)).orElseThrow();

        assertThat(hit.bone()).isEqualTo("right_hand");
        assertThat(hit.joint()).isSameAs(node.armature().getJoint("right_shoulder"));
        assertThat(hit.point().x).isEqualTo(1);
        assertThat(hit.distance()).isCloseTo(10 - hit.point().z, within(1e-5f));
        assertThat(node.pick(at(0, -0.6f)).map(Hit::bone)).contains("belly");
        assertThat(node.pick(at(0.1f, 0.15f)).map(Hit::bone))
                .as("a bare socket is nearer, but has no flesh")
                .contains("chest");
        assertThat(node.pick(at(1, 1))).isEmpty();
    }

    @Test
    void pickingFollowsThePose() {
        node.setPose(turned(creature, "right_shoulder", 60));
        assertThat(node.pick(at(1, 0))).isEmpty();
        assertThat(node.pick(at(SHOULDER + 0.4f, 0.69f)).map(Hit::bone)).contains("right_hand");

        for (int degrees : new int[] {135, -135}) {
            node.setPose(turned(creature, "right_shoulder", degrees));
            assertThat(node.pick(at(0, Math.signum(degrees) * SHOULDER)).map(Hit::bone))
                    .as("the arm lies over the trunk")
                    .contains("right_hand");
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {0.001f, 1, -1, 200})
    void pickingWorksUnderAMovedTurnedAndScaledParent(float scale) {
        Node parent = new Node();
        parent.attachChild(node);
        parent.move(3 * scale, scale, 0).rotate(0, 0.3f, 1).scale(scale, Math.abs(scale), Math.abs(scale));
        node.setPose(turned(creature, "left_shoulder", 90));
        Vector3f hand = node.localToWorld(new Vector3f(-SHOULDER - 0.05f, -0.8f, 0), null);
        Vector3f eye = node.localToWorld(new Vector3f(-SHOULDER - 0.05f, -0.8f, 5), null);

        Hit hit = node.pick(new Ray(eye, hand.subtract(eye).normalizeLocal())).orElseThrow();

        assertThat(hit.bone()).isEqualTo("left_hand");
        assertThat(hit.point().distance(hand)).isLessThan(0.1f * Math.abs(scale));
    }

    @Test
    void aRayReachesNeitherBackwardNorPastItsLimit() {
        Ray ray = at(0, 0);
        ray.setLimit(9);
        assertThat(node.pick(ray)).isEmpty();
        assertThat(node.pick(new Ray(new Vector3f(0, 0, 1), Vector3f.UNIT_Z))).isEmpty();
    }

    @Test
    void theEnginesOwnCollisionsSeeThePoseToo() {
        Node scene = new Node();
        scene.attachChild(node);
        node.setPose(turned(creature, "right_shoulder", 60));
        Vector3f raised = new Vector3f(SHOULDER + 0.4f, 0.69f, 0);

        CollisionResults results = new CollisionResults();
        assertThat(scene.collideWith(at(1, 0), results)).isZero();
        assertThat(scene.collideWith(new BoundingSphere(0.1f, new Vector3f(1, 0, 0)), results))
                .isZero();
        assertThat(scene.collideWith(at(raised.x, raised.y), results)).isPositive();
        assertThat(results.getClosestCollision().getGeometry()).isSameAs(node.geometry());
        assertThat(results.getClosestCollision().getContactNormal().z).isGreaterThan(0.9f);
        assertThat(scene.collideWith(new BoundingSphere(0.1f, raised), results)).isPositive();
        assertThat(scene.collideWith(new BoundingBox(raised, 0.1f, 0.1f, 0.1f), results))
                .isPositive();
    }

    @Test
    void anAttachmentFollowsItsJointInFrontOfTheFlesh() {
        Node mount = node.attachment("right_hand");
        assertThat(node.attachment("right_hand")).isSameAs(mount);

        node.setPose(turned(creature, "right_shoulder", 90));

        Vector3f place = mount.getWorldTranslation();
        assertThat(place.x).isCloseTo(SHOULDER, within(1e-5f));
        assertThat(place.y).isCloseTo(ARM, within(1e-5f));
        assertThat(place.z - node.pick(at(SHOULDER, ARM)).orElseThrow().point().z)
                .isBetween(0.0001f, 0.01f);
        assertThat(mount.getWorldRotation().mult(Vector3f.UNIT_X).y).isCloseTo(1, within(1e-5f));
    }
}

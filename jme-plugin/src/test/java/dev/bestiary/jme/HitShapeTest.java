package dev.bestiary.jme;

import static dev.bestiary.jme.Fixtures.ARM;
import static dev.bestiary.jme.Fixtures.CREATURES;
import static dev.bestiary.jme.Fixtures.SHOULDER;
import static dev.bestiary.jme.Fixtures.SMALL;
import static dev.bestiary.jme.Fixtures.at;
import static dev.bestiary.jme.Fixtures.puppet;
import static dev.bestiary.jme.Fixtures.savedAndLoaded;
import static dev.bestiary.jme.Fixtures.step;
import static dev.bestiary.jme.Fixtures.turned;
import static dev.bestiary.jme.Fixtures.worm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import com.jme3.anim.Joint;
import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.collision.CollisionResults;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import dev.bestiary.Creature;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Role;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HitShapeTest {
    private static final Creature PUPPET = Creature.of(puppet(), SMALL);
    /** How far the puppet's hands reach. */
    private static final float TIP = SHOULDER + ARM + 0.1f;

    private final CreatureNode node = atRest();
    private final HitShape shape = node.hitShape();

    @Test
    void aRayInThePlaneMeetsTheOutlineAsItIsPosed() {
        Ray ray = new Ray(new Vector3f(5, 0, 0), new Vector3f(-1, 0, 0));
        Hit hit = node.pick(ray).orElseThrow();
        assertThat(hit.bone()).isEqualTo("right_hand");
        assertThat(hit.point().distance(new Vector3f(TIP, 0, 0))).isLessThan(0.01f);
        assertThat(hit.distance()).isCloseTo(5 - TIP, within(0.01f));

        CollisionResults results = new CollisionResults();
        assertThat(node.collideWith(ray, results)).isEqualTo(1);
        assertThat(results.getClosestCollision().getContactNormal().x).isGreaterThan(0.9f);
        assertThat(results.getClosestCollision().getGeometry()).isSameAs(node.geometry());

        node.setPose(turned(PUPPET, "right_shoulder", 90));
        assertThat(node.pick(ray).orElseThrow().point().x).isLessThan(SHOULDER + 0.15f);
        ray.setLimit(4);
        assertThat(node.pick(ray)).isEmpty();
        assertThat(node.pick(new Ray(new Vector3f(5, 0, 0), Vector3f.UNIT_X))).isEmpty();
        assertThat(node.pick(new Ray(new Vector3f(5, 0, 2), new Vector3f(-1, 0, 0))))
                .as("it passes in front")
                .isEmpty();
    }

    @Test
    void aShotFromAnyLaneHits() {
        new DepthLanes(0, 50, 100).enter(node, 0.8f);
        node.setLocalTranslation(0, 0, 0);
        step(node, 0);

        for (float z : new float[] {0, 20, 50}) {
            assertThat(node.pick(new Ray(new Vector3f(5, 0, z), new Vector3f(-1, 0, 0))))
                    .isPresent();
            assertThat(node.collideWith(new BoundingSphere(0.05f, new Vector3f(0, 0.5f, z)), new CollisionResults()))
                    .isPositive();
        }
    }

    @Test
    void aCircleAndAWideShotReachByTheirRadius() {
        Vector3f above = new Vector3f(1, 0.5f, 7);
        assertThat(shape.overlap(above, 0.38f)).isEmpty();
        Hit hit = shape.overlap(above, 0.42f).orElseThrow();
        assertThat(hit.bone()).isEqualTo("right_hand");
        assertThat(hit.distance()).isCloseTo(0.4f, within(0.01f));
        assertThat(hit.point().distance(new Vector3f(1, 0.1f, 0))).isLessThan(0.02f);

        Vector3f below = new Vector3f(1, -900, 7);
        assertThat(shape.sweep(above, below, 0.25f).orElseThrow().distance()).isCloseTo(0.15f, within(0.01f));
        assertThat(shape.sweep(above, above, 0.25f)).isEmpty();
        assertThat(shape.sweep(above, above, 0.5f).map(Hit::distance)).contains(0f);
        assertThat(shape.withDepth(6).sweep(above, below, 0.25f)).isEmpty();
        assertThat(shape.withDepth(6).overlap(above, 1)).isEmpty();
        assertThat(shape.withDepth(8).overlap(above, 1)).isPresent();
        assertThat(shape.withDepth(1)
                        .sweep(new Vector3f(1, 0, 7), new Vector3f(1, 0, -7), 0)
                        .map(Hit::distance))
                .contains(6f);
    }

    @ParameterizedTest
    @ValueSource(floats = {0.01f, 1, 100})
    void twoCreaturesOverlapOnlyWhereTheirFleshDoes(float scale) {
        CreatureNode other = savedAndLoaded(node);
        other.setPose(new Pose(PUPPET.rig()));
        node.setLocalScale(scale);
        other.setLocalScale(-scale, scale, 1);
        other.setLocalTranslation(2 * scale, 0.5f * scale, 30);
        assertThat(shape.overlap(other)).as("their bounds do").isEmpty();

        other.setPose(turned(PUPPET, "right_shoulder", -30));
        Hit hit = shape.overlap(other).orElseThrow();
        assertThat(hit.bone()).isEqualTo("right_hand");
        assertThat(other.hitShape().overlap(hit.point(), 1e-3f * scale).map(Hit::bone))
                .contains("right_hand");
        assertThat(shape.withDepth(29).overlap(other)).isEmpty();
        assertThat(shape.overlap(node)).isEmpty();

        other.setLocalScale(scale / 1000);
        other.setLocalTranslation(0.1f * scale, 0.5f * scale, 0);
        assertThat(shape.overlap(other).map(Hit::bone))
                .as("one inside the other")
                .contains("chest");
        assertThat(other.hitShape().overlap(node)).isPresent();
    }

    /** A ray from the front is the plain form: it tests every triangle in space. */
    @Test
    void theFlatTestsAgreeWithPickingInAnyPose() {
        Random random = new Random(1);
        int hits = 0;
        for (BodyPlan plan : BodyPlan.stock()) {
            CreatureNode posed = CREATURES.create(plan, 5);
            posed.stop();
            for (Joint joint : posed.armature().getJointList()) {
                joint.setLocalRotation(new Quaternion().fromAngles(0, 0, random.nextFloat() - 0.5f));
                joint.setLocalScale(new Vector3f(1, random.nextInt(8) == 0 ? -0.9f : 1, 1));
            }
            posed.scale(-1.5f, 0.8f, 1).rotate(0, 0, 6 * random.nextFloat()).move(3, 4, 0);
            step(posed, 0);
            BoundingBox box = (BoundingBox) posed.getWorldBound();
            Supplier<Vector3f> anywhere = () -> box.getCenter()
                    .add(
                            box.getXExtent() * (random.nextFloat() - 0.5f),
                            box.getYExtent() * (random.nextFloat() - 0.5f),
                            0);
            for (int i = 0; i < 60; i++) {
                Vector3f from = anywhere.get();
                Vector3f to = anywhere.get();
                boolean inside = posed.pick(at(from.x, from.y)).isPresent();
                hits += inside ? 1 : 0;
                assertThat(posed.hitShape().overlap(from, 0).isPresent()).isEqualTo(inside);

                float radius = i % 2 * 0.1f;
                Optional<Hit> stop = posed.hitShape().sweep(from, to, radius);
                float flown = stop.map(Hit::distance).orElse(from.distance(to));
                Vector3f way = to.subtract(from).normalizeLocal();
                for (float along = 0; along < flown - 1e-3f; along += 0.02f) {
                    assertThat(posed.hitShape().overlap(from.add(way.mult(along)), radius))
                            .isEmpty();
                }
                assertThat(posed.hitShape()
                                .overlap(from.add(way.mult(flown)), radius + (stop.isPresent() ? 1e-4f : 0))
                                .isPresent())
                        .isEqualTo(stop.isPresent());
            }
        }
        assertThat(hits).isGreaterThan(20);
    }

    @Test
    void aShapeFollowsRegenerationAndATurnedPlane() {
        node.regenerate(Creature.of(worm(10), SMALL));
        node.stop();
        node.rotate(0, FastMath.HALF_PI, 0);
        assertThat(shape.withDepth(0.5f).overlap(new Vector3f(0.3f, 0, -2.5f), 0.3f))
                .isPresent();
        assertThat(shape.withDepth(0.5f).overlap(new Vector3f(2.5f, 0, 0), 0.3f))
                .isEmpty();
    }

    @Test
    void theColliderHoldsTheBulkAndSuitsACharacterController() {
        for (int seed = 0; seed < 6; seed++) {
            CreatureNode walker = CREATURES.create(BodyPlan.WALKER, seed);
            walker.setLocalScale(-2, 2, 1);
            Collider size = walker.hitShape().collider();
            BoundingBox rest = walker.restBound();

            assertThat(size.radius()).isPositive().isLessThan(size.height() / 2);
            assertThat(size.center().y).as("it stands on the origin").isEqualTo(size.height() / 2);
            assertThat(size.height() / (4 * rest.getYExtent())).isBetween(0.3f, 1f);
            assertThat(size.halfExtents().x / (2 * rest.getXExtent())).isBetween(0.15f, 1.5f);
        }
        Collider trunk = shape.collider();
        assertThat(trunk.center().y).isCloseTo(0, within(0.05f));
        assertThat(trunk.halfExtents().x).as("thin arms stick out").isBetween(0.3f, 0.8f);
    }

    @Test
    void wingsAreNoPartOfTheCollider() {
        List<Bone> bones = puppet().bones().stream()
                .map(bone -> bone.name().matches("(left|right).*") ? bone.withRole(Role.WING) : bone)
                .toList();
        CreatureNode winged = savedAndLoaded(CREATURES.create(puppet().withBones(bones)));

        assertThat(winged.hitShape().collider().halfExtents().x).isBetween(0.2f, SHOULDER + 0.05f);
        assertThat(shape.collider().halfExtents().x).isGreaterThan(SHOULDER + 0.05f);
    }

    @Test
    void badNumbersAreRefusedWithTheCause() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> shape.overlap(Vector3f.ZERO, -1))
                .withMessageContaining("radius");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> shape.sweep(Vector3f.ZERO, Vector3f.NAN, 0))
                .withMessageContaining("place");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> shape.withDepth(Float.NaN))
                .withMessageContaining("depth");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> node.setOpacity(Float.NaN))
                .withMessageContaining("opacity");
        assertThatIllegalArgumentException().isThrownBy(() -> node.flash(-1)).withMessageContaining("flash");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> node.setTint(new ColorRGBA(-1, 0, 0, 1)))
                .withMessageContaining("tint");
        node.release();
        assertThatIllegalStateException()
                .isThrownBy(() -> shape.overlap(Vector3f.ZERO, 1))
                .withMessageContaining("released");
    }

    private static CreatureNode atRest() {
        CreatureNode node = CREATURES.create(PUPPET);
        node.setPose(new Pose(PUPPET.rig()));
        return node;
    }
}

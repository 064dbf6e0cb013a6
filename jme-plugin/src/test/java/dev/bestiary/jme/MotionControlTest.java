package dev.bestiary.jme;

import static dev.bestiary.jme.Fixtures.CREATURES;
import static dev.bestiary.jme.Fixtures.FRAME;
import static dev.bestiary.jme.Fixtures.WALKER;
import static dev.bestiary.jme.Fixtures.at;
import static dev.bestiary.jme.Fixtures.feet;
import static dev.bestiary.jme.Fixtures.furthestApart;
import static dev.bestiary.jme.Fixtures.place;
import static dev.bestiary.jme.Fixtures.run;
import static dev.bestiary.jme.Fixtures.skinned;
import static dev.bestiary.jme.Fixtures.slab;
import static dev.bestiary.jme.Fixtures.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.AbstractControl;
import com.sun.management.ThreadMXBean;
import dev.bestiary.blueprint.View;
import dev.bestiary.plan.BodyPlan;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Live motion in a scene. */
class MotionControlTest {
    private static final float HEIGHT = (float) WALKER.mesh().bounds().height();
    private static final String EYE = WALKER.blueprint().eyes().get(0).name();

    private final Node scene = new Node("scene");
    private final Node parent = new Node("parent");
    private final CreatureNode node = CREATURES.create(WALKER);
    private final MotionControl motion = node.motion();

    static List<BodyPlan> plans() {
        return BodyPlan.stock();
    }

    @BeforeEach
    void attach() {
        scene.attachChild(parent);
        parent.attachChild(node);
    }

    @ParameterizedTest
    @MethodSource("plans")
    void everyPlanKeepsAVelocityAndStopsAtATarget(BodyPlan plan) {
        CreatureNode any = CREATURES.create(plan, 3);
        scene.attachChild(any.move(7, 2, -3));
        MotionControl control = any.motion();
        float speed = control.normalSpeed();

        control.setVelocity(-speed, 0);
        run(scene, 6);
        Vector3f before = any.getWorldTranslation().clone();
        run(scene, 1);
        assertThat(any.getWorldTranslation().x - before.x).isCloseTo(-speed, within(0.02f * speed));
        assertThat(control.velocity().x).isCloseTo(-speed, within(0.02f * speed));
        assertThat(control.direction().x).isLessThan(-0.99f);

        control.setTarget(7, 2);
        assertThat(control.isMoving()).isTrue();
        run(scene, 20);
        assertThat(control.isMoving()).isFalse();
        if (plan.blueprint(3).movement().view() == View.ABOVE) {
            assertThat(any.pick(at(7, 2))).as("a crawler lies on its target").isPresent();
        } else {
            assertThat(any.getWorldTranslation().distance(new Vector3f(7, 2, -3)))
                    .isLessThan(0.02f * speed);
        }
        assertThat(any.getLocalRotation()).isEqualTo(Quaternion.IDENTITY);
        assertThat(any.getLocalScale()).isEqualTo(Vector3f.UNIT_XYZ);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0, 1", "1, 1, 0, -1", "3, 0.5, 1, 1", "0.01, 2, 1, -1", "-2, 1, 0, 1", "1, -1, 1, 1"})
    void feetStayPutUnderAMovedTurnedAndScaledParent(float parentScale, float ownScale, float turn, int way) {
        parent.move(5 * parentScale, -2 * parentScale, 0).rotate(0.3f * turn, 2 * turn, 0.7f * turn);
        parent.scale(parentScale, Math.abs(parentScale), Math.abs(parentScale));
        node.scale(ownScale, Math.abs(ownScale), 1);
        Vector3f velocity = parent.getWorldRotation().mult(new Vector3f(way * motion.normalSpeed(), 0, 0));
        motion.setVelocity(velocity);
        run(scene, 3);
        Vector3f before = node.getWorldTranslation().clone();

        assertThat(slide(2, FRAME, () -> {})).isLessThan(0.01);

        assertThat(node.getWorldTranslation().subtract(before).distance(velocity.mult(2)))
                .isLessThan(0.02f * velocity.length());
        assertThat(place(node, EYE).subtract(node.getWorldTranslation()).dot(velocity))
                .as("the head leads")
                .isPositive();
    }

    @Test
    void aMovingParentCarriesTheCreatureUnlessItIsTheMover() {
        List<String> landed = new ArrayList<>();
        motion.setFootfallListener((foot, point) -> landed.add(foot));
        Runnable sail = () -> parent.move(motion.normalSpeed() * FRAME, 0, 0);
        slide(2, FRAME, sail);
        assertThat(landed).isEmpty();

        motion.setMover(parent);
        slide(2, FRAME, sail);
        assertThat(slide(2, FRAME, sail)).isLessThan(0.01);
        assertThat(landed).containsAll(feet(node));

        float before = parent.getLocalTranslation().x;
        motion.setVelocity(motion.normalSpeed(), 0);
        run(scene, 1);
        assertThat(parent.getLocalTranslation().x).isGreaterThan(before + motion.normalSpeed() / 2);
        assertThat(node.getLocalTranslation()).isEqualTo(Vector3f.ZERO);
    }

    @ParameterizedTest
    @CsvSource({"60, 60", "60, 144", "60, 62", "20, 60", "30, 240", "60, 25"})
    void itFollowsPhysicsOfAnyRateWithoutTouchingTheNode(int physicsRate, int frameRate) {
        float speed = motion.normalSpeed();
        Physics physics = new Physics(physicsRate, -speed);
        node.addControl(physics); // After the creature's own controls, as a game would add it.
        motion.setGround(x -> 0);
        List<String> landed = new ArrayList<>();
        motion.setFootfallListener((foot, point) -> landed.add(foot));
        slide(3, 1f / frameRate, () -> {});

        double slide = slide(3, 1f / frameRate, () -> {
            assertThat(node.getLocalTranslation()).isEqualTo(physics.place);
            assertThat(motion.velocity().x).isCloseTo(-speed, within(0.2f * speed));
        });

        assertThat(slide).isLessThan(0.01);
        assertThat(landed).containsAll(feet(node));
        physics.speed = 0;
        slide(3, 1f / frameRate, () -> {});
        landed.clear();
        slide(2, 1f / frameRate, () -> assertThat(node.getLocalTranslation()).isEqualTo(physics.place));
        assertThat(landed).isEmpty();
        assertThat(motion.isMoving()).isFalse();
    }

    @Test
    void itSettlesOnTheGroundOnlyWhenToldAndGivesWayToTheGame() {
        motion.setGround(x -> -0.2);
        run(scene, 1);
        assertThat(node.getLocalTranslation()).isEqualTo(Vector3f.ZERO);

        motion.stop();
        run(scene, 2);
        assertThat(node.getLocalTranslation().y).isCloseTo(-0.2f, within(0.01f));

        node.setLocalTranslation(0, 1, 0);
        run(scene, 1);
        assertThat(node.getLocalTranslation()).isEqualTo(Vector3f.UNIT_Y);

        node.setLocalTranslation(30, 0, 0);
        motion.stop();
        run(scene, 2);
        assertThat(node.getLocalTranslation().distance(new Vector3f(30, -0.2f, 0)))
                .isLessThan(0.01f);
    }

    @ParameterizedTest
    @ValueSource(floats = {0.02f, 500})
    void aPushOrATeleportKeepsTheCourse(float distance) {
        float speed = motion.normalSpeed();
        motion.setVelocity(speed, 0);
        run(scene, 2);
        float before = node.move(-distance, 0, 0).getLocalTranslation().x;

        run(scene, 2);

        assertThat(node.getLocalTranslation().x - before).isBetween(1.4f * speed, 2.05f * speed);
        assertThat(slide(1, FRAME, () -> {})).isLessThan(0.01);
    }

    @Test
    void farFromTheOriginSmallStepsAddUp() {
        node.move(100_000, 0, 0);
        motion.setVelocity(0.2f, 0);
        run(scene, 2);
        float before = node.getLocalTranslation().x;
        run(scene, 5);
        assertThat(node.getLocalTranslation().x - before).isCloseTo(1, within(0.02f));
    }

    @Test
    void aZeroStepAStallAndAZeroScaleDoNoHarm() {
        motion.setVelocity(motion.topSpeed(), 0);
        run(scene, 1);
        step(scene, 0);
        step(scene, 2);
        node.setLocalScale(0);
        run(scene, 0.1);
        node.setLocalScale(1);
        run(scene, 2);
        assertThat(slide(1, FRAME, () -> {})).isLessThan(0.01);
    }

    @ParameterizedTest
    @CsvSource({"false, 1, 0", "false, -1, 0", "false, 1, 0.2", "true, 1, 0", "true, -1, 0", "true, 1, 0.2"})
    void feetLandOnASlopeAndAreReportedInTheWorld(boolean rays, int way, float tilt) {
        float angle = 20 * FastMath.DEG_TO_RAD;
        Node hill = new Node();
        hill.attachChild(slab(-200, -1, 200, 0));
        hill.attachChild(slab(-200, 2.4f * HEIGHT, 200, 3 * HEIGHT)); // A roof.
        parent.attachChild(hill.rotate(0, 0, angle));
        parent.move(3, 4, 5).rotate(0, 1, 0).scale(0.5f);
        node.scale(2).rotate(0, 0, tilt);
        if (rays) {
            motion.setGround(scene);
        } else {
            motion.setGround(x -> x * Math.tan(angle));
        }
        motion.setVelocity(node.getWorldRotation().mult(new Vector3f(way * motion.normalSpeed(), 0, 0)));
        run(scene, 2);
        List<String> landed = new ArrayList<>();
        List<Vector3f> points = new ArrayList<>();
        motion.setFootfallListener((foot, point) -> {
            landed.add(foot);
            points.add(point.clone());
        });

        for (int frame = 0; frame < 240; frame++) {
            points.clear();
            step(scene, FRAME);
            for (int i = 0; i < points.size(); i++) {
                String foot = landed.get(landed.size() - points.size() + i);
                assertThat(hill.worldToLocal(points.get(i), null).y).isCloseTo(0, within(0.01f * HEIGHT));
                assertThat(points.get(i).distance(place(node, foot))).isLessThan(0.1f * HEIGHT);
            }
        }

        assertThat(landed).containsAll(feet(node));
        assertThat(hill.worldToLocal(node.getWorldTranslation(), null).y).isCloseTo(0, within(0.1f * HEIGHT));
    }

    @Test
    void aListenerMayReleaseTheCreature() {
        motion.setFootfallListener((foot, point) -> node.release());
        motion.setVelocity(motion.normalSpeed(), 0);
        run(scene, 3);
        assertThat(parent.getChildren()).isEmpty();
        assertThatThrownBy(() -> motion.setVelocity(1, 0)).hasMessageContaining("released");
    }

    @Test
    void throughATurnTheTransformHasAnInverseAndEverythingGoesAlong() {
        Node mount = node.attachment(EYE);
        Node tip = node.attachment(feet(node).get(0));
        run(scene, 0.5);
        motion.turnRound();
        float narrowest = 1;
        for (int frame = 0; frame < 2000; frame++) {
            step(scene, 0.001);
            float width = Math.abs(node.geometry().getWorldMatrix().determinant());
            narrowest = Math.min(narrowest, width);
            Vector3f eye = place(node, EYE);
            assertThat(node.geometry().localToWorld(Vector3f.UNIT_Z, null).z).isCloseTo(1, within(1e-5f));
            assertThat(mount.getWorldTranslation().x).isCloseTo(eye.x, within(1e-4f));
            assertThat(mount.getWorldTranslation().z).isPositive();
            assertThat(tip.getWorldTranslation().x)
                    .isCloseTo(place(node, feet(node).get(0)).x, within(1e-4f));
            assertThat(node.getWorldBound()
                            .contains(eye.setZ(node.getWorldBound().getCenter().z)))
                    .isTrue();
        }
        assertThat(narrowest).isBetween(0.01f, 0.1f);
        assertThat(motion.direction().x).isCloseTo(-1, within(1e-5f));
        Vector3f eye = place(node, EYE);
        assertThat(eye.x).isNegative();
        assertThat(node.pick(at(eye.x, eye.y)).orElseThrow().bone()).startsWith(EYE);

        Transform joint = node.armature().getJoint(feet(node).get(0)).getModelTransform();
        Vector3f corner = new Vector3f(1, 2, 0);
        Vector3f expected = node.geometry().localToWorld(joint.transformVector(corner, null), null);
        assertThat(tip.localToWorld(corner, null).setZ(0).distance(expected)).isLessThan(1e-4f);
    }

    @Test
    void aTargetIsApproachedAtTheSpeedGiven() {
        node.scale(3);
        motion.setTarget(new Vector3f(1000, 0, 0), motion.topSpeed());
        run(scene, 3);
        assertThat(motion.velocity().x).isCloseTo(motion.topSpeed(), within(0.01f));
        assertThatThrownBy(() -> motion.setTarget(Vector3f.ZERO, 0)).hasMessageContaining("speed");
    }

    @Test
    void theGroundIsAskedOnlyAboutPlacesNearTheCreature() {
        node.move(500, 0, 0);
        List<Double> asked = new ArrayList<>();
        motion.setGround(x -> {
            asked.add(x);
            return 0;
        });
        motion.face(new Vector3f(-1, 0, 0));
        run(scene, 0.2);
        assertThat(asked).isNotEmpty().allMatch(x -> Math.abs(x - 500) < 10);
    }

    @Test
    void aCrawlerThatIsLaidFlatRoamsAFloor() {
        CreatureNode crawler = CREATURES.create(BodyPlan.CLASSIC, 3);
        scene.attachChild(crawler.rotate(-FastMath.HALF_PI, 0, 0));
        Vector3f way = new Vector3f(0.6f, 0, 0.8f);
        crawler.motion().setVelocity(way.mult(crawler.motion().normalSpeed()));
        run(scene, 10);
        assertThat(crawler.motion().direction().distance(way)).isLessThan(0.01f);
        assertThat(crawler.geometry().getWorldRotation().mult(Vector3f.UNIT_Y).distance(way))
                .isLessThan(0.01f);
        assertThat(crawler.getLocalTranslation().y).isCloseTo(0, within(1e-3f));
    }

    @Test
    void withoutAutoTurnItBacksUp() {
        motion.setAutoTurn(false);
        motion.setVelocity(-motion.normalSpeed() / 2, 0);
        run(scene, 2);
        assertThat(node.getLocalTranslation().x).isNegative();
        assertThat(motion.direction().x).isPositive();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void aLimbReachesAPointOfTheWorldAndAJointIsHeld(int way) {
        parent.move(4, 1, 0).rotate(0, 0.5f, 0.3f).scale(2);
        motion.face(parent.getWorldRotation().mult(new Vector3f(way, 0, 0)));
        String foot = feet(node).get(0);
        String held = WALKER.blueprint().eyes().get(0).bone();
        run(scene, 0.5);
        Vector3f rest = place(node, foot);
        Vector3f point = node.localToWorld(
                node.worldToLocal(rest, null).addLocal(way * 0.05f * HEIGHT, 0.08f * HEIGHT, 0), null);

        motion.reach(foot, point);
        motion.hold(held, 0.4f);
        run(scene, 2);
        assertThat(place(node, foot).distance(point)).isLessThan(0.01f * HEIGHT);
        assertThat(angle(held)).isCloseTo(0.4f, within(0.01f));

        motion.release(foot);
        motion.release(held);
        run(scene, 3);
        assertThat(node.worldToLocal(place(node, foot), null).y)
                .isCloseTo(node.worldToLocal(rest, null).y, within(0.01f * HEIGHT));
        assertThat(angle(held)).isLessThan(0.3f);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void theHeadLooksUpAndDown(int way) {
        node.move(50, 20, 0);
        motion.face(new Vector3f(way, 0, 0));
        float[] rise = new float[2];
        for (int i = 0; i < 2; i++) {
            motion.lookAt(new Vector3f(50 + way * 6 * HEIGHT, 20 + (i == 0 ? -4 : 5) * HEIGHT, 0));
            run(scene, 2);
            rise[i] = node.attachment(EYE).getWorldRotation().mult(Vector3f.UNIT_X).y;
        }
        assertThat(rise[1]).isGreaterThan(rise[0] + 0.3f);
    }

    @Test
    void anAttackAndAFlinchMoveTheBodyAndPass() {
        for (Consumer<MotionControl> action :
                List.<Consumer<MotionControl>>of(MotionControl::attack, MotionControl::flinch)) {
            run(scene, 3);
            float[] calm = skinned(node);
            action.accept(motion);
            double furthest = 0;
            for (int frame = 0; frame < 30; frame++) {
                step(scene, FRAME);
                furthest = Math.max(furthest, furthestApart(calm, skinned(node)));
            }
            assertThat(furthest).isGreaterThan(0.08 * HEIGHT);
        }
    }

    @Test
    void badInputIsRefusedAndChangesNothing() {
        motion.setVelocity(motion.normalSpeed(), 0);
        assertThatThrownBy(() -> motion.setVelocity(Float.NaN, 0)).hasMessageContaining("velocity");
        assertThatThrownBy(() -> motion.setTarget(Vector3f.POSITIVE_INFINITY)).hasMessageContaining("target");
        assertThatThrownBy(() -> motion.lookAt(Vector3f.NAN)).hasMessageContaining("look");
        assertThatThrownBy(() -> motion.hold("fifth_leg", 1)).hasMessageContaining("fifth_leg");
        assertThatThrownBy(() -> motion.reach("fifth_leg", Vector3f.ZERO)).hasMessageContaining("fifth_leg");
        assertThatThrownBy(() -> motion.setMover(new Node("boat"))).hasMessageContaining("boat");
        assertThatThrownBy(() -> node.clipSpeed("dance")).hasMessageContainingAll("dance", "walk");
        run(scene, 3);
        assertThat(motion.velocity().x).isCloseTo(motion.normalSpeed(), within(0.02f));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFrameAllocatesNothingWhetherMirroredOrTurned(boolean mirrored) {
        CreatureNode any = CREATURES.create(mirrored ? BodyPlan.WALKER : BodyPlan.CLASSIC, 3);
        Node stage = new Node();
        stage.attachChild(any);
        any.attachment(any.armature().getJoint(1).getName()).attachChild(new Node("hat"));
        MotionControl control = any.motion();
        any.composer().setEnabled(false); // jME's composer makes an iterator a frame until the JIT removes it.
        control.setGround(x -> 0.1 * x - 1);
        control.setFootfallListener((foot, point) -> {});
        control.lookAt(Vector3f.ZERO);
        control.hold(any.armature().getJoint(2).getName(), 0.1f);
        control.setVelocity(-control.normalSpeed(), 0);
        run(stage, 5);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int frames = 1000;

        long before = threads.getCurrentThreadAllocatedBytes();
        for (int frame = 0; frame < frames; frame++) {
            control.setVelocity(-1, 0);
            stage.updateLogicalState(FRAME);
        }

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(8L * frames); // An object is 16.
    }

    private float angle(String joint) {
        return node.armature().getJoint(joint).getLocalRotation().toAngles(null)[2];
    }

    /** Runs the scene, doing something before each frame, and returns the share by which the feet slid. */
    private double slide(double seconds, float frame, Runnable each) {
        Slides slides = new Slides(node);
        for (int i = 0; i < Math.round(seconds / frame); i++) {
            each.run();
            step(scene, frame);
            slides.note();
        }
        return slides.share();
    }

    /** Owns a spatial's place, as a rigid body does, and moves it in steps of a fixed length. */
    private static final class Physics extends AbstractControl {
        final Vector3f place = new Vector3f();
        float speed;
        private final float stepSeconds;
        private float due;

        Physics(int rate, float speed) {
            stepSeconds = 1f / rate;
            this.speed = speed;
        }

        @Override
        protected void controlUpdate(float tpf) {
            for (due += tpf; due >= stepSeconds; due -= stepSeconds) {
                place.x += speed * stepSeconds;
            }
            Spatial moved = getSpatial();
            moved.setLocalTranslation(place);
        }

        @Override
        protected void controlRender(RenderManager manager, ViewPort view) {}
    }
}

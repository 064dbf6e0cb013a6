package dev.bestiary.jme.internal.ground;

import static dev.bestiary.jme.Fixtures.CREATURES;
import static dev.bestiary.jme.Fixtures.puppet;
import static dev.bestiary.jme.Fixtures.slab;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.collision.Collidable;
import com.jme3.collision.CollisionResults;
import com.jme3.math.FastMath;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import dev.bestiary.jme.CreatureNode;
import org.junit.jupiter.api.Test;

/** The ground under a creature that is one unit high. */
class RayGroundTest {
    private int rays;
    private final Node level = new Node("level") {
        @Override
        public int collideWith(Collidable other, CollisionResults results) {
            rays++;
            return super.collideWith(other, results);
        }
    };
    private final Node creature = new Node();
    private final Plane plane = new Plane();
    private final RayGround ground = new RayGround(level, CreatureNode.class::isInstance, plane, 1);

    @Test
    void aStepIsSharpAndBeyondTheEndIsNoGround() {
        level.attachChild(slab(-2, -1, 3, 0));
        level.attachChild(slab(1, 0, 3, 0.3f));
        standAt(0, 0);

        assertThat(ground.height(0.98)).isCloseTo(0, within(1e-5));
        assertThat(ground.height(1.02)).isCloseTo(0.3, within(1e-5));
        assertThat(ground.height(2.98)).isCloseTo(0.3, within(1e-5));
        assertThat(ground.height(3.02)).isNaN();
        assertThat(ground.height(-2.02)).isNaN();
        assertThat(ground.height(1e6)).isNaN();
    }

    @Test
    void aRampOnAFloorIsFollowedFarAboveTheCreature() {
        level.attachChild(slab(-20, -1, 20, 0));
        Node ramp = new Node();
        ramp.attachChild(slab(0, -0.1f, 20, 0));
        level.attachChild(ramp.rotate(0, 0, 30 * FastMath.DEG_TO_RAD));
        standAt(-1, 0);

        for (double x = 6; x > -2; x -= 0.037) {
            assertThat(ground.height(x)).isCloseTo(Math.max(0, x * Math.tan(Math.PI / 6)), within(0.002));
        }
    }

    @Test
    void anOverhangCountsOnlyOnceTheCreatureIsOnIt() {
        level.attachChild(slab(-5, -1, 5, 0));
        level.attachChild(slab(-1, 1, 1, 1.1f));
        standAt(0, 0);
        assertThat(ground.height(0.5)).isCloseTo(0, within(1e-5));

        standAt(0, 1.1f);
        assertThat(ground.height(0.5)).isCloseTo(1.1, within(1e-5));
        assertThat(ground.height(2)).isCloseTo(0, within(1e-5));

        standAt(0, 0);
        assertThat(ground.height(0.5)).isCloseTo(0, within(1e-5));
    }

    @Test
    void theGroundBeyondAPitIsFound() {
        level.attachChild(slab(-5, -4, 5, -3));
        level.attachChild(slab(-5, -0.2f, 1, 0));
        level.attachChild(slab(2, -0.2f, 5, 0));
        standAt(0, 0);

        assertThat(ground.height(1.5)).isCloseTo(-3, within(1e-5));
        assertThat(ground.height(2.5)).isCloseTo(0, within(1e-5));
    }

    @Test
    void creaturesAreNoGround() {
        Node scene = new Node();
        scene.attachChild(level);
        level.attachChild(slab(-5, -3, 5, -2));
        CreatureNode lying = CREATURES.create(puppet());
        level.attachChild(lying.rotate(-FastMath.HALF_PI, 0, 0));
        lying.attachChild(slab(-1, -1, 1, 1).scale(0.1f));
        standAt(0, 0);

        assertThat(ground.height(0)).isCloseTo(-2, within(1e-5));
        assertThat(new RayGround(scene, CreatureNode.class::isInstance, plane, 1).height(0))
                .isCloseTo(-2, within(1e-5));
    }

    @Test
    void raysAreFewWhileWalkingAndNoneWhileStanding() {
        level.attachChild(slab(-5, -1, 200, 0));
        for (int frame = 0; frame < 6000; frame++) {
            standAt(frame / 60f, 0);
            assertThat(ground.height(frame / 60.0 - 0.7) + ground.height(frame / 60.0 + 0.7))
                    .isCloseTo(0, within(1e-5));
        }
        assertThat(rays).as("rays in 100 heights of travel").isBetween(100, 700);

        rays = 0;
        standAt(5999 / 60f, 0);
        assertThat(ground.height(5999 / 60.0 + 0.7)).isCloseTo(0, within(1e-5));
        assertThat(rays).isZero();
    }

    @Test
    void groundThatMovesOrGoesIsSeenAtOnce() {
        Geometry lift = slab(-2, -1, 2, 0);
        level.attachChild(lift);
        standAt(0, 0);
        assertThat(ground.height(0.4)).isCloseTo(0, within(1e-5));

        lift.move(0, 0.01f, 0);
        standAt(0, 0);
        assertThat(ground.height(0.4)).isCloseTo(0.01, within(1e-5));

        lift.removeFromParent();
        standAt(0, 0);
        assertThat(ground.height(0.4)).isNaN();
    }

    private void standAt(float x, float y) {
        creature.setLocalTranslation(x, y, 0);
        plane.look(creature, creature);
        plane.setPosition(x, y);
        ground.startFrame(true);
    }
}

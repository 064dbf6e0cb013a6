package dev.bestiary.jme;

import static dev.bestiary.action.Medium.GROUND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import dev.bestiary.action.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A creature that faces a camera and goes anywhere on XZ. */
class RoamingTest {
    private final Camera camera = new Camera(100, 100);
    private final Playground game = new Playground("hound");
    private final Geometry floor = new Geometry("floor", new Box(40, 0.5f, 40));

    RoamingTest() {
        game.level.attachChild(floor.move(0, -0.5f, 0));
        orbit(0);
        game.motion.faceCamera(camera);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itsGaitHasItsTrueSpeedWhicheverWayItGoes(boolean steers) {
        int alongX = 0;
        for (Vector3f way : new Vector3f[] {Vector3f.UNIT_X, Vector3f.UNIT_Z, new Vector3f(-0.6f, 0, -0.8f)}) {
            Runnable move =
                    steers ? () -> game.motion.setVelocity(way) : () -> game.node.move(way.mult(Fixtures.FRAME));
            game.run(2, move);
            Vector3f from = game.place().clone();
            game.footfalls = 0;
            game.run(5, move);
            alongX = alongX == 0 ? game.footfalls : alongX;
            assertThat(game.footfalls).isGreaterThan(10).isCloseTo(alongX, within(2));
            assertThat(game.motion.velocity().distance(way)).isLessThan(0.02f);
            assertThat(game.place().distance(from.add(way.mult(5)))).isLessThan(0.05f);
        }
        assertThat(game.media).containsExactly(GROUND);
    }

    @Test
    void itStaysSquareToAnOrbitingCameraAndItsSideFollowsTheScreen() {
        game.motion.setVelocity(1, 0);
        for (int eighth = 0; eighth < 8; eighth++) {
            orbit(0.4f + eighth * FastMath.QUARTER_PI);
            game.run(0.6);
            Vector3f right = camera.getLeft().negate();
            assertThat(game.nose().dot(right)).isCloseTo(Math.signum(right.x), within(0.01f));
        }
    }

    @Test
    void turningItsNodeChangesNothingThatIsDrawn() {
        game.run(1, () -> {
            game.node.rotate(0, 0.07f, 0);
            game.node.move(-Fixtures.FRAME, 0, Fixtures.FRAME);
        });
        game.run(2, () -> {
            assertThat(game.nose().distance(new Vector3f(-1, 0, 0))).isLessThan(0.01f);
            game.node.rotate(0, 0.07f, 0);
            game.node.move(-Fixtures.FRAME, 0, Fixtures.FRAME);
        });
    }

    /** A player who steers in a circle crosses the line of sight twice. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void goingRoundItFlipsOnlyWhenItCrossesTheScreen(boolean steers) {
        int flips = 0;
        float side = 1;
        for (int frame = 0; frame < 360; frame++) {
            Vector3f way = new Quaternion()
                    .fromAngles(0, frame * FastMath.DEG_TO_RAD, 0)
                    .mult(Vector3f.UNIT_X);
            if (steers) {
                game.motion.setVelocity(way);
            } else {
                game.node.move(way.mult(Fixtures.FRAME));
            }
            game.step(Fixtures.FRAME);
            flips += side * game.nose().x < 0 ? 1 : 0;
            side = Math.signum(game.nose().x);
        }
        assertThat(flips).isEqualTo(2);
    }

    /** Each of these turns is sharper than a right angle, and leaves it going to the right of the screen. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSharpTurnOnOneSideOfTheScreenDoesNotFlipIt(boolean steers) {
        for (int leg = 0; leg < 4; leg++) {
            Vector3f way = new Vector3f(0.5f, 0, leg % 2 == 0 ? 1 : -1);
            game.run(1.5, () -> {
                if (steers) {
                    game.motion.setVelocity(way);
                } else {
                    game.node.move(way.mult(Fixtures.FRAME));
                }
                assertThat(game.nose().x).isGreaterThan(0.99f);
            });
            assertThat(game.motion.direction().distance(way.normalize())).isLessThan(0.02f);
        }
    }

    @Test
    void itReachesTargetsOnASlope() {
        game.level.rotate(0.25f, 0, 0.1f);
        for (Vector3f onFloor :
                new Vector3f[] {new Vector3f(0, 0, -4), new Vector3f(-3, 0, 2), new Vector3f(3, 0, 2.5f)}) {
            Vector3f target = game.level.localToWorld(onFloor, null);
            game.motion.setTarget(target, 1.5f);
            game.run(8);
            assertThat(game.motion.isMoving()).isFalse();
            assertThat(game.place().distance(target)).isLessThan(0.1f);
        }
        assertThat(game.media).containsExactly(GROUND);
    }

    @Test
    void aWallAcrossZStopsIt() {
        game.box(-5, 0, 5, 3).move(0, 0, -4);
        game.motion.setVelocity(new Vector3f(0, 0, -2));
        game.run(4);
        assertThat(game.motion.isBlocked()).isTrue();
        assertThat(game.place().z).isBetween(-3f, -1.5f);
    }

    @Test
    void aStrikeIsWhereTheTeethAreDrawn() {
        orbit(2.2f);
        game.motion.setVelocity(new Vector3f(0, 0, 1));
        game.run(1);
        game.motion.attack();
        for (int frame = 0; frame < 120 && game.heard.isEmpty(); frame++) {
            game.step(Fixtures.FRAME);
        }
        Vector3f teeth = game.places(Event.STRIKE).get(0);
        assertThat(game.node.hitShape().withDepth(0.05f).overlap(teeth, 0.1f)).isPresent();
        assertThat(teeth.subtract(game.place()).dot(game.nose())).isGreaterThan(0.3f);
    }

    private void orbit(float radians) {
        camera.setLocation(new Vector3f(10 * FastMath.sin(radians), 4, 10 * FastMath.cos(radians)));
        camera.lookAt(Vector3f.ZERO, Vector3f.UNIT_Y);
    }
}

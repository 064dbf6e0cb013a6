package dev.bestiary.jme;

import static dev.bestiary.action.Medium.AIR;
import static dev.bestiary.action.Medium.GROUND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import dev.bestiary.Creature;
import dev.bestiary.action.Action;
import dev.bestiary.action.Event;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.plan.BodyPlan;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Actions through the plugin: blows, events, death, and clips that play once. */
class ActionsTest {
    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void knockedBackItFliesAndFacesItsAttacker(int way) {
        Playground game = onFloor();
        game.motion.knockBack(new Vector3f(3 * way, 3, 0));
        game.run(0.35);
        game.run(2, () -> assertThat(way * game.nose().x).isLessThan(-0.9f));
        assertThat(way * game.place().x).isBetween(1.5f, 3.5f);
        assertThat(game.media).containsExactly(GROUND, AIR, GROUND);
    }

    @Test
    void thrownByPhysicsItFacesItsAttackerToo() {
        Playground game = onFloor();
        game.motion.follow();
        Vector3f velocity = new Vector3f(-3, 5, 0);
        game.motion.knockBack(velocity);
        game.run(2.5, () -> {
            game.node.move(velocity.multLocal(0.99f, 1, 1)
                    .addLocal(0, -9.81f * Fixtures.FRAME, 0)
                    .mult(Fixtures.FRAME));
            if (game.place().y < 0) {
                game.node.move(0, -game.place().y, 0);
                velocity.multLocal(0.85f, 0, 0);
            }
            assertThat(game.nose().x).isGreaterThan(0.99f);
        });
        assertThat(game.media).containsExactly(GROUND, AIR, GROUND);
    }

    @Test
    void aCorpseThatPhysicsThrowsDoesNotTurn() {
        Playground game = onFloor();
        game.motion.follow();
        game.motion.play(Action.DIE);
        game.run(1, () -> game.node.move(-3 * Fixtures.FRAME, 0, 0));
        assertThat(game.nose().x).isGreaterThan(0.99f);
    }

    @Test
    void aStrikeIsToldInWorldSpaceWhereTheTeethAre() {
        Playground game = onFloor();
        game.root.setLocalTranslation(30, -7, 4);
        game.root.setLocalRotation(new Quaternion().fromAngles(0, 0.8f, 0));
        game.root.setLocalScale(2);
        for (int way : new int[] {1, -1}) {
            game.motion.face(game.root.getWorldRotation().mult(new Vector3f(way, 0, 0)));
            game.heard.clear();
            game.motion.attack();
            assertThat(game.motion.isPlaying(Action.ATTACK)).isTrue();
            for (int frame = 0; frame < 120 && game.heard.isEmpty(); frame++) {
                game.step(Fixtures.FRAME);
            }
            Vector3f teeth = game.places(Event.STRIKE).get(0);
            assertThat(game.node.hitShape().withDepth(0.1f).overlap(teeth, 0.2f))
                    .isPresent();
            assertThat(way * game.root.worldToLocal(teeth, null).x).isGreaterThan(0.3f);
            game.run(2);
            assertThat(game.heard).extracting(Playground.Heard::event).containsExactly(Event.STRIKE, Event.END);
            assertThat(game.motion.isPlaying(Action.ATTACK)).isFalse();
        }
    }

    @Test
    void aListenerMayReleaseItsCreature() {
        Playground game = onFloor();
        game.motion.on(Event.END, (action, place) -> game.node.release());
        game.motion.play(Action.DIE);
        Fixtures.run(game.root, 4);
        assertThat(game.node.getParent()).isNull();
    }

    @Test
    void theDeadStayDeadThroughACloneAFileAndANewBody() {
        Playground game = onFloor();
        float[] standing = Fixtures.skinned(game.node);
        game.motion.play(Action.DIE);
        game.run(3);
        float[] lying = Fixtures.skinned(game.node);
        assertThat(Fixtures.furthestApart(standing, lying)).isGreaterThan(0.5);
        CreatureNode regenerated = game.node.clone();
        regenerated.regenerate(Playground.creature(BodyPlan.WALKER, "hound"));
        game.heard.clear();

        for (CreatureNode copy : List.of(game.node.clone(), Fixtures.savedAndLoaded(game.node), regenerated)) {
            game.root.attachChild(copy);
            copy.motion().setVelocity(2, 0);
            for (int frame = 0; frame < 60; frame++) {
                game.step(Fixtures.FRAME);
                assertThat(Fixtures.furthestApart(Fixtures.skinned(copy), lying))
                        .as("frame %d", frame)
                        .isLessThan(0.05);
            }
            assertThat(copy.motion().isDead()).isTrue();
            assertThat(copy.getLocalTranslation().length()).isLessThan(0.01f);
        }
        assertThat(game.heard).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"die", "attack"})
    void aClipThatPlaysOnceHoldsItsEndInCopiesToo(String clip) {
        CreatureNode node = Fixtures.CREATURES.create(Fixtures.WALKER);
        node.play(clip);
        Fixtures.run(node, 0.2);
        assertThat(node.isClipOver()).isFalse();
        CreatureNode early = node.clone();
        Fixtures.run(node, 4);
        float[] end = Fixtures.skinned(node);
        Fixtures.run(early, 4);

        for (CreatureNode each : List.of(node, early, node.clone(), Fixtures.savedAndLoaded(node))) {
            assertThat(each.isClipOver()).isTrue();
            Fixtures.run(each, 0.3);
            assertThat(each.isClipOver()).isTrue();
            assertThat(each.playing()).contains(clip);
            assertThat(Fixtures.furthestApart(Fixtures.skinned(each), end)).isCloseTo(0, within(1e-3));
        }
        node.play(clip);
        Fixtures.step(node, Fixtures.FRAME);
        assertThat(node.isClipOver()).as("only death is not played again").isEqualTo(clip.equals("die"));
    }

    @Test
    void aWalkerWithWingsFliesAndSoDoesItsCopyAndItLands() {
        Playground game = onFloor();
        Blueprint griffin = Playground.creature(BodyPlan.FLYER, "griffin").blueprint();
        game.node.regenerate(Creature.of(griffin.withMovement(new Movement(Movement.Kind.WALK, 1)), Fixtures.SMALL));
        game.motion.setTarget(2, 3);
        game.run(6);
        assertThat(game.motion.isFlying()).isTrue();

        CreatureNode copy = (CreatureNode) game.node.clone();
        game.root.attachChild(copy);
        game.motion.play(Action.LAND);
        game.run(3);
        assertThat(game.media).containsExactly(GROUND, AIR, GROUND);
        assertThat(game.place().y).isBetween(-0.01f, 0.01f);
        assertThat(copy.motion().isFlying()).isTrue();
        assertThat(copy.getLocalTranslation().y).isBetween(2.9f, 3.1f);
    }

    private static Playground onFloor() {
        Playground game = new Playground("hound");
        game.box(-20, -1, 20, 0);
        game.run(0.5);
        return game;
    }
}

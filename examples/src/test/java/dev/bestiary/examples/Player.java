package dev.bestiary.examples;

import com.jme3.input.KeyInput;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import dev.bestiary.action.Medium;
import dev.bestiary.examples.platformer.Fighter;
import dev.bestiary.jme.MotionControl;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.BooleanSupplier;

/** Plays the platformer to its end by keys alone. Each step watches the game, as a player does, and says when it is done. */
final class Player {
    private final Platformer game;
    private final Keyboard keys;
    private final Queue<BooleanSupplier> steps = new ArrayDeque<>();
    private float inStep;
    private int frames;
    // Where the platforms were a frame ago.
    private float ferry;
    private float lift;

    Player(Platformer game, Keyboard keys) {
        this.game = game;
        this.keys = keys;
        steps.addAll(List.of(
                () -> inStep > 3.4,
                () -> runTo(3),
                () -> jumpTo(5.8f),
                () -> inStep > 0.3,
                () -> runTo(9.3f),
                () -> game.round().hero().health() < 4,
                () -> fight(0),
                () -> inStep > 1.2,
                () -> runTo(17),
                () -> jumpTo(19.5f),
                () -> runTo(22.9f),
                () -> jumpTo(25),
                () -> platform(0).x < 28.9 && platform(0).x < ferry,
                () -> jumpTo(27.4f),
                () -> platform(0).x > 30.3,
                () -> jumpTo(33.2f),
                () -> platform(1).y < 0.9 && platform(1).y < lift,
                () -> jumpTo(36),
                () -> platform(1).y > 1.6,
                () -> jumpTo(39.2f),
                () -> fight(1),
                () -> inStep > 0.8,
                () -> runTo(46) || game.round().isWon(),
                () -> inStep > 1.5));
    }

    boolean isDone() {
        return steps.isEmpty();
    }

    /** Decides on the keys for the next frame. */
    void play(float seconds) {
        inStep += seconds;
        frames++;
        if (steps.element().getAsBoolean()) {
            steps.remove();
            steer(0);
            inStep = 0;
            frames = 0;
        }
        ferry = platform(0).x;
        lift = platform(1).y;
    }

    @Override
    public String toString() {
        return steps.size() + " steps from the end, at " + place();
    }

    private boolean runTo(float x) {
        steer(place().x < x - 0.3f ? 1 : 0);
        return place().x >= x - 0.3f;
    }

    private boolean jumpTo(float x) {
        if (frames == 1) {
            keys.press(KeyInput.KEY_SPACE);
        }
        return runTo(x) && inStep > 0.3 && motion().medium() != Medium.AIR;
    }

    private boolean approach(int enemy) {
        float gap = game.round().enemies().get(enemy).node().getLocalTranslation().x - place().x;
        boolean near = Math.abs(gap) < 2 && gap * motion().direction().x > 0;
        steer(near ? 0 : Math.signum(gap));
        return near;
    }

    private boolean fight(int index) {
        Fighter enemy = game.round().enemies().get(index);
        if (approach(index)) {
            keys.press(KeyInput.KEY_A);
        }
        return enemy.health() == 0;
    }

    private void steer(float way) {
        keys.hold(KeyInput.KEY_LEFT, way < 0);
        keys.hold(KeyInput.KEY_RIGHT, way > 0);
    }

    private Vector3f platform(int index) {
        return game.getRootNode()
                .descendantMatches(Spatial.class, "platform")
                .get(index)
                .getLocalTranslation();
    }

    private Vector3f place() {
        return game.round().hero().node().getLocalTranslation();
    }

    private MotionControl motion() {
        return game.round().hero().node().motion();
    }
}

package dev.bestiary.jme;

import static dev.bestiary.jme.Fixtures.CREATURES;
import static dev.bestiary.jme.Fixtures.FRAME;
import static dev.bestiary.jme.Fixtures.WALKER;
import static dev.bestiary.jme.Fixtures.feet;
import static dev.bestiary.jme.Fixtures.run;
import static dev.bestiary.jme.Fixtures.sampled;
import static dev.bestiary.jme.Fixtures.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.anim.AnimComposer;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import dev.bestiary.Creature;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.jme.internal.rig.Turns;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Clips as jME's composer plays them. */
class BakedClipTest {
    static LongStream seeds() {
        return LongStream.rangeClosed(
                1,
                Long.getLong(
                        "bestiary.seeds",
                        BodyPlan.WALKER.genes().gene("archetype").choices().size()));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void feetSlideLessThanOnePartInTwentyOverSeveralLoops(long seed) {
        CreatureNode node = CREATURES.create(BodyPlan.WALKER, seed);
        Creature creature = node.creature().orElseThrow();
        node.scale(2);
        for (String clip : List.of("walk", "run")) {
            if (!feet(node).isEmpty()) {
                node.play(clip);
                run(node, 1);
                Slides slides = new Slides(node);
                float frame = (float) creature.clip(clip).duration() / 47.3f;
                for (int i = 0; i < 200; i++) {
                    node.move(node.clipSpeed(clip) * frame, 0, 0);
                    step(node, frame);
                    Pose exact = sampled(creature, clip, node.composer().getTime());
                    slides.note(foot -> isDown(exact, foot, creature));
                }
                assertThat(slides.share()).as(clip).isLessThan(0.05);
            }
        }
    }

    @Test
    void aLoopLosesNoTime() {
        CreatureNode node = CREATURES.create(WALKER);
        node.play("walk");
        run(node, 10);
        double length = node.composer().getAnimClip("walk").getLength();
        assertThat(node.composer().getTime()).isCloseTo(600.0 * FRAME % length, within(1e-4));
    }

    @Test
    void aLayerThatDoesNotLoopStillEnds() {
        CreatureNode node = CREATURES.create(WALKER);
        node.play("walk");
        node.composer().getLayer(AnimComposer.DEFAULT_LAYER).setLooping(false);
        run(node, 10);
        assertThat(node.playing()).isEmpty();
    }

    @Test
    void theSeriesAgreeWithTheEnginesRotations() {
        Quaternion turn = new Quaternion();
        for (double radians = -20; radians < 20; radians += 0.01) {
            Turns.aboutZ(radians, turn);
            Vector3f exact = new Vector3f((float) Math.cos(radians), (float) Math.sin(radians), 0);
            assertThat(turn.mult(Vector3f.UNIT_X).distance(exact)).isLessThan(1e-6f);
        }
    }

    /** A foot is down when the core's own pose has it at the height at which it stands. */
    private static boolean isDown(Pose pose, String foot, Creature creature) {
        int joint = pose.rig().indexOf(foot);
        Vec2 rest = pose.rig().joint(joint).position();
        double[] m = pose.skinningMatrices();
        int row = joint * Pose.MATRIX_SIZE + 3;
        double y = m[row] * rest.x() + m[row + 1] * rest.y() + m[row + 2];
        return y - rest.y() < 1e-4 * creature.mesh().bounds().height();
    }
}

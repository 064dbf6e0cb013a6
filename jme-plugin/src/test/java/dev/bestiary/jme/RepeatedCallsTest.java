package dev.bestiary.jme;

import static dev.bestiary.jme.Fixtures.CREATURES;
import static dev.bestiary.jme.Fixtures.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.math.Vector3f;
import dev.bestiary.plan.BodyPlan;
import org.junit.jupiter.api.Test;

/** Calls that a game makes in passing must not disturb what is playing. */
class RepeatedCallsTest {
    private final CreatureNode creature = CREATURES.create(BodyPlan.WALKER, 3);

    @Test
    void aClipThatIsAskedForOnEveryFrameGoesOn() {
        for (int frame = 0; frame < 10; frame++) {
            creature.play("walk");
            step(creature, 0.02);
        }
        assertThat(creature.composer().getTime()).isCloseTo(0.2, within(1e-6));

        creature.stop();
        creature.play("walk");
        assertThat(creature.composer().getTime()).isZero();
    }

    @Test
    void theFirstCallForTheControlLeavesAChosenClipOrPose() {
        CreatureNode posed = creature.clone();
        CreatureNode idle = creature.clone();
        creature.play("walk");
        posed.stop();

        creature.motion().face(Vector3f.UNIT_X.negate());
        step(creature, 0.1);

        assertThat(creature.playing()).contains("walk");
        assertThat(creature.motion().direction().x).isNegative();
        assertThat(posed.motion().isActive()).isFalse();
        assertThat(idle.motion().isActive()).isTrue();
    }
}

package dev.bestiary.app.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bestiary.Stages.Stage;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrialTest {
    @Test
    void eachSweepMovesTheVertexCountItsOwnWay() {
        Trial trial = new Trial(1);
        trial.run();

        assertThat(trial.progress()).isEqualTo(1);
        for (Sweep sweep : Sweep.values()) {
            List<Timing> timings = trial.timings(sweep);
            assertThat(timings).extracting(Timing::setting).isEqualTo(sweep.settings());
            assertThat(timings)
                    .allMatch(timing ->
                            timing.totalMillis() > timing.millis(Stage.MESH) && timing.millis(Stage.MESH) > 0);
            int sign = sweep == Sweep.SEGMENTS ? 1 : -1;
            assertThat(timings)
                    .extracting(timing -> sign * timing.vertices())
                    .as("%s", sweep)
                    .isSorted()
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void aCancelledTrialMakesNothingMore() {
        Trial trial = new Trial(1);
        trial.cancel();
        trial.run();

        assertThat(trial.progress()).isZero();
        assertThat(trial.timings(Sweep.OUTLINE_STEP)).isEmpty();
        assertThatThrownBy(() -> new Trial(0)).hasMessageContaining("at least 1 round");
    }
}

package dev.bestiary.app.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.bestiary.Creature;
import dev.bestiary.app.sweep.Thesis;
import dev.bestiary.geometry.Bounds;
import java.io.IOException;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Checks that the benchmarks measure what they say. None of these asserts a speed. */
class BenchTest {
    @Test
    void theMedianIsTheMiddleAndThePercentileLeavesOutOneInAHundred() {
        assertThat(Spread.of(9, 1, 2)).isEqualTo(new Spread(2, 9, 9));
        assertThat(Spread.of(9, 1, 2, 3).median()).isEqualTo(2.5);
        assertThat(Spread.of(IntStream.rangeClosed(1, 300).asDoubleStream().toArray()))
                .isEqualTo(new Spread(150.5, 297, 300));
    }

    @Test
    void thePlainLoopComputesTheCreaturesDensity() {
        Creature worm = Creature.of(Thesis.worm(3), Thesis.OPTIONS);
        Bounds box = worm.mesh().bounds();
        float[] density = new float[8 * 8];

        Baselines.plainLoop(worm.stages().sources(), box, 8, density);

        for (int i = 0; i < density.length; i++) {
            int row = i / 8;
            double x = box.minX() + (i % 8 + 0.5) * box.width() / 8;
            assertThat((double) density[i])
                    .isCloseTo(worm.stages().density(x, box.minY() + (row + 0.5) * box.height() / 8), within(2e-3));
        }
    }

    @Test
    void aWormTenTimesAsLongAllocatesAtMostTwelveTimesAsMuch() {
        Report report = new Report();
        ScalingBench.measure(Duration.ZERO, report);

        JsonNode json = report.json();
        assertThat(json.get("wormBytesRatio").asDouble()).isBetween(2.0, 12.0);
        assertThat(json.get("speedUp").asDouble())
                .isCloseTo(
                        json.get("oneThreadMs").asDouble()
                                / json.get("twoThreadsMs").asDouble(),
                        within(0.01));
    }

    @Test
    void theSweepsHaveARowForEachSetting() {
        Report report = new Report();
        SweepBench.measure(Duration.ZERO, report);

        assertThat(report.json().get("sweeps")).hasSize(21);
        assertThat(report.json().findValuesAsText("sweep")).contains("outline step", "interior spacing", "segments");
        assertThat(report.json().at("/sweeps/0/vertices").asInt())
                .isGreaterThan(report.json().at("/sweeps/6/vertices").asInt());
    }

    @Test
    void aNewJvmMakesACreatureAndShowsOneIfThereIsADisplay() throws IOException {
        Report report = new Report();
        StartBench.measure(false, report);

        assertThat(report.json().get("firstCreatureMs").asDouble()).isPositive();
        if (System.getenv("CI") != null) {
            assertThat(report.json().get("firstFrameMs").asDouble()).isPositive();
        }
    }
}

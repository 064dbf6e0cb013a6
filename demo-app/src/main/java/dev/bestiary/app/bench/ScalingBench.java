package dev.bestiary.app.bench;

import dev.bestiary.Creature;
import dev.bestiary.app.sweep.Thesis;
import dev.bestiary.plan.BodyPlan;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Times how the work scales: from one thread to two, and from a worm of 100 segments to one of 1,000. */
public final class ScalingBench {
    private static final int SHORT_WORM = 100;
    private static final int LONG_WORM = 1000;
    /** How many walkers make a batch. */
    private static final int BATCH = 60;

    private static final int ROUNDS = 15;

    private record Round(double oneThread, double twoThreads, Cost shortWorm, Cost longWorm) {}

    private ScalingBench() {}

    /** Without a warm-up there is one round, which shows only that the benchmark runs. */
    public static void measure(Duration warmUp, Report report) {
        WarmUp.run(warmUp, round -> round());
        List<Round> rounds = new ArrayList<>();
        for (int i = 0; i < (warmUp.isZero() ? 1 : ROUNDS); i++) {
            rounds.add(round());
        }
        report.heading("A batch of %d walkers", BATCH);
        report.count("processors", "processors", Runtime.getRuntime().availableProcessors(), "");
        report.figure(
                "one thread", "oneThreadMs", Spread.of(rounds, Round::oneThread).median(), "ms");
        report.figure(
                "two threads",
                "twoThreadsMs",
                Spread.of(rounds, Round::twoThreads).median(),
                "ms");
        report.figure(
                "speed-up",
                "speedUp",
                Spread.of(rounds, each -> each.oneThread() / each.twoThreads()).median(),
                "times");
        report.heading("A worm, with the default options");
        report.figure(
                SHORT_WORM + " segments",
                "shortWormMs",
                Spread.of(rounds, each -> each.shortWorm().millis()).median(),
                "ms");
        report.figure(
                LONG_WORM + " segments",
                "longWormMs",
                Spread.of(rounds, each -> each.longWorm().millis()).median(),
                "ms");
        report.figure(
                "time",
                "wormTimeRatio",
                Spread.of(
                                rounds,
                                each -> each.longWorm().millis()
                                        / each.shortWorm().millis())
                        .median(),
                "times");
        report.figure(
                "bytes allocated",
                "wormBytesRatio",
                Spread.of(
                                rounds,
                                each -> (double) each.longWorm().bytes()
                                        / each.shortWorm().bytes())
                        .median(),
                "times");
    }

    private static Round round() {
        return new Round(batch(1), batch(2), worm(SHORT_WORM), worm(LONG_WORM));
    }

    /** Each thread takes the next seed when it is free, as the command line's batches do. */
    private static double batch(int threads) {
        AtomicInteger next = new AtomicInteger();
        return Cost.of(() -> IntStream.range(0, threads).parallel().forEach(thread -> {
                    for (int seed = next.getAndIncrement(); seed < BATCH; seed = next.getAndIncrement()) {
                        Creature.of(BodyPlan.WALKER.blueprint(seed));
                    }
                }))
                .millis();
    }

    private static Cost worm(int segments) {
        return Cost.of(() -> Creature.of(Thesis.worm(segments)));
    }
}

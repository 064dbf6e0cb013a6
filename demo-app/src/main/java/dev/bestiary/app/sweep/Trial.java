package dev.bestiary.app.sweep;

import dev.bestiary.Creature;
import dev.bestiary.Stages.Stage;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/** One run of all three sweeps. One thread calls {@link #run}, once; any other may watch it or cancel it. */
public final class Trial implements Runnable {
    /** Enough rounds for Java to warm up, and for each stage to run undisturbed once. */
    public static final int USUAL_ROUNDS = 9;

    private static final double NANOS_PER_MILLI = 1e6;

    /** The map holds the least time of each stage so far, in milliseconds. */
    private record Case(Sweep sweep, double setting, Map<Stage, Double> best) {}

    private final int rounds;
    private final List<Case> cases = Arrays.stream(Sweep.values())
            .flatMap(sweep ->
                    sweep.settings().stream().map(setting -> new Case(sweep, setting, new EnumMap<>(Stage.class))))
            .toList();
    private final AtomicReferenceArray<Timing> timings = new AtomicReferenceArray<>(cases.size());
    private final AtomicInteger made = new AtomicInteger();
    private volatile boolean cancelled;

    /** Each round makes every creature once, so that warming up and other programs weigh on all settings alike. */
    public Trial(int rounds) {
        if (rounds < 1) {
            throw new IllegalArgumentException("a trial needs at least 1 round, but has " + rounds);
        }
        this.rounds = rounds;
    }

    @Override
    public void run() {
        for (int i = 0; i < rounds * cases.size() && !cancelled; i++) {
            timings.set(i % cases.size(), measure(cases.get(i % cases.size())));
            made.incrementAndGet();
        }
    }

    /** Stops after the creature that is being made. The timings so far stay. */
    public void cancel() {
        cancelled = true;
    }

    /** Returns the share that is done, from 0 to 1. */
    public double progress() {
        return (double) made.get() / (rounds * cases.size());
    }

    /** Returns a sweep's best times over the rounds so far, in the order of its settings. */
    public List<Timing> timings(Sweep sweep) {
        return IntStream.range(0, cases.size())
                .mapToObj(timings::get)
                .filter(timing -> timing != null && timing.sweep() == sweep)
                .toList();
    }

    private static Timing measure(Case one) {
        Creature creature =
                Creature.of(one.sweep().blueprint(one.setting()), one.sweep().options(one.setting()));
        for (Stage stage : Stage.values()) {
            one.best().merge(stage, creature.stages().nanos(stage) / NANOS_PER_MILLI, Math::min);
        }
        return new Timing(one.sweep(), one.setting(), creature.mesh().vertexCount(), one.best());
    }
}

package dev.bestiary.app.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.management.ThreadMXBean;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.motion.Animator;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;

/** Times live motion: each creature at its normal speed, over rolling ground, at 60 frames a second. */
final class MotionBench {
    /** The most creatures that it times. */
    static final int HERD = 200;

    private static final int WARM_ROUNDS = 20;
    private static final int ROUNDS = 7;
    private static final int FRAMES = 60;

    private MotionBench() {}

    /** Returns the median and the slowest creature's time for a frame, and the bytes that a frame allocates. */
    static ObjectNode measure(List<Blueprint> blueprints, boolean warm) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Animator[] herd = blueprints.stream().map(MotionBench::start).toArray(Animator[]::new);
        double[][] micros = new double[herd.length][ROUNDS];
        long bytes = 0;
        for (int round = warm ? -WARM_ROUNDS : -1; round < ROUNDS; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < herd.length; i++) {
                long start = System.nanoTime();
                for (int frame = 0; frame < FRAMES; frame++) {
                    herd[i].update(1.0 / FRAMES);
                }
                micros[i][Math.max(0, round)] = (System.nanoTime() - start) / 1e3 / FRAMES;
            }
            bytes += round < 0 ? 0 : threads.getCurrentThreadAllocatedBytes() - before;
        }
        List<Double> each = Arrays.stream(micros)
                .map(rounds -> Bench.median(Arrays.stream(rounds).boxed().toList(), time -> time))
                .sorted()
                .toList();
        return JsonNodeFactory.instance
                .objectNode()
                .put("motionMicros", Math.rint(100 * Bench.median(each, time -> time)) / 100)
                .put("slowestMotionMicros", Math.rint(100 * each.get(each.size() - 1)) / 100)
                .put("motionBytes", Math.round((double) bytes / (herd.length * ROUNDS * FRAMES)));
    }

    private static Animator start(Blueprint blueprint) {
        Animator animator = new Animator(blueprint);
        animator.setGround(x -> 0.3 * Math.sin(0.7 * x));
        animator.setVelocity(animator.normalSpeed(), 0);
        return animator;
    }
}

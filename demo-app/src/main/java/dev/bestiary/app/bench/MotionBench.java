package dev.bestiary.app.bench;

import dev.bestiary.action.Action;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.motion.Animator;
import java.util.List;

/** Times live motion: each creature at its normal speed, over rolling ground, at 60 frames a second. */
final class MotionBench {
    /** The most creatures that it times. */
    static final int HERD = 200;

    private static final int WARM_ROUNDS = 20;
    private static final int ROUNDS = 7;
    private static final int FRAMES = 60;

    private static final Action[] ACTIONS = {
        Action.ATTACK, Action.HIT, Action.JUMP, Action.EAT, Action.SIT, Action.SLEEP, Action.DIE
    };

    private record Timing(Spread micros, long bytes) {}

    private MotionBench() {}

    /** Reports the median and the slowest creature's time for a frame, and the bytes that a frame allocates. */
    static void measure(List<Blueprint> blueprints, boolean warm, Report report) {
        Timing walking = time(blueprints, warm, false);
        report.figure("a frame of motion", "motionMicros", walking.micros().median(), "us");
        report.figure(
                "  of the slowest creature",
                "slowestMotionMicros",
                walking.micros().greatest(),
                "us");
        report.count("  allocated", "motionBytes", walking.bytes(), "bytes");
        Timing acting = time(blueprints, warm, true);
        report.figure("a frame of an action", "actionMicros", acting.micros().median(), "us");
        report.figure(
                "  of the slowest creature",
                "slowestActionMicros",
                acting.micros().greatest(),
                "us");
        report.count("  allocated", "actionBytes", acting.bytes(), "bytes");
    }

    /** A creature that acts starts its next action in each round, on the ground if it can get there. */
    private static Timing time(List<Blueprint> blueprints, boolean warm, boolean acts) {
        Animator[] herd = blueprints.stream().map(MotionBench::start).toArray(Animator[]::new);
        double[][] micros = new double[herd.length][ROUNDS];
        long bytes = 0;
        for (int round = warm ? -WARM_ROUNDS : -1; round < ROUNDS; round++) {
            long before = Cost.allocated();
            for (int i = 0; i < herd.length; i++) {
                long start = System.nanoTime();
                if (acts) {
                    herd[i].play(ACTIONS[Math.floorMod(round, ACTIONS.length)]);
                }
                for (int frame = 0; frame < FRAMES; frame++) {
                    herd[i].update(1.0 / FRAMES);
                }
                micros[i][Math.max(0, round)] = (System.nanoTime() - start) / 1e3 / FRAMES;
            }
            bytes += round < 0 ? 0 : Cost.allocated() - before;
        }
        return new Timing(
                Spread.of(List.of(micros), rounds -> Spread.of(rounds).median()),
                Math.round((double) bytes / (herd.length * ROUNDS * FRAMES)));
    }

    private static Animator start(Blueprint blueprint) {
        Animator animator = new Animator(blueprint);
        animator.setGround(x -> 0.3 * Math.sin(0.7 * x));
        animator.setVelocity(animator.normalSpeed(), 0);
        return animator;
    }
}

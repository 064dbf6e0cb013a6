package dev.bestiary.app.studio.files;

import dev.bestiary.app.studio.work.Newest;
import dev.bestiary.app.studio.work.Status;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Runs jobs one after another on a thread of its own, and hands back every outcome in order. For one caller. */
final class JobQueue implements AutoCloseable {
    private static final int CLOSING_SECONDS = 20;

    /** A job without a result. */
    interface Action {
        void run() throws IOException;
    }

    private record Job<T>(Future<T> outcome, Consumer<T> onResult, Consumer<String> onFailure) {
        void deliver() {
            try {
                onResult.accept(outcome.get());
            } catch (ExecutionException failure) {
                onFailure.accept(Status.reason(Objects.requireNonNullElse(failure.getCause(), failure)));
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private final ExecutorService worker;
    private final Queue<Job<?>> pending = new ArrayDeque<>();

    JobQueue(String name) {
        worker = Newest.worker(name);
    }

    <T> void run(Callable<T> job, Consumer<T> onResult, Consumer<String> onFailure) {
        pending.add(new Job<>(worker.submit(job), onResult, onFailure));
    }

    void perform(Action action, Runnable onDone, Consumer<String> onFailure) {
        run(
                () -> {
                    action.run();
                    return true;
                },
                done -> onDone.run(),
                onFailure);
    }

    boolean isBusy() {
        return !pending.isEmpty();
    }

    /** Hands over the outcomes that are ready. Never waits. */
    void poll() {
        while (!pending.isEmpty() && pending.element().outcome().isDone()) {
            pending.remove().deliver();
        }
    }

    /** Lets the jobs finish, but hands over nothing more. */
    @Override
    public void close() {
        worker.shutdown();
        try {
            if (!worker.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS)) {
                worker.shutdownNow();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

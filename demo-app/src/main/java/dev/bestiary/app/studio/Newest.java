package dev.bestiary.app.studio;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs slow work on another thread, where only the newest request counts: an older one is skipped if it has not
 * started, and its result is dropped if it has. Only one thread may call it.
 */
final class Newest<T> {
    private final Executor worker;
    private @Nullable FutureTask<T> task;

    Newest(Executor worker) {
        this.worker = worker;
    }

    /** Returns a worker that does not keep the program alive. */
    static ExecutorService worker(String name) {
        return Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    void request(Callable<T> work) {
        if (task != null) {
            task.cancel(false);
        }
        task = new FutureTask<>(work);
        worker.execute(task);
    }

    boolean isBusy() {
        return task != null;
    }

    /** Hands over the newest request's outcome, once, if it is ready. Never waits. */
    void poll(Consumer<T> onResult, Consumer<Throwable> onFailure) {
        FutureTask<T> done = task;
        if (done == null || !done.isDone()) {
            return;
        }
        task = null;
        try {
            onResult.accept(done.get());
        } catch (ExecutionException failure) {
            onFailure.accept(Objects.requireNonNullElse(failure.getCause(), failure));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

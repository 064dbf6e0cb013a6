package dev.bestiary.app.studio.work;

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
 * Runs slow work on another thread, where the newest request wins. One request runs at a time, and only the newest of
 * those that wait is kept. A result that is already overtaken is still handed over, in order, so that a drag shows
 * progress however fast it asks. Only one thread may call it.
 */
public final class Newest<T> {
    private final Executor worker;
    private @Nullable FutureTask<T> running;
    private @Nullable Callable<T> waiting;

    public Newest(Executor worker) {
        this.worker = worker;
    }

    /** Returns a worker that does not keep the program alive. */
    public static ExecutorService worker(String name) {
        return Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    public void request(Callable<T> work) {
        if (running == null) {
            running = new FutureTask<>(work);
            worker.execute(running);
        } else {
            waiting = work;
        }
    }

    public boolean isBusy() {
        return running != null;
    }

    /** Hands over an outcome, once, if one is ready. The failure of an overtaken request is dropped. Never waits. */
    public void poll(Consumer<T> onResult, Consumer<Throwable> onFailure) {
        FutureTask<T> done = running;
        if (done == null || !done.isDone()) {
            return;
        }
        Callable<T> next = waiting;
        running = null;
        waiting = null;
        if (next != null) {
            request(next);
        }
        try {
            onResult.accept(done.get());
        } catch (ExecutionException failure) {
            if (next == null) {
                onFailure.accept(Objects.requireNonNullElse(failure.getCause(), failure));
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

package dev.bestiary.app.cli;

import dev.bestiary.file.CreatureFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Does one job for each creature, on all cores. It goes on past those that fail, and reports them. */
final class Batch {
    /** What fails for this many seeds will fail for the rest. Every bad file is reported. */
    private static final int MOST_SEED_COMPLAINTS = 10;

    /** The work for one creature. */
    interface Job {
        void run(int index, CreatureFile contents) throws IOException;
    }

    private final Subjects subjects;
    private final Job job;
    private final PrintWriter err;
    private final Progress progress;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger failures = new AtomicInteger();

    private Batch(Subjects subjects, Job job, Subcommand command) {
        this.subjects = subjects;
        this.job = job;
        err = command.err();
        progress = new Progress(command.out(), Progress.onATerminal(), subjects.count(), System::nanoTime);
    }

    /** Returns how many failed. */
    static int run(Subjects subjects, Subcommand command, Job job) {
        Batch batch = new Batch(subjects, job, command);
        int workers = Math.min(subjects.count(), Runtime.getRuntime().availableProcessors());
        IntStream.range(0, workers).parallel().forEach(worker -> batch.work());
        batch.progress.erase();
        if (batch.failures.get() > 0 && subjects.count() > 1) {
            batch.err.println(
                    "bestiary: " + batch.failures + " of " + subjects.count() + " " + subjects.noun() + " failed");
        }
        return batch.failures.get();
    }

    /** Each worker takes the next creature when it is free, so a slow one holds up no others. */
    private void work() {
        for (int index = next.getAndIncrement(); index < subjects.count(); index = next.getAndIncrement()) {
            Subject subject = subjects.at().apply(index);
            try {
                job.run(index, subject.contents().call());
            } catch (Exception | OutOfMemoryError | StackOverflowError failure) {
                if (failures.incrementAndGet() <= MOST_SEED_COMPLAINTS || subjects.areFiles()) {
                    progress.erase();
                    err.println("bestiary: " + subject.complaint(failure));
                }
            }
            progress.advance();
        }
    }
}

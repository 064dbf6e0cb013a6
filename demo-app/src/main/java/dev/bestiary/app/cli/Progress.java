package dev.bestiary.app.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** A bar on one line of a terminal. It appears only once a run has proved long, and never in a pipe or a log. */
final class Progress {
    private static final long PATIENCE = TimeUnit.MILLISECONDS.toNanos(700);
    private static final long REDRAW = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int WIDTH = 30;

    private final PrintWriter out;
    private final boolean terminal;
    private final int total;
    private final LongSupplier clock;
    private final long start;
    private long nextDraw = PATIENCE;
    private int done;
    private int drawn;

    /** Starts to count up to {@code total}, by a clock of nanoseconds. */
    Progress(PrintWriter out, boolean terminal, int total, LongSupplier clock) {
        this.out = out;
        this.terminal = terminal;
        this.total = total;
        this.clock = clock;
        start = clock.getAsLong();
    }

    /** Tells whether standard output is a terminal. Since Java 22 there may be a console without one. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean onATerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    synchronized void advance() {
        done++;
        long spent = clock.getAsLong() - start;
        if (terminal && spent >= nextDraw && done < total) {
            nextDraw = spent + REDRAW;
            int filled = (int) ((long) WIDTH * done / total);
            long left = TimeUnit.NANOSECONDS.toSeconds(spent / done * (total - done)) + 1;
            draw("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total + ", " + left
                    + " s left");
        }
    }

    /** Clears the line for other text. */
    synchronized void erase() {
        if (drawn > 0) {
            draw("");
        }
    }

    private void draw(String line) {
        out.print(line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
        out.flush();
        drawn = line.length();
    }
}

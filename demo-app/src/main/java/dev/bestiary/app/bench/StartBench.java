package dev.bestiary.app.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bestiary.app.studio.Studio;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Starts new JVMs, and times each from its launch until it says that it has a creature. */
public final class StartBench {
    private static final int LAUNCHES = 7;
    /** By name, as the entry point depends on this package. */
    private static final String STUDIO = "dev.bestiary.app.Main";

    private StartBench() {}

    /** If {@code repeated}, it reports medians over several launches, each with a seed of its own. */
    public static void measure(boolean repeated, Report report) throws IOException {
        List<Double> library = new ArrayList<>();
        List<Double> studio = new ArrayList<>();
        Path state = Files.createTempDirectory("bestiary-bench");
        try {
            for (int i = 1; i <= (repeated ? LAUNCHES : 1); i++) {
                String seed = Integer.toString(i);
                library.add(launch(StartProbe.MADE, state, StartProbe.class.getName(), seed)
                        .orElseThrow(() -> new IOException("a new JVM ended without making a creature")));
                launch(Studio.SHOWN, state, "-D" + Studio.QUIT_WHEN_SHOWN + "=true", STUDIO, "--seed", seed)
                        .ifPresent(studio::add);
            }
        } finally {
            try (Stream<Path> files = Files.walk(state)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
        report.heading("From the launch of a new JVM");
        report.figure(
                "to a first walker",
                "firstCreatureMs",
                Spread.of(library, time -> time).median(),
                "ms");
        if (studio.isEmpty()) {
            report.line("The studio could not open a window, so it was not timed.");
        } else {
            report.figure(
                    "to one on the studio's screen",
                    "firstFrameMs",
                    Spread.of(studio, time -> time).median(),
                    "ms");
        }
    }

    /** Returns the milliseconds until the program prints a line, or nothing if it ends without. */
    private static OptionalDouble launch(String line, Path state, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("BESTIARY_STATE", state.toString()); // The user's own unsaved work is left alone.
        long start = System.nanoTime();
        Process process = builder.start();
        try (BufferedReader out = process.inputReader(UTF_8)) {
            boolean said = out.lines().anyMatch(line::equals);
            double millis = (System.nanoTime() - start) / Cost.NANOS_PER_MILLI;
            process.onExit().join();
            return said ? OptionalDouble.of(millis) : OptionalDouble.empty();
        }
    }
}

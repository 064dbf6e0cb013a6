package dev.bestiary.app;

import dev.bestiary.app.cli.Bestiary;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.logging.LogManager;
import picocli.CommandLine;

/** The entry point of the jar. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (Utf8Names.needRestart(arguments)) {
            System.exit(Utf8Names.restart(arguments.length));
        }
        if (FirstThread.isMissing() && Bestiary.opensStudio(arguments)) {
            System.exit(FirstThread.restart(arguments));
        }
        // On macOS, AWT would otherwise claim the first thread as soon as a picture is written.
        System.setProperty("java.awt.headless", "true");
        if (System.getProperty("java.util.logging.config.file") == null) {
            try (InputStream settings = Main.class.getResourceAsStream("logging.properties")) {
                LogManager.getLogManager().readConfiguration(settings);
            }
        }
        CommandLine program = Bestiary.commandLine();
        if (Utf8Names.systemIsAscii()) {
            program.setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8));
            program.setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8));
        }
        System.exit(program.execute(Utf8Names.typed(arguments)));
    }
}

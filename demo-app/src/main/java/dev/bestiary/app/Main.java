package dev.bestiary.app;

import dev.bestiary.app.cli.Bestiary;
import java.io.IOException;
import java.io.InputStream;
import java.util.logging.LogManager;

/** The entry point of the jar. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws IOException {
        // On macOS, AWT would otherwise claim the first thread as soon as a picture is written.
        System.setProperty("java.awt.headless", "true");
        if (System.getProperty("java.util.logging.config.file") == null) {
            try (InputStream settings = Main.class.getResourceAsStream("logging.properties")) {
                LogManager.getLogManager().readConfiguration(settings);
            }
        }
        System.exit(Bestiary.commandLine().execute(arguments));
    }
}

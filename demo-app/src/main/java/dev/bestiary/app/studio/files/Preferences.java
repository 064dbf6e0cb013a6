package dev.bestiary.app.studio.files;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * What the studio's files take from the system.
 *
 * @param stateFolder where unsaved work is kept
 * @param nativeDialogs whether to use the system's file dialogs, where it has them
 */
public record Preferences(Path stateFolder, boolean nativeDialogs) {
    public static Preferences ofThisSystem() {
        return of(System.getProperty("os.name"), System.getenv(), Path.of(System.getProperty("user.home")));
    }

    static Preferences of(String system, Map<String, String> environment, Path home) {
        return new Preferences(
                path(environment, "BESTIARY_STATE").orElseGet(() -> usualFolder(system, environment, home)),
                !"typed".equalsIgnoreCase(environment.get("BESTIARY_DIALOGS")));
    }

    private static Path usualFolder(String system, Map<String, String> environment, Path home) {
        if (system.startsWith("Mac")) {
            return home.resolve("Library/Application Support/Bestiary");
        } else if (system.startsWith("Windows")) {
            return path(environment, "LOCALAPPDATA")
                    .orElse(home.resolve("AppData/Local"))
                    .resolve("Bestiary");
        }
        return path(environment, "XDG_STATE_HOME")
                .filter(Path::isAbsolute)
                .orElse(home.resolve(".local/state"))
                .resolve("bestiary");
    }

    private static Optional<Path> path(Map<String, String> environment, String variable) {
        return Optional.ofNullable(environment.get(variable))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}

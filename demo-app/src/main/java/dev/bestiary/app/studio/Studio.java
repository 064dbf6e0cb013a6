package dev.bestiary.app.studio;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.system.AppSettings;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.work.Status;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.app.studio.work.Workshop;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The window, from its opening to its close. */
public final class Studio extends SimpleApplication {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 720;
    private static final int SAMPLES = 4;
    private static final int FRAME_RATE = 60;
    private static final String ALTERNATIVE = "The commands generate, sheet and bench need none: see bestiary --help";

    private final CompletableFuture<Void> closed = new CompletableFuture<>();
    private final Status status = new Status();
    private final Workshop workshop;
    private volatile @Nullable Shell shell;

    Studio(Work first) {
        super(new AppState[0]);
        workshop = new Workshop(first, status);
        setSettings(windowSettings());
        setShowSettings(false);
        setPauseOnLostFocus(false);
    }

    /**
     * Opens the studio, and returns when the user closes it.
     *
     * @throws IllegalStateException with advice for the user, if there can be no window or the studio fails
     */
    public static void run(Work first) {
        obstacle(System.getProperty("os.name"), System.getenv()).ifPresent(obstacle -> {
            throw new IllegalStateException(obstacle);
        });
        Studio studio = new Studio(first);
        studio.start();
        try {
            studio.closed.join();
        } catch (CompletionException failure) {
            throw new IllegalStateException(
                    Objects.requireNonNullElse(failure.getCause(), failure).getMessage(), failure);
        }
    }

    /** Returns why this process cannot open a window, where that is known beforehand. */
    static Optional<String> obstacle(String system, Map<String, String> environment) {
        if (system.startsWith("Mac")) {
            String mark =
                    "JAVA_STARTED_ON_FIRST_THREAD_" + ProcessHandle.current().pid();
            return environment.containsKey(mark)
                    ? Optional.empty()
                    : Optional.of("on macOS, start the studio with ./bestiary, or with java -XstartOnFirstThread -jar");
        }
        boolean display = system.startsWith("Windows")
                || Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .anyMatch(name -> !environment.getOrDefault(name, "").isEmpty());
        return display
                ? Optional.empty()
                : Optional.of("the studio needs a display, and DISPLAY is not set. " + ALTERNATIVE);
    }

    @Override
    public void simpleInitApp() {

        inputManager.deleteMapping(INPUT_MAPPING_EXIT); // Escape leaves a field, not the program.
        viewPort.setBackgroundColor(Colors.PAPER.rgba());
        shell = new Shell(this, workshop, status);
    }

    @Override
    public void simpleUpdate(float seconds) {
        shell().update(seconds);
    }

    Shell shell() {
        return Objects.requireNonNull(shell, "the window is not open yet");
    }

    /** jME's own would print a stack trace and try to open a dialog. */
    @Override
    public void handleError(String message, @Nullable Throwable cause) {
        String advice = shell != null
                ? "the studio failed: " + Objects.toString(cause, message)
                : "the studio needs a display with OpenGL 3.2, and could not open a window (" + message + "). "
                        + ALTERNATIVE;
        Logger.getLogger(Studio.class.getName()).log(Level.FINE, message, cause);
        closed.completeExceptionally(new IllegalStateException(advice, cause));
        stop();
    }

    @Override
    public void destroy() {
        Optional.ofNullable(shell).ifPresent(Shell::close);
        workshop.close();
        super.destroy();
        closed.complete(null);
    }

    AppSettings settings() {
        return settings;
    }

    /** Completes when the window has closed, and fails if the studio does. */
    CompletableFuture<Void> closed() {
        return closed;
    }

    private static AppSettings windowSettings() {
        AppSettings settings = new AppSettings(true);
        settings.setTitle("Bestiary");
        settings.setResolution(WIDTH, HEIGHT);
        settings.setResizable(true);
        settings.setSamples(SAMPLES);
        settings.setFrameRate(FRAME_RATE);
        settings.setAudioRenderer(null);
        settings.setX11PlatformPreferred(true);
        // Nothing here is lit, and text blends to its designed weight only without it.
        settings.setGammaCorrection(false);
        return settings;
    }
}

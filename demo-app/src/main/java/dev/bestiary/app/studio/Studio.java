package dev.bestiary.app.studio;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.system.AppSettings;
import dev.bestiary.app.studio.files.LoadedFile;
import dev.bestiary.app.studio.files.Preferences;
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
    /** With this system property, the studio prints {@link #SHOWN} once a creature is on screen, and quits. */
    public static final String QUIT_WHEN_SHOWN = "bestiary.quitWhenShown";

    public static final String SHOWN = "shown";

    private static final int SAMPLES = 4;
    private static final int FRAME_RATE = 60;

    private final CompletableFuture<Void> closed = new CompletableFuture<>();
    private final Status status = new Status();
    private final Workshop workshop;
    private final @Nullable LoadedFile file;
    private final Preferences preferences;
    private volatile @Nullable Shell shell;
    private @Nullable Window window;
    private boolean timingStart = Boolean.getBoolean(QUIT_WHEN_SHOWN);
    private volatile @Nullable IllegalStateException failure;

    Studio(Work first, @Nullable LoadedFile file, Preferences preferences) {
        super(new AppState[0]);
        this.file = file;
        this.preferences = preferences;
        workshop = new Workshop(file == null ? first : file.into(first), status);
        setSettings(windowSettings());
        setTimer(new FrameTimer());
        setShowSettings(false);
        setPauseOnLostFocus(false);
    }

    /**
     * Opens the studio, and returns when the user closes it.
     *
     * @param file the file to open, in place of the first work's creature
     * @throws NoWindowException if there can be no window
     * @throws IllegalStateException if the studio fails
     */
    public static void run(Work first, @Nullable LoadedFile file) {
        if (!mayHaveDisplay(System.getProperty("os.name"), System.getenv())) {
            throw new NoWindowException("the studio needs a display, and DISPLAY is not set", null);
        }
        Studio studio = new Studio(first, file, Preferences.ofThisSystem());
        try {
            studio.start();
        } catch (LinkageError noLibrary) {
            throw noWindow(noLibrary.toString(), noLibrary);
        }
        try {
            studio.closed.join();
        } catch (CompletionException wrapped) {
            throw Objects.requireNonNullElse(studio.failure, wrapped);
        }
    }

    /** Tells whether a window is worth trying. */
    private static boolean mayHaveDisplay(String system, Map<String, String> environment) {
        return system.startsWith("Mac")
                || system.startsWith("Windows")
                || Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .anyMatch(name -> !environment.getOrDefault(name, "").isEmpty());
    }

    @Override
    public void simpleInitApp() {
        inputManager.deleteMapping(INPUT_MAPPING_EXIT); // Escape leaves a field, not the program.
        viewPort.setBackgroundColor(Colors.PAPER.rgba());
        shell = new Shell(this, workshop, status, preferences);
        window = new Window(shell.files()::drop);
        Optional.ofNullable(file).ifPresent(shell.files()::adopt);
    }

    @Override
    public void simpleUpdate(float seconds) {
        // A creature that was on the stage before this frame's update has been drawn, and that frame shown.
        if (timingStart && shell().bench().stage().creature().isPresent()) {
            timingStart = false;
            System.out.println(SHOWN);
            stop();
        }
        shell().update(seconds);
        Objects.requireNonNull(window).update(shell().files().title());
    }

    @Override
    public void requestClose(boolean escape) {
        Window open = Objects.requireNonNull(window);
        open.stayOpen();
        if (shell().files().isUnsaved()) {
            open.reveal();
        }
        shell().files().leave(this::stop);
    }

    Shell shell() {
        return Objects.requireNonNull(shell, "the window is not open yet");
    }

    /** jME's own would print a stack trace and try to open a dialog. */
    @Override
    public void handleError(String message, @Nullable Throwable cause) {
        Logger.getLogger(Studio.class.getName()).log(Level.FINE, message, cause);
        if (failure == null) {
            failure = shell == null
                    ? noWindow(message, cause)
                    : new IllegalStateException("the studio failed: " + Objects.toString(cause, message), cause);
        }
        // The program ends as soon as it hears, so unsaved work is put by first.
        try {
            closeFiles();
        } finally {
            closed.completeExceptionally(failure);
            stop();
        }
    }

    @Override
    public void destroy() {
        closeFiles();
        Optional.ofNullable(window).ifPresent(Window::close);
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

    private void closeFiles() {
        Optional.ofNullable(shell).ifPresent(open -> open.files().close());
    }

    private static NoWindowException noWindow(String reason, @Nullable Throwable cause) {
        return new NoWindowException(
                "the studio needs a display with OpenGL 3.2, and could not open a window (" + reason + ")", cause);
    }

    private static AppSettings windowSettings() {
        AppSettings settings = new AppSettings(true);
        settings.setTitle("Bestiary");
        settings.setResolution(Window.WIDTH, Window.HEIGHT);
        settings.setUseRetinaFrameBuffer(true);
        settings.setResizable(true);
        settings.setSamples(SAMPLES);
        settings.setFrameRate(FRAME_RATE);
        settings.setAudioRenderer(null);
        // jME does not fall back to Wayland from X11, so that is asked for only where there is a server.
        settings.setX11PlatformPreferred(
                !System.getenv().getOrDefault("DISPLAY", "").isEmpty());
        // Nothing here is lit, and text blends to its designed weight only without it.
        settings.setGammaCorrection(false);
        return settings;
    }
}

package gearfit.viewer;

import gearfit.Gearfit;
import gearfit.base.EnvironmentException;
import gearfit.base.Language;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Wording;
import gearfit.catalogue.Drive;
import gearfit.viewer.kit.Preferences;
import gearfit.viewer.kit.SystemChoosers;
import gearfit.viewer.scene.ViewFrame;
import gearfit.viewer.scene.Viewport;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;

/**
 * Starts the desktop application. JavaFX comes from the class path, where its launcher would refuse a main class that
 * extends Application.
 */
public final class Viewer {
    /** What the window shows when no drive is named. */
    public static final String FIRST_DRIVE = "P422SGR0160 LM401U";

    /** Kept in a field, since a logger that is garbage-collected loses its level. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Viewer() {}

    /** Opens the window on a drive and perhaps a file, and returns when it is closed. A language that is asked for goes before the stored one. */
    public static void run(
            Gearfit gearfit, Drive drive, Optional<Path> file, Optional<Language> asked, Consumer<Phrase> warn) {
        CompletableFuture<MainWindow> closed = new CompletableFuture<>();
        start();
        Platform.runLater(() -> {
            try {
                Stage stage = new Stage();

                Preferences preferences = new Preferences(Preferences.userFolder(System.getenv()), asked);
                MainWindow window =
                        new MainWindow(stage, gearfit, drive, preferences, new SystemChoosers(stage, preferences));
                Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> window.report(failure));
                stage.setOnHidden(event -> closed.complete(window));
                stage.show();
                if (!Viewport.hasThreeD()) {
                    warn.accept(ViewFrame.NO_THREE_D);
                }
                file.ifPresent(window.workspace()::open);
            } catch (RuntimeException | LinkageError failure) {
                closed.completeExceptionally(failure);
            }
        });
        try {
            closed.get().workspace().services().jobs().awaitWriters();
        } catch (ExecutionException e) {
            throw new EnvironmentException(Messages.text("viewer.windowNotOpened", String.valueOf(e.getCause())), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            Platform.exit();
        }
    }

    /** Starts JavaFX, which can be done once in a process. */
    public static void start() {
        // Without this JavaFX turns down Mesa's software renderer, and has no 3D on a machine without a GPU.
        System.getProperties().putIfAbsent("prism.forceGPU", "true");
        if (System.getenv("GEARFIT_DEBUG") == null) {
            JAVAFX_LOG.setLevel(java.util.logging.Level.OFF);
        }
        try {
            Platform.startup(() -> {});
        } catch (UnsupportedOperationException e) {
            throw new EnvironmentException(whyNoWindow(e), e);
        } catch (RuntimeException | LinkageError e) {
            throw new EnvironmentException(
                    Messages.text("viewer.javafxNotStartUse", String.valueOf(e.getMessage())), e);
        }
    }

    private static String whyNoWindow(UnsupportedOperationException failure) {
        if (String.valueOf(failure.getMessage()).contains("GTK")) {
            return Messages.text("viewer.windowNeedsGtkInstall");
        }
        String display = System.getenv().getOrDefault("DISPLAY", "");
        String reason = display.isBlank()
                ? Messages.text("viewer.thereIsNoDisplay")
                : Messages.text("viewer.displayCannotOpened", Wording.quote(display));
        return Messages.text("viewer.startGearfitViewDesktop", reason);
    }
}

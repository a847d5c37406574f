package gearfit.benchmark;

import gearfit.Gearfit;
import gearfit.catalogue.Drive;
import gearfit.viewer.OpenWindow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.image.WritableImage;
import javafx.scene.shape.Rectangle;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * From choosing another drive in the open window until the frame that shows it is drawn. Needs a display:
 * {@code xvfb-run} will do.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 5)
@Measurement(iterations = 4, time = 5)
@Fork(
        value = 1,
        jvmArgs = {"-XX:+UseSerialGC", "-Djmh.shutdownTimeout=0"})
public class DriveChangeBenchmark {
    private final List<Drive> drives = Gearfit.open().catalogue().pairings();
    private final WritableImage pixel = new WritableImage(1, 1);
    private Path settings;
    private OpenWindow window;
    private int next;

    @Setup
    public void open() throws IOException {
        settings = Files.createTempDirectory("gearfit-settings");
        window = new OpenWindow(settings);
    }

    @TearDown
    public void close() throws IOException {
        window.close();
        Platform.exit();
        Files.deleteIfExists(settings.resolve("desktop.properties"));
        Files.delete(settings);
    }

    @Benchmark
    public Object change() {
        // A stride that shares no factor with the number of pairings visits them all, and mixes the series.
        next = (next + 37) % drives.size();
        CompletableFuture<Object> drawn = new CompletableFuture<>();
        Platform.runLater(() -> {
            window.display().shown().addListener(new ChangeListener<Object>() {
                @Override
                public void changed(ObservableValue<?> shown, Object before, Object now) {
                    shown.removeListener(this);
                    afterNextFrame(drawn);
                }
            });
            window.display().choose(drives.get(next));
        });
        return drawn.join();
    }

    /** A snapshot waits for the renderer, and reading its pixel back waits for the graphics driver. */
    private void afterNextFrame(CompletableFuture<Object> drawn) {
        Scene scene = window.stage().getScene();
        scene.addPostLayoutPulseListener(new Runnable() {
            @Override
            public void run() {
                scene.removePostLayoutPulseListener(this);
                Platform.runLater(() -> drawn.complete(new Rectangle(1, 1).snapshot(null, pixel)));
            }
        });
        Platform.requestNextPulse();
    }
}

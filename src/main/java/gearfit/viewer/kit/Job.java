package gearfit.viewer.kit;

import gearfit.base.OutputFile;
import gearfit.base.Phrase;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.control.ProgressIndicator;

/** One piece of long work, as its thread and the status bar see it. */
public final class Job {
    private final Phrase title;
    private final DoubleProperty progress = new SimpleDoubleProperty(ProgressIndicator.INDETERMINATE_PROGRESS);
    private volatile boolean cancelled;
    private Optional<Thread> worker = Optional.empty();

    Job(Phrase title) {
        this.title = title;
    }

    public Phrase title() {
        return title;
    }

    public ReadOnlyDoubleProperty progress() {
        return progress;
    }

    /** Tells the share that is done. */
    public void reached(double share) {
        Platform.runLater(() -> progress.set(share));
    }

    /** Writes all the files or none; none if the job is cancelled before the last is complete. */
    public List<Path> write(Map<Path, OutputFile.Content> files) {
        Map<Path, OutputFile.Content> guarded = new LinkedHashMap<>();
        files.forEach((file, content) -> guarded.put(file, out -> {
            stopIfCancelled();
            content.writeTo(out);
            stopIfCancelled();
        }));
        OutputFile.writeAll(guarded);
        return List.copyOf(files.keySet());
    }

    boolean isCancelled() {
        return cancelled;
    }

    void cancel() {
        cancelled = true;
        // The library's own long loops stop on an interrupt.
        worker.ifPresent(Thread::interrupt);
    }

    void runOn(Thread thread) {
        worker = Optional.of(thread);
        thread.start();
    }

    private void stopIfCancelled() {
        if (cancelled) {
            throw new CancellationException();
        }
    }
}

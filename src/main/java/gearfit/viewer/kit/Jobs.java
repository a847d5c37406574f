package gearfit.viewer.kit;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Runs long work off the UI thread, and keeps what the status bar says about it. */
public final class Jobs {
    /** A large stack, since JCSG recurses once for each plane of a solid. */
    private static final long STACK_BYTES = 256L << 20;

    private static final long PATIENCE_MS = 10_000;

    private final BiConsumer<Phrase, List<String>> failed;
    private final List<Job> running = new ArrayList<>();
    private final Queue<Thread> writers = new ConcurrentLinkedQueue<>();
    private final ObjectProperty<Optional<Job>> current = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Phrase> status = new SimpleObjectProperty<>(Phrase.verbatim(""));

    public Jobs(BiConsumer<Phrase, List<String>> failed) {
        this.failed = failed;
    }

    public ObservableValue<Optional<Job>> current() {
        return current;
    }

    /** What the status bar says while no job runs, such as "Wrote a.step". */
    public ObjectProperty<Phrase> status() {
        return status;
    }

    /** Work whose result is thrown away if it is cancelled. */
    public <T> Job read(Phrase title, Supplier<T> work, Consumer<T> done) {
        Job job = new Job(title);
        start(job, work, result -> {
            if (!job.isCancelled()) {
                done.accept(result);
            }
        });
        return job;
    }

    /** As {@link #read}, under a title that names the file. */
    public <T> Job open(Path file, Supplier<T> work, Consumer<T> done) {
        return read(Messages.phrase("viewer.opening", String.valueOf(file.getFileName())), work, done);
    }

    /** Work that writes files and returns them. The status names them, also if a cancel came too late to stop it. */
    public void write(Path file, Function<Job, List<Path>> work) {
        Job job = new Job(Messages.phrase("viewer.writing", String.valueOf(file.getFileName())));
        writers.removeIf(thread -> !thread.isAlive());
        writers.add(start(
                job,
                () -> work.apply(job),
                files -> status.set(Messages.phrase(
                        "viewer.wrote", files.stream().map(Path::toString).collect(Collectors.joining(", "))))));
    }

    public void cancel(Job job) {
        if (running.contains(job)) {
            job.cancel();
            finish(job);
            status.set(Messages.phrase("viewer.cancelled"));
        }
    }

    /** Lets files that are being written become complete before the program ends. */
    public void awaitWriters() throws InterruptedException {
        for (Thread writer : writers) {
            writer.join(PATIENCE_MS);
        }
    }

    static Thread thread(Runnable work) {
        Thread thread = new Thread(null, work, "gearfit worker", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    private <T> Thread start(Job job, Supplier<T> work, Consumer<T> done) {
        running.add(job);
        current.set(Optional.of(job));
        status.set(Phrase.verbatim(""));
        Thread thread = thread(() -> {
            try {
                T result = work.get();
                Platform.runLater(() -> {
                    finish(job);
                    done.accept(result);
                });
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
                Platform.runLater(() -> fail(job, failure));
            }
        });
        job.runOn(thread);
        return thread;
    }

    private void fail(Job job, Throwable failure) {
        finish(job);
        if (!job.isCancelled()) {
            failed.accept(Messages.phrase("viewer.failed", job.title()), Failures.explain(failure));
        }
    }

    private void finish(Job job) {
        running.remove(job);
        current.set(running.stream().reduce((first, second) -> second));
    }
}

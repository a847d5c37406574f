package gearfit.viewer.kit;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;

/** Recomputes one thing off the UI thread. Only the newest request is answered, so a late result never shows. */
public final class LatestOnlyWorker {
    private final AtomicLong newest = new AtomicLong();
    private final ExecutorService worker =
            new ThreadPoolExecutor(0, 1, 30, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Jobs::thread);
    private Future<?> running = CompletableFuture.completedFuture(0);

    /** Call on the UI thread; the answer comes there too. */
    public <T> void compute(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        long request = newest.incrementAndGet();
        running.cancel(true);
        running = worker.submit(() -> {
            try {
                T result = work.get();
                answer(request, () -> done.accept(result));
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
                answer(request, () -> failed.accept(failure));
            }
        });
    }

    /** Leaves every open request unanswered. */
    public void drop() {
        newest.incrementAndGet();
        running.cancel(true);
    }

    private void answer(long request, Runnable answer) {
        Platform.runLater(() -> {
            if (request == newest.get()) {
                answer.run();
            }
        });
    }
}

package gearfit.offer;

import gearfit.base.Messages;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** Long work on all cores, which tells how far it has come and ends when the thread that began it is interrupted. */
final class ParallelWork {
    private final Thread owner = Thread.currentThread();
    private final DoubleConsumer progress;
    private final int total;
    private int done;

    ParallelWork(int total, DoubleConsumer progress) {
        this.total = total;
        this.progress = progress;
    }

    static void stopIfInterrupted(Thread thread) {
        if (thread.isInterrupted()) {
            throw new CancellationException(Messages.text("offer.theOfferWasCancelled"));
        }
    }

    /** One step for each input; the results keep their order. */
    <T, R> List<R> each(List<T> inputs, Function<T, R> work) {
        List<R> results = inputs.parallelStream()
                .map(input -> {
                    stopIfInterrupted(owner);
                    R result = work.apply(input);
                    advance();
                    return result;
                })
                .toList();
        stopIfInterrupted(owner);
        return results;
    }

    synchronized void advance() {
        progress.accept((double) ++done / total);
    }
}

package gearfit.mesh;

import java.util.concurrent.CancellationException;

/** Lets long work be stopped from another thread. */
final class Interrupts {
    private static final int STEPS_BETWEEN_LOOKS = 1 << 12;

    private Interrupts() {}

    /** Throws a CancellationException if this thread is interrupted, and leaves it so. */
    static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Interrupted");
        }
    }

    /** As {@link #check()}, at every few thousandth step of a loop. */
    static void check(int step) {
        if (step % STEPS_BETWEEN_LOOKS == 0) {
            check();
        }
    }
}

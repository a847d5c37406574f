package gearfit.sizing.cycle;

import java.util.ArrayList;
import java.util.List;

/**
 * A repeating cycle seen through a window of fixed length.
 *
 * @param dutyCycle ED: the share of the time not at rest, in the worst stretch
 * @param hotStretches the stretches of most torque, acceleration and speed, where clearly above the cycle's mean
 */
public record Window(double dutyCycle, List<Heat> hotStretches) {
    private static final double CLEARLY_ABOVE = 1.05;

    static Window of(List<Segment> segments, Heat whole, double seconds) {
        Stretches stretches = new Stretches(segments);
        double dutyCycle =
                stretches.worst(seconds, each -> each.isRest() ? 0 : 1).busyShare();
        List<Heat> hot = new ArrayList<>();
        // With many cycles in the window, no stretch can be clearly above the mean.
        if (whole.seconds() > seconds * (CLEARLY_ABOVE - 1)) {
            Heat torque = stretches.worst(seconds, each -> each.torque() * each.torque());
            if (torque.rmsTorque() > CLEARLY_ABOVE * whole.rmsTorque()) {
                hot.add(torque);
            }
            Heat acceleration = stretches.worst(seconds, each -> each.acceleration() * each.acceleration());
            if (acceleration.rms(0, 1) > CLEARLY_ABOVE * whole.rms(0, 1)) {
                hot.add(acceleration);
            }
            Heat speed = stretches.worst(seconds, Segment::meanSpeed);
            if (speed.meanSpeed() > CLEARLY_ABOVE * whole.meanSpeed()) {
                hot.add(speed);
            }
        }
        // Rounding in long sums must not lift exactly 50 % over a threshold.
        return new Window(Math.rint(dutyCycle * 1e9) / 1e9, List.copyOf(hot));
    }
}

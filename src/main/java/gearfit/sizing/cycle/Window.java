package gearfit.sizing.cycle;

import gearfit.sizing.cycle.Stretches.Stretch;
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
        Stretches stretches = new Stretches(segments, seconds);
        double dutyCycle = whole.busyShare() == 1
                ? 1
                : stretches.worst(each -> each.isRest() ? 0 : 1).mean();
        List<Heat> hot = new ArrayList<>();
        // With many cycles in the window, no stretch can be clearly above the mean.
        if (whole.seconds() > seconds * (CLEARLY_ABOVE - 1)) {
            Stretch torque = stretches.worst(each -> each.torque() * each.torque());
            if (Math.sqrt(torque.mean()) > CLEARLY_ABOVE * whole.rmsTorque()) {
                hot.add(stretches.heat(torque));
            }
            Stretch acceleration = stretches.worst(each -> each.acceleration() * each.acceleration());
            if (Math.sqrt(acceleration.mean()) > CLEARLY_ABOVE * whole.rms(0, 1)) {
                hot.add(stretches.heat(acceleration));
            }
            Stretch speed = stretches.worst(Segment::meanSpeed);
            if (speed.mean() > CLEARLY_ABOVE * whole.meanSpeed()) {
                hot.add(stretches.heat(speed));
            }
        }
        // Rounding in long sums must not lift exactly 50 % over a threshold.
        return new Window(Math.rint(dutyCycle * 1e9) / 1e9, List.copyOf(hot));
    }
}

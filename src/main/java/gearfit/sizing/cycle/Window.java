package gearfit.sizing.cycle;

import java.util.List;

/**
 * What a cycle shows over a span of fixed length, such as the 20 minutes over which a catalogue takes the duty cycle.
 *
 * @param dutyCycle ED: the share of the time not at rest, in the worst stretch
 * @param hotStretches the long stretches whose loads or speed lie above the cycle's mean, the hardest of each kind
 */
public record Window(double dutyCycle, List<Heat> hotStretches) {

    static Window of(Cycle cycle, double seconds) {
        double dutyCycle = cycle.whole().busyShare() == 1
                ? 1
                : new SlidingMean(cycle.segments(), seconds).worstMean(each -> each.isRest() ? 0 : 1);
        // Rounding in long sums must not lift exactly 50 % over a threshold.
        return new Window(Math.rint(dutyCycle * 1e9) / 1e9, HotStretches.of(cycle, seconds));
    }
}

package gearfit.sizing.mechanism;

import java.util.ArrayList;
import java.util.List;

/**
 * A motion from rest to rest in SI units, forward: a ramp, a cruise and a ramp. Without ramps it is steady running.
 *
 * @param jerkTime how long the acceleration takes to build up and to die away, within each ramp
 */
record Stroke(double speed, double rampUp, double cruise, double rampDown, double jerkTime) {
    private static final int JERK_STEPS = 24;
    private static final double NO_TIME = 1e-12;

    /** A stretch of even acceleration. */
    record Phase(double seconds, double from, double to, double acceleration) {}

    List<Phase> phases() {
        List<Phase> phases = new ArrayList<>(ramp(rampUp));
        if (cruise > NO_TIME) {
            phases.add(new Phase(cruise, speed, speed, 0));
        }
        for (Phase up : ramp(rampDown)) {
            phases.add(new Phase(up.seconds, speed - up.from, speed - up.to, -up.acceleration));
        }
        return phases;
    }

    private List<Phase> ramp(double seconds) {
        if (seconds == 0) {
            return List.of();
        }
        double rise = Math.min(jerkTime, seconds - jerkTime);
        double peak = speed / (seconds - rise);
        List<Phase> rising = new ArrayList<>();
        double reached = 0;
        for (int step = 1; step <= JERK_STEPS && rise > NO_TIME; step++) {
            double share = (double) step / JERK_STEPS;
            double next = peak * rise * share * share / 2;
            // The last step has the peak itself, which a short ramp reaches only for an instant.
            double acceleration = step == JERK_STEPS ? peak : (next - reached) * JERK_STEPS / rise;
            rising.add(new Phase(rise / JERK_STEPS, reached, next, acceleration));
            reached = next;
        }
        List<Phase> phases = new ArrayList<>(rising);
        if (seconds - 2 * rise > NO_TIME) {
            phases.add(new Phase(seconds - 2 * rise, reached, speed - reached, peak));
        }
        for (int index = rising.size() - 1; index >= 0; index--) {
            Phase mirrored = rising.get(index);
            phases.add(new Phase(mirrored.seconds, speed - mirrored.to, speed - mirrored.from, mirrored.acceleration));
        }
        return phases;
    }
}

package gearfit.sizing.cycle;

/**
 * What pulls at the axis when its power is off.
 *
 * @param torque in Nm at the output; 0 if nothing does
 * @param isWeight whether it is known to be a weight; in segments and traces it may be a process force
 * @param onBrake whether the duty relies on the motor's brake
 */
public record Holding(double torque, boolean isWeight, boolean onBrake) {
    public static final Holding NONE = new Holding(0, false, false);

    /** Less than this share of the peak torque is friction or noise. */
    private static final double LEAST_SHARE = 0.05;

    private static final double STANDING_SPEED_SHARE = 0.01;
    private static final double SHORTEST_STANDSTILL_S = 0.1;

    /** As far as the cycle shows it: a torque at standstill, or one that does not turn round with the motion. */
    public static Holding shownBy(Cycle cycle) {
        double standing = STANDING_SPEED_SHARE * cycle.peakSpeed();
        Mean forward = new Mean();
        Mean backward = new Mean();
        Mean standstill = new Mean();
        double held = 0;
        for (Segment segment : cycle.segments()) {
            if (segment.peakSpeed() > standing) {
                standstill = standstill.seconds > 0 ? new Mean() : standstill;
                (segment.turns() > 0 ? forward : backward).add(segment);
            } else {
                standstill.add(segment);
                if (standstill.seconds >= SHORTEST_STANDSTILL_S) {
                    held = Math.max(held, Math.abs(standstill.torque()));
                    standstill = new Mean();
                }
            }
        }
        // Friction has the sign of the speed, so it cancels; and over whole moves, so does acceleration.
        double pull = forward.torque() < 0 || backward.torque() > 0
                ? Math.abs(forward.torque() + backward.torque()) / (forward.seconds > 0 && backward.seconds > 0 ? 2 : 1)
                : 0;
        double torque = Math.max(held, pull);
        return torque > LEAST_SHARE * cycle.peakTorque() ? new Holding(torque, false, false) : NONE;
    }

    /** A torque's mean over time. */
    private static final class Mean {
        private double seconds;
        private double impulse;

        void add(Segment segment) {
            seconds += segment.seconds();
            impulse += segment.torque() * segment.seconds();
        }

        double torque() {
            return seconds > 0 ? impulse / seconds : 0;
        }
    }
}

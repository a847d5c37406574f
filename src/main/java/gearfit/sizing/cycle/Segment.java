package gearfit.sizing.cycle;

/**
 * A stretch of a cycle in which the speed runs linearly and the loads are constant. Speeds are in rpm.
 *
 * @param acceleration in rpm/s; in a trace it is smoothed, and so differs from the slope between the two speeds
 * @param torque in Nm, with what accelerates the load
 * @param radial in N; its sign does not count
 * @param axial in N; its sign does not count
 */
public record Segment(
        double seconds,
        double startSpeed,
        double endSpeed,
        double acceleration,
        double torque,
        double radial,
        double axial) {

    /** The rpm in one rad/s, rounded as in the catalogue's formulas. */
    public static final double RPM_PER_RAD_S = 9.55;

    public Segment {
        radial = Math.abs(radial);
        axial = Math.abs(axial);
    }

    /** A segment whose acceleration is that of its ramp. */
    public static Segment ramp(double seconds, double from, double to, double torque, double radial, double axial) {
        return new Segment(seconds, from, to, (to - from) / seconds, torque, radial, axial);
    }

    /** This segment with the torque added that accelerates an inertia, given in kg m². */
    public Segment accelerating(double inertia) {
        double total = torque + inertia * acceleration / RPM_PER_RAD_S;
        return new Segment(seconds, startSpeed, endSpeed, acceleration, total, radial, axial);
    }

    /** The mean of |n|, also where the ramp passes through zero. */
    public double meanSpeed() {
        double sum = Math.abs(startSpeed) + Math.abs(endSpeed);
        return passesZero() ? (startSpeed * startSpeed + endSpeed * endSpeed) / (2 * sum) : sum / 2;
    }

    public double peakSpeed() {
        return Math.max(Math.abs(startSpeed), Math.abs(endSpeed));
    }

    /** Holding a torque at standstill is no rest. */
    public boolean isRest() {
        return startSpeed == 0 && endSpeed == 0 && torque == 0;
    }

    public double leastSpeed() {
        return passesZero() ? 0 : Math.min(Math.abs(startSpeed), Math.abs(endSpeed));
    }

    /** The part between two shares of its time. */
    Segment between(double from, double to) {
        double rise = endSpeed - startSpeed;
        return from == 0 && to == 1
                ? this
                : new Segment(
                        seconds * (to - from),
                        startSpeed + from * rise,
                        startSpeed + to * rise,
                        acceleration,
                        torque,
                        radial,
                        axial);
    }

    /** The signed travel in revolutions. */
    double turns() {
        return (startSpeed + endSpeed) / 2 * seconds / 60;
    }

    boolean passesZero() {
        return startSpeed * endSpeed < 0;
    }
}

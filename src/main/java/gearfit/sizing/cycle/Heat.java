package gearfit.sizing.cycle;

/** The time integrals over a stretch from which its mean speed and its RMS torques follow for any drive. */
public final class Heat {
    private double seconds;
    private double busy;
    private double speed;
    private double torqueSquared;
    private double product;
    private double accelerationSquared;

    Heat() {}

    public double seconds() {
        return seconds;
    }

    /** The share of the time that is no rest. */
    public double busyShare() {
        return busy / seconds;
    }

    /** The mean of |n| in rpm, rests included. */
    public double meanSpeed() {
        return speed / seconds;
    }

    public double rmsTorque() {
        return rms(1, 0);
    }

    /** The RMS of perTorque · torque + perAcceleration · acceleration. */
    public double rms(double perTorque, double perAcceleration) {
        double squares = perTorque * perTorque * torqueSquared
                + 2 * perTorque * perAcceleration * product
                + perAcceleration * perAcceleration * accelerationSquared;
        return Math.sqrt(Math.max(0, squares) / seconds);
    }

    void add(Segment segment, double time) {
        seconds += time;
        busy += segment.isRest() ? 0 : time;
        speed += segment.meanSpeed() * time;
        torqueSquared += segment.torque() * segment.torque() * time;
        product += segment.torque() * segment.acceleration() * time;
        accelerationSquared += segment.acceleration() * segment.acceleration() * time;
    }
}

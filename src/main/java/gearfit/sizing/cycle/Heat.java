package gearfit.sizing.cycle;

/** The time integrals over a stretch from which its mean speed and its mean loads follow for any drive. */
public final class Heat {
    private double seconds;
    private double busy;
    private double speed;
    private double torqueSquared;
    private double product;
    private double accelerationSquared;
    private double turning;
    private double torqueCubed;

    /** The terms of (axial + radial)³, weighted by revolutions, from axial³ to radial³. */
    private final double[] forcesCubed = new double[4];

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

    /** The cubic mean of the torque, weighted by revolutions; 0 if the shaft never turns. */
    public double cubicMeanTorque() {
        return speed > 0 ? Math.cbrt(torqueCubed / speed) : 0;
    }

    /** The cubic mean of a · axial + r · radial, weighted by revolutions; 0 if the shaft never turns. */
    public double cubicMeanForce(double a, double r) {
        double cubes = a * a * a * forcesCubed[0]
                + 3 * a * a * r * forcesCubed[1]
                + 3 * a * r * r * forcesCubed[2]
                + r * r * r * forcesCubed[3];
        return speed > 0 ? Math.cbrt(cubes / speed) : 0;
    }

    /** A cubic mean spread over the whole stretch: less, where the shaft stands for a part of it. */
    public double sustained(double cubicMean) {
        return cubicMean * Math.cbrt(Math.max(0, turning) / seconds);
    }

    /** Adds another stretch so many times; -1 takes it off again. */
    void add(Heat other, double times) {
        seconds += times * other.seconds;
        busy += times * other.busy;
        speed += times * other.speed;
        torqueSquared += times * other.torqueSquared;
        product += times * other.product;
        accelerationSquared += times * other.accelerationSquared;
        turning += times * other.turning;
        torqueCubed += times * other.torqueCubed;
        for (int term = 0; term < forcesCubed.length; term++) {
            forcesCubed[term] += times * other.forcesCubed[term];
        }
    }

    void add(Segment segment, double time) {
        double travel = segment.meanSpeed() * time;
        double torque = Math.abs(segment.torque());
        double axial = segment.axial();
        double radial = segment.radial();
        seconds += time;
        busy += segment.isRest() ? 0 : time;
        speed += travel;
        turning += travel > 0 ? time : 0;
        torqueCubed += travel * torque * torque * torque;
        forcesCubed[0] += travel * axial * axial * axial;
        forcesCubed[1] += travel * axial * axial * radial;
        forcesCubed[2] += travel * axial * radial * radial;
        forcesCubed[3] += travel * radial * radial * radial;
        torqueSquared += segment.torque() * segment.torque() * time;
        product += segment.torque() * segment.acceleration() * time;
        accelerationSquared += segment.acceleration() * segment.acceleration() * time;
    }
}

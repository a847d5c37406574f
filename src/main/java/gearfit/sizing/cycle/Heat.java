package gearfit.sizing.cycle;

/**
 * The sums over a stretch of a cycle that decide how warm a drive runs and how fast it wears: its mean speed, its RMS
 * torque and its cubic means follow from them, for any drive.
 */
public final class Heat {
    private double seconds;
    private double busySeconds;
    private double speedIntegral;
    private double torqueSquared;
    private double torqueTimesAcceleration;
    private double accelerationSquared;
    private double turningSeconds;
    private double torqueCubed;

    /** The terms of (axial + radial)³, weighted by revolutions, from axial³ to radial³. */
    private final double[] forcesCubed = new double[4];

    Heat() {}

    public double seconds() {
        return seconds;
    }

    /** The share of the time that is no rest. */
    public double busyShare() {
        return busySeconds / seconds;
    }

    /** The mean of |n| in rpm, rests included. */
    public double meanSpeed() {
        return speedIntegral / seconds;
    }

    public double rmsTorque() {
        return rms(1, 0);
    }

    /** The RMS of perTorque · torque + perAcceleration · acceleration. */
    public double rms(double perTorque, double perAcceleration) {
        double squares = perTorque * perTorque * torqueSquared
                + 2 * perTorque * perAcceleration * torqueTimesAcceleration
                + perAcceleration * perAcceleration * accelerationSquared;
        return Math.sqrt(Math.max(0, squares) / seconds);
    }

    /** The cubic mean of the torque, weighted by revolutions; 0 if the shaft never turns. */
    public double cubicMeanTorque() {
        return speedIntegral > 0 ? Math.cbrt(torqueCubed / speedIntegral) : 0;
    }

    /** The cubic mean of a · axial + r · radial, weighted by revolutions; 0 if the shaft never turns. */
    public double cubicMeanForce(double a, double r) {
        double cubes = a * a * a * forcesCubed[0]
                + 3 * a * a * r * forcesCubed[1]
                + 3 * a * r * r * forcesCubed[2]
                + r * r * r * forcesCubed[3];
        return speedIntegral > 0 ? Math.cbrt(cubes / speedIntegral) : 0;
    }

    /** A cubic mean spread over the whole stretch: less, where the shaft stands for a part of it. */
    public double sustained(double cubicMean) {
        return cubicMean * Math.cbrt(Math.max(0, turningSeconds) / seconds);
    }

    /** Adds another stretch so many times; -1 takes it off again. */
    void add(Heat other, double times) {
        seconds += times * other.seconds;
        busySeconds += times * other.busySeconds;
        speedIntegral += times * other.speedIntegral;
        torqueSquared += times * other.torqueSquared;
        torqueTimesAcceleration += times * other.torqueTimesAcceleration;
        accelerationSquared += times * other.accelerationSquared;
        turningSeconds += times * other.turningSeconds;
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
        busySeconds += segment.isRest() ? 0 : time;
        speedIntegral += travel;
        turningSeconds += travel > 0 ? time : 0;
        torqueCubed += travel * torque * torque * torque;
        forcesCubed[0] += travel * axial * axial * axial;
        forcesCubed[1] += travel * axial * axial * radial;
        forcesCubed[2] += travel * axial * radial * radial;
        forcesCubed[3] += travel * radial * radial * radial;
        torqueSquared += segment.torque() * segment.torque() * time;
        torqueTimesAcceleration += segment.torque() * segment.acceleration() * time;
        accelerationSquared += segment.acceleration() * segment.acceleration() * time;
    }
}

package gearfit.sizing;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.catalogue.MotorCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;

/** A torque limit over speed, at the output and with the duty's factors. It ends with a drop to zero. */
public record LimitLine(Kind kind, Phrase label, List<Point> points) {
    private static final int STEPS = 24;

    /** What a line limits. */
    public enum Kind {
        /** Every point of the cycle: the lesser of the gear unit's and the motor's peak. */
        PEAK,
        /** The cycle's mean: the lesser of the gear unit's and the motor's continuous torque. */
        CONTINUOUS,
        /** The RMS torque at the mean speed; only where the thermal check applies. */
        THERMAL
    }

    /** In rpm and Nm. */
    public record Point(double speed, double torque) {}

    static List<LimitLine> of(AppliedRules rules, Drive drive, Motor motor) {
        GearChecks gear = new GearChecks(rules, drive, motor);
        double top = Math.min(motor.topSpeed(), gear.speedLimit());
        SortedSet<Double> speeds = new TreeSet<>();
        for (int step = 0; step <= STEPS; step++) {
            speeds.add(top * step / STEPS);
        }
        for (MotorCurve.Point point : motor.curve().map(MotorCurve::points).orElse(List.of())) {
            speeds.add(Math.min(top, point.speed()));
        }
        List<LimitLine> lines = new ArrayList<>();
        lines.add(new LimitLine(
                Kind.PEAK,
                Messages.phrase("sizing.peakLimit"),
                points(speeds, motor, n -> Math.min(gear.accelerationLimit(), motor.peak(n, n) * motor.gain()))));
        lines.add(new LimitLine(
                Kind.CONTINUOUS,
                Messages.phrase("sizing.continuousLimit"),
                points(speeds, motor, n -> Math.min(gear.equivalentLimit(), motor.continuous(n) * motor.gain()))));
        if (rules.thermalApplies) {
            lines.add(new LimitLine(
                    Kind.THERMAL, Messages.phrase("sizing.thermalLimit"), points(speeds, motor, gear::thermalLimit)));
        }
        return List.copyOf(lines);
    }

    private static List<Point> points(SortedSet<Double> motorSpeeds, Motor motor, DoubleUnaryOperator torque) {
        List<Point> points = new ArrayList<>();
        for (double speed : motorSpeeds) {
            points.add(new Point(speed / motor.ratio(), Math.max(0, torque.applyAsDouble(speed))));
        }
        points.add(new Point(motorSpeeds.last() / motor.ratio(), 0));
        return List.copyOf(points);
    }
}

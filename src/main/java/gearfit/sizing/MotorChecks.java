package gearfit.sizing;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Origin;
import gearfit.catalogue.Source;
import gearfit.sizing.cycle.Cycle;
import gearfit.sizing.cycle.Segment;
import gearfit.sizing.cycle.SpeedBand;
import gearfit.verdict.Topic;
import java.util.List;

/** The motor's speed and torques, with what its own rotor takes to accelerate. */
final class MotorChecks {
    private static final Origin DERIVED_PEAK =
            new Origin(Source.DERIVED, Messages.phrase("sizing.peakDerivedMotorRating"));
    private static final Phrase BEYOND_PROOF = Messages.phrase("sizing.motorMayWellGive");

    private final AppliedRules rules;
    private final Cycle cycle;
    private final Motor motor;
    private final double ratio;

    /** The motor's torque for each Nm at the output, and for each rpm/s there. */
    private final double perTorque;

    private final double perAcceleration;

    MotorChecks(AppliedRules rules, Motor motor) {
        this(rules, rules.cycle, motor, 0);
    }

    /** The added inertia is in kg m² at the motor. */
    private MotorChecks(AppliedRules rules, Cycle cycle, Motor motor, double addedInertia) {
        this.rules = rules;
        this.cycle = cycle;
        this.motor = motor;
        this.ratio = motor.ratio();
        this.perTorque = 1 / motor.gain();
        this.perAcceleration = (motor.rating().j1() + addedInertia) * ratio / Segment.RPM_PER_RAD_S;
    }

    List<Check> all() {
        Check peak = peak();
        Check rms = rms();
        if (GearChecks.hasSpeedJumpWithInertia(rules)) {
            peak = peak.doubted(Topic.SPEED_JUMP, GearChecks.SPEED_JUMP);
        }
        if (rules.ramped.isPresent()) {
            MotorChecks ramped = new MotorChecks(rules, rules.ramped.get(), motor, 0);
            peak = withRamps(peak, ramped.peak());
            rms = withRamps(rms, ramped.rms());
        }
        return List.of(speed(), peak, rms);
    }

    /** Whether the torques still pass with so many kg m² more on the motor's shaft. */
    boolean passesWithAddedInertia(double addedInertia) {
        MotorChecks heavier = new MotorChecks(rules, rules.ramped.orElse(cycle), motor, addedInertia);
        return heavier.peak().status() == Status.PASS && heavier.rms().status() == Status.PASS;
    }

    /**
     * The shortest ramp in s for the largest jump in speed: what the rotor needs with the torque that the peak load
     * leaves, but no more than the longest ramp that {@link Jumps} has put in.
     */
    double shortestRamp() {
        double spare = limit(cycle.allSpeeds()) - perTorque * cycle.peakDrivenTorque();
        // Those ramps have passed already, with the loads that act during them.
        double longestStandIn = rules.ramped.orElse(cycle).segments().stream()
                .filter(segment -> segment.acceleration() != 0)
                .mapToDouble(Segment::seconds)
                .max()
                .orElse(0);
        return Math.min(longestStandIn, perAcceleration * cycle.rhythm().speedJump() / Math.max(0, spare));
    }

    private Check withRamps(Check stepped, Check ramped) {
        if (stepped.status() != Status.PASS || ramped.status() == Status.PASS) {
            return stepped;
        }
        return stepped.doubted(
                Topic.SPEED_JUMP,
                Messages.phrase(
                        "sizing.speedJumpsRpmEven",
                        cycle.rhythm().speedJump(),
                        ramped.actual().orElseThrow()));
    }

    private Check speed() {
        double actual = cycle.peakSpeed() * ratio;
        Phrase demand = GearChecks.peakSpeedWorking(cycle, ratio);
        if (motor.curve().isPresent()) {
            Phrase end = Messages.phrase("sizing.motorCurveEndsRpm", motor.topSpeed());
            return Check.of(CheckKind.MOTOR_SPEED, actual, motor.topSpeed(), demand, end)
                    .withOrigins(motor.curve().get().origin());
        }
        Phrase rated = Messages.phrase("sizing.n1nRpm", motor.topSpeed());
        Check check = Check.of(CheckKind.MOTOR_SPEED, actual, motor.topSpeed(), demand, rated)
                .withOrigins(motor.rating().origin());
        return check.status() == Status.PASS
                ? check
                : check.overruled(Topic.BEYOND_MOTOR_DATA, motor.unknownAt(actual));
    }

    private Check peak() {
        Check check =
                motor.curve().isPresent() ? peakOnCurve(motor.curve().get().origin()) : provenPeak();
        if (cycle.unsmoothed().isPresent()) {
            SpeedBand band = cycle.unsmoothed().get();
            check = Check.holds(demand(band), limit(band))
                    ? check
                    : check.doubted(Topic.SMOOTHED_AWAY, GearChecks.smoothedAway(demand(band)));
        }
        return check;
    }

    private Check provenPeak() {
        ProvenPeak proven = motor.provenPeak();
        Check check = peakIn(cycle.allSpeeds(), proven.working())
                .withOrigins(proven.row().origin(), DERIVED_PEAK);
        return check.status() == Status.PASS ? check : check.overruled(Topic.BEYOND_MOTOR_DATA, BEYOND_PROOF);
    }

    private Check peakOnCurve(Origin curve) {
        SpeedBand worst = cycle.speedBands().get(0);
        for (SpeedBand band : cycle.speedBands()) {
            // Compares the utilisations by cross-multiplying, since the limit may be 0 at the end of a curve.
            if (demand(band) * limit(worst) > demand(worst) * limit(band) || demand(worst) == 0) {
                worst = band;
            }
        }
        Phrase limit =
                Messages.phrase("sizing.motorCurveGivesLeast", limit(worst), worst.from() * ratio, worst.to() * ratio);
        Check check = peakIn(worst, limit).withOrigins(curve);
        double speed = cycle.peakSpeed() * ratio;
        return Check.holds(speed, motor.topSpeed())
                ? check
                : check.doubted(Topic.BEYOND_MOTOR_DATA, motor.unknownAt(speed));
    }

    private Check peakIn(SpeedBand band, Phrase limitWorking) {
        SpeedBand.Moment moment = band.worst(perTorque, perAcceleration);
        Phrase working = Messages.formula(
                "M1 = M2 / (i · η) + J1 · Δn1 / (9.55 · t) = {} / ({} · {}) + {} · {} / 9.55 = {} Nm",
                moment.torque(),
                ratio,
                motor.efficiency().value(),
                motor.rating().j1(),
                moment.acceleration() * ratio,
                demand(band));
        return Check.of(CheckKind.MOTOR_PEAK_TORQUE, demand(band), limit(band), working, limitWorking)
                .withOrigins(motor.rating().origin(), motor.efficiency().origin());
    }

    private double demand(SpeedBand band) {
        SpeedBand.Moment moment = band.worst(perTorque, perAcceleration);
        return perTorque * moment.torque() + perAcceleration * moment.acceleration();
    }

    private double limit(SpeedBand band) {
        return motor.peak(band.from() * ratio, band.to() * ratio);
    }

    private Check rms() {
        CheckKind kind = CheckKind.MOTOR_RMS_TORQUE;
        double actual = cycle.whole().rms(perTorque, perAcceleration);
        double speed = rules.meanSpeed * ratio;
        Phrase demand = Messages.formula("M1eff = √(Σt·M1² / Σt) = {} Nm", actual);
        if (!Check.holds(speed, motor.topSpeed())) {
            return Check.undecided(kind, actual, Topic.BEYOND_MOTOR_DATA, motor.unknownAt(speed), demand);
        }
        Check check = Check.of(kind, actual, motor.continuous(speed), demand, motor.continuousWorking(speed))
                .withOrigins(
                        motor.rating().origin(),
                        motor.continuousOrigin(),
                        motor.efficiency().origin());
        return rules.doubtedOverHotStretches(
                check,
                stretch -> stretch.rms(perTorque, perAcceleration),
                stretch -> motor.continuous(Math.min(stretch.meanSpeed() * ratio, motor.topSpeed())));
    }
}

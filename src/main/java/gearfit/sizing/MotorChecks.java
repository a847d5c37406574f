package gearfit.sizing;

import gearfit.catalogue.Origin;
import gearfit.catalogue.Source;
import gearfit.sizing.cycle.Cycle;
import gearfit.sizing.cycle.Heat;
import gearfit.sizing.cycle.Segment;
import gearfit.sizing.cycle.SpeedBand;
import java.util.List;

/** The motor's speed and torques, with what its own rotor takes to accelerate. */
final class MotorChecks {
    private static final Origin DERIVED_PEAK = Rules.origin(
            Source.DERIVED,
            "peak derived from the motor's rating rows, for lack of a motor curve",
            "Spitzenmoment aus den Auswahlzeilen des Motors abgeleitet, da die Motorkennlinie fehlt");
    private static final Sentence BEYOND_PROOF = Sentence.of(
            "The motor may well give this, but its rating rows do not prove it." + " A motor curve would settle it.",
            "Der Motor kann das durchaus leisten, seine Auswahlzeilen belegen es aber nicht."
                    + " Eine Motorkennlinie würde das klären.");

    private final Rules rules;
    private final Cycle cycle;
    private final Motor motor;
    private final double ratio;

    /** The motor's torque for each Nm at the output, and for each rpm/s there. */
    private final double perTorque;

    private final double perAcceleration;

    MotorChecks(Rules rules, Motor motor) {
        this.rules = rules;
        this.cycle = rules.cycle;
        this.motor = motor;
        this.ratio = motor.ratio();
        this.perTorque = 1 / motor.gain();
        this.perAcceleration = motor.rating().j1() * ratio / Segment.RPM_PER_RAD_S;
    }

    List<Check> all() {
        return List.of(speed(), peak(), rms());
    }

    private Check speed() {
        double actual = cycle.peakSpeed() * ratio;
        Sentence demand = GearChecks.peakSpeedWorking(cycle, ratio);
        if (motor.curve().isPresent()) {
            Sentence end = Sentence.of(
                    "the motor curve ends at {} rpm", "die Motorkennlinie endet bei {} 1/min", motor.topSpeed());
            return Check.of(CheckKind.MOTOR_SPEED, actual, motor.topSpeed(), demand, end)
                    .from(motor.curve().get().origin());
        }
        Sentence rated = Sentence.of("n1N = {} rpm", "n1N = {} 1/min", motor.topSpeed());
        Check check = Check.of(CheckKind.MOTOR_SPEED, actual, motor.topSpeed(), demand, rated)
                .from(motor.rating().origin());
        return check.status() == Status.PASS ? check : check.as(Status.UNVERIFIED, motor.unknownAt(actual));
    }

    private Check peak() {
        Check check =
                motor.curve().isPresent() ? peakOnCurve(motor.curve().get().origin()) : provenPeak();
        if (cycle.unsmoothed().isPresent()) {
            SpeedBand band = cycle.unsmoothed().get();
            check = Check.holds(demand(band), limit(band))
                    ? check
                    : check.doubted(GearChecks.smoothedAway(demand(band)));
        }
        return GearChecks.jumpsWithInertia(rules) ? check.doubted(GearChecks.SPEED_JUMP) : check;
    }

    private Check provenPeak() {
        ProvenPeak proven = motor.provenPeak();
        Check check =
                peakIn(cycle.allSpeeds(), proven.working()).from(proven.row().origin(), DERIVED_PEAK);
        return check.status() == Status.PASS ? check : check.as(Status.UNVERIFIED, BEYOND_PROOF);
    }

    private Check peakOnCurve(Origin curve) {
        SpeedBand worst = cycle.speedBands().get(0);
        for (SpeedBand band : cycle.speedBands()) {
            // Crosswise, since a curve may end without torque.
            if (demand(band) * limit(worst) > demand(worst) * limit(band) || demand(worst) == 0) {
                worst = band;
            }
        }
        Sentence limit = Sentence.of(
                "the motor curve gives at least {} Nm from {} to {} rpm",
                "die Motorkennlinie gibt mindestens {} Nm von {} bis {} 1/min",
                limit(worst),
                worst.from() * ratio,
                worst.to() * ratio);
        Check check = peakIn(worst, limit).from(curve);
        double speed = cycle.peakSpeed() * ratio;
        return Check.holds(speed, motor.topSpeed()) ? check : check.doubted(motor.unknownAt(speed));
    }

    private Check peakIn(SpeedBand band, Sentence limitWorking) {
        SpeedBand.Moment moment = band.worst(perTorque, perAcceleration);
        Sentence working = Sentence.formula(
                "M1 = M2 / (i · η) + J1 · Δn1 / (9.55 · t) = {} / ({} · {}) + {} · {} / 9.55 = {} Nm",
                moment.torque(),
                ratio,
                motor.efficiency().value(),
                motor.rating().j1(),
                moment.acceleration() * ratio,
                demand(band));
        return Check.of(CheckKind.MOTOR_PEAK_TORQUE, demand(band), limit(band), working, limitWorking)
                .from(motor.rating().origin(), motor.efficiency().origin());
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
        Sentence demand = Sentence.formula("M1eff = √(Σt·M1² / Σt) = {} Nm", actual);
        if (!Check.holds(speed, motor.topSpeed())) {
            return Check.open(kind, Status.UNVERIFIED, actual, motor.unknownAt(speed), demand);
        }
        Check check = Check.of(kind, actual, motor.continuous(speed), demand, motor.continuousWorking(speed))
                .from(
                        motor.rating().origin(),
                        motor.continuousOrigin(),
                        motor.efficiency().origin());
        for (Heat stretch : rules.window.hotStretches()) {
            double torque = stretch.rms(perTorque, perAcceleration);
            if (!Check.holds(torque, motor.continuous(Math.min(stretch.meanSpeed() * ratio, motor.topSpeed())))) {
                check = check.doubted(GearChecks.overheats(rules, torque));
            }
        }
        return check;
    }
}

package gearfit.sizing;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.catalogue.Letter;
import gearfit.catalogue.Origin;
import gearfit.catalogue.Rating;
import gearfit.catalogue.Source;
import gearfit.sizing.cycle.Cycle;
import gearfit.sizing.cycle.Heat;
import gearfit.sizing.duty.Emergency;
import gearfit.verdict.Topic;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** The gear unit's speeds and torques against a rating row. */
final class GearChecks {
    private static final List<String> DBH_POSITIONS = List.of("EL1", "EL2");
    private static final Origin DBV_ASSUMED =
            new Origin(Source.ASSUMED, Messages.phrase("sizing.dbvHoldsEveryPosition"));
    private static final Phrase STATED_MILDER = Messages.phrase("sizing.holdsDutyModeLoad");

    static final Phrase NO_EMERGENCY = Messages.phrase("sizing.dutyGivesNoEmergency");
    static final Phrase SPEED_JUMP = Messages.phrase("sizing.speedJumpsWouldTake");
    static final Phrase STANDSTILL = Messages.phrase("sizing.shaftNeverTurnsNo");

    private final AppliedRules rules;
    private final Cycle cycle;
    private final Drive drive;
    private final Motor motor;
    private final Rating rating;
    private final double ratio;

    GearChecks(AppliedRules rules, Drive drive, Motor motor) {
        this.rules = rules;
        this.cycle = rules.cycle;
        this.drive = drive;
        this.motor = motor;
        this.rating = motor.rating();
        this.ratio = motor.ratio();
    }

    static boolean hasSpeedJumpWithInertia(AppliedRules rules) {
        return rules.cycle.rhythm().speedJump() > 0 && rules.duty.loadInertia().orElse(0) > 0;
    }

    static Phrase smoothedAway(double torque) {
        return Messages.phrase("sizing.holdsOnlySmoothedTrace", torque);
    }

    List<Check> all() {
        return List.of(meanSpeed(), peakSpeed(), acceleration(), emergency(), equivalent(), thermal());
    }

    double speedLimit() {
        return rating.n1maxZb() / rules.temperatureFactor.value();
    }

    double accelerationLimit() {
        return m2acc() / AppliedRules.valueOrOne(rules.cycleFactor);
    }

    double equivalentLimit() {
        return rating.m2N() * rating.s() / (rules.modeFactor.value() * rules.runTimeFactor.value());
    }

    /** M2th at a mean input speed up to the motor's top speed. */
    double thermalLimit(double speed) {
        return motor.continuous(speed) * ratio * rules.thermalShare(rating.aTh(), speed);
    }

    private Check meanSpeed() {
        double actual = rules.meanSpeed * ratio;
        Phrase demand = Messages.phrase("sizing.n1mN2mIRpm", rules.meanSpeed, ratio, actual);
        boolean upright = drive.gearUnit().isRightAngle() && !DBH_POSITIONS.contains(rules.position);
        OptionalDouble rated = upright ? rating.n1maxDbv() : OptionalDouble.of(rating.n1maxDb());
        if (rated.isEmpty()) {
            Phrase why = Messages.phrase("sizing.ratingRowNoN1maxdbv", rules.position);
            return Check.undecided(CheckKind.MEAN_INPUT_SPEED, actual, Topic.NO_RATING, why, demand);
        }
        String symbol = upright ? "n1maxDBV" : drive.gearUnit().isRightAngle() ? "n1maxDBH" : "n1maxDB";
        Check check = speedCheck(
                CheckKind.MEAN_INPUT_SPEED, actual, symbol, rated.getAsDouble(), rules.meanSpeedWorking, demand);
        double limit = check.limit().orElseThrow();
        return rules.doubtedOverHotStretches(
                upright ? check.withOrigins(DBV_ASSUMED) : check,
                stretch -> stretch.meanSpeed() * ratio,
                stretch -> limit);
    }

    private Check peakSpeed() {
        double actual = cycle.peakSpeed() * ratio;
        return speedCheck(
                CheckKind.MAX_INPUT_SPEED, actual, "n1maxZB", rating.n1maxZb(), peakSpeedWorking(cycle, ratio));
    }

    static Phrase peakSpeedWorking(Cycle cycle, double ratio) {
        return Messages.phrase("sizing.n1maxN2maxIRpm", cycle.peakSpeed(), ratio, cycle.peakSpeed() * ratio);
    }

    private Check speedCheck(CheckKind kind, double actual, String symbol, double rated, Phrase... demand) {
        double factor = rules.temperatureFactor.value();
        Phrase[] working = Arrays.copyOf(demand, demand.length + 1);
        working[demand.length] = Messages.phrase("sizing.fbTRpm", symbol, rated, factor, rated / factor);
        return Check.of(kind, actual, rated / factor, working)
                .withOrigins(rating.origin(), rules.temperatureFactor.origin());
    }

    private boolean usesHighTorque() {
        return drive.hasReducedBacklash() && rating.m2accHt().isPresent();
    }

    private double m2acc() {
        return usesHighTorque() ? rating.m2accHt().getAsDouble() : rating.m2acc();
    }

    private Check acceleration() {
        double actual = cycle.peakTorque();
        String symbol = usesHighTorque() ? "M2accHT" : "M2acc";
        double limit = accelerationLimit();
        Check check = Check.of(
                        CheckKind.ACCELERATION_TORQUE,
                        actual,
                        limit,
                        actual > cycle.peakDrivenTorque()
                                ? Messages.phrase("sizing.m2accNmHeldThrough", actual)
                                : Messages.formula("M2acc* = max |ML + J · Δn2 / (9.55 · t)| = {} Nm", actual),
                        rules.cycleFactor.isEmpty()
                                ? Messages.formula("{} = {} Nm", symbol, limit)
                                : Messages.formula(
                                        "{} / fB_ZB = {} / {} = {} Nm",
                                        symbol,
                                        m2acc(),
                                        rules.cycleFactor.get().value(),
                                        limit))
                .withOrigins(rating.origin());
        if (rules.cycleFactor.isPresent()) {
            check = check.withOrigins(rules.cycleFactor.get().origin());
        }
        if (hasSpeedJumpWithInertia(rules)) {
            check = check.doubted(Topic.SPEED_JUMP, SPEED_JUMP);
        }
        double unsmoothed =
                cycle.unsmoothed().map(band -> band.worst(1, 0).torque()).orElse(actual);
        if (!Check.holds(unsmoothed, limit)) {
            check = check.doubted(Topic.SMOOTHED_AWAY, smoothedAway(unsmoothed));
        }
        if (rules.ratedShaft.isPresent()
                && !rules.ratedShaft.equals(drive.letter("shaft").map(Letter::letter))) {
            check = check.doubted(
                    Topic.OTHER_SHAFT, Messages.phrase("sizing.m2accHoldsShaftOnly", rules.ratedShaft.get()));
        }
        return Check.holds(actual, m2acc() / rules.observedCycleFactor)
                ? check
                : check.doubted(Topic.STATED_MILDER, STATED_MILDER);
    }

    private Check emergency() {
        Emergency emergency = rules.duty.emergency();
        if (emergency.torque().isEmpty()) {
            return Check.notApplicable(CheckKind.EMERGENCY_TORQUE, Double.NaN, NO_EMERGENCY);
        }
        Check check = Check.of(
                        CheckKind.EMERGENCY_TORQUE,
                        emergency.torque().getAsDouble(),
                        rating.m2Not(),
                        Messages.formula("{}", emergency.working()),
                        Messages.formula("M2NOT = {} Nm", rating.m2Not()))
                .withOrigins(rating.origin());
        return emergency.lacksInertia()
                ? check.doubted(Topic.STOP_WITHOUT_INERTIA, Messages.phrase("sizing.stoppingTimeGivesNo"))
                : check;
    }

    private Check equivalent() {
        double actual = cycle.equivalentTorque();
        double mode = rules.modeFactor.value();
        double limit = equivalentLimit();
        Check check = Check.of(
                        CheckKind.EQUIVALENT_TORQUE,
                        actual,
                        limit,
                        Messages.formula("M2eq = ∛(Σ|n|·t·|M2|³ / Σ|n|·t) = {} Nm", actual),
                        Messages.formula(
                                "M2N · S / (fB_op · fB_t) = {} · {} / ({} · {}) = {} Nm",
                                rating.m2N(),
                                rating.s(),
                                mode,
                                rules.runTimeFactor.value(),
                                limit))
                .withOrigins(rating.origin(), rules.modeFactor.origin(), rules.runTimeFactor.origin());
        if (!cycle.turns()) {
            return check.overruled(Topic.NO_REVOLUTIONS, STANDSTILL);
        }
        check = rules.doubtedOverHotRuns(check, Heat::cubicMeanTorque, stretch -> limit);
        return Check.holds(actual, rating.m2N() * rating.s() / rules.observedFactors)
                ? check
                : check.doubted(Topic.STATED_MILDER, STATED_MILDER);
    }

    private Check thermal() {
        CheckKind kind = CheckKind.THERMAL_TORQUE;
        double actual = cycle.whole().rmsTorque();
        Phrase demand = Messages.formula("M2eff = √(Σt·M2² / Σt) = {} Nm", actual);
        if (!rules.thermalApplies) {
            return Check.notApplicable(kind, actual, rules.dutyCycleWorking, demand);
        }
        double speed = rules.meanSpeed * ratio;
        double share = rules.thermalShare(rating.aTh(), speed);
        if (share <= 0) {
            return Check.of(kind, actual, 0, rules.dutyCycleWorking, demand, shareWorking(speed, share))
                    .withOrigins(rating.origin(), rules.k0.origin())
                    .overruled(Topic.LIMIT_EXCEEDED, Messages.phrase("sizing.meanSpeedGearUnit"));
        }
        if (!Check.holds(speed, motor.topSpeed())) {
            return Check.undecided(kind, actual, Topic.BEYOND_MOTOR_DATA, motor.unknownAt(speed), demand);
        }
        double limit = thermalLimit(speed);
        Phrase product = Messages.formula(
                "M2th = M_op · i · K = {} · {} · {} = {} Nm", motor.continuous(speed), ratio, share, limit);
        Check check = Check.of(
                        kind,
                        actual,
                        limit,
                        rules.dutyCycleWorking,
                        demand,
                        motor.continuousWorking(speed),
                        shareWorking(speed, share),
                        product)
                .withOrigins(
                        rating.origin(),
                        rules.k0.origin(),
                        motor.continuousOrigin(),
                        motor.efficiency().origin());
        return rules.doubtedOverHotStretches(
                check,
                Heat::rmsTorque,
                stretch -> thermalLimit(Math.min(stretch.meanSpeed() * ratio, motor.topSpeed())));
    }

    private Phrase shareWorking(double speed, double share) {
        boolean byPosition = rules.positionFactor.isPresent();
        return Messages.formula(
                "K = K0 − a_th/1000 · {}fB_T · (n1m/1000)^e = {} − {}/1000 · {}{}{} · ({}/1000)^{} = {}",
                byPosition ? "a_thEL · " : "",
                rules.k0.value(),
                rating.aTh(),
                byPosition ? rules.positionFactor.get().value() : "",
                byPosition ? " · " : "",
                rules.temperatureFactor.value(),
                speed,
                rules.kExponent,
                share);
    }
}

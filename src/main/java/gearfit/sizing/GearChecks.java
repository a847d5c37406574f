package gearfit.sizing;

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
    private static final Origin DBV_ASSUMED = new Origin(
            Source.ASSUMED,
            new Phrase("DBV holds for every position but EL1 and EL2", "DBV gilt für alle Lagen außer EL1 und EL2"));
    private static final LazyPhrase STATED_MILDER = LazyPhrase.of(
            "It holds with the duty's mode, load changes and daily run time, but not with those that the cycle shows.",
            "Mit Betriebsart, Lastwechselzahl und Laufzeit des Lastfalls erfüllt, nicht aber mit denen, die der Zyklus zeigt.");

    static final LazyPhrase NO_EMERGENCY = LazyPhrase.of(
            "The duty gives no emergency_torque_Nm or emergency_stop_s.",
            "Der Lastfall nennt weder emergency_torque_Nm noch emergency_stop_s.");
    static final LazyPhrase SPEED_JUMP = LazyPhrase.of(
            "The speed jumps, which would take endless torque with the load's inertia. Add ramps.",
            "Die Drehzahl springt; mit der Lastträgheit wäre dafür ein unendliches Moment nötig. Rampen ergänzen.");
    static final LazyPhrase STANDSTILL = LazyPhrase.of(
            "The shaft never turns, so there is no mean over its revolutions. The peak is shown.",
            "Die Welle dreht nie, daher gibt es kein Mittel über die Umdrehungen. Gezeigt ist der Spitzenwert.");

    private final Rules rules;
    private final Cycle cycle;
    private final Drive drive;
    private final Motor motor;
    private final Rating rating;
    private final double ratio;

    GearChecks(Rules rules, Drive drive, Motor motor) {
        this.rules = rules;
        this.cycle = rules.cycle;
        this.drive = drive;
        this.motor = motor;
        this.rating = motor.rating();
        this.ratio = motor.ratio();
    }

    static boolean hasSpeedJumpWithInertia(Rules rules) {
        return rules.cycle.rhythm().speedJump() > 0 && rules.duty.loadInertia().orElse(0) > 0;
    }

    static LazyPhrase smoothedAway(double torque) {
        return LazyPhrase.of(
                "It holds only as smoothed: the trace has a ramp shorter than smoothing_s, which takes {} Nm. Shorten smoothing_s, or leave it out.",
                "Nur geglättet erfüllt: Eine Rampe der Aufzeichnung ist kürzer als smoothing_s und braucht {} Nm. smoothing_s verkürzen oder weglassen.",
                torque);
    }

    List<Check> all() {
        return List.of(meanSpeed(), peakSpeed(), acceleration(), emergency(), equivalent(), thermal());
    }

    double speedLimit() {
        return rating.n1maxZb() / rules.temperatureFactor.value();
    }

    double accelerationLimit() {
        return m2acc() / Rules.valueOrOne(rules.cycleFactor);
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
        LazyPhrase demand = LazyPhrase.of(
                "n1m = n2m · i = {} · {} = {} rpm",
                "n1m = n2m · i = {} · {} = {} 1/min",
                rules.meanSpeed,
                ratio,
                actual);
        boolean upright = drive.gearUnit().isRightAngle() && !DBH_POSITIONS.contains(rules.position);
        OptionalDouble rated = upright ? rating.n1maxDbv() : OptionalDouble.of(rating.n1maxDb());
        if (rated.isEmpty()) {
            LazyPhrase why = LazyPhrase.of(
                    "The rating row has no n1maxDBV, which position {} needs.",
                    "Der Auswahlzeile fehlt n1maxDBV für die Einbaulage {}.",
                    rules.position);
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

    static LazyPhrase peakSpeedWorking(Cycle cycle, double ratio) {
        return LazyPhrase.of(
                "n1max = n2max · i = {} · {} = {} rpm",
                "n1max = n2max · i = {} · {} = {} 1/min",
                cycle.peakSpeed(),
                ratio,
                cycle.peakSpeed() * ratio);
    }

    private Check speedCheck(CheckKind kind, double actual, String symbol, double rated, LazyPhrase... demand) {
        double factor = rules.temperatureFactor.value();
        LazyPhrase[] working = Arrays.copyOf(demand, demand.length + 1);
        working[demand.length] = LazyPhrase.of(
                "{} / fB_T = {} / {} = {} rpm",
                "{} / fB_T = {} / {} = {} 1/min",
                symbol,
                rated,
                factor,
                rated / factor);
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
                                ? LazyPhrase.of(
                                        "M2acc* = {} Nm, held through the gear unit by the motor's brake",
                                        "M2acc* = {} Nm, von der Motorbremse über das Getriebe gehalten",
                                        actual)
                                : LazyPhrase.formula("M2acc* = max |ML + J · Δn2 / (9.55 · t)| = {} Nm", actual),
                        rules.cycleFactor.isEmpty()
                                ? LazyPhrase.formula("{} = {} Nm", symbol, limit)
                                : LazyPhrase.formula(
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
                    Topic.OTHER_SHAFT,
                    LazyPhrase.of(
                            "M2acc holds for shaft {} only. Choose it, or ask the manufacturer what this shaft carries.",
                            "M2acc gilt nur für Welle {}. Diese wählen oder das zulässige Moment beim Hersteller erfragen.",
                            rules.ratedShaft.get()));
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
                        LazyPhrase.formula("{}", emergency.working()),
                        LazyPhrase.formula("M2NOT = {} Nm", rating.m2Not()))
                .withOrigins(rating.origin());
        return emergency.lacksInertia()
                ? check.doubted(
                        Topic.STOP_WITHOUT_INERTIA,
                        LazyPhrase.of(
                                "A stopping time gives no torque without load_inertia_kgm2.",
                                "Aus der Bremszeit folgt ohne load_inertia_kgm2 kein Moment."))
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
                        LazyPhrase.formula("M2eq = ∛(Σ|n|·t·|M2|³ / Σ|n|·t) = {} Nm", actual),
                        LazyPhrase.formula(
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
        LazyPhrase demand = LazyPhrase.formula("M2eff = √(Σt·M2² / Σt) = {} Nm", actual);
        if (!rules.thermalApplies) {
            return Check.notApplicable(kind, actual, rules.dutyCycleWorking, demand);
        }
        double speed = rules.meanSpeed * ratio;
        double share = rules.thermalShare(rating.aTh(), speed);
        if (share <= 0) {
            return Check.of(kind, actual, 0, rules.dutyCycleWorking, demand, shareWorking(speed, share))
                    .withOrigins(rating.origin(), rules.k0.origin())
                    .overruled(
                            Topic.LIMIT_EXCEEDED,
                            LazyPhrase.of(
                                    "At this mean speed the gear unit's own losses use up its thermal limit.",
                                    "Bei dieser mittleren Drehzahl zehren die Getriebeverluste die Wärmegrenze auf."));
        }
        if (!Check.holds(speed, motor.topSpeed())) {
            return Check.undecided(kind, actual, Topic.BEYOND_MOTOR_DATA, motor.unknownAt(speed), demand);
        }
        double limit = thermalLimit(speed);
        LazyPhrase product = LazyPhrase.formula(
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

    private LazyPhrase shareWorking(double speed, double share) {
        boolean byPosition = rules.positionFactor.isPresent();
        return LazyPhrase.formula(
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

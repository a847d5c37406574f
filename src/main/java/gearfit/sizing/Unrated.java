package gearfit.sizing;

import gearfit.base.Decimals;
import gearfit.catalogue.Drive;
import gearfit.sizing.cycle.Cycle;
import gearfit.verdict.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** The checks that lack their table: the demand is shown, and none can pass. */
final class Unrated {
    private Unrated() {}

    static List<Check> gearAndMotor(Rules rules, Drive drive) {
        Cycle cycle = rules.cycle;
        LazyPhrase why = reason(drive);
        double ratio = drive.ratio().orElse(Double.NaN);
        double gain = ratio * rules.series.efficiency(drive.gearUnit()).value();
        LazyPhrase noRotor = LazyPhrase.of(
                "M1 = M2 / (i · η), without the rotor's inertia, which is not known",
                "M1 = M2 / (i · η), ohne die unbekannte Rotorträgheit");
        OptionalDouble emergency = rules.duty.emergency().torque();
        double rms = cycle.whole().rmsTorque();
        return List.of(
                unrated(CheckKind.MEAN_INPUT_SPEED, rules.meanSpeed * ratio, why, rules.meanSpeedWorking),
                unrated(CheckKind.MAX_INPUT_SPEED, cycle.peakSpeed() * ratio, why),
                unrated(CheckKind.ACCELERATION_TORQUE, cycle.peakTorque(), why),
                emergency.isPresent()
                        ? unrated(CheckKind.EMERGENCY_TORQUE, emergency.getAsDouble(), why)
                        : Check.notApplicable(CheckKind.EMERGENCY_TORQUE, Double.NaN, GearChecks.NO_EMERGENCY),
                unrated(CheckKind.EQUIVALENT_TORQUE, cycle.equivalentTorque(), why),
                rules.thermalApplies
                        ? unrated(CheckKind.THERMAL_TORQUE, rms, why, rules.dutyCycleWorking)
                        : Check.notApplicable(CheckKind.THERMAL_TORQUE, rms, rules.dutyCycleWorking),
                unrated(CheckKind.MOTOR_SPEED, cycle.peakSpeed() * ratio, why),
                unrated(CheckKind.MOTOR_PEAK_TORQUE, cycle.peakDrivenTorque() / gain, why, noRotor),
                unrated(CheckKind.MOTOR_RMS_TORQUE, rms / gain, why, noRotor));
    }

    static List<Check> shaft(Drive drive) {
        LazyPhrase why = LazyPhrase.of(
                "The tables give no shaft loads for {} with this bearing.",
                "Die Tabellen nennen für {} mit dieser Lagerung keine Wellenbelastungen.",
                drive.gearUnit().type());
        List<Check> checks = new ArrayList<>();
        for (CheckKind kind : ShaftChecks.KINDS) {
            checks.add(unrated(kind, Double.NaN, why));
        }
        return checks;
    }

    private static Check unrated(CheckKind kind, double actual, LazyPhrase why, LazyPhrase... working) {
        return Check.undecided(kind, actual, Topic.NO_RATING, why, working);
    }

    private static LazyPhrase reason(Drive drive) {
        String listed = drive.ratedRatios().stream()
                .map(ratio -> Decimals.significant(ratio, 4))
                .collect(Collectors.joining(", "));
        if (listed.isEmpty()) {
            return LazyPhrase.of(
                    "The tables hold no rating row for {} with {}.",
                    "Die Tabellen enthalten keine Auswahlzeile für {} mit {}.",
                    drive.gearUnit().type(),
                    drive.motor());
        }
        return drive.ratio().isEmpty()
                ? LazyPhrase.of(
                        "The code has no ratio. Rated ratios: {}.",
                        "Der Typenbezeichnung fehlt die Übersetzung. Geführt sind: {}.",
                        listed)
                : LazyPhrase.of(
                        "No rating row has the ratio {}. Rated ratios: {}.",
                        "Keine Auswahlzeile hat die Übersetzung {}. Geführt sind: {}.",
                        drive.ratio().getAsDouble(),
                        listed);
    }
}

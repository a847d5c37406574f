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
        Sentence why = reason(drive);
        double ratio = drive.ratio().orElse(Double.NaN);
        double gain = ratio * rules.series.efficiency(drive.gearUnit()).value();
        Sentence noRotor = Sentence.of(
                "M1 = M2 / (i · η), without the rotor's inertia, which is not known",
                "M1 = M2 / (i · η), ohne die unbekannte Rotorträgheit");
        OptionalDouble emergency = rules.duty.emergency().torque();
        double rms = cycle.whole().rmsTorque();
        return List.of(
                open(CheckKind.MEAN_INPUT_SPEED, rules.meanSpeed * ratio, why, rules.meanSpeedWorking),
                open(CheckKind.MAX_INPUT_SPEED, cycle.peakSpeed() * ratio, why),
                open(CheckKind.ACCELERATION_TORQUE, cycle.peakTorque(), why),
                emergency.isPresent()
                        ? open(CheckKind.EMERGENCY_TORQUE, emergency.getAsDouble(), why)
                        : Check.notApplicable(CheckKind.EMERGENCY_TORQUE, Double.NaN, GearChecks.NO_EMERGENCY),
                open(CheckKind.EQUIVALENT_TORQUE, cycle.equivalentTorque(), why),
                rules.thermalApplies
                        ? open(CheckKind.THERMAL_TORQUE, rms, why, rules.dutyCycleWorking)
                        : Check.notApplicable(CheckKind.THERMAL_TORQUE, rms, rules.dutyCycleWorking),
                open(CheckKind.MOTOR_SPEED, cycle.peakSpeed() * ratio, why),
                open(CheckKind.MOTOR_PEAK_TORQUE, cycle.peakDrivenTorque() / gain, why, noRotor),
                open(CheckKind.MOTOR_RMS_TORQUE, rms / gain, why, noRotor));
    }

    static List<Check> shaft(Drive drive) {
        Sentence why = Sentence.of(
                "The tables give no shaft loads for {} with this bearing.",
                "Die Tabellen nennen für {} mit dieser Lagerung keine Wellenbelastungen.",
                drive.gearUnit().type());
        List<Check> checks = new ArrayList<>();
        for (CheckKind kind : ShaftChecks.KINDS) {
            checks.add(open(kind, Double.NaN, why));
        }
        return checks;
    }

    private static Check open(CheckKind kind, double actual, Sentence why, Sentence... working) {
        return Check.open(kind, actual, Topic.NO_RATING, why, working);
    }

    private static Sentence reason(Drive drive) {
        String listed = drive.ratedRatios().stream()
                .map(ratio -> Decimals.significant(ratio, 4))
                .collect(Collectors.joining(", "));
        if (listed.isEmpty()) {
            return Sentence.of(
                    "The tables hold no rating row for {} with {}.",
                    "Die Tabellen enthalten keine Auswahlzeile für {} mit {}.",
                    drive.gearUnit().type(),
                    drive.motor());
        }
        return drive.ratio().isEmpty()
                ? Sentence.of(
                        "The code has no ratio. Rated ratios: {}.",
                        "Der Typenbezeichnung fehlt die Übersetzung. Geführt sind: {}.",
                        listed)
                : Sentence.of(
                        "No rating row has the ratio {}. Rated ratios: {}.",
                        "Keine Auswahlzeile hat die Übersetzung {}. Geführt sind: {}.",
                        drive.ratio().getAsDouble(),
                        listed);
    }
}

package gearfit.sizing;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.sizing.cycle.Cycle;
import gearfit.verdict.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** The checks that lack their table: the demand is shown, and none can pass. */
final class UnratedChecks {
    private UnratedChecks() {}

    static List<Check> gearAndMotor(AppliedRules rules, Drive drive) {
        Cycle cycle = rules.cycle;
        Phrase why = reason(drive);
        double ratio = drive.ratio().orElse(Double.NaN);
        double gain = ratio * rules.series.efficiency(drive.gearUnit()).value();
        Phrase noRotor = Messages.phrase("sizing.motorTorqueWorkingWithoutRotor");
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
        Phrase why =
                Messages.phrase("sizing.tablesGiveNoShaft", drive.gearUnit().type());
        List<Check> checks = new ArrayList<>();
        for (CheckKind kind : ShaftChecks.KINDS) {
            checks.add(unrated(kind, Double.NaN, why));
        }
        return checks;
    }

    private static Check unrated(CheckKind kind, double actual, Phrase why, Phrase... working) {
        return Check.undecided(kind, actual, Topic.NO_RATING, why, working);
    }

    private static Phrase reason(Drive drive) {
        String listed = drive.ratedRatios().stream()
                .map(ratio -> Decimals.significant(ratio, 4))
                .collect(Collectors.joining(", "));
        if (listed.isEmpty()) {
            return Messages.phrase("sizing.tablesHoldNoRating", drive.gearUnit().type(), drive.motor());
        }
        return drive.ratio().isEmpty()
                ? Messages.phrase("sizing.codeNoRatioRated", listed)
                : Messages.phrase("sizing.noRatingRowRatio", drive.ratio().getAsDouble(), listed);
    }
}

package gearfit.sizing;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Figure;
import gearfit.catalogue.Origin;
import gearfit.catalogue.Rating;
import gearfit.catalogue.Series;
import gearfit.catalogue.Source;
import gearfit.sizing.duty.Emergency;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What a sizing leaves to confirm, what it rests on, and the chapter's advice where it applies. None of it blocks a pass. */
final class SizingRemarks {
    /** Above this utilisation an assumed efficiency could decide, since the known ones differ by under 5 %. */
    private static final double NEAR_THE_LIMIT = 0.95;

    private static final double KG_CM2_PER_KG_M2 = 1e4;

    private final AppliedRules rules;
    private final Series series;
    private final Sizing sizing;
    private final List<Remark> remarks = new ArrayList<>();

    private SizingRemarks(AppliedRules rules, Sizing sizing) {
        this.rules = rules;
        this.series = rules.series;
        this.sizing = sizing;
    }

    static List<Remark> of(AppliedRules rules, Sizing sizing, Optional<Motor> motor) {
        SizingRemarks found = new SizingRemarks(rules, sizing);
        found.userTables();
        motor.ifPresent(known -> {
            found.rotor(known);
            found.assumptions(known);
            found.emergencyStop(known.rating());
        });
        found.axialPeak();
        found.operation();
        found.smallAngles();
        return List.copyOf(found.remarks);
    }

    private void userTables() {
        sizing.checks().stream()
                .flatMap(check -> check.origins().stream())
                .filter(origin -> origin.source() == Source.USER)
                .map(Origin::detail)
                .distinct()
                .reduce((first, next) -> Messages.untranslated("{}; {}", first, next))
                .ifPresent(files ->
                        remarks.add(Remark.of(Topic.SOURCE, Messages.phrase("sizing.limitsComeAddedTables", files))));
    }

    /** The shortest ramp and the largest inertia of a brake that the motor's spare torque allows. */
    private void rotor(Motor motor) {
        MotorChecks checks = new MotorChecks(rules, motor);
        if (!checks.passesWithAddedInertia(0)) {
            return;
        }
        double jump = rules.cycle.rhythm().speedJump();
        if (jump > 0 && !GearChecks.hasSpeedJumpWithInertia(rules)) {
            double milliseconds = 1000 * checks.shortestRamp();
            remarks.add(Remark.of(Topic.RAMP_TIME, Messages.phrase("sizing.speedJumpsRpmRotor", jump, milliseconds))
                    .with("shortest_ramp", milliseconds, "ms"));
        }
        if (sizing.drive().options().brake()) {
            double most = Bisection.largest(0, motor.rating().j1(), checks::passesWithAddedInertia) * KG_CM2_PER_KG_M2;
            remarks.add(Remark.of(Topic.BRAKE_INERTIA, Messages.phrase("sizing.tablesLackBrakeInertia", most))
                    .at(CheckKind.BRAKE.id())
                    .with("largest_inertia", most, "kg·cm²"));
        }
    }

    private void assumptions(Motor motor) {
        if (motor.curve().isEmpty()) {
            double torque = sizing.check(CheckKind.MOTOR_PEAK_TORQUE)
                    .orElseThrow()
                    .actual()
                    .orElseThrow();
            double speed = rules.cycle.peakSpeed() * motor.ratio();
            remarks.add(Remark.of(Topic.VOLTAGE_LIMIT, Messages.phrase("sizing.motorMustGiveNm", torque, speed))
                    .at(CheckKind.MOTOR_PEAK_TORQUE.id())
                    .with("motor_torque", torque, "Nm")
                    .with("motor_speed", speed, "rpm"));
            remarks.add(Remark.of(Topic.SOURCE, Messages.phrase("sizing.noMotorCurveContinuous")));
        }
        Figure efficiency = motor.efficiency();
        if (efficiency.origin().source() == Source.ASSUMED) {
            boolean matters = sizing.checks().stream()
                    .anyMatch(check -> check.origins().contains(efficiency.origin())
                            && check.utilisation().orElse(0) > NEAR_THE_LIMIT);
            remarks.add(Remark.of(
                            matters ? Topic.EFFICIENCY : Topic.SOURCE,
                            Messages.phrase(
                                    "sizing.theEfficiencyIsAssumed",
                                    efficiency.value(),
                                    efficiency.origin().detail()))
                    .with("efficiency", efficiency.value(), ""));
        }
        rules.cycleFactor.ifPresent(factor ->
                remarks.add(Remark.of(Topic.SOURCE, Messages.phrase("sizing.assumedFbZbDivides", factor.value()))));
    }

    private void emergencyStop(Rating rating) {
        Emergency emergency = rules.duty.emergency();
        if (emergency.torque().isEmpty()) {
            remarks.add(
                    Remark.of(Topic.EMERGENCY_STOP, Messages.phrase("sizing.emergencyStopNotChecked", rating.m2Not()))
                            .at(CheckKind.EMERGENCY_TORQUE.id())
                            .with("limit", rating.m2Not(), "Nm"));
            return;
        }
        series.constant("emergency_load_changes")
                .ifPresent(count -> remarks.add(
                        Remark.of(Topic.CONDITION, Messages.phrase("sizing.emergencyOffLimitsHold", count.value()))));
        if (emergency.forces().isEmpty() && rules.cycle.forces().peakRadial() > 0) {
            sizing.drive().shaftLoads().ifPresent(bearing -> {
                double most = rules.constant("emergency_force_factor").value() * bearing.f2rad100();
                remarks.add(Remark.of(Topic.EMERGENCY_STOP, Messages.phrase("sizing.forcesEmergencyStopNot", most))
                        .at(CheckKind.EMERGENCY_RADIAL_FORCE.id())
                        .with("limit", most, "N"));
            });
        }
    }

    private void axialPeak() {
        Check axial = sizing.check(CheckKind.AXIAL_FORCE).orElseThrow();
        double peak = rules.cycle.forces().peakAxial();
        if (axial.status() != Status.FAIL && !Check.holds(peak, axial.limit().orElse(peak))) {
            remarks.add(Remark.of(
                            Topic.AXIAL_PEAK,
                            Messages.phrase(
                                    "sizing.axialForceCheckedCubic",
                                    peak,
                                    axial.limit().orElseThrow()))
                    .at(CheckKind.AXIAL_FORCE.id())
                    .with("peak", peak, "N"));
        }
    }

    private void operation() {
        Optional<Figure> fkmAbove = series.constant("fkm_above_ed_percent");
        if (fkmAbove.isPresent() && rules.window.dutyCycle() > fkmAbove.get().value() / 100) {
            remarks.add(Remark.of(
                            Topic.SEALS,
                            Messages.phrase(
                                    "sizing.orderFkmShaftSeals", fkmAbove.get().value()))
                    .with("duty_cycle", 100 * rules.window.dutyCycle(), "%"));
        }
        rules.ratedShaft.ifPresent(shaft ->
                remarks.add(Remark.of(Topic.CONDITION, Messages.phrase("sizing.m2accHoldsShaftOnlyOne", shaft))));
    }

    private void smallAngles() {
        OptionalDouble swing = rules.cycle.rhythm().swing();
        Optional<Figure> least = series.constant("reversing_min_deg");
        Optional<Figure> most = series.constant("reversing_max_deg");
        if (swing.isEmpty()
                || least.isEmpty()
                || most.isEmpty()
                || !Check.holds(swing.getAsDouble(), most.get().value())) {
            return;
        }
        Phrase text = Check.holds(swing.getAsDouble(), least.get().value())
                ? Messages.phrase(
                        "sizing.outputOnlySwingsReversing",
                        swing.getAsDouble(),
                        least.get().value())
                : Messages.phrase("sizing.outputOnlySwingsIf", swing.getAsDouble());
        remarks.add(Remark.of(Topic.SMALL_SWING, text).with("swing", swing.getAsDouble(), "°"));
    }
}

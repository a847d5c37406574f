package gearfit.sizing;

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
import java.util.stream.Collectors;

/** What a sizing leaves to confirm, what it rests on, and the chapter's advice where it applies. None of it blocks a pass. */
final class SizingRemarks {
    /** Above this utilisation an assumed efficiency could decide, since the known ones differ by under 5 %. */
    private static final double NEAR_THE_LIMIT = 0.95;

    private static final double KG_CM2_PER_KG_M2 = 1e4;

    private final Rules rules;
    private final Series series;
    private final Sizing sizing;
    private final List<Remark> remarks = new ArrayList<>();

    private SizingRemarks(Rules rules, Sizing sizing) {
        this.rules = rules;
        this.series = rules.series;
        this.sizing = sizing;
    }

    static List<Remark> of(Rules rules, Sizing sizing, Optional<Motor> motor) {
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
        String files = sizing.checks().stream()
                .flatMap(check -> check.origins().stream())
                .filter(origin -> origin.source() == Source.USER)
                .map(Origin::toString)
                .distinct()
                .collect(Collectors.joining("; "));
        if (!files.isEmpty()) {
            remarks.add(Remark.of(
                    Topic.SOURCE,
                    "Limits come from added tables: {}.",
                    "Grenzwerte stammen aus ergänzten Tabellen: {}.",
                    files));
        }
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
            remarks.add(Remark.of(
                            Topic.RAMP_TIME,
                            "The speed jumps by {} rpm. For the rotor's sake, the real ramp must take at least {} ms.",
                            "Die Drehzahl springt um {} 1/min. Wegen des Rotors muss die wirkliche Rampe mindestens {} ms dauern.",
                            jump,
                            milliseconds)
                    .with("shortest_ramp", milliseconds, "ms"));
        }
        if (sizing.drive().options().brake()) {
            double most = Bisection.largest(0, motor.rating().j1(), checks::passesWithAddedInertia) * KG_CM2_PER_KG_M2;
            remarks.add(Remark.of(
                            Topic.BRAKE_INERTIA,
                            "The tables lack the brake's inertia and mass. The motor's torque is enough for a brake of up to {} kg·cm².",
                            "Trägheit und Masse der Bremse fehlen in den Tabellen. Das Motormoment reicht für eine Bremse bis {} kg·cm².",
                            most)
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
            remarks.add(Remark.of(
                            Topic.VOLTAGE_LIMIT,
                            "The motor must give {} Nm, at speeds up to {} rpm, on your supply. The tables lack its voltage limit.",
                            "Der Motor muss an Ihrem Netz {} Nm liefern, bei Drehzahlen bis {} 1/min. Seine Spannungsgrenze fehlt in den Tabellen.",
                            torque,
                            speed)
                    .at(CheckKind.MOTOR_PEAK_TORQUE.id())
                    .with("motor_torque", torque, "Nm")
                    .with("motor_speed", speed, "rpm"));
            remarks.add(
                    Remark.of(
                            Topic.SOURCE,
                            "There is no motor curve: the continuous torque M_op and the proven peak are derived from the rating rows.",
                            "Eine Motorkennlinie fehlt: Dauermoment M_op und belegtes Spitzenmoment sind aus den Auswahlzeilen abgeleitet."));
        }
        Figure efficiency = motor.efficiency();
        if (efficiency.origin().source() == Source.ASSUMED) {
            boolean matters = sizing.checks().stream()
                    .anyMatch(check -> check.origins().contains(efficiency.origin())
                            && check.utilisation().orElse(0) > NEAR_THE_LIMIT);
            remarks.add(Remark.of(
                            matters ? Topic.EFFICIENCY : Topic.SOURCE,
                            "The efficiency {} is assumed. {}",
                            "Der Wirkungsgrad {} ist angenommen. {}",
                            efficiency.value(),
                            efficiency.origin().detail())
                    .with("efficiency", efficiency.value(), ""));
        }
        rules.cycleFactor.ifPresent(factor -> remarks.add(Remark.of(
                Topic.SOURCE,
                "It is assumed that fB_ZB ({}) divides M2acc; the tables do not show how it is applied.",
                "Angenommen ist, dass M2acc durch fB_ZB ({}) geteilt wird; die Tabellen zeigen das nicht.",
                factor.value())));
    }

    private void emergencyStop(Rating rating) {
        Emergency emergency = rules.duty.emergency();
        if (emergency.torque().isEmpty()) {
            remarks.add(Remark.of(
                            Topic.EMERGENCY_STOP,
                            "An emergency stop is not checked. It must stay under {} Nm (emergency_torque_Nm or emergency_stop_s).",
                            "NOT-AUS ist nicht geprüft und muss unter {} Nm bleiben (emergency_torque_Nm oder emergency_stop_s).",
                            rating.m2Not())
                    .at(CheckKind.EMERGENCY_TORQUE.id())
                    .with("limit", rating.m2Not(), "Nm"));
            return;
        }
        series.constant("emergency_load_changes")
                .ifPresent(count -> remarks.add(Remark.of(
                        Topic.CONDITION,
                        "The emergency-off limits hold for {} stops in the drive's life.",
                        "Die NOT-AUS-Grenzen gelten für {} Stopps während der Lebensdauer.",
                        count.value())));
        if (emergency.forces().isEmpty() && rules.cycle.forces().peakRadial() > 0) {
            sizing.drive().shaftLoads().ifPresent(bearing -> {
                double most = rules.constant("emergency_force_factor").value() * bearing.f2rad100();
                remarks.add(Remark.of(
                                Topic.EMERGENCY_STOP,
                                "The forces of an emergency stop are not checked. The radial one must stay under {} N (emergency_radial_N).",
                                "Die Kräfte bei NOT-AUS sind nicht geprüft. Die Radialkraft muss unter {} N bleiben (emergency_radial_N).",
                                most)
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
                            "The axial force is checked by its cubic mean. Its peak of {} N is over the limit of {} N.",
                            "Die Axialkraft ist mit ihrem kubischen Mittel geprüft. Die Spitze von {} N liegt über {} N.",
                            peak,
                            axial.limit().orElseThrow())
                    .at(CheckKind.AXIAL_FORCE.id())
                    .with("peak", peak, "N"));
        }
    }

    private void operation() {
        Optional<Figure> fkmAbove = series.constant("fkm_above_ed_percent");
        if (fkmAbove.isPresent() && rules.window.dutyCycle() > fkmAbove.get().value() / 100) {
            remarks.add(Remark.of(
                            Topic.SEALS,
                            "Order FKM shaft seals: the duty cycle is above {} %.",
                            "FKM-Wellendichtringe bestellen: Die Einschaltdauer liegt über {} %.",
                            fkmAbove.get().value())
                    .with("duty_cycle", 100 * rules.window.dutyCycle(), "%"));
        }
        rules.ratedShaft.ifPresent(shaft -> remarks.add(Remark.of(
                Topic.CONDITION,
                "M2acc holds for shaft {} only, which is the one to choose for cyclic operation.",
                "M2acc gilt nur für Welle {}, die sich für Zyklusbetrieb empfiehlt.",
                shaft)));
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
                ? Phrase.of(
                        "The output only swings by ±{}°. Reversing within ±{}° needs the manufacturer's consent, since the gears may not be lubricated.",
                        "Der Abtrieb schwenkt nur um ±{}°. Reversierbetrieb bis ±{}° ist wegen der Schmierung beim Hersteller anzufragen.",
                        swing.getAsDouble(),
                        least.get().value())
                : Phrase.of(
                        "The output only swings by ±{}°. If it lies horizontally, set its middle position as the catalogue shows for reversing operation, so that the gears are lubricated.",
                        "Der Abtrieb schwenkt nur um ±{}°. Bei waagerechtem Einbau die Mittellage so wählen, wie der Katalog sie für Reversierbetrieb zeigt, damit die Verzahnung geschmiert wird.",
                        swing.getAsDouble());
        remarks.add(Remark.of(Topic.SMALL_SWING, text).with("swing", swing.getAsDouble(), "°"));
    }
}

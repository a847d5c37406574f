package gearfit.sizing;

import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.catalogue.Rating;
import gearfit.sizing.cycle.Cycle;
import gearfit.sizing.duty.Duty;
import gearfit.sizing.duty.DutyKeys;
import gearfit.sizing.form.Default;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** One drive, in one winding, checked against a duty. Immutable. */
public final class Sizing {
    private final Rules rules;
    private final Drive drive;
    private final Optional<Motor> motor;
    private final List<Check> checks;
    private final Check governing;
    private final double utilisation;

    Sizing(Rules rules, Drive drive, Optional<Motor> motor, List<Check> checks) {
        this.rules = rules;
        this.drive = drive;
        this.motor = motor;
        this.checks = List.copyOf(checks);
        this.governing = Collections.min(checks, Check.WORST_FIRST);
        double highest = 0;
        for (Check check : checks) {
            highest = Math.max(highest, check.utilisation().orElse(0));
        }
        this.utilisation = highest;
    }

    public Drive drive() {
        return drive;
    }

    public Duty duty() {
        return rules.duty;
    }

    /** The row that was checked, whose n1N is the winding; nothing if the tables have none. */
    public Optional<Rating> rating() {
        return motor.map(Motor::rating);
    }

    /** Fail if a check fails, else unverified if one is, else pass. */
    public Status verdict() {
        return governing.status();
    }

    /** In the order of their kinds. The emergency-off forces are among them only if the duty has such forces. */
    public List<Check> checks() {
        return checks;
    }

    public Optional<Check> check(CheckKind kind) {
        return checks.stream().filter(check -> check.kind() == kind).findFirst();
    }

    /** The check that decides the verdict: of those with the worst outcome, the one that is used most. */
    public Check governing() {
        return governing;
    }

    /** The checks that fail or are unverified, the worst first. */
    public List<Check> obstacles() {
        return checks.stream()
                .filter(check -> check.status().compareTo(Status.PASS) > 0)
                .sorted(Check.WORST_FIRST)
                .toList();
    }

    /** Each reason among the obstacles once, with the checks that share it. */
    public Map<Phrase, List<CheckKind>> reasons() {
        Map<Phrase, List<CheckKind>> reasons = new LinkedHashMap<>();
        for (Check check : obstacles()) {
            check.reason()
                    .ifPresent(reason -> reasons.computeIfAbsent(reason, unused -> new ArrayList<>())
                            .add(check.kind()));
        }
        return reasons;
    }

    /** The highest utilisation among the checks; 1 is the limit. */
    public double utilisation() {
        return utilisation;
    }

    /** The load's inertia at the motor over that of motor and gear unit, if both are known. */
    public OptionalDouble inertiaRatio() {
        OptionalDouble load = rules.duty.loadInertia();
        if (motor.isEmpty() || load.isEmpty()) {
            return OptionalDouble.empty();
        }
        double ratio = motor.get().ratio();
        return OptionalDouble.of(
                load.getAsDouble() / (ratio * ratio * motor.get().rating().j1()));
    }

    /** In arcmin, for the design that was checked. */
    public OptionalDouble backlash() {
        if (motor.isEmpty()) {
            return OptionalDouble.empty();
        }
        Rating rating = motor.get().rating();
        return drive.hasReducedBacklash() && rating.reducedBacklash().isPresent()
                ? rating.reducedBacklash()
                : OptionalDouble.of(rating.backlash());
    }

    /** The figures that have no limit: duty cycle, bearing life, inertia ratio, wind-up and backlash. */
    public List<Finding> findings() {
        return Finding.of(rules, this);
    }

    /** What was taken for each key that the duty leaves out. */
    public List<Default> defaults() {
        Duty duty = rules.duty;
        List<Default> defaults = new ArrayList<>(duty.defaults());
        if (duty.x2().isEmpty()) {
            defaults.add(Default.of(
                    DutyKeys.X2,
                    drive.outputEnd() == Drive.OutputEnd.FLANGE
                            ? new Phrase("0 mm, at the flange's face", "0 mm, an der Flanschfläche")
                            : Phrase.of("{} mm, mid-shaft", "{} mm, Wellenmitte", Sizer.x2(duty, drive))));
        }
        if (duty.mountingPosition().isEmpty() && drive.gearUnit().isRightAngle()) {
            defaults.add(Default.of(DutyKeys.POSITION, Phrase.verbatim(rules.position)));
        }
        return List.copyOf(defaults);
    }

    /** The duty's notes, what was assumed, and the catalogue's advice where it applies. */
    public List<Phrase> notes() {
        return Advice.of(rules, this, motor);
    }

    /** The drive's limits at the output, to plot with the cycle's |torque| over |speed|; none without a rating row. */
    public List<LimitLine> limitLines() {
        return motor.map(known -> LimitLine.of(rules, drive, known)).orElse(List.of());
    }

    /** The gear unit's limit is for the cubic mean and the motor's for the RMS; this is the one nearer its limit. */
    public MeanPoint meanPoint() {
        Cycle cycle = duty().cycle();
        return share(CheckKind.EQUIVALENT_TORQUE) >= share(CheckKind.MOTOR_RMS_TORQUE)
                ? new MeanPoint(new Phrase("Mean, M2eq", "Mittel, M2eq"), rules.meanSpeed, cycle.equivalentTorque())
                : new MeanPoint(
                        new Phrase("Mean, RMS", "Mittel, effektiv"),
                        rules.meanSpeed,
                        cycle.whole().rmsTorque());
    }

    private double share(CheckKind kind) {
        return check(kind).map(check -> check.utilisation().orElse(0)).orElse(0.0);
    }

    @Override
    public String toString() {
        return drive.code() + ": " + verdict().id() + ", " + governing.summary();
    }
}

package gearfit.sizing;

import gearfit.base.Lazy;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.catalogue.Rating;
import gearfit.sizing.cycle.Cycle;
import gearfit.sizing.duty.Duty;
import gearfit.sizing.duty.DutyKeys;
import gearfit.sizing.form.Default;
import gearfit.verdict.Remark;
import gearfit.verdict.Severity;
import gearfit.verdict.Topic;
import gearfit.verdict.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** One drive, in one winding, checked against a duty. Immutable. */
public final class Sizing {
    private final Sizer sizer;
    private final AppliedRules rules;
    private final Drive drive;
    private final Optional<Motor> motor;
    private final List<Check> checks;
    private final Check governing;
    private final double utilisation;
    private final Status verdict;
    private final Lazy<List<Remark>> remarks = new Lazy<>(this::allRemarks);

    Sizing(Sizer sizer, AppliedRules rules, Drive drive, Optional<Motor> motor, List<Check> checks) {
        this.sizer = sizer;
        this.rules = rules;
        this.drive = drive;
        this.motor = motor;
        this.checks = List.copyOf(checks);
        this.governing = Collections.min(checks, Check.WORST_FIRST);
        double highest = 0;
        List<Topic> found = new ArrayList<>();
        for (Check check : checks) {
            found.addAll(check.topics());
            highest = Math.max(highest, check.utilisation().orElse(0));
        }
        this.utilisation = highest;
        this.verdict = Status.of(Verdict.of(found));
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
        return verdict;
    }

    /** In the order of their kinds. The emergency-off forces and the brake are among them only if the duty has them. */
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
            check.reasons()
                    .forEach(reason -> reasons.computeIfAbsent(reason, unused -> new ArrayList<>())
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
                            ? Messages.phrase("sizing.mmFlangeFace")
                            : Messages.phrase("sizing.mmMidShaft", Sizer.x2(duty, drive))));
        }
        if (duty.mountingPosition().isEmpty() && drive.gearUnit().isRightAngle()) {
            defaults.add(Default.of(DutyKeys.POSITION, Phrase.verbatim(rules.position)));
        }
        return List.copyOf(defaults);
    }

    /** All that was found: what decides the verdict, then what is to be confirmed, then the notes. */
    public List<Remark> remarks() {
        return remarks.get();
    }

    /** What the tables do not rate, or the order depends on. It does not block a pass. */
    public List<Remark> toConfirm() {
        return Remark.only(Severity.TO_CONFIRM, remarks());
    }

    /** How the duty was read, where figures come from, and the catalogue's conditions. */
    public List<Phrase> notes() {
        return Remark.texts(Remark.only(Severity.NOTE, remarks()));
    }

    /** The drive's limits at the output, to plot with the cycle's |torque| over |speed|; none without a rating row. */
    public List<LimitLine> limitLines() {
        return motor.map(known -> LimitLine.of(rules, drive, known)).orElse(List.of());
    }

    /** The gear unit's limit is for the cubic mean and the motor's for the RMS; this is the one nearer its limit. */
    public MeanPoint meanPoint() {
        Cycle cycle = duty().cycle();
        return share(CheckKind.EQUIVALENT_TORQUE) >= share(CheckKind.MOTOR_RMS_TORQUE)
                ? new MeanPoint(Messages.phrase("sizing.meanM2eq"), rules.meanSpeed, cycle.equivalentTorque())
                : new MeanPoint(
                        Messages.phrase("sizing.meanRms"),
                        rules.meanSpeed,
                        cycle.whole().rmsTorque());
    }

    private List<Remark> allRemarks() {
        List<Remark> all = new ArrayList<>();
        obstacles().forEach(check -> all.addAll(check.remarks()));
        new BrakeCheck(duty().holding(), drive).toConfirm().ifPresent(all::add);
        // The duty's doubts have gone into the checks that they touch.
        duty().remarks().stream()
                .filter(remark -> remark.severity() != Severity.UNVERIFIED)
                .forEach(all::add);
        if (verdict == Status.PASS) {
            all.addAll(new DecidingDefaults(sizer, rules, this).remarks());
        }
        all.addAll(SizingRemarks.of(rules, this, motor));
        drive.remarks().stream()
                .filter(remark -> remark.topic() != Topic.SOURCE)
                .forEach(all::add);
        all.sort(Comparator.comparing(Remark::severity).reversed());
        return List.copyOf(all);
    }

    private double share(CheckKind kind) {
        return check(kind).map(check -> check.utilisation().orElse(0)).orElse(0.0);
    }

    @Override
    public String toString() {
        return drive.code() + ": " + verdict().id() + ", " + governing.summary();
    }
}

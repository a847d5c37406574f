package gearfit.sizing;

import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.catalogue.Letter;
import gearfit.catalogue.Rating;
import gearfit.sizing.duty.Duty;
import gearfit.verdict.Remark;
import gearfit.verdict.Severity;
import gearfit.verdict.Topic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Checks drives against one duty. It keeps what they have in common, and can be shared between threads. */
public final class Sizer {
    private static final List<CheckKind> TORQUES = List.of(
            CheckKind.ACCELERATION_TORQUE,
            CheckKind.EQUIVALENT_TORQUE,
            CheckKind.THERMAL_TORQUE,
            CheckKind.MOTOR_PEAK_TORQUE,
            CheckKind.MOTOR_RMS_TORQUE);

    private final Catalogue catalogue;
    private final Duty duty;
    private final MotorCache motors;
    private final List<Remark> doubts;
    private final Map<String, Sizer> variants = new ConcurrentHashMap<>();
    private final Map<String, AppliedRules> rules = new ConcurrentHashMap<>();
    private final Map<String, List<Check>> shafts = new ConcurrentHashMap<>();

    private Sizer(Catalogue catalogue, Duty duty, MotorCache motors) {
        this.catalogue = catalogue;
        this.duty = duty;
        this.motors = motors;
        this.doubts = Remark.only(Severity.UNVERIFIED, duty.remarks());
    }

    /** It goes by this catalogue's figures, also for a drive that comes from another. */
    public static Sizer of(Catalogue catalogue, Duty duty) {
        return new Sizer(catalogue, duty, new MotorCache(catalogue));
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public Duty duty() {
        return duty;
    }

    /** The best result among the drive's windings. A drive without a rating row cannot pass. */
    public Sizing check(Drive given) {
        Drive drive = catalogue.own(given);
        if (drive.ratings().isEmpty()) {
            AppliedRules applied = rules(drive);
            return sizing(applied, drive, Optional.empty(), UnratedChecks.gearAndMotor(applied, drive));
        }
        return drive.ratings().stream()
                .map(rating -> check(drive, rating))
                .min(Comparator.comparing(Sizing::verdict).thenComparingDouble(Sizing::utilisation))
                .orElseThrow();
    }

    /** The result for the winding with this rated speed in rpm. */
    public Sizing check(Drive drive, double winding) {
        Drive own = catalogue.own(drive);
        return own.rating(winding).map(rating -> check(own, rating)).orElseGet(() -> check(own));
    }

    /** The result for one of the drive's rating rows. */
    public Sizing check(Drive drive, Rating rating) {
        if (!drive.ratings().contains(rating)) {
            throw new IllegalArgumentException(rating.type() + " is no rating row of " + drive);
        }
        if (!catalogue.series().contains(drive.series()) || !catalogue.series().contains(rating.series())) {
            return check(drive, rating.n1N());
        }
        AppliedRules applied = rules(drive);
        Motor motor = motors.of(rating);
        List<Check> checks = new ArrayList<>(new GearChecks(applied, drive, motor).all());
        checks.addAll(new MotorChecks(applied, motor).all());
        applied.outOfRange.ifPresent(why -> checks.replaceAll(check -> check.doubted(Topic.OUT_OF_RANGE, why)));
        return sizing(applied, drive, Optional.of(motor), checks);
    }

    /** Where the radial force acts: as the duty says, else in the middle of a solid shaft or at a flange's face. */
    static double x2(Duty duty, Drive drive) {
        if (duty.x2().isPresent()) {
            return duty.x2().getAsDouble();
        }
        return drive.outputEnd() == Drive.OutputEnd.FLANGE ? 0 : drive.value("l") / 2;
    }

    /** For this duty with one setting changed; the name tells the changes apart. */
    Sizer variant(String name, Supplier<Duty> changed) {
        return variants.computeIfAbsent(name, unused -> new Sizer(catalogue, changed.get(), motors));
    }

    private Sizing sizing(AppliedRules applied, Drive drive, Optional<Motor> motor, List<Check> gearAndMotor) {
        String design = drive.gearUnit().type() + letter(drive, "shaft") + letter(drive, "bearing");
        List<Check> checks = new ArrayList<>(gearAndMotor);
        checks.addAll(shafts.computeIfAbsent(
                design,
                unused -> drive.shaftLoads()
                        .map(bearing -> new ShaftChecks(applied, bearing, x2(duty, drive)).all())
                        .orElseGet(() -> UnratedChecks.shaft(drive))));
        new BrakeCheck(duty.holding(), drive).check().ifPresent(checks::add);
        for (Remark doubt : doubts) {
            List<CheckKind> affected = doubt.topic() == Topic.FURTHER_STAGE ? ShaftChecks.KINDS : TORQUES;
            checks.replaceAll(
                    check -> affected.contains(check.kind()) ? check.doubted(doubt.topic(), doubt.text()) : check);
        }
        checks.sort(Comparator.comparing(Check::kind));
        return new Sizing(this, applied, drive, motor, checks);
    }

    private AppliedRules rules(Drive drive) {
        boolean ventilated = drive.motor().endsWith("B");
        return rules.computeIfAbsent(
                drive.series().id() + ventilated, unused -> new AppliedRules(drive.series(), duty, ventilated));
    }

    private static String letter(Drive drive, String position) {
        return drive.letter(position).map(Letter::letter).orElse("");
    }
}

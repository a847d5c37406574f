package gearfit.sizing;

import gearfit.base.Messages;
import gearfit.catalogue.Drive;
import gearfit.catalogue.ShaftLoads;
import gearfit.sizing.duty.Duty;
import gearfit.sizing.duty.DutyKeys;
import gearfit.sizing.duty.DutyVariants;
import gearfit.sizing.form.Key;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Tries a pass with harder but usual values in place of the duty's defaults, and names each default that it needs. */
record DecidingDefaults(Sizer sizer, AppliedRules rules, Sizing sizing) {
    private static final double ALL_DAY = 24;

    List<Remark> remarks() {
        Duty duty = sizing.duty();
        List<Remark> remarks = new ArrayList<>();
        if (isDefault(DutyKeys.HOURS) && !passes("hours", () -> DutyVariants.withHoursPerDay(duty, ALL_DAY))) {
            remarks.add(remark(DutyKeys.HOURS, duty.hoursPerDay(), ALL_DAY));
        }
        double hottest = rules.constant("max_ambient_C").value();
        if (isDefault(DutyKeys.AMBIENT)
                && !passes("ambient " + hottest, () -> DutyVariants.withAmbient(duty, hottest))) {
            remarks.add(remark(DutyKeys.AMBIENT, duty.ambient(), hottest));
        }
        if (duty.mountingPosition().isEmpty() && sizing.drive().gearUnit().isRightAngle()) {
            mountingPositions().ifPresent(remarks::add);
        }
        if (duty.x2().isEmpty()) {
            sizing.drive().shaftLoads().flatMap(this::lever).ifPresent(remarks::add);
        }
        return remarks;
    }

    private Optional<Remark> mountingPositions() {
        List<String> failing = DutyKeys.POSITION.choices().stream()
                .map(Key.Choice::value)
                .filter(position -> !passes(position, () -> sizing.duty().mountedIn(position)))
                .toList();
        return failing.isEmpty()
                ? Optional.empty()
                : Optional.of(Remark.of(
                                Topic.DECIDING_DEFAULT,
                                Messages.phrase(
                                        "sizing.passesDefaultPositionBut", rules.position, String.join(", ", failing)))
                        .at(DutyKeys.POSITION.name()));
    }

    /** Moves the radial force outward, up to the end of a shaft or one flange diameter in front of a flange. */
    private Optional<Remark> lever(ShaftLoads bearing) {
        Drive drive = sizing.drive();
        double farthest = drive.value(drive.outputEnd() == Drive.OutputEnd.FLANGE ? "bf" : "l");
        double taken = Sizer.x2(sizing.duty(), drive);
        double most = Bisection.largest(
                taken,
                farthest,
                x2 -> new ShaftChecks(rules, bearing, x2)
                        .all().stream().allMatch(check -> check.status() == Status.PASS));
        double shown = Math.floor(most * 10) / 10;
        return most == farthest
                ? Optional.empty()
                : Optional.of(
                        Remark.of(Topic.DECIDING_DEFAULT, Messages.phrase("sizing.radialForceTakenAct", taken, shown))
                                .at(DutyKeys.X2.name())
                                .with("largest", shown, "mm")
                                .with("taken", taken, "mm"));
    }

    private static Remark remark(Key key, double taken, double harder) {
        return Remark.of(
                        Topic.DECIDING_DEFAULT,
                        Messages.phrase(
                                "sizing.passesDefaultButNot",
                                key.label(),
                                taken,
                                key.unit(),
                                harder,
                                key.unit(),
                                key.name()))
                .at(key.name())
                .with("taken", taken, key.unit());
    }

    private boolean isDefault(Key key) {
        return sizing.duty().defaults().stream().anyMatch(each -> each.key().equals(key.name()));
    }

    private boolean passes(String name, Supplier<Duty> harder) {
        return sizer.variant(name, harder)
                        .check(sizing.drive(), sizing.rating().orElseThrow())
                        .verdict()
                == Status.PASS;
    }
}

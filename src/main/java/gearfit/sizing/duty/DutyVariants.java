package gearfit.sizing.duty;

import java.util.Optional;

/** Copies of a duty with one operating condition changed. */
public final class DutyVariants {

    private DutyVariants() {}

    public static Duty withHoursPerDay(Duty duty, double hours) {
        return with(duty, hours, duty.ambient(), duty.mountingPosition());
    }

    public static Duty withAmbient(Duty duty, double celsius) {
        return with(duty, duty.hoursPerDay(), celsius, duty.mountingPosition());
    }

    static Duty with(Duty duty, double hoursPerDay, double ambient, Optional<String> mountingPosition) {
        return new Duty(
                duty.name(),
                duty.cycle(),
                duty.loadInertia(),
                duty.mode(),
                duty.loadChangesPerHour(),
                hoursPerDay,
                ambient,
                duty.altitude(),
                duty.emergency(),
                duty.x2(),
                duty.y2(),
                mountingPosition,
                duty.holding(),
                duty.defaults(),
                duty.remarks());
    }
}

package gearfit.sizing.duty;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.sizing.cycle.Forces;
import gearfit.sizing.cycle.Load;
import gearfit.sizing.cycle.Mode;
import gearfit.sizing.cycle.Rhythm;
import gearfit.sizing.cycle.Segment;
import gearfit.sizing.form.Default;
import gearfit.sizing.form.Key;
import gearfit.sizing.form.Values;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** Joins a load and a duty file's settings into a duty, and records what had to be taken for granted. */
final class DutyAssembly {
    private final Values settings;
    private final Load load;
    private final Rhythm rhythm;
    private final List<Default> defaults = new ArrayList<>();
    private final List<Remark> remarks = new ArrayList<>();

    private DutyAssembly(Values settings, Load load) {
        this.settings = settings;
        this.load = load;
        this.rhythm = load.cycle().rhythm();
    }

    static Duty of(String name, Values settings, Load load) {
        return new DutyAssembly(settings, load).duty(name);
    }

    private Duty duty(String name) {
        remarks.addAll(load.remarks());
        Mode mode = mode();
        double loadChanges = loadChanges();
        double hours = settings.number(DutyKeys.HOURS);
        double ambient = settings.number(DutyKeys.AMBIENT);
        double altitude = settings.number(DutyKeys.ALTITUDE);
        double y2 = y2();
        Emergency emergency = emergency();
        if (load.inertia().isEmpty()) {
            defaults.add(Default.of(DutyKeys.LOAD_INERTIA, Messages.phrase("sizing.noneTorquesTakenInclude")));
        }
        defaults.addAll(0, settings.defaults());
        defaults.addAll(load.defaults());

        return new Duty(
                settings.findText(DutyKeys.NAME).filter(text -> !text.isBlank()).orElse(name),
                load.cycle(),
                load.inertia(),
                mode,
                loadChanges,
                hours,
                ambient,
                altitude,
                emergency,
                settings.findNumber(DutyKeys.X2),
                y2,
                settings.findText(DutyKeys.POSITION),
                load.holding(),
                defaults,
                remarks);
    }

    private Mode mode() {
        Phrase shown = rhythm.mode().label();
        if (!settings.has(DutyKeys.MODE)) {
            defaults.add(Default.of(DutyKeys.MODE, Messages.phrase("sizing.readFromTheCycle", shown)));
            return rhythm.mode();
        }
        Mode stated = Mode.valueOf(settings.text(DutyKeys.MODE).toUpperCase(Locale.ROOT));
        if (stated.compareTo(rhythm.mode()) < 0) {
            remarks.add(Remark.of(Topic.READING, Messages.phrase("sizing.modeStatedButCycle", stated.label(), shown)));
        }
        return stated;
    }

    private double loadChanges() {
        double counted = rhythm.loadChangesPerHour();
        if (!settings.has(DutyKeys.LOAD_CHANGES)) {
            defaults.add(Default.of(DutyKeys.LOAD_CHANGES, Messages.phrase("sizing.hourCountedCycle", counted)));
            return counted;
        }
        double stated = settings.number(DutyKeys.LOAD_CHANGES);
        if (stated < Math.floor(counted)) {
            remarks.add(Remark.of(Topic.READING, Messages.phrase("sizing.loadChangesHourStated", stated, counted)));
        }
        return stated;
    }

    private double y2() {
        if (settings.has(DutyKeys.Y2) || load.y2().isEmpty()) {
            return Math.abs(settings.number(DutyKeys.Y2));
        }
        double y2 = load.y2().getAsDouble();
        defaults.add(Default.of(DutyKeys.Y2, Messages.phrase("sizing.mmFromTheMechanism", y2)));
        return y2;
    }

    private Emergency emergency() {
        OptionalDouble torque = OptionalDouble.empty();
        Phrase working = Messages.phrase("sizing.notChecked");
        if (settings.has(DutyKeys.EMERGENCY_TORQUE)) {
            torque = OptionalDouble.of(Math.abs(settings.number(DutyKeys.EMERGENCY_TORQUE)));
            working = Messages.phrase("sizing.m2notNmAsStated", torque.getAsDouble());
        } else if (settings.has(DutyKeys.EMERGENCY_STOP)) {
            double seconds = settings.number(DutyKeys.EMERGENCY_STOP);
            double inertia = load.inertia().orElse(0);
            double speed = load.cycle().peakSpeed();
            double sum = inertia * speed / (Segment.RPM_PER_RAD_S * seconds) + load.loadTorque();

            torque = OptionalDouble.of(sum);
            working = Messages.phrase("sizing.emergencyTorqueWorking", inertia, speed, seconds, load.loadTorque(), sum);
        } else {
            defaults.add(Default.of(DutyKeys.EMERGENCY_TORQUE, working));
        }
        boolean lacksInertia =
                settings.has(DutyKeys.EMERGENCY_STOP) && load.inertia().isEmpty();
        return new Emergency(torque, working, lacksInertia, emergencyForces(torque));
    }

    /** A force that is not stated is the mechanism's at the emergency torque, or else the cycle's peak. */
    private Optional<Forces.Pair> emergencyForces(OptionalDouble torque) {
        Optional<Forces.Pair> derived =
                torque.isPresent() ? load.forcesAt().map(rule -> rule.apply(torque.getAsDouble())) : Optional.empty();
        if (!settings.has(DutyKeys.EMERGENCY_AXIAL) && !settings.has(DutyKeys.EMERGENCY_RADIAL)) {
            if (derived.isEmpty() && torque.isPresent()) {
                defaults.add(new Default(
                        DutyKeys.EMERGENCY_RADIAL.name(),
                        Messages.phrase("sizing.emergencyOffForces"),
                        Messages.phrase("sizing.notChecked")));
            }
            return derived;
        }
        Forces cycle = load.cycle().forces();
        Forces.Pair other = derived.orElse(new Forces.Pair(cycle.peakAxial(), cycle.peakRadial()));
        return Optional.of(new Forces.Pair(
                forceOr(DutyKeys.EMERGENCY_AXIAL, other.axial()), forceOr(DutyKeys.EMERGENCY_RADIAL, other.radial())));
    }

    private double forceOr(Key key, double other) {
        if (settings.has(key)) {
            return Math.abs(settings.number(key));
        }
        defaults.add(Default.of(key, Messages.phrase("sizing.nFromTheCycle", other)));
        return other;
    }
}

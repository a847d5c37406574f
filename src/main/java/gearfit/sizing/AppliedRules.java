package gearfit.sizing;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Figure;
import gearfit.catalogue.Series;
import gearfit.sizing.cycle.Cycle;
import gearfit.sizing.cycle.Heat;
import gearfit.sizing.cycle.Jumps;
import gearfit.sizing.cycle.Mode;
import gearfit.sizing.cycle.Rhythm;
import gearfit.sizing.cycle.Window;
import gearfit.sizing.duty.Duty;
import gearfit.sizing.duty.DutyKeys;
import gearfit.verdict.Topic;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A series' rules applied to one duty: all that is the same for each of its drives. */
final class AppliedRules {
    private static final double DAY_SECONDS = 86_400;

    /** Where a chapter does not print its range, that of the others holds. */
    private static final double LEAST_AMBIENT = 0;

    private static final double MOST_ALTITUDE = 1000;

    final Series series;
    final Duty duty;
    final Cycle cycle;
    final double windowMinutes;
    final Window window;
    final double meanSpeed;
    final Phrase meanSpeedWorking;
    final boolean thermalApplies;
    final Phrase dutyCycleWorking;
    final Figure k0;
    final double kExponent;
    final String position;
    final Optional<Figure> positionFactor;
    final Figure temperatureFactor;
    final Figure runTimeFactor;
    final Figure modeFactor;
    final Optional<Figure> cycleFactor;

    /** fB_op · fB_t, and fB_ZB, as the cycle itself would have them, whatever the duty states. */
    final double observedFactors;

    final double observedCycleFactor;
    final Optional<Phrase> outOfRange;

    /** The cycle with the gentlest ramps in place of its jumps in speed, if it has any. */
    final Optional<Cycle> ramped;

    /** The only shaft for which M2acc holds, where the chapter names one. */
    final Optional<String> ratedShaft;

    AppliedRules(Series series, Duty duty, boolean ventilated) {
        this.series = series;
        this.duty = duty;
        this.cycle = duty.cycle();
        this.windowMinutes = constant("ed_window_min").value();
        this.window = cycle.window(windowMinutes * 60);
        double threshold = constant("rest_threshold_min").value();
        boolean withoutRests = Check.holds(threshold * 60, cycle.busySeconds() * (1 + 1e-9));
        this.meanSpeed =
                cycle.whole().meanSpeed() / (withoutRests ? cycle.whole().busyShare() : 1);
        this.meanSpeedWorking = withoutRests
                ? Messages.phrase("sizing.meanSpeedWorkingWithoutRests", meanSpeed, cycle.busySeconds() / 60, threshold)
                : Messages.phrase("sizing.n2mNTTRpm", meanSpeed);
        double thermalAbove = constant("thermal_above_ed_percent").value();
        this.thermalApplies = window.dutyCycle() > thermalAbove / 100;
        this.dutyCycleWorking =
                Messages.phrase("sizing.edWorstMinThermal", window.dutyCycle() * 100, windowMinutes, thermalAbove);
        this.k0 = constant("K0");
        this.kExponent = constant("K_exponent").value();
        this.position = duty.mountingPosition().or(DutyKeys.POSITION::fallback).orElseThrow();
        this.positionFactor = series.factor("a_thEL", position, 0);
        double mostAmbient = constant("max_ambient_C").value();
        double ambient = Math.min(duty.ambient(), mostAmbient);
        this.temperatureFactor = series.factor("fB_T", "forced", ambient)
                .filter(unused -> ventilated)
                .orElse(factor("fB_T", "convection", ambient));
        this.runTimeFactor = factor("fB_t", "", duty.hoursPerDay());
        this.modeFactor = factor("fB_op", duty.mode().id(), duty.loadChangesPerHour());
        this.cycleFactor = series.factor("fB_ZB", "", duty.loadChangesPerHour());
        Rhythm observed = cycle.rhythm();
        Mode mode = observed.mode().compareTo(duty.mode()) > 0 ? observed.mode() : duty.mode();
        double changes = Math.max(observed.loadChangesPerHour(), duty.loadChangesPerHour());
        // A cycle of several days counts with its busiest one.
        double busyShare = cycle.period() > DAY_SECONDS
                ? cycle.window(DAY_SECONDS).dutyCycle()
                : cycle.whole().busyShare();
        double hours = Math.max(duty.hoursPerDay(), Math.min(cycle.busySeconds() / 3600, 24 * busyShare));
        this.observedFactors = factor("fB_op", mode.id(), changes).value()
                * factor("fB_t", "", Math.min(24, hours)).value();
        this.ramped = Jumps.ramped(cycle);
        this.observedCycleFactor = valueOrOne(series.factor("fB_ZB", "", changes));
        this.outOfRange = outOfRange(mostAmbient);
        this.ratedShaft = series.property("M2acc_shaft");
    }

    static double valueOrOne(Optional<Figure> factor) {
        return factor.isPresent() ? factor.get().value() : 1;
    }

    Figure constant(String name) {
        return series.constant(name).orElseThrow(() -> lacks(name, "properties"));
    }

    /** Doubts a check of the cycle's mean if a long stretch is over the limit, and names the one that is most so. */
    Check doubtedOverHotStretches(Check check, ToDoubleFunction<Heat> demand, ToDoubleFunction<Heat> limit) {
        if (window.hotStretches().isEmpty()) {
            return check;
        }
        return window.hotStretches().stream()
                .filter(stretch -> !Check.holds(demand.applyAsDouble(stretch), limit.applyAsDouble(stretch)))
                .max(Comparator.comparingDouble(
                        stretch -> demand.applyAsDouble(stretch) - limit.applyAsDouble(stretch)))
                .map(stretch -> check.doubted(
                        Topic.LONG_STRETCH,
                        Messages.phrase(
                                "sizing.holdsOverWholeCycle",
                                Math.rint(stretch.seconds() / 60),
                                demand.applyAsDouble(stretch),
                                check.kind().unitPhrase(),
                                Math.max(0, limit.applyAsDouble(stretch)),
                                check.kind().unitPhrase())))
                .orElse(check);
    }

    /** The same for a cubic mean over the revolutions. Only stretches within one cycle count for it. */
    Check doubtedOverHotRuns(Check check, ToDoubleFunction<Heat> demand, ToDoubleFunction<Heat> limit) {
        return doubtedOverHotStretches(
                check,
                stretch -> stretch.seconds() < cycle.period() ? stretch.sustained(demand.applyAsDouble(stretch)) : 0,
                limit);
    }

    /** K mot,th at a mean input speed. */
    double thermalShare(double aTh, double inputSpeed) {
        return k0.value()
                - aTh
                        / 1000
                        * valueOrOne(positionFactor)
                        * temperatureFactor.value()
                        * Math.pow(inputSpeed / 1000, kExponent);
    }

    private Figure factor(String name, String when, double load) {
        return series.factor(name, when, load).orElseThrow(() -> lacks((name + " " + when).strip(), "factors"));
    }

    private BadInputException lacks(String name, String table) {
        return new BadInputException(Messages.text("sizing.seriesNoDutyAdd", series.id(), name, table));
    }

    private Optional<Phrase> outOfRange(double mostAmbient) {
        double leastAmbient =
                series.constant("min_ambient_C").map(Figure::value).orElse(LEAST_AMBIENT);
        double mostAltitude =
                series.constant("max_altitude_m").map(Figure::value).orElse(MOST_ALTITUDE);
        if (duty.ambient() < leastAmbient || duty.ambient() > mostAmbient) {
            return Optional.of(
                    Messages.phrase("sizing.tablesHoldAmbientTemperature", leastAmbient, mostAmbient, duty.ambient()));
        }
        if (duty.altitude() > mostAltitude) {
            return Optional.of(Messages.phrase("sizing.tablesHoldUpAltitude", mostAltitude, duty.altitude()));
        }
        return Optional.empty();
    }
}

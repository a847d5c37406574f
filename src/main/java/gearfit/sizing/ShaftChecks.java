package gearfit.sizing;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Figure;
import gearfit.catalogue.ShaftLoads;
import gearfit.sizing.cycle.Forces;
import gearfit.verdict.Topic;
import java.util.ArrayList;
import java.util.List;

/** The forces on the output shaft against its bearing. */
final class ShaftChecks {
    static final List<CheckKind> KINDS = List.of(
            CheckKind.AXIAL_FORCE,
            CheckKind.RADIAL_FORCE,
            CheckKind.TILTING_MOMENT,
            CheckKind.EQUIVALENT_RADIAL_FORCE,
            CheckKind.EQUIVALENT_TILTING_MOMENT);

    private final AppliedRules rules;
    private final Forces forces;
    private final ShaftLoads bearing;
    private final double x2;
    private final double axialLever;
    private final double radialLever;
    private final double ratedSpeed;

    ShaftChecks(AppliedRules rules, ShaftLoads bearing, double x2) {
        this.rules = rules;
        this.forces = rules.cycle.forces();
        this.bearing = bearing;
        this.x2 = x2;
        this.axialLever = 2 * rules.duty.y2() / 1000;
        this.radialLever = (x2 + bearing.z2()) / 1000;
        this.ratedSpeed = rules.constant("shaft_load_speed_rpm").value();
    }

    List<Check> all() {
        Forces.Pair worst = forces.worst(axialLever, radialLever);
        List<Check> checks = new ArrayList<>(List.of(
                axial(),
                Check.of(
                        CheckKind.RADIAL_FORCE,
                        forces.peakRadial(),
                        bearing.f2radAcc(),
                        Messages.formula("F2rad,acc* = max F2rad = {} N", forces.peakRadial()),
                        Messages.formula("F2rad,acc = {} N", bearing.f2radAcc())),
                Check.of(
                        CheckKind.TILTING_MOMENT,
                        moment(worst),
                        bearing.m2kAcc(),
                        momentWorking(worst),
                        Messages.formula("M2k,acc = {} Nm", bearing.m2kAcc())),
                equivalent(CheckKind.EQUIVALENT_RADIAL_FORCE, "F2rad", 0, 1, bearing.f2rad100()),
                equivalent(CheckKind.EQUIVALENT_TILTING_MOMENT, "M2k", axialLever, radialLever, bearing.m2k100())));
        rules.duty.emergency().forces().ifPresent(pair -> checks.addAll(emergency(pair)));
        return checks.stream().map(check -> check.withOrigins(bearing.origin())).toList();
    }

    private Check axial() {
        double peak = forces.peakAxial();
        boolean byMean = rules.series.property("axial_force").orElse("").equals("cubic mean");
        if (!byMean || !rules.cycle.turns()) {
            Check check = Check.of(
                    CheckKind.AXIAL_FORCE,
                    peak,
                    derated(bearing.f2ax100()),
                    Messages.formula("F2ax* = max F2ax = {} N", peak),
                    deratedWorking("F2ax", bearing.f2ax100(), "N"));
            return rules.doubtedOverHotRuns(
                    check,
                    stretch -> stretch.cubicMeanForce(1, 0),
                    stretch -> derated(bearing.f2ax100(), stretch.meanSpeed()));
        }
        Check check = equivalent(CheckKind.AXIAL_FORCE, "F2ax", 1, 0, bearing.f2ax100());
        double emergencyLimit = rules.constant("emergency_force_factor").value() * bearing.f2ax100();
        return Check.holds(peak, emergencyLimit)
                ? check
                : check.doubted(Topic.AXIAL_SHOCK, Messages.phrase("sizing.meanHoldsButPeak", peak, emergencyLimit));
    }

    /** For the load a · axial + r · radial. */
    private Check equivalent(CheckKind kind, String symbol, double a, double r, double rated) {
        double actual = forces.cubicMean(a, r);
        Check check = Check.of(
                kind,
                actual,
                derated(rated),
                Messages.formula("{},eq = ∛(Σ|n|·t·{}³ / Σ|n|·t) = {} {}", symbol, symbol, actual, kind.unit()),
                deratedWorking(symbol, rated, kind.unit()));
        if (!rules.cycle.turns() && actual > 0) {
            return check.overruled(Topic.NO_REVOLUTIONS, GearChecks.STANDSTILL);
        }
        return rules.doubtedOverHotRuns(
                check, stretch -> stretch.cubicMeanForce(a, r), stretch -> derated(rated, stretch.meanSpeed()));
    }

    private List<Check> emergency(Forces.Pair pair) {
        return List.of(
                emergency(
                        CheckKind.EMERGENCY_AXIAL_FORCE,
                        pair.axial(),
                        Messages.formula("F2ax* = {} N", pair.axial()),
                        "F2ax100",
                        bearing.f2ax100()),
                emergency(
                        CheckKind.EMERGENCY_RADIAL_FORCE,
                        pair.radial(),
                        Messages.formula("F2rad* = {} N", pair.radial()),
                        "F2rad100",
                        bearing.f2rad100()),
                emergency(
                        CheckKind.EMERGENCY_TILTING_MOMENT,
                        moment(pair),
                        momentWorking(pair),
                        "M2k100",
                        bearing.m2k100()));
    }

    private Check emergency(CheckKind kind, double actual, Phrase demand, String symbol, double rated) {
        Figure factor = rules.constant("emergency_force_factor");
        double limit = factor.value() * rated;
        Phrase working = Messages.formula(
                "{} · {} = {} · {} = {} {}", factor.value(), symbol, factor.value(), rated, limit, kind.unit());
        return Check.of(kind, actual, limit, demand, working).withOrigins(factor.origin());
    }

    private double moment(Forces.Pair pair) {
        return axialLever * pair.axial() + radialLever * pair.radial();
    }

    private Phrase momentWorking(Forces.Pair pair) {
        return Messages.formula(
                "M2k* = (2 · F2ax · y2 + F2rad · (x2 + z2)) / 1000 = (2 · {} · {} + {} · ({} + {})) / 1000 = {} Nm",
                pair.axial(),
                rules.duty.y2(),
                pair.radial(),
                x2,
                bearing.z2(),
                moment(pair));
    }

    private double derated(double rated) {
        return derated(rated, rules.meanSpeed);
    }

    private double derated(double rated, double speed) {
        return rated / Math.cbrt(Math.max(1, speed / ratedSpeed));
    }

    private Phrase deratedWorking(String symbol, double rated, String unit) {
        if (rules.meanSpeed <= ratedSpeed) {
            return Messages.formula(
                    "{}N = {}100 = {} {} (n2m = {} ≤ {})", symbol, symbol, rated, unit, rules.meanSpeed, ratedSpeed);
        }
        return Messages.formula(
                "{}N = {}100 / ∛(n2m / {}) = {} / ∛({} / {}) = {} {}",
                symbol,
                symbol,
                ratedSpeed,
                rated,
                rules.meanSpeed,
                ratedSpeed,
                derated(rated),
                unit);
    }
}

package gearfit.sizing;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Figure;
import gearfit.catalogue.Rating;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A figure of a sizing that has no limit.
 *
 * @param id the key in JSON output, which ends in the value's unit
 * @param text the value with its unit, for people
 * @param working how it came about
 */
public record Finding(String id, Phrase title, double value, Phrase text, Phrase working) {

    static List<Finding> of(AppliedRules rules, Sizing sizing) {
        List<Finding> findings = new ArrayList<>();
        double percent = rules.window.dutyCycle() * 100;
        findings.add(new Finding(
                "duty_cycle_percent",
                Messages.phrase("sizing.dutyCycleEd"),
                percent,
                Messages.formula("{} %", percent),
                rules.dutyCycleWorking));
        findings.add(new Finding(
                "mean_speed_rpm",
                Messages.phrase("sizing.meanOutputSpeed"),
                rules.meanSpeed,
                Messages.phrase("sizing.rpm", rules.meanSpeed),
                rules.meanSpeedWorking));
        sizing.check(CheckKind.EQUIVALENT_TILTING_MOMENT)
                .flatMap(check -> bearingLife(rules, check))
                .ifPresent(findings::add);
        sizing.rating().ifPresent(rating -> findings.addAll(ofRating(sizing, rating)));
        return List.copyOf(findings);
    }

    private static Optional<Finding> bearingLife(AppliedRules rules, Check tilting) {
        if (tilting.limit().isEmpty() || !rules.cycle.turns()) {
            return Optional.empty();
        }
        double margin = tilting.limit().getAsDouble() / tilting.actual().orElseThrow();
        Optional<Figure> rated = rules.series.factor("L10h", "", margin);
        if (rated.isEmpty()) {
            return Optional.empty();
        }
        double ratedPercent = rules.constant("life_ed_percent").value();
        double percent = Math.max(ratedPercent, rules.window.dutyCycle() * 100);
        double hours = rated.get().value() * ratedPercent / percent;
        return Optional.of(new Finding(
                "bearing_life_h",
                Messages.phrase("sizing.bearingLifeL10h"),
                hours,
                hours > 0
                        ? Messages.formula("> {} h", Math.floor(hours + 1e-3))
                        : Messages.phrase("sizing.belowTheLowestClass"),
                Messages.formula(
                        "M2kN / M2k,eq = {}; L10h > {} h · {} % / {} %",
                        Double.isFinite(margin) ? margin : "∞", rated.get().value(), ratedPercent, percent)));
    }

    private static List<Finding> ofRating(Sizing sizing, Rating rating) {
        List<Finding> findings = new ArrayList<>();
        sizing.inertiaRatio()
                .ifPresent(ratio -> findings.add(new Finding(
                        "inertia_ratio",
                        Messages.phrase("sizing.inertiaRatio"),
                        ratio,
                        Messages.formula("{} : 1", ratio),
                        Messages.formula(
                                "J / (i² · J1) = {} / ({}² · {})",
                                sizing.duty().loadInertia().orElseThrow(),
                                rating.i(),
                                rating.j1()))));
        double torque = sizing.duty().cycle().peakTorque();
        double twist = torque / rating.c2();
        double backlash = sizing.backlash().orElseThrow();
        findings.add(new Finding(
                "wind_up_arcmin",
                Messages.phrase("sizing.windUpPeakTorque"),
                twist,
                Messages.formula("{} arcmin", twist),
                Messages.formula("M2acc* / C2 = {} / {}", torque, rating.c2())));
        findings.add(new Finding(
                "backlash_arcmin",
                Messages.phrase("sizing.backlash"),
                backlash,
                Messages.formula("{} arcmin", backlash),
                Messages.formula("Δφ2, {}", rating.origin().detail())));
        findings.add(new Finding(
                "wind_up_with_backlash_arcmin",
                Messages.phrase("sizing.windUpWithBacklash"),
                twist + backlash,
                Messages.formula("{} arcmin", twist + backlash),
                Messages.formula("{} + {}", twist, backlash)));
        return findings;
    }
}

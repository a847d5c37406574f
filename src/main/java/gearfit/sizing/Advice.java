package gearfit.sizing;

import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.catalogue.Figure;
import gearfit.catalogue.Origin;
import gearfit.catalogue.Series;
import gearfit.catalogue.Source;
import gearfit.sizing.cycle.Heat;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** The notes of a sizing: what it rests on, and the chapter's advice where it applies. */
final class Advice {
    private final Rules rules;
    private final Series series;
    private final Sizing sizing;
    private final Drive drive;
    private final List<Phrase> notes = new ArrayList<>();

    private Advice(Rules rules, Sizing sizing) {
        this.rules = rules;
        this.series = rules.series;
        this.sizing = sizing;
        this.drive = sizing.drive();
    }

    static List<Phrase> of(Rules rules, Sizing sizing, Optional<Motor> motor) {
        Advice advice = new Advice(rules, sizing);
        advice.notes.addAll(rules.duty.notes());
        advice.userTables();
        motor.ifPresent(advice::assumptions);
        advice.peaks();
        advice.operation();
        advice.smallAngles();
        advice.mounting();
        return List.copyOf(advice.notes);
    }

    private void userTables() {
        String files = sizing.checks().stream()
                .flatMap(check -> check.origins().stream())
                .filter(origin -> origin.source() == Source.USER)
                .map(Origin::toString)
                .distinct()
                .collect(Collectors.joining("; "));
        if (!files.isEmpty()) {
            add("Limits come from added tables: {}.", "Grenzwerte stammen aus ergänzten Tabellen: {}.", files);
        }
    }

    private void assumptions(Motor motor) {
        if (motor.curve().isEmpty()) {
            add(
                    "There is no motor curve: the continuous torque M_op and the proven peak are derived from the"
                            + " rating rows. The voltage limit on peak torque near n1N is not known.",
                    "Eine Motorkennlinie fehlt: Dauermoment M_op und belegtes Spitzenmoment sind aus den"
                            + " Auswahlzeilen abgeleitet. Die Spannungsgrenze nahe n1N ist nicht bekannt.");
        }
        Figure efficiency = motor.efficiency();
        if (efficiency.origin().source() == Source.ASSUMED) {
            add(
                    "The efficiency {} is assumed. {}",
                    "Der Wirkungsgrad {} ist angenommen. {}",
                    efficiency.value(),
                    efficiency.origin().detail());
        }
        if (rules.cycleFactor.isPresent()) {
            add(
                    "It is assumed that fB_ZB ({}) divides M2acc; the tables do not show how it is applied.",
                    "Angenommen ist, dass M2acc durch fB_ZB ({}) geteilt wird; die Tabellen zeigen das nicht.",
                    rules.cycleFactor.get().value());
        }
        if (drive.options().brake()) {
            add(
                    "The brake's holding torque, inertia and mass are not in the tables, and are not counted.",
                    "Haltemoment, Trägheit und Masse der Bremse fehlen in den Tabellen und sind nicht berücksichtigt.");
        }
    }

    /** Peaks that a check by means lets through. */
    private void peaks() {
        Check axial = sizing.check(CheckKind.AXIAL_FORCE).orElseThrow();
        double peak = rules.cycle.forces().peakAxial();
        if (axial.status() != Status.FAIL && !Check.holds(peak, axial.limit().orElse(peak))) {
            add(
                    "The axial force is checked by its cubic mean. Its peak of {} N is over the limit of {} N.",
                    "Die Axialkraft ist mit ihrem kubischen Mittel geprüft. Die Spitze von {} N liegt über {} N.",
                    peak,
                    axial.limit().orElseThrow());
        }
        Check speed = sizing.check(CheckKind.MEAN_INPUT_SPEED).orElseThrow();
        double worst = rules.window.hotStretches().stream()
                        .mapToDouble(Heat::meanSpeed)
                        .max()
                        .orElse(0)
                * drive.ratio().orElse(0);
        if (speed.status() == Status.PASS && worst > speed.limit().orElseThrow()) {
            add(
                    "In the worst {} min the mean input speed is {} rpm, which is over its limit for the whole cycle.",
                    "In den ungünstigsten {} min liegt die mittlere Eintriebsdrehzahl mit {} 1/min über der Grenze.",
                    rules.windowMinutes,
                    worst);
        }
    }

    private void operation() {
        Optional<Figure> fkmAbove = series.constant("fkm_above_ed_percent");
        if (fkmAbove.isPresent() && rules.window.dutyCycle() > fkmAbove.get().value() / 100) {
            add(
                    "Order FKM shaft seals: the duty cycle is above {} %.",
                    "FKM-Wellendichtringe bestellen: Die Einschaltdauer liegt über {} %.",
                    fkmAbove.get().value());
        }
        rules.ratedShaft.ifPresent(shaft -> add(
                "M2acc holds for shaft {} only, which is the one to choose for cyclic operation.",
                "M2acc gilt nur für Welle {}, die sich für Zyklusbetrieb empfiehlt.",
                shaft));
        if (rules.duty.emergency().torque().isPresent()) {
            series.constant("emergency_load_changes")
                    .ifPresent(count -> add(
                            "The emergency-off limits hold for {} stops in the drive's life.",
                            "Die NOT-AUS-Grenzen gelten für {} Stopps während der Lebensdauer.",
                            count.value()));
        }
    }

    private void smallAngles() {
        OptionalDouble swing = rules.cycle.rhythm().swing();
        Optional<Figure> least = series.constant("reversing_min_deg");
        Optional<Figure> most = series.constant("reversing_max_deg");
        if (swing.isEmpty() || least.isEmpty() || most.isEmpty()) {
            return;
        }
        if (Check.holds(swing.getAsDouble(), least.get().value())) {
            add(
                    "The output only swings by ±{}°. Reversing within ±{}° needs the manufacturer's consent, since the"
                            + " gears may not be lubricated.",
                    "Der Abtrieb schwenkt nur um ±{}°. Reversierbetrieb bis ±{}° ist wegen der Schmierung beim"
                            + " Hersteller anzufragen.",
                    swing.getAsDouble(),
                    least.get().value());
        } else if (Check.holds(swing.getAsDouble(), most.get().value())) {
            add(
                    "The output only swings by ±{}°. If it lies horizontally, set its middle position as the catalogue"
                            + " shows for reversing operation, so that the gears are lubricated.",
                    "Der Abtrieb schwenkt nur um ±{}°. Bei waagerechtem Einbau die Mittellage so wählen, wie der"
                            + " Katalog sie für Reversierbetrieb zeigt, damit die Verzahnung geschmiert wird.",
                    swing.getAsDouble());
        }
    }

    private void mounting() {
        Optional<String> screws = series.property("screw_class");
        Optional<String> bore = series.property("pilot_bore_fit");
        if (screws.isPresent() && bore.isPresent()) {
            add(
                    "The limits need screws of class {}, and the pilot seated in a bore of fit {}.",
                    "Die Grenzwerte setzen Schrauben der Klasse {} und einen Passrand in einer Bohrung {} voraus.",
                    screws.get(),
                    bore.get());
        }
    }

    private void add(String english, String german, Object... arguments) {
        notes.add(Phrase.of(english, german, arguments));
    }
}

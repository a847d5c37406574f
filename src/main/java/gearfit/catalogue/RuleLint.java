package gearfit.catalogue;

import gearfit.base.BadInputException;
import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Wording;
import gearfit.catalogue.table.Assumptions;
import gearfit.catalogue.table.CatalogueRow;
import gearfit.catalogue.table.FactorSteps;
import gearfit.catalogue.table.TableFile;
import gearfit.catalogue.table.TableKind;
import gearfit.input.Problems;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Whether sizing can use a series' properties and factors: known names, plausible values, and no gaps. */
final class RuleLint {
    /** A number that sizing reads, and what it can plausibly be. */
    private record Range(String name, double least, double most) {}

    private static final List<Range> REQUIRED = List.of(
            new Range("K0", 0.1, 1),
            new Range("K_exponent", 1, 5),
            new Range("ed_window_min", 1, 1440),
            new Range("rest_threshold_min", 0, 1440),
            new Range("thermal_above_ed_percent", 0, 99),
            new Range("max_ambient_C", 0, 100),
            new Range("shaft_load_speed_rpm", 1, 1000),
            new Range("emergency_force_factor", 1, 5),
            new Range("life_ed_percent", 1, 100));
    private static final List<Range> OPTIONAL = List.of(
            new Range("min_ambient_C", -60, 40),
            new Range("max_altitude_m", 0, 10_000),
            new Range("fkm_above_ed_percent", 0, 100),
            new Range("emergency_load_changes", 1, 1e9),
            new Range("reversing_min_deg", 0, 360),
            new Range("reversing_max_deg", 0, 360));
    private static final Range EFFICIENCY = new Range("eta", 0.1, 1);

    private static final List<String> FACTORS = List.of("fB_op", "fB_t", "fB_T", "fB_ZB", "a_thEL", "eta", "L10h");
    private static final List<String> MODES = List.of("continuous", "cyclic", "reversing");
    private static final List<String> POSITIONS = List.of("EL1", "EL2", "EL3", "EL4", "EL5", "EL6");
    private static final List<String> AXIAL_RULES = List.of("peak", "cubic mean");
    private static final double ANY_LOAD = Double.POSITIVE_INFINITY;

    private final Catalogue catalogue;
    private final Series series;
    private final Problems problems;

    private RuleLint(Catalogue catalogue, Series series, Problems problems) {
        this.catalogue = catalogue;
        this.series = series;
        this.problems = problems;
    }

    static void check(Catalogue catalogue, Series series, Problems problems) {
        RuleLint lint = new RuleLint(catalogue, series, problems);
        long before = problems.count();
        lint.checkRows();
        // A series without ratings serves for shapes, and need not have the rules.
        if (problems.count() == before
                && !series.tables().rows(TableKind.RATINGS).isEmpty()) {
            problems.check(lint::checkGaps);
        }
    }

    private void checkRows() {
        List<CatalogueRow> properties = series.tables().rows(TableKind.PROPERTIES);
        List<String> names = properties.stream().anyMatch(RuleLint::isUsers) ? builtInProperties() : List.of();
        properties.forEach(row -> problems.check(() -> checkProperty(row, names)));
        Stream.concat(REQUIRED.stream(), OPTIONAL.stream())
                .forEach(range ->
                        problems.check(() -> series.constant(range.name()).ifPresent(value -> require(range, value))));
        series.tables().rows(TableKind.FACTORS).forEach(row -> problems.check(() -> checkFactor(row)));
        series.tables().rows(TableKind.ASSUMED).stream()
                .filter(RuleLint::isUsers)
                .forEach(rule -> problems.check(() -> checkAssumed(rule)));
    }

    private List<String> builtInProperties() {
        return catalogue.series().stream()
                .flatMap(each -> TableFile.builtIn(TableKind.PROPERTIES, each.id()).rows().stream())
                .map(row -> row.text("property"))
                .distinct()
                .toList();
    }

    private static void checkProperty(CatalogueRow row, List<String> names) {
        String name = row.text("property");
        if (isUsers(row) && !names.contains(name)) {
            throw row.error(Messages.text(
                    "catalogue.noPropertyDidYou", Wording.quote(name), Wording.or(Wording.nearest(name, names, 2))));
        }
        String value = row.text("value");
        if (name.equals("axial_force") && !AXIAL_RULES.contains(value)) {
            throw row.error(
                    Messages.text("catalogue.axialForceCannotUse", Wording.quote(value), Wording.or(AXIAL_RULES)));
        }
    }

    private void checkFactor(CatalogueRow row) {
        String name = row.text("factor");
        if (!FACTORS.contains(name)) {
            throw row.error(Messages.text("catalogue.unknownFactor", Wording.quote(name), Wording.or(FACTORS)));
        }
        String when = row.textOr("when", "");
        List<String> cases = cases(name);
        if (cases.isEmpty() ? !when.isEmpty() : !cases.contains(when)) {
            throw row.error(
                    cases.isEmpty()
                            ? Messages.text("catalogue.noCaseLeaveOut", name, Wording.quote(when))
                            : Messages.text("catalogue.noCaseSetWhen", name, Wording.quote(when), Wording.or(cases)));
        }
        if (name.equals("L10h")) {
            require(new Range(name, 0, 1e6), row.figure("value"));
        } else {
            TableLint.requirePositive(row, List.of("value"));
            require(name.equals("eta") ? EFFICIENCY : new Range(name, 0.5, 10), row.figure("value"));
        }
        if (row.has("up_to") && List.of("eta", "a_thEL").contains(name)) {
            throw row.error(Messages.text("catalogue.doesNotDependLoad", name));
        }
        checkRising(row, name, when);
    }

    /** A load between two steps gets the higher step, which is on the safe side only if the factor never falls. */
    private void checkRising(CatalogueRow row, String name, String when) {
        Optional<CatalogueRow> next =
                FactorSteps.of(series.tables(), name, when).after(row);
        if (next.isPresent() && next.get().number("value") < row.number("value")) {
            throw (isUsers(row) ? row : next.get())
                    .error(Messages.text(
                            "catalogue.fallsAboveGiveOther",
                            name,
                            row.text("value"),
                            next.get().text("value"),
                            row.text("up_to")));
        }
    }

    /** Refuses an assumed constant that sizing would never read. */
    private void checkAssumed(CatalogueRow rule) {
        String symbol = rule.text("symbol");
        boolean efficiency = symbol.startsWith("eta_");
        boolean ofWholeSeries = OPTIONAL.stream().anyMatch(range -> range.name().equals(symbol));
        if (ofWholeSeries && (rule.has("sizes") || rule.has("type"))) {
            throw rule.error(Messages.text("catalogue.holdsWholeSeriesLeave", symbol));
        }
        boolean printed = efficiency
                ? series.factor("eta", symbol.substring("eta_".length()), 0).isPresent()
                : ofWholeSeries && series.property(symbol).isPresent();
        if (printed && Assumptions.seriesOf(rule).contains(series.id())) {
            throw rule.error(Messages.text(
                    "catalogue.notAssumedSetSeries", symbol, series, efficiency ? "factors" : "properties"));
        }
    }

    private void checkGaps() {
        REQUIRED.stream()
                .filter(range -> series.constant(range.name()).isEmpty())
                .forEach(range -> lacks(range.name(), "properties"));
        MODES.forEach(mode -> requireFactor("fB_op", mode, ANY_LOAD));
        requireFactor("fB_t", "", 24);
        series.constant("max_ambient_C").ifPresent(most -> requireFactor("fB_T", "convection", most.value()));
        // These two factors are optional, and count as 1 in a series that has no row for them.
        if (hasFactor("fB_ZB")) {
            requireFactor("fB_ZB", "", ANY_LOAD);
        }
        if (hasFactor("a_thEL")) {
            POSITIONS.forEach(position -> requireFactor("a_thEL", position, ANY_LOAD));
        }
        series.gearUnits().forEach(unit -> require(EFFICIENCY, series.efficiency(unit)));
    }

    private boolean hasFactor(String name) {
        return series.tables().rows(TableKind.FACTORS).stream().anyMatch(row -> row.is("factor", name));
    }

    private void requireFactor(String name, String when, double load) {
        if (series.factor(name, when, load).isEmpty()) {
            String row = (name + " " + when).strip();
            lacks(
                    Double.isFinite(load)
                            ? Messages.text("catalogue.aRowUpTo", row, Phrase.number(Decimals.plain(load)))
                            : Messages.text("catalogue.rowWithoutUp", row),
                    "factors");
        }
    }

    private void lacks(String what, String table) {
        String place = Stream.of(TableKind.FACTORS, TableKind.PROPERTIES, TableKind.RATINGS)
                .flatMap(kind -> series.tables().rows(kind).stream())
                .filter(RuleLint::isUsers)
                .findFirst()
                .map(row -> row.place() + ": ")
                .orElse("");
        problems.add(place + Messages.text("catalogue.lacksAddTable", series, what, table));
    }

    private static List<String> cases(String factor) {
        return switch (factor) {
            case "fB_op" -> MODES;
            case "fB_T" -> List.of("convection", "forced");
            case "a_thEL" -> POSITIONS;
            case "eta" -> List.of("1-stage", "2-stage", "3-stage", "4-stage", "5-stage", "6-stage");
            default -> List.of();
        };
    }

    private static void require(Range range, Figure figure) {
        if (figure.value() < range.least() || figure.value() > range.most()) {
            throw new BadInputException(Messages.text(
                    "catalogue.valueOutOfRange",
                    figure.origin(),
                    range.name(),
                    Phrase.number(Decimals.plain(figure.value())),
                    Phrase.number(Decimals.plain(range.least())),
                    Phrase.number(Decimals.plain(range.most()))));
        }
    }

    private static boolean isUsers(CatalogueRow row) {
        return row.origin().source() == Source.USER;
    }
}

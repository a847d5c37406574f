package gearfit.catalogue;

import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.catalogue.table.CatalogueRow;
import gearfit.catalogue.table.TableFile;
import gearfit.catalogue.table.TableKind;
import gearfit.input.Problems;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The rules that all tables obey, ours and the user's. */
final class TableLint {
    private final Catalogue catalogue;
    private final Problems problems;

    private TableLint(Catalogue catalogue, Problems problems) {
        this.catalogue = catalogue;
        this.problems = problems;
    }

    static void checkAll(Catalogue catalogue, Problems problems) {
        TableLint lint = new TableLint(catalogue, problems);
        for (Series series : catalogue.series()) {
            lint.checkFigures(series);
            lint.checkShapes(series);
        }
    }

    /** Checks only what the user's tables touch, since this runs before every command that uses them. */
    static void checkUserTables(Catalogue catalogue, Problems problems) {
        TableLint lint = new TableLint(catalogue, problems);
        List<TableFile> tables = catalogue.store().userTables();
        lint.checkDuplicates(tables);
        lint.checkAssumptions();
        lint.checkCurves();
        Set<TableKind> withoutShape =
                Set.of(TableKind.RATINGS, TableKind.SHAFT_LOADS, TableKind.FACTORS, TableKind.MOTOR_CURVES);
        for (Series series : catalogue.series()) {
            List<TableKind> touched = tables.stream()
                    .filter(table -> table.series().isEmpty() || table.series().equals(series.id()))
                    .map(TableFile::kind)
                    .filter(kind -> kind != TableKind.MOTOR_CURVES)
                    .toList();
            if (!touched.isEmpty()) {
                lint.checkFigures(series);
            }
            if (!withoutShape.containsAll(touched)) {
                lint.checkShapes(series);
            }
        }
    }

    private void checkDuplicates(List<TableFile> tables) {
        Map<String, CatalogueRow> seen = new HashMap<>();
        for (TableFile table : tables) {
            for (CatalogueRow row : table.rows()) {
                CatalogueRow first = seen.putIfAbsent(table.series() + table.kind() + row.key(table.kind()), row);
                if (first != null) {
                    problems.add(Messages.text("catalogue.sameRowStandsKeep", row.place(), first.place()));
                }
            }
        }
    }

    private void checkAssumptions() {
        List<String> symbols = TableFile.builtIn(TableKind.ASSUMED, "").rows().stream()
                .map(rule -> rule.text("symbol"))
                .distinct()
                .toList();
        for (CatalogueRow rule : catalogue.store().shared(TableKind.ASSUMED)) {
            problems.check(() -> {
                if (!symbols.contains(rule.text("symbol"))) {
                    throw rule.error(Messages.text(
                            "catalogue.noAssumedValueDid",
                            Wording.quote(rule.text("symbol")),
                            Wording.or(Wording.nearest(rule.text("symbol"), symbols, 2))));
                }
                if (!rule.has("value") && !rule.has("of")) {
                    throw rule.error(Messages.text("catalogue.valueMissingAddRow"));
                }
                if (rule.origin().source() == Source.USER && !appliesToAnyUnit(rule)) {
                    throw rule.error(Messages.text("catalogue.noGearUnitSeries"));
                }
            });
        }
    }

    private boolean appliesToAnyUnit(CatalogueRow rule) {
        return catalogue.series().stream()
                .anyMatch(series -> series.gearUnits().stream()
                        .anyMatch(unit ->
                                series.tables().assumptions(unit).rules().contains(rule)));
    }

    private void checkCurves() {
        Map<List<String>, List<CatalogueRow>> curves = catalogue.store().shared(TableKind.MOTOR_CURVES).stream()
                .collect(Collectors.groupingBy(
                        row -> row.key(TableKind.MOTOR_CURVES).subList(0, 2)));
        curves.values().forEach(points -> problems.check(() -> checkCurve(points)));
    }

    private void checkCurve(List<CatalogueRow> points) {
        CatalogueRow first = points.get(0);
        String motor = first.text("motor");
        if (catalogue.series().stream()
                .noneMatch(
                        series -> series.tables().find(TableKind.MOTORS, motor).isPresent())) {
            throw first.error(Messages.text("catalogue.noSeriesMotorSee", Wording.quote(motor)));
        }
        requirePositive(first, List.of("winding_rpm"));
        for (CatalogueRow point : points) {
            if (point.number("continuous_Nm") < 0 || point.number("peak_Nm") < point.number("continuous_Nm")) {
                throw point.error(Messages.text("catalogue.peakNmMustLeast"));
            }
        }
        if (points.size() < 2 || MotorCurve.from(points).points().get(0).speed() != 0) {
            throw first.error(Messages.text("catalogue.curveNeedsPointSpeed", motor));
        }
    }

    private void checkFigures(Series series) {
        for (CatalogueRow row : series.tables().rows(TableKind.RATINGS)) {
            problems.check(() -> RatingLint.check(new Rating(series, row)));
        }
        for (CatalogueRow row : series.tables().rows(TableKind.SHAFT_LOADS)) {
            problems.check(() -> {
                checkBearing(series, row);
                requirePositive(row, List.of("size", "z2", "F2ax100", "F2rad100", "F2rad_acc", "M2k100", "M2k_acc"));
                requireOrder(row, "F2rad100", "F2rad_acc");
                requireOrder(row, "M2k100", "M2k_acc");
            });
        }
        RuleLint.check(catalogue, series, problems);
    }

    /** A row for another bearing than the code's would never be read. */
    private static void checkBearing(Series series, CatalogueRow row) {
        List<String> letters = series.tables().rows(TableKind.LETTERS).stream()
                .filter(letter -> letter.is("position", "bearing"))
                .map(letter -> letter.text("letter"))
                .toList();
        String bearing = row.textOr("bearing", "");
        if (letters.isEmpty() ? !bearing.isEmpty() : !letters.contains(bearing)) {
            throw row.error(
                    letters.isEmpty()
                            ? Messages.text("catalogue.noBearingLeaveOut", series, Wording.quote(bearing))
                            : Messages.text(
                                    "catalogue.noBearingSetBearing",
                                    series,
                                    Wording.quote(bearing),
                                    Wording.or(letters)));
        }
    }

    /** Reports the first fault of each gear unit, since its other motors would only repeat it. */
    private void checkShapes(Series series) {
        for (CatalogueRow row : series.tables().rows(TableKind.PAIRINGS)) {
            problems.check(() -> {
                if (series.tables().find(TableKind.GEAR_UNITS, row.text("type")).isEmpty()) {
                    throw row.error(Messages.text("catalogue.noGearUnitAdd", series, row.text("type")));
                }
            });
        }
        for (CatalogueRow row : series.tables().rows(TableKind.GEAR_UNITS)) {
            problems.check(() -> {
                GearUnit unit = GearUnit.from(row);
                if (series.motors(unit).isEmpty()) {
                    throw row.error(Messages.text("catalogue.noMotorAddRow", unit.type()));
                }
                for (String motor : series.motors(unit)) {
                    for (Letter shaft : series.letters("shaft", unit)) {
                        DriveOptions options = DriveOptions.standard()
                                .withShaft(shaft.letter())
                                .withBrake(true);
                        DimensionLint.check(series.pairing(unit, motor).with(options));
                    }
                }
            });
        }
    }

    static void requirePositive(CatalogueRow row, List<String> columns) {
        for (String column : columns) {
            if (row.number(column) <= 0) {
                throw row.error(Messages.text("catalogue.valueNotAboveZero", column, row.text(column)));
            }
        }
    }

    static void requireOrder(CatalogueRow row, String smaller, String larger) {
        if (row.number(smaller) > row.number(larger)) {
            throw row.error(Messages.text(
                    "catalogue.aboveCheckOrderColumns", smaller, row.text(smaller), larger, row.text(larger)));
        }
    }
}

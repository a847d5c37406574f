package gearfit.catalogue;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.catalogue.table.CatalogueRow;
import gearfit.catalogue.table.TableFile;
import gearfit.catalogue.table.TableKind;
import gearfit.catalogue.table.TableStore;
import gearfit.catalogue.table.TypeCode;
import gearfit.input.Problems;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The tables of all series. Each is read when first needed; an instance can be shared between threads. */
public final class Catalogue {
    private final TableStore store;
    private final List<Series> series;

    /** One instance, made on first use, so that no table is read twice. */
    private static final class BuiltIn {
        static final Catalogue CATALOGUE = new Catalogue(new TableStore(List.of()));
    }

    Catalogue(TableStore store) {
        this.store = store;
        this.series = store.shared(TableKind.SERIES).stream()
                .map(row -> new Series(store, row))
                .toList();
    }

    /** The tables that ship with the program. */
    public static Catalogue builtIn() {
        return BuiltIn.CATALOGUE;
    }

    /** The built-in tables with the user's over them. Tables that fail the lint are refused. */
    public static Catalogue withUserTables(Path folder) {
        Problems problems = new Problems();
        Catalogue catalogue = new Catalogue(new TableStore(UserTables.read(folder, problems)));
        problems.throwIfAny();
        TableLint.checkUserTables(catalogue, problems);
        problems.throwIfAny();
        return catalogue;
    }

    /** How many rows the user's tables give, by table, as "P3G ratings". */
    public Map<String, Integer> userRowCounts() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (TableFile table : store.userTables()) {
            String name = (table.series() + " " + table.kind().id()).strip();
            counts.merge(name, table.rows().size(), Integer::sum);
        }
        return counts;
    }

    public List<Series> series() {
        return series;
    }

    /** The series with this id, in any letter case. */
    public Series series(String id) {
        return series.stream()
                .filter(each -> each.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        Messages.text("catalogue.noSeriesUse", Wording.quote(id), Wording.or(series))));
    }

    /** The drive that a type code names, in any spelling. */
    public Drive drive(String code, DriveOptions options) {
        TypeCode parsed = TypeCode.parse(code);
        return DriveResolver.resolve(DriveResolver.seriesOf(series, parsed), parsed, options);
    }

    public Drive drive(String code) {
        return drive(code, DriveOptions.standard());
    }

    /** The same drive with the figures of these tables, whichever tables it came from. */
    public Drive own(Drive drive) {
        return series.contains(drive.series()) ? drive : drive(drive.code(), drive.options());
    }

    /** Every gear unit of every series with every motor that fits it. */
    public List<Drive> pairings() {
        return series.stream().flatMap(each -> each.pairings().stream()).toList();
    }

    public List<Rating> ratings() {
        return series.stream().flatMap(each -> each.ratings().stream()).toList();
    }

    /** The curve that the user's tables give for a motor's winding; the built-in tables have none. */
    public Optional<MotorCurve> motorCurve(String motor, double winding) {
        List<CatalogueRow> points = store.shared(TableKind.MOTOR_CURVES).stream()
                .filter(row -> row.is("motor", motor) && row.number("winding_rpm") == winding)
                .toList();
        return points.isEmpty() ? Optional.empty() : Optional.of(MotorCurve.from(points));
    }

    TableStore store() {
        return store;
    }
}

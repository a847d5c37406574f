package gearfit.catalogue.user;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.catalogue.Catalogue;
import gearfit.catalogue.table.CatalogueRow;
import gearfit.catalogue.table.TableFile;
import gearfit.catalogue.table.TableKind;
import gearfit.input.Problems;
import gearfit.input.grid.Grid;
import gearfit.input.table.Column;
import gearfit.input.table.Table;
import gearfit.input.table.TableReader;
import gearfit.input.table.TableRow;
import gearfit.input.text.UserFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads one of the user's tables from CSV or XLSX: motor curves, assumed values or rating rows. */
public final class UserSheet {
    private static final List<Column> CURVE = List.of(
            Column.required("motor"),
            Column.required("winding_rpm", "winding", "n1N"),
            Column.required("speed_rpm", "speed"),
            Column.required("continuous_Nm", "continuous"),
            Column.required("peak_Nm", "peak"));
    private static final List<Column> ASSUMED = List.of(
            Column.required("symbol"),
            Column.required("value"),
            Column.optional("series"),
            Column.optional("sizes", "size"),
            Column.optional("type"));
    private static final Set<String> TEXTS = Set.of("motor", "symbol", "series", "sizes", "type");
    private static final Set<String> UNITS = Set.of("", "rpm", "1/min", "Nm", "nm", "NM", "RPM", "mm");

    private UserSheet() {}

    public static List<TableFile> read(Path path, Catalogue known, Problems problems) {
        UserFile file = UserFile.open(path);
        return byHeadings(file, TableKind.MOTOR_CURVES, CURVE, problems)
                .or(() -> byHeadings(file, TableKind.ASSUMED, ASSUMED, problems))
                .map(List::of)
                .orElseGet(() -> PastedRatings.read(Grid.open(file), known, problems));
    }

    private static Optional<TableFile> byHeadings(
            UserFile file, TableKind kind, List<Column> columns, Problems problems) {
        return TableReader.tryRead(file, columns).map(table -> {
            table.misspeltColumns().forEach(problems::add);
            checkUnits(table, columns);
            List<CatalogueRow> rows = new ArrayList<>();
            table.rows().forEach(row -> problems.check(() -> rows.add(row(row, kind, columns))));
            return new TableFile(kind, "", rows);
        });
    }

    private static void checkUnits(Table table, List<Column> columns) {
        for (Column column : columns) {
            table.heading(column)
                    .filter(heading -> !UNITS.contains(heading.unit()))
                    .ifPresent(heading -> {
                        throw table.error(Messages.text("catalogue.columnAnotherUnitUse", heading.text()));
                    });
        }
    }

    private static CatalogueRow row(TableRow row, TableKind kind, List<Column> columns) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Column column : columns) {
            (column.isRequired() ? Optional.of(row.get(column)) : row.find(column))
                    .ifPresent(cell -> texts.put(
                            column.name(),
                            TEXTS.contains(column.name()) ? cell.text() : Decimals.plain(cell.number())));
        }
        return UserDocument.normalised(row.where(), kind, texts);
    }
}

package gearfit.parts;

import gearfit.base.BadInputException;
import gearfit.base.Decimals;
import gearfit.base.Wording;
import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.input.Cell;
import gearfit.input.Column;
import gearfit.input.Documents;
import gearfit.input.Problems;
import gearfit.input.Table;
import gearfit.input.TableRow;
import gearfit.input.Tables;
import gearfit.input.UserFile;
import gearfit.layout.Layout;
import gearfit.layout.PlacedDrive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads a text file with a code on each line, a CSV or XLSX sheet with a column of codes, or a layout. */
public final class PartsListReader {
    private static final Column CODE = Column.required("code", "type code", "Typenbezeichnung", "type", "Typ");
    private static final Column NAME = Column.optional("name", "Benennung");
    private static final Column QUANTITY = Column.optional("quantity", "qty", "Menge", "Anzahl", "Stück", "Stückzahl");
    private static final Column DUTY = Column.optional("duty", "Lastzyklus");
    private static final Column SEALS = Column.optional("seals", "Dichtringe");
    private static final Column MOUNTING = Column.optional("mounting position", "Einbaulage");
    private static final List<Column> OPTIONS = List.of(
            Column.optional("shaft", "Welle"),
            Column.optional("bearing", "Lager", "Lagerung"),
            Column.optional("brake", "Bremse"),
            Column.optional("encoder", "Geber"),
            Column.optional("connector", "Stecker"),
            Column.optional("side", "Seite"),
            Column.optional("detail"),
            Column.optional("clearance", "Freiraum"));

    private final Catalogue catalogue;
    private final Path file;
    private final DriveOptions defaults;

    private PartsListReader(Catalogue catalogue, Path file, DriveOptions defaults) {
        this.catalogue = catalogue;
        this.file = file;
        this.defaults = defaults;
    }

    /** Reads every row that can be read. The defaults hold where a row leaves an option empty. */
    public static PartsList read(Catalogue catalogue, Path file, DriveOptions defaults) {
        UserFile content = UserFile.open(file);
        if (Documents.isDocument(content)) {
            Path folder = file.resolveSibling("");
            return ofLayout(Layout.read(Documents.read(content), folder, catalogue), file, defaults);
        }
        List<Column> columns = new ArrayList<>(List.of(CODE, NAME, QUANTITY, DUTY, SEALS, MOUNTING));
        columns.addAll(OPTIONS);
        Table table = Tables.readList(content, columns);
        // A lost brake or shaft column would give wrong parts without a word.
        if (!table.misspeltColumns().isEmpty()) {
            throw new BadInputException(table.misspeltColumns());
        }
        table.heading(OPTIONS.get(OPTIONS.size() - 1))
                .filter(heading -> !heading.unit().isEmpty() && !heading.unit().equalsIgnoreCase("mm"))
                .ifPresent(heading -> {
                    throw table.error("the column " + Wording.quote(heading.text()) + " must be in mm.");
                });
        PartsListReader reader = new PartsListReader(catalogue, file, defaults);
        Problems problems = new Problems();
        List<Position> positions = new ArrayList<>();
        table.rows().forEach(row -> problems.check(() -> positions.add(reader.position(row))));
        return new PartsList(positions, problems.messages(), table.warnings());
    }

    private static PartsList ofLayout(Layout layout, Path file, DriveOptions defaults) {
        List<Position> positions = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (PlacedDrive placed : layout.drives()) {
            String place = file + ", drive " + Wording.quote(placed.name());
            try {
                positions.add(Position.of(placed, place)
                        .withOptions(defaults.overriddenBy(placed.drive().options())));
            } catch (BadInputException e) {
                problems.add(place + ": " + e.getMessage());
            }
        }
        if (layout.drives().isEmpty()) {
            problems.add(file + " holds no drives. Add one to its list of drives.");
        }
        return new PartsList(positions, problems, List.of());
    }

    private Position position(TableRow row) {
        String code = row.get(CODE).text();
        DriveOptions options = options(row);
        Drive drive = placed(row, () -> catalogue.drive(code, options));
        return new Position(
                text(row, NAME),
                drive,
                row.find(QUANTITY).map(PartsListReader::quantity).orElse(1),
                row.find(DUTY).map(cell -> cell.fileIn(file.resolveSibling(""))),
                text(row, SEALS),
                text(row, MOUNTING),
                row.place());
    }

    private DriveOptions options(TableRow row) {
        DriveOptions options = defaults;
        for (Column column : OPTIONS) {
            Optional<String> value = row.find(column).map(cell -> switch (column.name()) {
                case "brake" -> cell.flag() ? "yes" : "no";
                case "clearance" -> Decimals.plain(cell.number());
                default -> cell.text().matches("[-–]") ? "" : cell.text();
            });
            if (value.isPresent()) {
                DriveOptions before = options;
                options = placed(row, () -> before.with(column.name(), value.get()));
            }
        }
        return options;
    }

    private static int quantity(Cell cell) {
        if (cell.integer() < 1) {
            throw cell.error("the quantity must be 1 or more. Correct it, or delete the row.");
        }
        return cell.integer();
    }

    private static String text(TableRow row, Column column) {
        return row.find(column).map(Cell::text).orElse("");
    }

    private static <T> T placed(TableRow row, Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException e) {
            throw row.error(String.join(" ", e.problems()));
        }
    }
}

package gearfit.parts;

import gearfit.base.BadInputException;
import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.input.Documents;
import gearfit.input.Problems;
import gearfit.input.grid.Cell;
import gearfit.input.table.Column;
import gearfit.input.table.Table;
import gearfit.input.table.TableReader;
import gearfit.input.table.TableRow;
import gearfit.input.text.UserFile;
import gearfit.layout.Layout;
import gearfit.layout.PlacedDrive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Reads a text file with a code on each line, a CSV or XLSX sheet with a column of codes, or a layout. */
public final class PartsListReader {
    private static final Pattern WITH_BRAKE =
            Pattern.compile("(?iU)(\\b(with|mit|in[ck]l\\.?)|\\+) ?(a )?(holding |halte)?(brake|bremse)\\b");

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
        Table table = TableReader.readList(content, PartsColumns.ALL);
        PartsColumns.requireNoneLost(table);
        PartsListReader reader = new PartsListReader(catalogue, file, defaults);
        Problems problems = new Problems();
        List<Position> positions = new ArrayList<>();
        table.rows().forEach(row -> problems.check(() -> positions.add(reader.position(row))));
        return new PartsList(positions, problems.messages(), PartsColumns.warnings(table));
    }

    private static PartsList ofLayout(Layout layout, Path file, DriveOptions defaults) {
        List<Position> positions = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (PlacedDrive placed : layout.drives()) {
            String place = Messages.text("parts.drive", file, Wording.quote(placed.name()));
            try {
                positions.add(Position.of(placed, place)
                        .withOptions(defaults.overriddenBy(placed.drive().options())));
            } catch (BadInputException e) {
                problems.add(place + ": " + e.getMessage());
            }
        }
        if (layout.drives().isEmpty()) {
            problems.add(Messages.text("parts.holdsNoDrivesAdd", file));
        }
        return new PartsList(positions, problems, List.of());
    }

    private Position position(TableRow row) {
        String code = row.get(PartsColumns.CODE).text();
        DriveOptions options = options(row);
        if (!options.brake()
                && row.find(PartsColumns.BRAKE).isEmpty()
                && row.texts().stream().anyMatch(WITH_BRAKE.asPredicate())) {
            throw row.error(Messages.text("parts.rowSpeaksBrakeWould"));
        }
        Drive drive = withPlaceInErrors(row, () -> catalogue.drive(code, options));
        return new Position(
                text(row, PartsColumns.NAME),
                drive,
                row.find(PartsColumns.QUANTITY).map(PartsListReader::quantity).orElse(1),
                row.find(PartsColumns.DUTY).map(cell -> cell.fileIn(file.resolveSibling(""))),
                text(row, PartsColumns.SEALS),
                text(row, PartsColumns.MOUNTING),
                row.place());
    }

    private DriveOptions options(TableRow row) {
        DriveOptions options = defaults;
        for (Column column : PartsColumns.OPTIONS) {
            Optional<String> value = row.find(column).map(cell -> switch (column.name()) {
                case "brake" -> cell.flag() ? "yes" : "no";
                case "clearance" -> Decimals.plain(cell.number());
                default -> cell.text().matches("[-–]") ? "" : cell.text();
            });
            if (value.isPresent()) {
                DriveOptions before = options;
                options = withPlaceInErrors(row, () -> before.with(column.name(), value.get()));
            }
        }
        return options;
    }

    private static int quantity(Cell cell) {
        if (cell.integer() < 1) {
            throw cell.error(Messages.text("parts.quantityMustMoreCorrect"));
        }
        return cell.integer();
    }

    private static String text(TableRow row, Column column) {
        return row.find(column).map(Cell::text).orElse("");
    }

    private static <T> T withPlaceInErrors(TableRow row, Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException e) {
            throw row.error(String.join(" ", e.problems()));
        }
    }
}

package gearfit.parts;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.input.table.Column;
import gearfit.input.table.Heading;
import gearfit.input.table.Table;
import gearfit.input.table.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The columns of a parts list, and what becomes of any others. */
final class PartsColumns {
    static final Column CODE = Column.required("code", "type code", "Typenbezeichnung", "type", "Typ");
    static final Column NAME = Column.optional("name", "Benennung");
    static final Column QUANTITY = Column.optional(
            "quantity", "qty", "pcs", "pieces", "Menge", "Anzahl", "Stück", "Stückzahl", "Stk", "Anz", "Stck");
    static final Column DUTY = Column.optional("duty", "Lastzyklus", "duty file", "Lastfall");
    static final Column SEALS = Column.optional("seals", "Dichtringe");
    static final Column MOUNTING = Column.optional("mounting position", "Einbaulage");
    static final Column BRAKE =
            Column.optional("brake", "holding brake", "with brake", "Bremse", "Haltebremse", "mit Bremse", "break");
    private static final Column CLEARANCE = Column.optional("clearance", "Freiraum");
    static final List<Column> OPTIONS = List.of(
            Column.optional("shaft", "Welle"),
            Column.optional("bearing", "Lager", "Lagerung"),
            BRAKE,
            Column.optional("encoder", "Geber"),
            Column.optional("connector", "connector position", "Stecker", "Steckerlage", "Steckerposition"),
            Column.optional("side", "output side", "Seite", "Abtriebsseite"),
            Column.optional("detail"),
            CLEARANCE);
    static final List<Column> ALL = Stream.concat(
                    Stream.of(CODE, NAME, QUANTITY, DUTY, SEALS, MOUNTING), OPTIONS.stream())
            .toList();

    private PartsColumns() {}

    /**
     * Refuses a list with an unread column that may mean an option or the quantity, since the order would be wrong
     * without a warning.
     */
    static void requireNoneLost(Table table) {
        List<String> problems = new ArrayList<>(table.misspeltColumns());
        if (problems.isEmpty()) {
            for (Heading heading : table.otherHeadings()) {
                Stream.concat(OPTIONS.stream(), Stream.of(QUANTITY))
                        .filter(column -> !table.has(column) && mentions(heading, column))
                        .findFirst()
                        .ifPresent(column -> problems.add(Messages.text(
                                "parts.columnNotReadRename",
                                table.place(),
                                Wording.quote(heading.text()),
                                column.name())));
            }
        }
        if (problems.isEmpty()) {
            QuantityColumns.unread(table).ifPresent(problems::add);
        }
        table.heading(CLEARANCE)
                .filter(heading -> !heading.unit().isEmpty() && !heading.unit().equalsIgnoreCase("mm"))
                .ifPresent(heading -> problems.add(
                        Messages.text("parts.columnMustMm", table.place(), Wording.quote(heading.text()))));
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
    }

    static List<String> warnings(Table table) {
        List<String> warnings = new ArrayList<>(table.warnings());
        List<TableRow> blank = table.rows().stream()
                .filter(row -> row.find(QUANTITY).isEmpty())
                .toList();
        if (!blank.isEmpty() && blank.size() < table.rows().size()) {
            String first = blank.get(0).place();
            warnings.add(
                    blank.size() == 1
                            ? Messages.text("parts.quantityEmptyCounts", first)
                            : Messages.text("parts.quantityEmptyCountsMore", first, blank.size() - 1));
        }
        List<String> unread = table.otherHeadings().stream()
                .filter(heading -> !QuantityColumns.ITEM_NUMBER.matches(heading))
                .map(Heading::text)
                .filter(text -> text.codePoints().anyMatch(Character::isLetter))
                .map(Wording::quote)
                .toList();
        if (!unread.isEmpty()) {
            warnings.add(Messages.text("parts.columnsNotRead", table.place(), Wording.and(unread)));
        }
        return warnings;
    }

    /** Whether the heading has one of the column's names as a word, or as the end of a German compound. */
    static boolean mentions(Heading heading, Column column) {
        return Stream.of(heading.text().toLowerCase(Locale.ROOT).split("\\P{L}+"))
                .anyMatch(word -> column.names().stream()
                        .anyMatch(name -> word.equalsIgnoreCase(name)
                                || (Character.isUpperCase(name.charAt(0))
                                        && word.endsWith(name.toLowerCase(Locale.ROOT)))));
    }
}

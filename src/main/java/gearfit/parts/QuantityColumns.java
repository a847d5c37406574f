package gearfit.parts;

import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.input.table.Column;
import gearfit.input.table.Heading;
import gearfit.input.table.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds an unread column of a parts list that could be the quantity, by what it holds. */
final class QuantityColumns {
    static final Column ITEM_NUMBER = Column.optional(
            "pos", "position", "item", "item no", "Pos.-Nr.", "no", "Nr", "lfd. Nr.", "line", "row", "Zeile");

    /** As "6", "6,000", "6x" or "6 Stk". Longer numbers are article numbers. */
    private static final Pattern COUNT = Pattern.compile(
            "(?i)[x×]?\\s*([1-9]\\d{0,3})(?:[.,]0+)?\\s*(?:[x×]|st(?:c?k|ück)?\\.?|pcs?\\.?|pieces?|ea|each|off)?");

    private static final Pattern SOMETHING_ELSE = Pattern.compile(
            "(?i).*(stock|lager|bestand|price|preis|cost|kosten|mass|weight|gewicht|\\bratio|übersetzung|winding|wicklung"
                    + "|speed|drehzahl|torque|moment|level|ebene|\\brev|index|version|year|jahr|week|woche|page|seite|size|größe|länge|length|\\bid\\b|artikel|article|part.?n[uo]|teile.?n[ur]|sachn).*|i");

    /** These count pieces, whatever else the heading names, as in "Lot size" or "Needed per year". */
    private static final Pattern COUNTS_PIECES = Pattern.compile(
            "(?i).*(\\blot|\\blos|batch|\\bneed|requir(ed|ement)|demand|bedarf|\\b(no\\.?|number) of|\\bper\\b|\\bpro\\b).*");

    private static final Pattern MEASURED = Pattern.compile(
            "(?i).*(price|preis|cost|kosten|mass|weight|gewicht|torque|moment|speed|drehzahl|length|länge|power|leistung).*");

    private static final Pattern COUNTING_UNIT = Pattern.compile(
            "(?i)|total|gesamt|sum(me)?|units?|einheit(en)?|me|uom|qty|nos?\\.?|#|-|sets?|satz|(.*/|p(er|ro) )(a|yr|year|jahr|machine|maschine|anlage)|p\\.?a\\.?");

    private QuantityColumns() {}

    /** The message for the first such column. */
    static Optional<String> unread(Table table) {
        boolean hasQuantity = table.has(PartsColumns.QUANTITY);
        long read = table.rows().stream()
                .flatMap(row -> row.find(PartsColumns.QUANTITY).stream())
                .flatMap(cell -> count(cell.text()).stream())
                .mapToLong(Integer::longValue)
                .sum();
        for (Map.Entry<Heading, List<String>> column : table.otherColumns().entrySet()) {
            Heading heading = column.getKey();
            List<Integer> counts = column.getValue().stream()
                    .flatMap(text -> count(text).stream())
                    .toList();
            if (2 * counts.size() < column.getValue().size()
                    || counts.stream().allMatch(count -> count == 1)
                    || isSomethingElse(heading, counts)) {
                continue;
            }
            String name = Wording.quote(heading.text());
            if (!hasQuantity) {
                return Optional.of(Messages.text("parts.columnNotReadQuantity", table.place(), name));
            }
            if (PartsColumns.mentions(heading, PartsColumns.QUANTITY)
                    && counts.stream().mapToLong(Integer::longValue).sum()
                            > Math.max(read, table.rows().size())) {
                return Optional.of(Messages.text(
                        "parts.columnMorePiecesOnly",
                        table.place(),
                        name,
                        Wording.quote(table.heading(PartsColumns.QUANTITY)
                                .orElseThrow()
                                .text())));
            }
        }
        return Optional.empty();
    }

    private static boolean isSomethingElse(Heading heading, List<Integer> counts) {
        boolean measures = !COUNTING_UNIT.matcher(heading.unit()).matches()
                && !COUNT.matcher("1" + heading.unit()).matches();
        if (!measures
                && COUNTS_PIECES.matcher(heading.name()).matches()
                && !MEASURED.matcher(heading.name()).matches()) {
            return false;
        }
        // "No." and a column without a heading number the rows only if they count up.
        boolean countsUp = List.of(1, 10, 100).contains(counts.get(0))
                && IntStream.range(1, counts.size())
                        .allMatch(row -> counts.get(row) - counts.get(row - 1) == counts.get(0));
        boolean vague = heading.name().matches("(?i)(no|nr)?\\.?|#");
        return vague
                ? countsUp
                : measures
                        || ITEM_NUMBER.matches(heading)
                        || SOMETHING_ELSE.matcher(heading.name()).matches();
    }

    private static Optional<Integer> count(String text) {
        Matcher count = COUNT.matcher(text);
        return count.matches() ? Optional.of(Integer.parseInt(count.group(1))) : Optional.empty();
    }
}

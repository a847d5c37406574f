package gearfit.catalogue.user;

import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.catalogue.table.TableKind;
import gearfit.input.grid.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The columns of a selection table: in the printed order, or as a pasted heading line names them. */
final class RatingColumns {
    private static final List<String> INLINE = List.of(
            "n2N",
            "M2N",
            "M2_0",
            "a_th",
            "S",
            "type",
            "M2acc",
            "M2NOT",
            "i",
            "i_exakt",
            "n1maxDB",
            "n1maxZB",
            "J1",
            "backlash",
            "C2",
            "m");
    private static final String ANY_SPEED = "n1max";
    /** Other spellings, among them the slips of text copied from a PDF. */
    private static final Map<String, String> SPELLINGS = Map.ofEntries(
            Map.entry("typ", "type"),
            Map.entry("code", "type"),
            Map.entry("ain", "a_th"),
            Map.entry("mzacc", "M2acc"),
            Map.entry("iexact", "i_exakt"),
            Map.entry("n1maxdbh", "n1maxDB"),
            Map.entry(ANY_SPEED, ANY_SPEED),
            Map.entry("δφ2", "backlash"),
            Map.entry("deltaphi2", "backlash"),
            Map.entry("dphi2", "backlash"),
            Map.entry("δφ2red", "backlash_reduced"),
            Map.entry("deltaphi2red", "backlash_reduced"),
            Map.entry("mass", "m"),
            Map.entry("notes", "note"),
            Map.entry("remark", "note"),
            Map.entry("remarks", "note"),
            Map.entry("comment", "note"),
            Map.entry("bemerkung", "note"),
            Map.entry("winding", "n1N"));

    private RatingColumns() {}

    static List<String> printed(boolean rightAngle) {
        List<String> columns = new ArrayList<>(INLINE);
        if (rightAngle) {
            columns.add(columns.indexOf("n1maxZB"), "n1maxDBV");
        }
        return columns;
    }

    static boolean isHeading(Row line) {
        List<String> named =
                line.texts().stream().flatMap(cell -> column(cell).stream()).toList();
        return named.contains("type") && named.contains("M2N");
    }

    /** The columns that a heading line names; an empty heading gives an empty name. */
    static List<String> named(Row line) {
        List<String> columns = new ArrayList<>();
        for (String cell : line.texts()) {
            String column = cell.isEmpty()
                    ? ""
                    : column(cell)
                            .orElseThrow(() -> line.error(Messages.text(
                                    "catalogue.headingNotKnownUse", Wording.quote(cell), String.join(" ", INLINE))));
            if (column.equals("J1") && cell.matches("(?i).*[\\[(]\\s*kg\\W*m.*")) {
                throw line.error(Messages.text("catalogue.inertiaInOtherUnit"));
            }
            columns.add(column);
        }
        // The page prints n1max two or three times, and tells them apart on the next line.
        List<String> speeds = columns.stream().filter(ANY_SPEED::equals).count() == 3
                ? List.of("n1maxDB", "n1maxDBV", "n1maxZB")
                : List.of("n1maxDB", "n1maxZB");
        speeds.stream()
                .filter(speed -> columns.contains(ANY_SPEED))
                .forEach(speed -> columns.set(columns.indexOf(ANY_SPEED), speed));
        for (String column : columns) {
            if (!column.isEmpty() && columns.indexOf(column) != columns.lastIndexOf(column)) {
                throw line.error(Messages.text("catalogue.twoColumnsNamedKeep", column));
            }
        }
        return columns;
    }

    private static Optional<String> column(String heading) {
        String plain = plain(heading);
        return TableKind.RATINGS.columns().stream()
                .filter(column -> plain(column).equals(plain))
                .findFirst()
                .or(() -> Optional.ofNullable(SPELLINGS.get(plain)));
    }

    private static String plain(String heading) {
        return heading.replaceAll("[\\[(].*|\\\\var|[^\\p{L}\\d]", "")
                .toLowerCase(Locale.ROOT)
                .replace('ϕ', 'φ');
    }
}

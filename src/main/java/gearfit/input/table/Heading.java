package gearfit.input.table;

import gearfit.base.Messages;
import gearfit.input.grid.Cell;
import gearfit.input.grid.Row;
import gearfit.input.text.TypedText;
import java.util.Locale;
import java.util.Set;

/**
 * A column's heading, split into a name and a unit: {@code Speed [rpm]}, {@code torque (Nm)}, {@code time_s},
 * {@code t/ms}, {@code Zeit in s}.
 *
 * @param text the heading as it is written
 * @param name the heading without its unit
 * @param unit the unit as it is written, or empty; from brackets it can be any text, so the caller must check it
 */
public record Heading(String text, String name, String unit) {
    private static final int LONGEST_UNIT = 12;
    private static final Set<String> UNITS = Set.of(
            ("s sec sek ms msec us µs μs ns min h hz rpm upm rps 1/min 1/s u/min u/s r/min rev/min rev/s min-1 min^-1"
                            + " min⁻¹ s-1 rad/s deg/s °/s grad/s deg ° rad arcmin nm knm mnm ncm n·m n*m n.m n-m lbft"
                            + " lbf·ft lbf-ft lb-ft lbin lb-in n kn dan lbf mm cm m µm m/s mm/s m/min kg kgm2 kgm² kgcm2"
                            + " kgcm² nm/arcmin % °c w kw db db(a) pcs stk")
                    .split(" "));

    /** Without brackets, only a common unit is split off, so that {@code end_speed} stays a name. */
    public static Heading parse(String cell) {
        String text = TypedText.clean(cell).replaceAll("\\s+", " ");
        int bracket = text.endsWith("]") ? text.lastIndexOf('[') : text.endsWith(")") ? openingBracket(text) : -1;
        if (bracket >= 0) {
            String unit = text.substring(bracket + 1, text.length() - 1).strip();
            return new Heading(text, nameBefore(text, bracket), unit.equals("-") ? "" : unit);
        }
        for (int i = Math.max(1, text.length() - LONGEST_UNIT); i < text.length() - 1; i++) {
            if ("_ /".indexOf(text.charAt(i)) >= 0 && isUnit(text.substring(i + 1))) {
                return new Heading(text, nameBefore(text, i), text.substring(i + 1));
            }
        }
        return new Heading(text, text, "");
    }

    /** Whether the row, which stands below a header, gives its units rather than data. */
    public static boolean isUnitRow(Row row) {
        int units = 0;
        for (int column = 0; column < row.size(); column++) {
            String text = row.text(column);
            if (row.isNumber(column)) {
                return false;
            }
            units += isUnit(text) || text.matches("\\[.*]|\\(.*\\)") ? 1 : 0;
        }
        long dashes = row.texts().stream().filter("-"::equals).count();
        return units > 0 && 2 * (units + dashes) > row.filledCells();
    }

    /** This heading with the unit from its cell in a row of units. Two different units are an error. */
    public Heading withUnit(Cell cell) {
        Heading below = parse(cell.text());
        String given = below.name.isEmpty() ? below.unit : below.text;
        if (given.isEmpty() || given.equals("-")) {
            return this;
        }
        // Only the prefix m changes its meaning with its case.
        if (!unit.isEmpty() && (!unit.equalsIgnoreCase(given) || unit.startsWith("m") != given.startsWith("m"))) {
            throw cell.error(Messages.text("input.unitHereDiffersHeading"));
        }
        return new Heading(text, name, given);
    }

    /** A name without letter case, spaces, brackets and the like, and with umlauts spelt out. */
    static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
            switch (c) {
                case 'ä' -> key.append("ae");
                case 'ö' -> key.append("oe");
                case 'ü' -> key.append("ue");
                case 'ß' -> key.append("ss");
                default -> key.append(" _-.*#/()[]?".indexOf(c) < 0 ? String.valueOf(c) : "");
            }
        }
        return key.toString();
    }

    /** The one that the last character closes, as in "Noise (max) (dB(A))". */
    private static int openingBracket(String text) {
        int depth = 0;
        for (int i = text.length() - 1; i >= 0; i--) {
            depth += text.charAt(i) == ')' ? 1 : 0;
            if (text.charAt(i) == '(' && --depth == 0) {
                return i;
            }
        }
        return -1;
    }

    private static boolean isUnit(String text) {
        return UNITS.contains(text.toLowerCase(Locale.ROOT));
    }

    private static String nameBefore(String text, int end) {
        String name = text.substring(0, end).strip();
        boolean joined = name.endsWith("/") || name.endsWith("_");
        return name.substring(0, name.length() - (name.endsWith(" in") ? 3 : joined ? 1 : 0))
                .strip();
    }
}

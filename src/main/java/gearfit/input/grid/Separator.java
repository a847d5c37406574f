package gearfit.input.grid;

import gearfit.input.number.Numbers;
import java.util.ArrayList;
import java.util.List;

/** What stands between the cells of a text table; the likelier ones first. */
public enum Separator {
    NONE('\n'),
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    PIPE('|'),
    COLON(':'),
    /** Two or more spaces, so that a cell can hold single ones. */
    WIDE_SPACES(' '),
    SPACES(' ');

    private final char sign;

    Separator(char sign) {
        this.sign = sign;
    }

    char sign() {
        return sign;
    }

    public boolean isSpaces() {
        return sign == ' ';
    }

    /** The separator of a table whose header is unknown: the one that leaves most cells as numbers. */
    static Separator of(List<String> lines) {
        List<Separator> candidates = new ArrayList<>();
        for (Separator sure : List.of(TAB, SEMICOLON, PIPE)) {
            if (sure.isCommonIn(lines)) {
                candidates.add(sure);
            }
        }
        if (candidates.isEmpty()) {
            candidates.addAll(List.of(COMMA.isCommonIn(lines) ? COMMA : NONE, NONE, COLON, SPACES));
        }
        Separator best = NONE;
        double bestShare = -1;
        for (Separator candidate : candidates) {
            double share = lines.stream().mapToDouble(candidate::shareOfNumbers).sum();
            if (share > bestShare) {
                best = candidate;
                bestShare = share;
            }
        }
        return best;
    }

    private boolean isCommonIn(List<String> lines) {
        return 3 * lines.stream().filter(line -> line.indexOf(sign) >= 0).count() >= Math.max(1, lines.size());
    }

    private double shareOfNumbers(String line) {
        int cells = 0;
        int numbers = 0;
        boolean quoted = false;
        int from = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || (line.charAt(i) == sign && !quoted)) {
                String cell = line.substring(from, i).replace('"', ' ').trim();
                cells += cell.isEmpty() ? 0 : 1;
                numbers += cell.indexOf(' ') < 0 && Numbers.isNumber(cell) ? 1 : 0;
                from = i + 1;
            } else if (line.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        // A time of day such as 12:30:05 also splits into numbers, so colons count only if every cell is a number.
        return numbers == 0 || (this == COLON && numbers < cells) ? 0 : (double) numbers / cells;
    }
}

package gearfit.input.grid;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The cells of a sheet that are merged over several rows. Below the first row they look filled but are empty. */
final class MergedCells {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");

    private final Map<String, NavigableMap<Integer, Integer>> lastRowByFirst = new HashMap<>();

    /** Notes a range such as B2:B5. */
    void add(CharSequence range) {
        Matcher parts = RANGE.matcher(range);
        if (parts.matches() && !parts.group(2).equals(parts.group(3))) {
            lastRowByFirst
                    .computeIfAbsent(parts.group(1), column -> new TreeMap<>())
                    .put(Integer.valueOf(parts.group(2)), Integer.valueOf(parts.group(3)));
        }
    }

    /** Whether the cell shows the value of one above it. */
    boolean continues(int row, int column) {
        NavigableMap<Integer, Integer> ranges = lastRowByFirst.get(Cell.letters(column));
        Map.Entry<Integer, Integer> above = ranges == null ? null : ranges.lowerEntry(row);
        return above != null && row <= above.getValue();
    }
}

package gearfit.sizing.table;

import gearfit.input.Problems;
import gearfit.input.grid.Row;
import gearfit.input.table.Heading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The header of an export from TwinCAT Scope. In its first row, each cell "Name" stands over a time column, and the
 * cells after it name channels. Each row below has a label, such as "Unit", and gives that property of every channel.
 */
final class ScopeHeader {
    private static final String NAME = "Name";
    /** Full time stamps count 100 ns since 1601, and have been above this since 1918. Other times are in ms. */
    private static final double FULL_TIME_STAMP = 1e17;

    private final Row names;
    /** The cells of each row of properties, by its label in lower case. */
    private final Map<String, List<String>> properties = new HashMap<>();

    private ScopeHeader(Row names) {
        this.names = names;
    }

    /** A plain table may begin with a column "Name" too, but then it has a column for the time. */
    static boolean namesChannels(Row row) {
        return row.text(0).equalsIgnoreCase(NAME)
                && row.texts().stream().noneMatch(text -> Channel.TIME.column().matches(Heading.parse(text)));
    }

    /** Takes the first rows of the file, with the indices of the row of names and of a row of data. */
    static TableStructure structure(List<Row> head, int namesRow, int dataRow) {
        ScopeHeader header = new ScopeHeader(head.get(namesRow));
        int next = namesRow + 1;
        for (; next < dataRow && !head.get(next).isNumber(0); next++) {
            header.addProperty(head.get(next));
        }
        double firstTime =
                new Problems().attempt(() -> head.get(dataRow).number(0)).orElse(0.0);
        Heading time = new Heading("time", "time", firstTime > FULL_TIME_STAMP ? "100 ns" : "ms");
        List<Heading> headings = IntStream.range(0, header.names.size())
                .mapToObj(column -> header.isTime(column) ? time : header.channel(column))
                .toList();
        return new TableStructure(headings, true, head.subList(next, head.size()));
    }

    private void addProperty(Row row) {
        String label = row.text(0);
        List<String> cells = new ArrayList<>(row.texts());
        // Where spaces separate the cells, an empty one vanishes. The label then recurs before its time column.
        for (int column = 1; column < Math.min(cells.size(), names.size()); column++) {
            if (cells.get(column).equals(label) && !isTime(column)) {
                cells.add(column, "");
            }
        }
        properties.put(label.toLowerCase(Locale.ROOT), cells);
    }

    private boolean isTime(int column) {
        return names.text(column).equalsIgnoreCase(NAME);
    }

    private Heading channel(int column) {
        Heading heading = Heading.parse(names.text(column));
        String unit = property("unit", column).replaceAll("(?i)^\\(?none\\)?$", "");
        if (unit.isEmpty()) {
            unit = property("symbolcomment", column).contains("%") ? "%" : heading.unit();
        }
        // The user can give a channel any name, so that of its PLC variable is added, which says what it is.
        String variable = properties.getOrDefault("symbolname", List.of()).size() == names.size()
                ? property("symbolname", column).replaceFirst(".*\\.", "")
                : "";
        String name = heading.name().contains(variable) ? heading.name() : heading.name() + " " + variable;
        return new Heading(heading.text(), name, unit);
    }

    private String property(String label, int column) {
        List<String> cells = properties.getOrDefault(label, List.of());
        return column < cells.size() ? cells.get(column) : "";
    }
}

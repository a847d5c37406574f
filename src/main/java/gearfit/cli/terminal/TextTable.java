package gearfit.cli.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns. A heading that begins with {@code >} aligns its column to the right. */
public final class TextTable {
    private final List<Boolean> rightAligned = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    /** With empty headings throughout, no heading row is printed. */
    public TextTable(String... headings) {
        List<String> titles = new ArrayList<>();
        for (String heading : headings) {
            rightAligned.add(heading.startsWith(">"));
            titles.add(heading.startsWith(">") ? heading.substring(1) : heading);
        }
        if (!String.join("", titles).isEmpty()) {
            rows.add(titles);
        }
    }

    public TextTable add(Object... cells) {
        rows.add(List.of(cells).stream().map(Object::toString).toList());
        return this;
    }

    public void print(PrintWriter out) {
        int[] widths = new int[rightAligned.size()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                line.append("  ").append(rightAligned.get(column) ? padding + cell : cell + padding);
            }
            out.println(line.toString().stripTrailing());
        }
    }
}

package gearfit.input.table;

import gearfit.base.Wording;
import gearfit.input.grid.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A row taken as a header: its headings, and where each expected column that it names stands. */
record HeaderRow(Row row, List<Heading> headings, Map<Column, Integer> positions, List<String> clashes) {
    /** More required columns, then more columns at all. */
    static final Comparator<HeaderRow> BY_FIT = Comparator.comparingLong(
                    (HeaderRow header) -> header.positions.keySet().stream()
                            .filter(Column::isRequired)
                            .count())
            .thenComparingInt(header -> header.positions.size());

    private static final int LONGEST_HEADING = 200;

    /** The rank is the name's place among the column's names. */
    private record Name(Column column, String spelling, int rank) {}

    /** The row that names the columns best. Of equals it is the fullest, since a title has few cells. */
    static Optional<HeaderRow> find(List<Row> rows, List<Column> columns) {
        Map<String, List<Name>> names = new HashMap<>();
        for (Column column : columns) {
            for (int rank = 0; rank < column.names().size(); rank++) {
                String name = column.names().get(rank);
                names.computeIfAbsent(Heading.key(name), key -> new ArrayList<>())
                        .add(new Name(column, name, rank));
            }
        }
        List<HeaderRow> candidates = rows.stream()
                .filter(row -> !row.isData())
                .map(row -> of(row, names))
                .filter(header -> !header.positions.isEmpty())
                .toList();
        // Prefer the topmost header that is nearly as good as the best, or the rows between them would be lost
        // silently.
        return candidates.stream()
                .max(BY_FIT.thenComparingInt(header -> header.row.filledCells()))
                .flatMap(best -> candidates.stream()
                        .filter(header -> header.canStandFor(best, columns))
                        .findFirst());
    }

    List<Column> missing(List<Column> columns) {
        return columns.stream()
                .filter(column -> column.isRequired() && !positions.containsKey(column))
                .toList();
    }

    /** Whether the row is this header again, as at the top of each printed page. */
    boolean isRepeatedIn(Row other) {
        return positions.values().stream().allMatch(column -> other.text(column).equalsIgnoreCase(row.text(column)));
    }

    private boolean canStandFor(HeaderRow best, List<Column> columns) {
        return positions.equals(best.positions)
                || (positions.size() > 1
                        && missing(columns).equals(best.missing(columns))
                        && 2 * positions.size() >= best.positions.size());
    }

    private static HeaderRow of(Row row, Map<String, List<Name>> names) {
        List<Heading> headings = new ArrayList<>();
        Map<Column, Integer> positions = new LinkedHashMap<>();
        Map<Column, Integer> ranks = new HashMap<>();
        Map<Column, String> clashes = new LinkedHashMap<>();
        for (String text : row.texts()) {
            Heading heading = text.length() > LONGEST_HEADING ? new Heading(text, text, "") : Heading.parse(text);
            // A tab that is left in a heading shows that the row was split at the wrong separator.
            Optional<Name> match = text.indexOf('\t') >= 0 ? Optional.empty() : match(heading, names);
            match.ifPresent(name -> {
                int best = ranks.getOrDefault(name.column, Integer.MAX_VALUE);
                if (name.rank < best) {
                    positions.put(name.column, headings.size());
                    ranks.put(name.column, name.rank);
                    clashes.remove(name.column);
                } else if (name.rank == best) {
                    clashes.put(name.column, Wording.quote(text));
                }
            });
            headings.add(heading);
        }
        return new HeaderRow(row, headings, positions, List.copyOf(clashes.values()));
    }

    /** Letter case decides only between columns such as h and H. */
    private static Optional<Name> match(Heading heading, Map<String, List<Name>> names) {
        for (String text : List.of(heading.text(), heading.name())) {
            String bare = text.endsWith(":") ? text.substring(0, text.length() - 1) : text;
            List<Name> alike = names.getOrDefault(Heading.key(bare), List.of());
            if (!alike.isEmpty()) {
                return alike.stream().min(Comparator.comparing(name -> !name.spelling.equals(bare)));
            }
        }
        return Optional.empty();
    }
}

package gearfit.sizing.table;

import gearfit.base.Language;
import gearfit.base.Phrase;
import gearfit.base.Wording;
import gearfit.input.Column;
import gearfit.input.Grid;
import gearfit.input.Heading;
import gearfit.input.Numbers;
import gearfit.input.Problems;
import gearfit.input.Row;
import gearfit.input.Table;
import gearfit.input.TableRow;
import gearfit.input.Tables;
import gearfit.input.UserFile;
import gearfit.sizing.cycle.Load;
import gearfit.sizing.form.Default;
import gearfit.sizing.form.Key;
import gearfit.sizing.form.Values;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A CSV or XLSX file that holds a cycle: as segments with durations, or as a trace with rising times. */
public final class DutyTable {
    /** From so many rows on, times that mostly rise are no accident. */
    private static final int FEWEST_SAMPLES = 8;

    private static final double MOSTLY = 0.8;

    private final UserFile file;
    private final Values settings;
    private final Grid grid;
    private final Layout layout;
    private final Columns columns;
    private final Values duty;
    private final Unread unread;
    private final List<Phrase> notes = new ArrayList<>();

    /**
     * Opens the file and finds its columns.
     *
     * @param settings those of {@link TableKeys}
     * @param dutyKeys the settings of the whole duty, which a table cannot give
     * @param duty what is given for them
     */
    public DutyTable(UserFile file, Values settings, List<Key> dutyKeys, Values duty) {
        this.duty = duty;
        this.file = file;
        this.settings = settings;
        this.grid = Grid.open(file);
        this.layout = Layout.of(
                grid,
                Stream.of(Channel.values())
                        .flatMap(channel -> settings.findText(channel.columnKey()).stream())
                        .toList());
        this.columns = new Columns(grid, layout, settings);
        this.unread = new Unread(grid, layout, columns, dutyKeys);
    }

    public boolean isTrace() {
        Optional<String> kind = settings.findText(TableKeys.KIND);
        if (kind.isPresent()) {
            return kind.get().equals(TableKeys.TRACE);
        }
        if (layout.scope() || !columns.has(Channel.TIME) || settings.has(TableKeys.SAMPLE_TIME)) {
            return true;
        }
        int time = columns.of(Channel.TIME);
        if (columns.has(Channel.END_SPEED) || layout.name(time).matches("(?i).*(duration|dauer).*")) {
            return false;
        }
        return areTimeStamps(layout.firstRows().stream()
                .flatMap(row -> number(row, time).stream())
                .toList());
    }

    /** Reads the rows as a trace. The load's inertia is in kg m², if it is known. */
    public Load trace(OptionalDouble inertia) {
        Problems problems = new Problems();
        unread.checkPreamble(this::isGiven, problems);
        unread.checkTrace(problems);
        problems.throwIfAny();
        return new Trace(grid, columns, settings, inertia).load(layout);
    }

    /** Reads the rows as segments, and hands over each one's filled cells in s, rpm, Nm and N. */
    public void segments(Problems problems, BiConsumer<TableRow, Map<Channel, Double>> action) {
        for (Key key : TableKeys.OF_TRACE) {
            if (settings.has(key)) {
                problems.add(grid.error("the rows are segments, and " + key.name() + " is for a trace. Leave it out."));
            }
        }
        Map<Channel, Column> expected = new EnumMap<>(Channel.class);
        Map<Channel, Double> factors = new EnumMap<>(Channel.class);
        for (Channel channel : Channel.values()) {
            expected.put(channel, columns.has(channel) ? found(channel) : channel.column());
            if (columns.has(channel)) {
                problems.check(() -> factors.put(channel, columns.factor(channel, columns.of(channel))));
            } else if (channel == Channel.TIME || channel == Channel.TORQUE) {
                problems.add(columns.missing(channel, ""));
            }
        }
        problems.throwIfAny();
        Table table = Tables.read(file, List.copyOf(expected.values()));
        table.misspeltColumns().stream()
                .filter(message -> !namesIgnored(message))
                .forEach(problems::add);
        unread.checkPreamble(this::isGiven, problems);
        unread.checkSegments(problems);
        for (TableRow row : table.rows()) {
            long before = problems.count();
            Map<Channel, Double> cells = new EnumMap<>(Channel.class);
            factors.forEach((channel, factor) ->
                    problems.check(() -> row.find(expected.getOrDefault(channel, channel.column()))
                            .ifPresent(cell -> cells.put(channel, cell.number() * factor))));
            if (problems.count() == before) {
                action.accept(row, cells);
            }
        }
        notes.add(Phrase.of(
                "Read as {} segments, each with its duration: {}.",
                "Gelesen als {} Abschnitte mit ihrer Dauer: {}.",
                table.rows().size(),
                columns.description()));
        table.warnings().stream()
                .filter(warning -> !namesIgnored(warning))
                .forEach(warning -> notes.add(Phrase.verbatim(warning)));
    }

    /** What was taken for granted in reading the segments. */
    public List<Default> defaults() {
        return List.copyOf(columns.defaults());
    }

    /** How the segments were read. */
    public List<Phrase> notes() {
        return List.copyOf(notes);
    }

    private boolean isGiven(Key key) {
        return duty.has(key) || settings.has(key);
    }

    private boolean namesIgnored(String message) {
        return IntStream.range(0, layout.headings().size())
                .filter(columns::isIgnored)
                .anyMatch(column -> message.contains("the column " + Wording.quote(layout.name(column))));
    }

    private Column found(Channel channel) {
        Heading heading = layout.headings().get(columns.of(channel));
        return heading.text().isEmpty() ? Column.required(channel.id()) : Column.required(heading.text());
    }

    /** No duration is 0, and a long run of durations goes up and down. A faulty trace must still be seen as one. */
    private boolean areTimeStamps(List<Double> times) {
        int rises = 0;
        int falls = 0;
        for (int index = 1; index < times.size(); index++) {
            rises += times.get(index) > times.get(index - 1) ? 1 : 0;
            falls += times.get(index) < times.get(index - 1) ? 1 : 0;
        }
        int steps = times.size() - 1;
        if (steps >= 2 && times.get(0) == 0 && rises >= falls) {
            return true;
        }
        if (times.size() >= FEWEST_SAMPLES) {
            return Math.max(rises, falls) >= Math.max(FEWEST_SAMPLES / 2.0, MOSTLY * (rises + falls));
        }
        boolean rising = steps >= 3 && rises == steps;
        if (rising && times.size() == layout.firstRows().size()) {
            throw grid.error("the times keep rising, so they can be durations or time stamps. Say which (--as segments"
                    + " or --as trace, or kind), or call the column 'duration'.");
        }
        // Reading it as a trace names the cell that is no time.
        return rising;
    }

    private static Optional<Double> number(Row row, int column) {
        String withoutUnit = row.text(column).replaceFirst("\\s*\\p{L}{1,3}$", "");
        return new Problems()
                .attempt(
                        () -> row.isNumber(column) ? row.number(column) : Numbers.parse(withoutUnit, Language.ENGLISH));
    }
}

package gearfit.sizing.table;

import gearfit.base.Language;
import gearfit.base.Messages;
import gearfit.base.Problem;
import gearfit.input.Problems;
import gearfit.input.grid.Grid;
import gearfit.input.grid.Row;
import gearfit.input.number.Numbers;
import gearfit.input.table.Column;
import gearfit.input.table.Heading;
import gearfit.input.table.Table;
import gearfit.input.table.TableReader;
import gearfit.input.table.TableRow;
import gearfit.input.text.UserFile;
import gearfit.sizing.cycle.Cycle;
import gearfit.sizing.cycle.Load;
import gearfit.sizing.form.Default;
import gearfit.sizing.form.Key;
import gearfit.sizing.form.Values;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A CSV or XLSX file that holds a cycle: as segments with durations, or as a trace with rising times. */
public final class DutyTable {
    /** From so many rows on, times that mostly rise are no accident. */
    private static final int FEWEST_SAMPLES = 8;

    private static final int FEWEST_RISING = 4;
    private static final double MOSTLY = 0.8;
    private static final Pattern ROW_NUMBER = Pattern.compile("step|schritt|no|nr|pos|segment|abschnitt|phase");
    private static final Pattern POINT_IN_TIME = Pattern.compile(
            "start|begin|ende?|until|bis|from|von|clock|cumulative|total|elapsed|(start|end|anfangs|gesamt)zeit|zeitpunkt|timestamp");

    private final UserFile file;
    private final Values settings;
    private final Grid grid;
    private final TableStructure structure;
    private final Columns columns;
    private final List<Key> dutyKeys;
    private final Values dutySettings;
    private final UnreadColumns unread;
    private final List<Remark> remarks = new ArrayList<>();

    /**
     * Opens the file and finds its columns.
     *
     * @param settings those of {@link TableKeys}
     * @param dutyKeys the settings of the whole duty, which a table cannot give
     * @param dutySettings what is given for them
     */
    public DutyTable(UserFile file, Values settings, List<Key> dutyKeys, Values dutySettings) {
        // A name in a table labels a segment or a channel, not the duty.
        this.dutyKeys =
                dutyKeys.stream().filter(key -> !key.name().equals("name")).toList();
        this.dutySettings = dutySettings;
        this.file = file;
        this.settings = settings;
        this.grid = Grid.open(file);
        TableStructure found = HeaderSearch.structureOf(
                grid,
                Stream.of(Channel.values())
                        .flatMap(channel -> settings.findText(channel.columnKey()).stream())
                        .toList());
        boolean byNumber =
                settings.findText(Channel.SPEED.columnKey()).orElse("").strip().matches("\\d+");
        this.structure =
                byNumber && hasShiftedHeadings(found) && !found.hasSeveralTimeColumns() ? found.unnamed() : found;
        if (grid.isSplitAtSpaces()) {
            requireAligned();
        }
        this.columns = new Columns(grid, structure, settings);
        this.unread = new UnreadColumns(grid, structure, columns, this.dutyKeys);
    }

    /** Whether the rows are samples at rising times, and not segments. Refuses a table that could be either. */
    public boolean isTrace() {
        Optional<String> kind = settings.findText(TableKeys.KIND);
        if (kind.isPresent()) {
            return kind.get().equals(TableKeys.TRACE);
        }
        if (structure.isScopeExport() || !columns.has(Channel.TIME) || settings.has(TableKeys.SAMPLE_TIME)) {
            return true;
        }
        int time = columns.indexOf(Channel.TIME);
        if (saysDuration()) {
            return false;
        }
        if (!columns.has(Channel.END_SPEED) && areTimeStamps(firstTimes())) {
            return true;
        }
        if (keepsRising(2) && structure.words(time).has(POINT_IN_TIME)) {
            throw grid.problem(Messages.text("sizing.columnKeepsRisingMay", structure.quoted(time)))
                    .option(Messages.text("sizing.asSegmentsOrKind"), Problem.Setting.open(TableKeys.KIND.name()))
                    .then(".")
                    .exception();
        }
        return false;
    }

    /** Reads the rows as a trace. The load's inertia is in kg m², if it is known. */
    public Load trace(OptionalDouble inertia) {
        requireAligned();
        Problems problems = new Problems();
        checkPreamble(problems);
        unread.checkTrace(this::isGiven, problems);
        problems.throwIfAny();
        return new TraceReader(grid, structure, columns, settings, inertia).load(otherSheets());
    }

    /** Reads the rows as segments, and hands over each one's filled cells in s, rpm, Nm and N. */
    public void segments(Problems problems, BiConsumer<TableRow, Map<Channel, Double>> action) {
        for (Key key : TableKeys.OF_TRACE) {
            if (settings.has(key)) {
                problems.add(grid.error(Messages.text("sizing.rowsSegmentsTraceLeave", key.name())));
            }
        }
        if (hasUnreadNumbersBeforeAChannel()) {
            requireAligned();
        }
        Map<Channel, Column> expected = new EnumMap<>(Channel.class);
        Map<Channel, Double> factors = new EnumMap<>(Channel.class);
        for (Channel channel : Channel.values()) {
            expected.put(channel, columns.has(channel) ? requiredColumn(channel) : channel.column());
            if (columns.has(channel)) {
                problems.check(() -> factors.put(channel, columns.factor(channel, columns.indexOf(channel))));
            } else if (channel == Channel.TIME || channel == Channel.TORQUE) {
                problems.add(columns.missing(channel, problem -> problem));
            }
        }
        problems.throwIfAny();
        Table table = TableReader.read(file, List.copyOf(expected.values()));
        table.misspeltColumns(heading -> !isIgnored(heading)).forEach(problems::add);
        checkPreamble(problems);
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
        remarks.add(Remark.of(
                Topic.READING,
                Messages.phrase("sizing.readSegmentsEachDuration", table.rows().size(), columns.description())));
        table.omissions().forEach(this::addRemark);
        remarks.addAll(otherSheets());
        remarks.addAll(TraceDoubts.ofSegmentColumns(structure, columns));
        if (!settings.has(TableKeys.KIND) && !saysDuration() && keepsRising(FEWEST_RISING)) {
            remarks.add(Remark.of(Topic.RISING_DURATIONS, Messages.phrase("sizing.timesKeepRisingThey"))
                    .at(structure.name(columns.indexOf(Channel.TIME))));
        }
    }

    /** What was taken for granted in reading the segments. */
    public List<Default> defaults() {
        return List.copyOf(columns.defaults());
    }

    /** How the segments were read, given the cycle that they make. Refuses one whose times cannot be seconds. */
    public List<Remark> remarks(Cycle cycle) {
        new TimeGuard(grid, structure, columns).requirePlausibleRamps(cycle);
        return Stream.concat(remarks.stream(), columns.unitsToConfirm(cycle).stream())
                .toList();
    }

    private void addRemark(Table.Omission omission) {
        if (omission.kind() == Table.Omission.Kind.COMMENTED_DATA) {
            remarks.add(
                    Remark.of(Topic.ROWS_NOT_READ, Messages.phrase("sizing.holdsNumbersBehindNot", omission.place()))
                            .at(omission.place().english()));
        } else if (omission.kind() != Table.Omission.Kind.SHEET) {
            remarks.add(Remark.of(Topic.READING, Messages.untranslated("{}: {}", omission.place(), omission.text()))
                    .at(omission.place().english()));
        }
    }

    /** Another sheet with a speed in it may be the duty that is meant, or the harder part of it. */
    private List<Remark> otherSheets() {
        return (grid.isSheet() ? Grid.sheets(file) : List.<Grid>of())
                .stream()
                        .filter(sheet -> !sheet.place().equals(grid.place()))
                        .filter(sheet -> new Problems()
                                .attempt(() -> HeaderSearch.structureOf(sheet, List.of())).stream()
                                        .flatMap(other -> other.headings().stream())
                                        .anyMatch(heading -> Channel.SPEED.likeness(heading) > 0))
                        .map(sheet -> Remark.of(
                                        Topic.ROWS_NOT_READ, Messages.phrase("sizing.holdsCycleTooNot", sheet.where()))
                                .at(sheet.where().english()))
                        .toList();
    }

    private boolean saysDuration() {
        return structure.name(columns.indexOf(Channel.TIME)).matches("(?i).*(duration|dauer).*");
    }

    private List<Double> firstTimes() {
        return structure.firstRows().stream()
                .flatMap(row -> number(row, columns.indexOf(Channel.TIME)).stream())
                .toList();
    }

    private boolean keepsRising(int fewestRows) {
        List<Double> times = firstTimes();
        return times.size() >= fewestRows
                && IntStream.range(1, times.size()).allMatch(row -> times.get(row) > times.get(row - 1));
    }

    /**
     * Segments may leave their last columns empty, so surplus headings prove no split. One is suspected only where an
     * unknown heading stands over numbers, before a column that is read.
     */
    private boolean hasUnreadNumbersBeforeAChannel() {
        int lastRead = structure.columns().filter(columns::isRead).max().orElse(0);
        return IntStream.range(1, lastRead)
                .filter(column ->
                        !columns.isRead(column) && !structure.words(column).has(ROW_NUMBER))
                .anyMatch(structure::hasNumbers);
    }

    /** Only text can have been split at the wrong place; a workbook has its cells fixed. */
    private boolean hasShiftedHeadings(TableStructure candidate) {
        return !grid.isSheet() && !candidate.headingsMatchData(grid.isSplitAtSpaces());
    }

    private void requireAligned() {
        if (!hasShiftedHeadings(structure)) {
            return;
        }
        Problem problem = grid.problem(Messages.text(
                "sizing.headerNamesOverColumns", structure.headings().size(), structure.width()));
        throw (structure.hasSeveralTimeColumns()
                        ? problem
                        : problem.then(Messages.text("sizing.giveEachChannelColumn"))
                                .option(
                                        Messages.text("sizing.columnSpeedN"),
                                        Problem.Setting.open(
                                                Channel.SPEED.columnKey().name())))
                .then(".")
                .exception();
    }

    /** A setting above the header is harmless if the duty gives it too. {@link TimeGuard} checks a sample time. */
    private void checkPreamble(Problems problems) {
        List<Key> keys = new ArrayList<>(dutyKeys);
        keys.addAll(TableKeys.OF_TRACE);
        for (Channel channel : Channel.values()) {
            keys.addAll(List.of(channel.unitKey(), channel.scaleKey()));
        }
        keys.removeIf(key -> isGiven(key) || key.equals(TableKeys.SAMPLE_TIME) || isForceColumn(key));
        StraySettings.checkPreamble(grid, structure, keys, problems);
    }

    /** The heading of a force's column reads like the setting for a constant force. */
    private boolean isForceColumn(Key key) {
        return (key.equals(TableKeys.RADIAL) && columns.has(Channel.RADIAL))
                || (key.equals(TableKeys.AXIAL) && columns.has(Channel.AXIAL));
    }

    private boolean isGiven(Key key) {
        return dutySettings.has(key) || settings.has(key);
    }

    private boolean isIgnored(Heading heading) {
        return structure
                .columns()
                .filter(columns::isIgnored)
                .anyMatch(column -> structure.name(column).equals(heading.text()));
    }

    private Column requiredColumn(Channel channel) {
        Heading heading = structure.heading(columns.indexOf(channel));
        return heading.text().isEmpty() ? Column.required(channel.id()) : Column.required(heading.text());
    }

    /**
     * Durations are never 0 and go up and down, while time stamps mostly rise. A few steps back are allowed, so that a
     * faulty trace is still read as one and its fault is named.
     */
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
        boolean rising = times.size() >= FEWEST_RISING && rises == steps;
        if (rising && times.size() == structure.firstRows().size()) {
            throw grid.problem(Messages.text("sizing.timesKeepRisingTheyDurations"))
                    .option(Messages.text("sizing.segmentsTraceKind"), Problem.Setting.open(TableKeys.KIND.name()))
                    .then(Messages.text("sizing.callColumnDuration"))
                    .exception();
        }
        // If the times rise, some cell here is no number. Reading the table as a trace reports that cell.
        return rising;
    }

    private static Optional<Double> number(Row row, int column) {
        String withoutUnit = row.text(column).replaceFirst("\\s*\\p{L}{1,3}$", "");
        return new Problems()
                .attempt(
                        () -> row.isNumber(column) ? row.number(column) : Numbers.parse(withoutUnit, Language.ENGLISH));
    }
}

package gearfit.sizing.table;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Problem;
import gearfit.base.Wording;
import gearfit.input.Problems;
import gearfit.input.grid.Grid;
import gearfit.input.grid.Row;
import gearfit.input.table.Heading;
import gearfit.sizing.form.Key;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Refuses a table with a column that is not read although it looks like a load or a setting, since a drive could pass
 * for lack of it. The user can name its channel, or have it ignored.
 */
final class UnreadColumns {
    private static final Pattern FORCE_NAME = Pattern.compile("force|kraft|thrust|radial|axial|querlast|tension|zug$");
    private static final Pattern FORCE_UNIT = Pattern.compile("(?i)[mk]?n|newtons?|kgf|kp|lbs?");
    private static final Pattern LOAD_NAME =
            Pattern.compile("torque|trq|moment|speed|velo|drehzahl|geschw|inertia|tr(ä|ae)gheit|^(pay)?load$|^last$|^j$"
                    + "|repeat|repetition|wiederhol|^cycles$|^zyklen$|fa[ck]tor|emergency|notaus|nothalt");
    private static final Pattern LOAD_UNIT = Pattern.compile("(?i)kg(.?c?m.?[2²])?|m?m/(s|min)|m?nm|nmm");
    private static final List<Channel> FORCES = List.of(Channel.RADIAL, Channel.AXIAL);
    private static final List<Channel> LOADS =
            List.of(Channel.SPEED, Channel.END_SPEED, Channel.TORQUE, Channel.RADIAL, Channel.AXIAL);

    private final Grid grid;
    private final TableStructure structure;
    private final Columns columns;
    private final List<Key> dutyKeys;

    UnreadColumns(Grid grid, TableStructure structure, Columns columns, List<Key> dutyKeys) {
        this.grid = grid;
        this.structure = structure;
        this.columns = columns;
        this.dutyKeys = dutyKeys;
    }

    /** In segments every column describes the duty, so any load or setting that has a value counts. */
    void checkSegments(Problems problems) {
        List<Row> rows = grid.rows().stream()
                .filter(row -> row.line() >= structure.firstLine())
                .toList();
        notIgnored().forEach(column -> {
            Heading heading = structure.heading(column);
            Optional<Key> setting = StraySettings.keyNamed(heading.text(), dutyKeys)
                    .filter(key -> rows.stream().anyMatch(row -> StraySettings.isValueOf(key, row.text(column))));
            if (setting.isPresent()) {
                problems.add(settingAsColumn(column, setting.get()));
            } else if (!columns.isRead(column)
                    && (isForce(heading) || isOtherLoad(heading))
                    && rows.stream().anyMatch(row -> StraySettings.isValue(row.text(column)))) {
                problems.add(unknownLoad(column, isForce(heading) ? FORCES : LOADS));
            }
        });
    }

    /** A trace records many other channels, so only a force counts, and a setting that the duty does not give. */
    void checkTrace(Predicate<Key> isGiven, Problems problems) {
        notIgnored().filter(column -> !columns.isRead(column)).forEach(column -> {
            Heading heading = structure.heading(column);
            if (isForce(heading)) {
                problems.add(unknownLoad(column, FORCES));
            }
            StraySettings.keyNamed(heading.text(), dutyKeys)
                    .filter(key -> !StraySettings.isMode(key) && !isGiven.test(key))
                    .ifPresent(key -> problems.add(settingAsColumn(column, key)));
        });
    }

    private IntStream notIgnored() {
        return structure.columns().filter(column -> !columns.isIgnored(column));
    }

    /** The channels are those that the column could be. */
    private BadInputException unknownLoad(int column, List<Channel> channels) {
        String number = Integer.toString(column + 1);
        Problem.Setting[] settings = channels.stream()
                .filter(channel -> !columns.has(channel))
                .map(channel -> new Problem.Setting(channel.columnKey().name(), number))
                .toArray(Problem.Setting[]::new);
        String option = Messages.text(
                "sizing.columnChannelChannelColumn",
                number,
                Wording.or(channels.stream().map(Channel::id).toList()));
        return orIgnore(
                grid.problem(Messages.text("sizing.columnLooksLikeLoad", structure.quoted(column)))
                        .option(option, settings),
                column);
    }

    private BadInputException settingAsColumn(int column, Key key) {
        Problem problem = grid.problem(Messages.text("sizing.columnSettingWholeDuty", structure.quoted(column)));
        return withIgnoreOption(
                StraySettings.withSetOption(problem, key).then(Messages.text("sizing.andIgnoreTheColumn")), column);
    }

    /** Ends the message with the cure for a column that does not load the drive. */
    static BadInputException orIgnore(Problem problem, int column) {
        return withIgnoreOption(problem.then(Messages.text("sizing.orIgnoreTheColumn")), column);
    }

    private static BadInputException withIgnoreOption(Problem problem, int column) {
        String key = TableKeys.IGNORE.name();
        return problem.option(
                        Messages.text("sizing.setSeveralWithCommas", key, column + 1),
                        new Problem.Setting(key, Integer.toString(column + 1)))
                .then(".")
                .exception();
    }

    private static boolean isForce(Heading heading) {
        return Units.FORCE.factor(heading.unit()).isPresent()
                || FORCE_UNIT.matcher(heading.unit()).matches()
                || (!Units.isKnown(heading.unit())
                        && FORCE_NAME
                                .matcher(StraySettings.plain(heading.name()))
                                .find());
    }

    private static boolean isOtherLoad(Heading heading) {
        return Units.SPEED.factor(heading.unit()).isPresent()
                || Units.TORQUE.factor(heading.unit()).isPresent()
                || LOAD_UNIT.matcher(heading.unit()).matches()
                || LOAD_NAME.matcher(StraySettings.plain(heading.name())).find()
                || Stream.of(Channel.values())
                        .anyMatch(channel ->
                                channel != Channel.TIME && channel.column().matches(heading));
    }
}

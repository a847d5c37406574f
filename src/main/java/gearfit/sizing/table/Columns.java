package gearfit.sizing.table;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Problem;
import gearfit.base.Wording;
import gearfit.input.Problems;
import gearfit.input.grid.Grid;
import gearfit.input.table.Heading;
import gearfit.sizing.cycle.Cycle;
import gearfit.sizing.form.Default;
import gearfit.sizing.form.Values;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which column of a table holds which channel, and in which unit. */
final class Columns {
    private final Grid grid;
    private final TableStructure structure;
    private final Values settings;
    private final Map<Channel, Integer> positions = new EnumMap<>(Channel.class);
    private final List<Integer> timeColumns = new ArrayList<>();
    private final List<Integer> ignored = new ArrayList<>();
    private final Map<Channel, List<Integer>> rivals = new EnumMap<>(Channel.class);
    private final Set<Channel> withoutUnit = EnumSet.noneOf(Channel.class);

    Columns(Grid grid, TableStructure structure, Values settings) {
        this.grid = grid;
        this.structure = structure;
        this.settings = settings;
        Problems problems = new Problems();
        for (Channel channel : Channel.values()) {
            settings.findText(channel.columnKey())
                    .ifPresent(name -> problems.check(() -> positions.put(channel, columnCalled(name.strip()))));
        }
        settings.findText(TableKeys.IGNORE).ifPresent(names -> ignore(names, problems));
        problems.throwIfAny();
        for (Channel channel :
                List.of(Channel.TORQUE, Channel.END_SPEED, Channel.SPEED, Channel.RADIAL, Channel.AXIAL)) {
            if (!has(channel)) {
                problems.check(() -> choose(channel));
            }
        }
        problems.throwIfAny();
        timeColumns.addAll(has(Channel.TIME) ? List.of(indexOf(Channel.TIME)) : likeliestColumns(Channel.TIME));
        timeColumns.stream().findFirst().ifPresent(column -> positions.put(Channel.TIME, column));
        if (!has(Channel.SPEED)) {
            throw missing(Channel.SPEED, problem -> problem);
        }
    }

    boolean has(Channel channel) {
        return positions.containsKey(channel);
    }

    boolean isIgnored(int column) {
        return ignored.contains(column);
    }

    boolean isRead(int column) {
        return positions.containsValue(column) || timeColumns.contains(column);
    }

    /** Whether the user has named the channel's column. */
    boolean isNamed(Channel channel) {
        return settings.has(channel.columnKey());
    }

    /** Whether the user has given the channel's unit or scale. */
    boolean isScaled(Channel channel) {
        return settings.has(channel.unitKey()) || settings.has(channel.scaleKey());
    }

    /** Whether the channel's standard unit was taken for granted. */
    boolean lacksUnit(Channel channel) {
        return withoutUnit.contains(channel);
    }

    /** The unread columns that could just as well be the channel. */
    List<Integer> rivals(Channel channel) {
        return rivals.getOrDefault(channel, List.of()).stream()
                .filter(column -> !isRead(column))
                .toList();
    }

    int indexOf(Channel channel) {
        return Optional.ofNullable(positions.get(channel)).orElseThrow();
    }

    /** The time column that a channel goes by: the nearest on its left, else the first. */
    int timeOf(Channel channel) {
        return timeColumns.stream()
                .filter(column -> column < indexOf(channel))
                .reduce((left, right) -> right)
                .orElse(timeColumns.get(0));
    }

    /** What turns the column's numbers into the channel's standard unit. */
    double factor(Channel channel, int column) {
        OptionalDouble scale = settings.findNumber(channel.scaleKey());
        if (scale.isPresent()) {
            if (scale.getAsDouble() == 0) {
                throw grid.error(Messages.text(
                        "sizing.giveWhatValueStands", channel.scaleKey().name()));
            }
            return scale.getAsDouble();
        }
        ScaleGuard guard = new ScaleGuard(grid, structure);
        guard.requireAtOutput(channel, column, indexOf(Channel.SPEED));
        guard.requireNoFactorInName(channel, column);
        Units units = channel.units();
        String written = structure.heading(column).unit();
        String unit = settings.findText(channel.unitKey()).orElse(written);
        if (unit.isBlank() && channel == Channel.END_SPEED) {
            return factor(Channel.SPEED, indexOf(Channel.SPEED));
        }
        if (unit.isBlank()) {
            guard.requireStandardUnit(channel, column);
            withoutUnit.add(channel);
            return 1;
        }

        double factor = units.factor(unit)
                .orElseThrow(() -> channel.withScaleOption(grid.problem(Messages.text(
                                "sizing.columnUseSayHow",
                                structure.quoted(column),
                                Wording.quote(unit),
                                units.choices(),
                                units.standard())))
                        .then(".")
                        .exception());
        if (units.factor(written).orElse(factor) != factor) {
            throw grid.error(Messages.text(
                    "sizing.columnSaysButGiven",
                    structure.quoted(column),
                    Wording.quote(written),
                    Wording.quote(unit)));
        }
        return factor;
    }

    /** The units that were taken for granted so far. */
    List<Default> defaults() {
        return withoutUnit.stream()
                .map(channel -> Default.of(
                                channel.unitKey(),
                                Phrase.verbatim(channel.units().standard()))
                        .under("table"))
                .toList();
    }

    /** A remark on the units that were taken for granted, with the figures that follow from them. */
    Optional<Remark> unitsToConfirm(Cycle cycle) {
        String taken = withoutUnit.stream()
                .map(channel -> structure.quoted(indexOf(channel)) + " in "
                        + channel.units().standard())
                .collect(Collectors.joining(", "));
        return taken.isEmpty()
                ? Optional.empty()
                : Optional.of(Remark.of(
                                Topic.TABLE_UNITS,
                                Messages.phrase(
                                        "sizing.fileStatesNoUnit",
                                        taken,
                                        cycle.peakSpeed(),
                                        cycle.peakTorque(),
                                        cycle.seconds()))
                        .at(grid.where().english())
                        .with("peak_speed", cycle.peakSpeed(), "rpm")
                        .with("peak_torque", cycle.peakTorque(), "Nm")
                        .with("cycle_time", cycle.seconds(), "s"));
    }

    /** Says which columns are read, and which are not. */
    Phrase description() {
        Phrase read = positions.entrySet().stream()
                .map(each -> Messages.untranslated("{} = {}", each.getKey().label(), structure.quoted(each.getValue())))
                .reduce((before, next) -> Messages.untranslated("{}, {}", before, next))
                .orElseThrow();
        List<String> others = structure
                .columns()
                .filter(column -> !isRead(column))
                .filter(structure::hasNumbers)
                .mapToObj(structure::quoted)
                .toList();
        return others.isEmpty() ? read : Messages.phrase("sizing.notRead", read, String.join(", ", others));
    }

    BadInputException missing(Channel channel, UnaryOperator<Problem> otherCure) {
        return otherCure
                .apply(channel.withColumnOption(
                        grid.problem(Messages.text("sizing.noColumnHoldsName", channel.noun()))))
                .then(Messages.text("sizing.theColumnsAre", structure.listed(structure.columns())))
                .exception();
    }

    private void ignore(String names, Problems problems) {
        boolean isOneName = structure.columns().anyMatch(column -> structure.isCalled(column, names.strip()));
        for (String name : isOneName ? new String[] {names} : names.split(",", -1)) {
            if (!name.isBlank()) {
                problems.check(() -> ignored.add(columnCalled(name.strip())));
            }
        }
    }

    private int columnCalled(String name) {
        int[] found = structure
                .columns()
                .filter(column -> structure.isCalled(column, name))
                .toArray();
        if (found.length != 1) {
            throw grid.error(
                    found.length == 0
                            ? Messages.text(
                                    "sizing.noColumnCalledUse",
                                    Wording.quote(name),
                                    structure.listed(structure.columns()))
                            : Messages.text(
                                    "sizing.severalColumnsCalledUse",
                                    Wording.quote(name),
                                    structure.listed(structure.columns())));
        }
        if (positions.containsValue(found[0])) {
            throw grid.error(Messages.text("sizing.columnNamedTwoChannels", Wording.quote(name)));
        }
        return found[0];
    }

    private void choose(Channel channel) {
        ColumnChoice.of(
                        channel,
                        grid,
                        structure,
                        structure.columns().filter(column -> !positions.containsValue(column) && !isIgnored(column)))
                .ifPresent(choice -> {
                    positions.put(channel, choice.column());
                    rivals.put(channel, choice.rivals());
                });
    }

    private List<Integer> likeliestColumns(Channel channel) {
        List<Heading> headings = structure.headings();
        int[] likeness = structure
                .columns()
                .map(column -> positions.containsValue(column) || isIgnored(column)
                        ? 0
                        : channel.likeness(headings.get(column)))
                .toArray();
        int best = IntStream.of(likeness).max().orElse(0);
        return structure
                .columns()
                .filter(column -> best > 0 && likeness[column] == best)
                .boxed()
                .toList();
    }
}

package gearfit.sizing.table;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.input.grid.Grid;
import gearfit.input.grid.Row;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Holds the columns of a trace that are read against some that are not. A second torque with larger values shows a
 * wrong choice of column, and a position shows a speed whose unit was wrongly taken to be rpm.
 */
final class CrossChecks {
    /** Two channels of the same quantity may differ by this factor through noise. */
    private static final double CLEARLY_LARGER = 1.05;

    /** A set value overshoots the actual one by less, unless the axis cannot follow. */
    private static final double FAR_LARGER = 1.5;

    /**
     * How fast a position moves for each unit of a speed that is not in rpm: the speed is in the unit of the position
     * per second, or in rad/s or rev/s while the position is in degrees.
     */
    private static final List<Double> NOT_RPM = List.of(1.0, 180 / Math.PI, 360.0);

    private static final double SAME_GAIN = 1.2;
    private static final double AT_THE_LIMIT = 0.01;

    private final Grid grid;
    private final TableStructure structure;
    private final Columns columns;
    private final List<Rival> rivals = new ArrayList<>();
    private final List<Travel> positions = new ArrayList<>();

    /** An unread column that could be the channel too, with the range of its magnitudes. */
    private static final class Rival {
        private final Channel channel;
        private final int column;
        private double peak;
        private double least = Double.POSITIVE_INFINITY;

        Rival(Channel channel, int column) {
            this.channel = channel;
            this.column = column;
        }
    }

    /** How far a position has moved in the direction of the speed, and how far the speed says. */
    private static final class Travel {
        private final int column;
        private double before = Double.NaN;
        private double byPosition;
        private double bySpeed;

        Travel(int column) {
            this.column = column;
        }

        void add(double position, double speedTimesSeconds) {
            if (!Double.isNaN(position - before)) {
                // A position that wraps jumps against the motion.
                double moved = (position - before) * Math.signum(speedTimesSeconds);
                if (moved > -Math.abs(speedTimesSeconds)) {
                    byPosition += moved;
                    bySpeed += Math.abs(speedTimesSeconds);
                }
            }
            before = position;
        }
    }

    /** The columns' units must have been settled. */
    CrossChecks(Grid grid, TableStructure structure, Columns columns) {
        this.grid = grid;
        this.structure = structure;
        this.columns = columns;
        for (Channel channel : Channel.values()) {
            columns.rivals(channel).forEach(column -> rivals.add(new Rival(channel, column)));
        }
        structure
                .columns()
                .filter(column -> columns.lacksUnit(Channel.SPEED)
                        && !columns.isRead(column)
                        && structure.words(column).isPosition())
                .forEach(column -> positions.add(new Travel(column)));
    }

    /** Takes in a row of data, after its sample has been added to the speed. */
    void watch(Row row, Signal speed) {
        for (Rival rival : rivals) {
            double value = Math.abs(number(row, rival.column));
            rival.peak = value > rival.peak ? value : rival.peak;
            rival.least = value < rival.least ? value : rival.least;
        }
        int last = speed.size() - 1;
        if (!positions.isEmpty() && last > 0 && !row.isEmpty(columns.indexOf(Channel.SPEED))) {
            double travel = (speed.value(last) + speed.value(last - 1)) / 2 * (speed.time(last) - speed.time(last - 1));
            positions.forEach(position -> position.add(number(row, position.column), travel));
        }
    }

    /** Refuses what the other columns contradict, and returns what they put in doubt. */
    List<Remark> judge(Map<Channel, Signal> signals) {
        List<Remark> doubts = new ArrayList<>();
        for (Rival rival : rivals) {
            int taken = columns.indexOf(rival.channel);
            double factor = rival.channel
                    .units()
                    .factor(structure.heading(rival.column).unit())
                    .orElseGet(() -> Math.abs(columns.factor(rival.channel, taken)));
            Signal signal = signals.get(rival.channel);
            if (signal == null) {
                continue;
            }
            HeadingWords words = structure.words(rival.column);

            double share = rival.peak * factor / signal.peak();
            if (words.isLimit() || (words.isMaximum() && share <= CLEARLY_LARGER)) {
                if (rival.channel == Channel.TORQUE && Math.abs(share - 1) <= AT_THE_LIMIT) {
                    doubts.add(atTorqueLimit(rival.column, signal.peak()));
                }
            } else if (words.isAtMotor() || words.role() == HeadingWords.Role.SET) {
                if (isInKnownUnit(rival) && share > (words.isAtMotor() ? CLEARLY_LARGER : FAR_LARGER)) {
                    doubts.add(largerThanRead(rival.column, taken));
                }
            } else if (share > CLEARLY_LARGER && isRecord(rival, signal)) {
                throw rival.channel
                        .withColumnOption(grid.problem(Messages.text(
                                "sizing.eachSecondLargerValues",
                                structure.listed(IntStream.of(taken, rival.column)),
                                rival.channel.noun())))
                        .then(".")
                        .exception();
            }
        }
        requireSpeedInRpm();
        return doubts;
    }

    /** Whether the column records what happened. One that never changes is a setting, unless it holds a peak. */
    private boolean isRecord(Rival rival, Signal read) {
        HeadingWords words = structure.words(rival.column);
        boolean varies = rival.least < rival.peak;
        return words.isMaximum() ? varies && isInKnownUnit(rival) : varies || words.isPeak() || read.isSteady();
    }

    private void requireSpeedInRpm() {
        for (Travel position : positions) {
            if (NOT_RPM.stream()
                    .map(gain -> position.byPosition / (gain * position.bySpeed))
                    .anyMatch(share -> share < SAME_GAIN && share > 1 / SAME_GAIN)) {
                throw ScaleGuard.unitNeeded(
                        Channel.SPEED,
                        grid.problem(Messages.text(
                                "sizing.columnStatesNoUnit",
                                structure.quoted(columns.indexOf(Channel.SPEED)),
                                structure.quoted(position.column))));
            }
        }
    }

    private boolean isInKnownUnit(Rival rival) {
        String unit = structure.heading(rival.column).unit();
        return unit.isEmpty() || rival.channel.units().factor(unit).isPresent();
    }

    private Remark largerThanRead(int larger, int taken) {
        return Remark.of(
                        Topic.IMPLAUSIBLE_TORQUE,
                        Messages.phrase("sizing.farLargerReadAxis", structure.quoted(larger), structure.quoted(taken)))
                .at(structure.name(larger));
    }

    private Remark atTorqueLimit(int limit, double peak) {
        return Remark.of(
                        Topic.IMPLAUSIBLE_TORQUE,
                        Messages.phrase("sizing.torqueReachesNmAxis", structure.quoted(limit), peak))
                .at(structure.name(limit));
    }

    /** NaN where an unread cell is no number, which is no fault. */
    private static double number(Row row, int column) {
        try {
            return row.isNumber(column) ? row.number(column) : Double.NaN;
        } catch (BadInputException ambiguous) {
            return Double.NaN;
        }
    }
}

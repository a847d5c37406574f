package gearfit.sizing.table;

import gearfit.base.BadInputException;
import gearfit.base.Wording;
import gearfit.input.Grid;
import gearfit.input.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Watches the unread columns of a trace that can show a choice of column, or a unit that was taken for granted, to be wrong. */
final class Witnesses {
    /** Two channels of the same quantity may differ by this factor through noise. */
    private static final double CLEARLY_LARGER = 1.05;

    /** A position in degrees grows by 6 for each rpm, one in radians by 0.1, and one in the speed's own unit by 1. */
    private static final double SAME_UNIT = 1.25;

    private final Grid grid;
    private final Layout layout;
    private final Columns columns;
    private final List<Rival> rivals = new ArrayList<>();
    private final List<Travel> positions = new ArrayList<>();

    private static final class Rival {
        private final Channel channel;
        private final int column;
        private double peak;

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
                if (moved > -10 * Math.abs(speedTimesSeconds)) {
                    byPosition += moved;
                    bySpeed += Math.abs(speedTimesSeconds);
                }
            }
            before = position;
        }
    }

    /** The columns' units must have been settled. */
    Witnesses(Grid grid, Layout layout, Columns columns) {
        this.grid = grid;
        this.layout = layout;
        this.columns = columns;
        for (Channel channel : Channel.values()) {
            columns.rivals(channel).forEach(column -> rivals.add(new Rival(channel, column)));
        }
        IntStream.range(0, layout.headings().size())
                .filter(column -> columns.lacksUnit(Channel.SPEED)
                        && !columns.isRead(column)
                        && layout.words(column).isPosition())
                .forEach(column -> positions.add(new Travel(column)));
    }

    /** The speed ends with this row's sample, if the row has one. */
    void watch(Row row, Signal speed) {
        for (Rival rival : rivals) {
            double value = Math.abs(number(row, rival.column));
            rival.peak = value > rival.peak ? value : rival.peak;
        }
        int last = speed.size() - 1;
        if (!positions.isEmpty() && last > 0 && !row.isEmpty(columns.of(Channel.SPEED))) {
            double travel = (speed.value(last) + speed.value(last - 1)) / 2 * (speed.time(last) - speed.time(last - 1));
            positions.forEach(position -> position.add(number(row, position.column), travel));
        }
    }

    void requireAgreement(Map<Channel, Signal> signals) {
        for (Rival rival : rivals) {
            int taken = columns.of(rival.channel);
            double factor = rival.channel
                    .units()
                    .factor(layout.headings().get(rival.column).unit())
                    .orElseGet(() -> Math.abs(columns.factor(rival.channel, taken)));
            Signal signal = signals.get(rival.channel);
            if (signal != null && rival.peak * factor > CLEARLY_LARGER * signal.peak()) {
                throw rival.channel
                        .withColumnOption(
                                grid.problem(layout.listed(IntStream.of(taken, rival.column)) + " could each be the "
                                        + rival.channel.id() + ", and the second has the larger values. Name one"))
                        .then(".")
                        .exception();
            }
        }
        for (Travel position : positions) {
            if (position.byPosition < SAME_UNIT * position.bySpeed
                    && position.bySpeed < SAME_UNIT * position.byPosition) {
                throw new Guesses(grid, layout)
                        .unitNeeded(
                                Channel.SPEED,
                                columns.of(Channel.SPEED),
                                "it is what " + Wording.quote(layout.name(position.column))
                                        + " changes by in a second, so it is not in rpm");
            }
        }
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

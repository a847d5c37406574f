package gearfit.sizing.table;

import gearfit.base.Messages;
import gearfit.sizing.cycle.Segment;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/** What a trace shows of itself that could make its loads too mild. */
final class TraceDoubts {
    private static final double UNLIKE_ENDS = 0.1;

    /** With fewer samples, or uneven ones, the rows are the corners of a profile and the ramps are meant. */
    private static final int FEWEST_SAMPLES = 20;

    /** Beside so many whole cycles, a part of one changes little. */
    private static final int MANY_CYCLES = 10;

    private static final double WHOLE_RAMP = 0.8;
    private static final double SAME_STEP = 0.01;

    /** A measured acceleration errs high, and friction helps to brake. */
    private static final double LEAST_SHARE = 0.8;

    private TraceDoubts() {}

    /** A channel that was found by its heading, and is only a stand-in for the actual value. */
    static List<Remark> ofColumns(TableStructure structure, Columns columns) {
        // A set speed is just what the axis is asked to do.
        return indirectChannels(
                structure,
                columns,
                (channel, words) -> words.role() == HeadingWords.Role.FILTERED
                        || (words.role() == HeadingWords.Role.SET && channel != Channel.SPEED));
    }

    /** Segments are a plan, so their set values and maxima are the duty itself. */
    static List<Remark> ofSegmentColumns(TableStructure structure, Columns columns) {
        return indirectChannels(
                structure,
                columns,
                (channel, words) -> channel != Channel.SPEED
                        && !words.isPeak()
                        && (words.role() == HeadingWords.Role.FILTERED || words.role() == HeadingWords.Role.OTHER));
    }

    private static List<Remark> indirectChannels(
            TableStructure structure, Columns columns, BiPredicate<Channel, HeadingWords> isIndirect) {
        return SignalReader.CHANNELS.stream()
                .filter(channel -> columns.has(channel) && !columns.isNamed(channel))
                .filter(channel -> isIndirect.test(channel, structure.words(columns.indexOf(channel))))
                .map(channel -> Remark.of(
                                Topic.INDIRECT_CHANNEL,
                                Messages.phrase(
                                        "sizing.setFilteredPartialValue",
                                        structure.quoted(columns.indexOf(channel)),
                                        channel.columnKey().name()))
                        .at(structure.name(columns.indexOf(channel))))
                .toList();
    }

    static List<Remark> ofSpeed(Signal speed) {
        List<Remark> doubts = new ArrayList<>();
        double first = speed.value(0);
        double last = speed.value(speed.size() - 1);
        double peak = speed.peak();
        if (Math.abs(first - last) > UNLIKE_ENDS * peak && returns(speed, last, first) < MANY_CYCLES) {
            doubts.add(Remark.of(Topic.PARTIAL_CYCLE, Messages.phrase("sizing.traceBeginsRpmEnds", first, last)));
        }
        double step = speed.usualStep();
        for (int index = 1; index < speed.size() && speed.size() >= FEWEST_SAMPLES; index++) {
            double change = Math.abs(speed.value(index) - speed.value(index - 1));
            if (change > WHOLE_RAMP * peak && Math.abs(speed.meanStep() - step) < SAME_STEP * step) {
                doubts.add(Remark.of(
                        Topic.COARSE_SAMPLES,
                        Messages.phrase("sizing.sSpeedChangesRpm", speed.time(index), change, 1000 * step)));
                break;
            }
        }
        return doubts;
    }

    /** How often the speed goes from near one value to near another. */
    private static int returns(Signal speed, double from, double to) {
        double near = UNLIKE_ENDS / 2 * speed.peak();
        int count = 0;
        boolean away = false;
        for (int index = 0; index < speed.size(); index++) {
            if (away && Math.abs(speed.value(index) - to) <= near) {
                count++;
                away = false;
            }
            away |= Math.abs(speed.value(index) - from) <= near;
        }
        return count;
    }

    /** For a torque that is taken to accelerate the load too. The slopes are in rpm/s, and the inertia in kg m². */
    static Optional<Remark> ofWholeTorque(Signal torque, Signal slopes, double inertia) {
        // A weight can help one way, but not both.
        double needed = inertia * Math.min(slopes.most(), -slopes.least()) / Segment.RPM_PER_RAD_S;
        if (torque.peak() == 0) {
            return Optional.of(
                    Remark.of(Topic.IMPLAUSIBLE_TORQUE, Messages.phrase("sizing.torqueThroughoutChannelNot")));
        }
        boolean tooEven = torque.most() - torque.least() < LEAST_SHARE * needed && needed > torque.peak() / 10;
        return torque.peak() >= LEAST_SHARE * needed && !tooEven
                ? Optional.empty()
                : Optional.of(Remark.of(
                                Topic.IMPLAUSIBLE_TORQUE,
                                Messages.phrase("sizing.rampsTakeNmLoad", needed, torque.least(), torque.most()))
                        .with("needed", needed, "Nm"));
    }
}

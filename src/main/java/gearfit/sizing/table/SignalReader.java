package gearfit.sizing.table;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Problem;
import gearfit.input.Problems;
import gearfit.input.grid.Grid;
import gearfit.input.grid.Row;
import gearfit.sizing.form.Key;
import gearfit.verdict.Remark;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Streams the rows of a trace into a signal for each channel. */
final class SignalReader {
    /** What a trace can hold beside its time, the speed first. */
    static final List<Channel> CHANNELS = List.of(Channel.SPEED, Channel.TORQUE, Channel.RADIAL, Channel.AXIAL);

    private static final int MOST_FAULTS = 1000;
    private static final double SHORTEST_STEP = 1e-9;
    private static final double LONGEST_STEP = 1e9;

    /** Beyond this a double no longer holds every whole number. */
    private static final double EXACT_UP_TO = 9e15;

    /** A column and its time column, with what turns each into its standard unit. */
    private record Track(
            Channel channel, int column, double factor, int timeColumn, double timeFactor, Signal signal) {}

    private final TableStructure structure;
    private final OptionalDouble sampleTime;
    private final List<Track> tracks = new ArrayList<>();
    private final Problems problems = new Problems();
    private int rows;
    private double origin = Double.NaN;
    private long firstStamp;

    private SignalReader(TableStructure structure, OptionalDouble sampleTime) {
        this.structure = structure;
        this.sampleTime = sampleTime;
    }

    /** Reads all rows, and hands the doubts that the unread columns raise to the consumer. */
    static Map<Channel, Signal> read(
            Grid grid, TableStructure structure, Columns columns, OptionalDouble sampleTime, Consumer<Remark> doubts) {
        SignalReader reader = new SignalReader(structure, sampleTime);
        for (Channel channel : CHANNELS) {
            if (columns.has(channel)) {
                reader.problems.check(() -> reader.addTrack(channel, columns));
            }
        }
        reader.problems.throwIfAny();
        CrossChecks crossChecks = new CrossChecks(grid, structure, columns);
        Signal speed = reader.tracks.get(0).signal;
        grid.forEach(row -> {
            if (reader.isData(row)) {
                reader.read(row);
                crossChecks.watch(row, speed);
            }
        });
        reader.problems.throwIfAny();
        Map<Channel, Signal> signals = new EnumMap<>(Channel.class);
        for (Track track : reader.tracks) {
            if (track.signal.size() < 2) {
                throw grid.error(Messages.text("sizing.fewerTwoSamplesExport", track.channel.noun()));
            }
            signals.put(track.channel, track.signal);
        }
        crossChecks.judge(signals).forEach(doubts);
        return signals;
    }

    private void addTrack(Channel channel, Columns columns) {
        int time = sampleTime.isPresent() ? -1 : columns.timeOf(channel);
        double timeFactor = time < 0 ? 1 : columns.factor(Channel.TIME, time);
        int column = columns.indexOf(channel);
        tracks.add(new Track(channel, column, columns.factor(channel, column), time, timeFactor, new Signal()));
    }

    private boolean isData(Row row) {
        return row.line() >= structure.firstLine()
                && (row.isNumber(0) || !row.text(0).equalsIgnoreCase("EOF"));
    }

    private void read(Row row) {
        rows++;
        try {
            row.requireAtMost(structure.headings().size());
            for (Track track : tracks) {
                // A slower channel leaves its cells empty.
                if (!row.isEmpty(track.column)) {
                    read(row, track);
                }
            }
        } catch (BadInputException e) {
            problems.add(e);
            if (problems.count() >= MOST_FAULTS) {
                problems.throwIfAny();
            }
        }
    }

    private void read(Row row, Track track) {
        double time = track.timeColumn < 0
                ? rows * sampleTime.orElseThrow()
                : stamp(row, track.timeColumn) * track.timeFactor;
        // Times since 1970 would leave too few digits for the steps between them.
        origin = Double.isNaN(origin) ? time : origin;
        double value = row.number(track.column) * track.factor;
        if (Math.abs(value) > Key.LARGEST) {
            throw row.cell(track.column).error(Messages.text("sizing.valueBeyondAnyMachine"));
        }
        Signal signal = track.signal;
        double step = signal.size() == 0 ? 1 : time - origin - signal.end();
        // Also after a fault, so that a clock that starts anew is one error and not one for each row.
        signal.add(time - origin, value);
        if (!(step >= SHORTEST_STEP && step <= LONGEST_STEP)) {
            throw fault(row, step).exception();
        }
    }

    /** A stamp of seventeen digits or more counts from the first, in whole numbers, so that its last digits are kept. */
    private double stamp(Row row, int column) {
        double stamp = row.number(column);
        if (stamp < EXACT_UP_TO || stamp >= Long.MAX_VALUE) {
            return stamp;
        }
        String text = row.text(column);
        long exact = text.chars().allMatch(digit -> digit >= '0' && digit <= '9') ? Long.parseLong(text) : (long) stamp;
        firstStamp = Double.isNaN(origin) ? exact : firstStamp;
        return (double) (exact - firstStamp);
    }

    private static Problem fault(Row row, double step) {
        if (step > LONGEST_STEP) {
            return Problem.at(row.place(), Messages.text("sizing.timeLeapsDecadesCheck"));
        }
        String text = step < 0
                ? Messages.text("sizing.timeRunsBackwardsS", -step)
                : Messages.text("sizing.timeStandsStillTimes");
        return Problem.at(row.place(), text)
                .option(" (--as segments)", Problem.Setting.open(TableKeys.KIND.name()))
                .then(".");
    }
}

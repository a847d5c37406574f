package gearfit.sizing.table;

import gearfit.base.BadInputException;
import gearfit.base.Decimals;
import gearfit.input.Grid;
import gearfit.input.Problems;
import gearfit.input.Row;
import gearfit.sizing.form.Key;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Streams the rows of a trace into a signal for each channel. */
final class Recording {
    private static final int MOST_FAULTS = 1000;
    private static final double SHORTEST_STEP = 1e-9;
    private static final double LONGEST_STEP = 1e9;

    /** A column and its time column, with what turns each into its standard unit. */
    private record Track(
            Channel channel, int column, double factor, int timeColumn, double timeFactor, Signal signal) {}

    private final Layout layout;
    private final OptionalDouble sampleTime;
    private final List<Track> tracks = new ArrayList<>();
    private final Problems problems = new Problems();
    private int rows;
    private double origin = Double.NaN;

    private Recording(Layout layout, OptionalDouble sampleTime) {
        this.layout = layout;
        this.sampleTime = sampleTime;
    }

    static Map<Channel, Signal> read(Grid grid, Layout layout, Columns columns, OptionalDouble sampleTime) {
        Recording recording = new Recording(layout, sampleTime);
        for (Channel channel : List.of(Channel.SPEED, Channel.TORQUE, Channel.RADIAL, Channel.AXIAL)) {
            if (columns.has(channel)) {
                recording.problems.check(() -> recording.addTrack(channel, columns));
            }
        }
        recording.problems.throwIfAny();
        grid.forEach(recording::read);
        recording.problems.throwIfAny();
        Map<Channel, Signal> signals = new EnumMap<>(Channel.class);
        for (Track track : recording.tracks) {
            if (track.signal.size() < 2) {
                throw grid.error("the " + track.channel.id() + " has fewer than two samples. Export a whole cycle.");
            }
            signals.put(track.channel, track.signal);
        }
        return signals;
    }

    private void addTrack(Channel channel, Columns columns) {
        int time = sampleTime.isPresent() ? -1 : columns.timeOf(channel);
        double timeFactor = time < 0 ? 1 : columns.factor(Channel.TIME, time);
        int column = columns.of(channel);
        tracks.add(new Track(channel, column, columns.factor(channel, column), time, timeFactor, new Signal()));
    }

    private void read(Row row) {
        if (row.line() < layout.firstLine() || (!row.isNumber(0) && row.text(0).equalsIgnoreCase("EOF"))) {
            return;
        }
        rows++;
        try {
            row.requireAtMost(layout.headings().size());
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
                : row.number(track.timeColumn) * track.timeFactor;
        // Times since 1970 would leave too few digits for the steps between them.
        origin = Double.isNaN(origin) ? time : origin;
        double value = row.number(track.column) * track.factor;
        if (Math.abs(value) > Key.LARGEST) {
            throw row.cell(track.column).error("the value is beyond any machine. Check it and its unit.");
        }
        Signal signal = track.signal;
        double step = signal.size() == 0 ? 1 : time - origin - signal.end();
        // Also after a fault, so that a clock that starts anew is one error and not one for each row.
        signal.add(time - origin, value);
        if (!(step >= SHORTEST_STEP && step <= LONGEST_STEP)) {
            throw row.error(fault(step));
        }
    }

    private static String fault(double step) {
        if (step > LONGEST_STEP) {
            return "the time leaps by decades. Check it and its unit.";
        }
        return (step < 0
                        ? "the time runs backwards by " + Decimals.significant(-step, 4) + " s"
                        : "the time stands still")
                + ". The times of a trace must rise. If they are durations, give each above 0 (--as segments).";
    }
}

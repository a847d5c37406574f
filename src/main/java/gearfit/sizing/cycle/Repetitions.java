package gearfit.sizing.cycle;

import java.util.ArrayList;
import java.util.List;

/** Finds how often a cycle repeats itself, so that writing it twice does not double its running time. */
final class Repetitions {
    private static final double EXACT = 1e-7;
    private static final double MEASURED = 0.05;

    /** What lies between two rests, and the rest after it. */
    private static final class Run {
        private double seconds;
        private double rest;
        private double turns;
        private double travel;
        private double torqueSquared;

        void add(Segment segment) {
            seconds += segment.seconds();
            turns += segment.turns();
            travel += segment.meanSpeed() * segment.seconds() / 60;
            torqueSquared += segment.torque() * segment.torque() * segment.seconds();
        }

        boolean isLike(Run other, double tolerance) {
            double period = seconds + rest;
            return Math.abs(seconds - other.seconds) <= tolerance * period
                    && Math.abs(rest - other.rest) <= tolerance * period
                    && Math.abs(travel - other.travel) <= tolerance * travel
                    && Math.abs(turns - other.turns) <= tolerance * travel
                    && Math.abs(torqueSquared - other.torqueSquared) <= tolerance * torqueSquared;
        }
    }

    private Repetitions() {}

    static int count(List<Segment> segments, boolean sampled) {
        List<Run> runs = runs(segments);
        for (int length = 1; length < runs.size(); length++) {
            if (runs.size() % length == 0 && repeatsAfter(runs, length, sampled ? MEASURED : EXACT)) {
                return runs.size() / length;
            }
        }
        return 1;
    }

    private static boolean repeatsAfter(List<Run> runs, int length, double tolerance) {
        for (int index = length; index < runs.size(); index++) {
            if (!runs.get(index % length).isLike(runs.get(index), tolerance)) {
                return false;
            }
        }
        return true;
    }

    /** Goes once around the cycle, from the end of a rest. */
    private static List<Run> runs(List<Segment> segments) {
        int size = segments.size();
        int first = 0;
        while (first < size
                && (segments.get(first).isRest()
                        || !segments.get((first + size - 1) % size).isRest())) {
            first++;
        }
        List<Run> runs = new ArrayList<>();
        Run run = new Run();
        for (int step = 0; step < size && first < size; step++) {
            Segment segment = segments.get((first + step) % size);
            if (segment.isRest()) {
                run.rest += segment.seconds();
                continue;
            }
            if (runs.isEmpty() || run.rest > 0) {
                run = new Run();
                runs.add(run);
            }
            run.add(segment);
        }
        return runs;
    }
}

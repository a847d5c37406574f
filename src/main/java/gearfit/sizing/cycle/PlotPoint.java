package gearfit.sizing.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A corner of the cycle's plot: the time in s, the speed in rpm and the torque in Nm, both signed. */
public record PlotPoint(double time, double speed, double torque) {
    /** The ends of four segments: those with the least and the most speed and torque. */
    private static final int POINTS_PER_GROUP = 8;

    static List<PlotPoint> of(List<Segment> segments, int most) {
        int groups = Math.max(1, (most - 2) / POINTS_PER_GROUP);
        int groupSize = 2 * segments.size() <= most ? 1 : (segments.size() + groups - 1) / groups;
        List<PlotPoint> points = new ArrayList<>();
        points.add(
                new PlotPoint(0, segments.get(0).startSpeed(), segments.get(0).torque()));
        double time = 0;
        for (int from = 0; from < segments.size(); from += groupSize) {
            List<Segment> group = segments.subList(from, Math.min(segments.size(), from + groupSize));
            int[] kept = extremes(group);
            for (int index = 0; index < group.size(); index++) {
                Segment segment = group.get(index);
                if (Arrays.binarySearch(kept, index) >= 0) {
                    append(points, new PlotPoint(time, segment.startSpeed(), segment.torque()));
                    append(points, new PlotPoint(time + segment.seconds(), segment.endSpeed(), segment.torque()));
                }
                time += segment.seconds();
            }
        }
        Segment last = segments.get(segments.size() - 1);
        append(points, new PlotPoint(time, last.endSpeed(), last.torque()));
        return List.copyOf(points);
    }

    private static void append(List<PlotPoint> points, PlotPoint point) {
        if (!points.get(points.size() - 1).equals(point)) {
            points.add(point);
        }
    }

    private static int[] extremes(List<Segment> group) {
        int[] where = new int[4];
        double[] most = new double[4];
        Arrays.fill(most, Double.NEGATIVE_INFINITY);
        for (int index = 0; index < group.size(); index++) {
            Segment each = group.get(index);
            double[] values = {
                Math.max(each.startSpeed(), each.endSpeed()),
                -Math.min(each.startSpeed(), each.endSpeed()),
                each.torque(),
                -each.torque()
            };
            for (int kind = 0; kind < values.length; kind++) {
                if (values[kind] > most[kind]) {
                    most[kind] = values[kind];
                    where[kind] = index;
                }
            }
        }
        Arrays.sort(where);
        return where;
    }
}

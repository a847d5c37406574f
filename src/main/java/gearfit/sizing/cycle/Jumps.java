package gearfit.sizing.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts ramps in place of the jumps in speed of a cycle that is written in steps. */
public final class Jumps {
    private Jumps() {}

    /**
     * The cycle with the least acceleration that its jumps in speed need; nothing if it has none. Each jump takes the
     * whole of the shorter neighbour that moves, as a catalogue's cycle means its short steps to be the ramps.
     */
    public static Optional<Cycle> ramped(Cycle cycle) {
        if (cycle.rhythm().speedJump() == 0) {
            return Optional.empty();
        }
        List<Segment> segments = joined(cycle.segments());
        int count = segments.size();
        double[] atStart = new double[count];
        double[] atEnd = new double[count];
        for (int index = 0; index < count; index++) {
            int next = (index + 1) % count;
            double jump = segments.get(next).startSpeed() - segments.get(index).endSpeed();
            if (room(segments.get(index)) < room(segments.get(next))) {
                atEnd[index] = jump;
            } else {
                atStart[next] = jump;
            }
        }
        List<Segment> ramped = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Segment segment = segments.get(index);
            double both = Math.abs(atStart[index]) + Math.abs(atEnd[index]);
            if (both == 0) {
                ramped.add(segment);
                continue;
            }
            for (double jump : new double[] {atStart[index], atEnd[index]}) {
                if (jump != 0) {
                    ramped.add(new Segment(
                            segment.seconds() * Math.abs(jump) / both,
                            segment.startSpeed(),
                            segment.endSpeed(),
                            segment.acceleration() + Math.copySign(both / segment.seconds(), jump),
                            segment.torque(),
                            segment.radial(),
                            segment.axial()));
                }
            }
        }
        return Optional.of(Cycle.of(ramped));
    }

    /** A steady run that is written in several rows has as much room for a ramp as in one. */
    private static List<Segment> joined(List<Segment> segments) {
        List<Segment> joined = new ArrayList<>();
        for (Segment segment : segments) {
            int last = joined.size() - 1;
            if (last >= 0
                    && segment.startSpeed() == segment.endSpeed()
                    && lasting(joined.get(last), segment.seconds()).equals(segment)) {
                joined.set(last, lasting(segment, joined.get(last).seconds() + segment.seconds()));
            } else {
                joined.add(segment);
            }
        }
        return joined;
    }

    private static Segment lasting(Segment segment, double seconds) {
        return new Segment(
                seconds,
                segment.startSpeed(),
                segment.endSpeed(),
                segment.acceleration(),
                segment.torque(),
                segment.radial(),
                segment.axial());
    }

    /** The seconds that a segment offers to a ramp. A standstill counts as endless, so that its neighbour is chosen. */
    private static double room(Segment segment) {
        return segment.peakSpeed() > 0 ? segment.seconds() : Double.POSITIVE_INFINITY;
    }
}

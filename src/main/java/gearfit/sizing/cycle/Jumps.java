package gearfit.sizing.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Stands in for the ramps that a stepped cycle leaves out. */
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
        List<Segment> segments = cycle.segments();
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

    /** A standstill holds no ramp. */
    private static double room(Segment segment) {
        return segment.peakSpeed() > 0 ? segment.seconds() : Double.POSITIVE_INFINITY;
    }
}

package gearfit.sizing.cycle;

import java.util.ArrayList;
import java.util.List;

/** The torques and accelerations that occur between two speeds. */
public final class SpeedBand {
    private static final int MOST_BANDS = 200;

    /** A torque in Nm and the acceleration in rpm/s at the same time; both may have the opposite sign. */
    public record Moment(double torque, double acceleration) {}

    private final PeakHull loads = new PeakHull();
    private double from = Double.POSITIVE_INFINITY;
    private double to;

    private SpeedBand() {}

    static SpeedBand of(List<Segment> segments) {
        SpeedBand band = new SpeedBand();
        for (Segment segment : segments) {
            band.add(segment);
        }
        band.loads.close();
        return band;
    }

    /** Groups the segments by their highest speed. */
    static List<SpeedBand> split(List<Segment> segments, double peakSpeed) {
        List<SpeedBand> bands = new ArrayList<>();
        for (int index = 0; index <= MOST_BANDS; index++) {
            bands.add(new SpeedBand());
        }
        for (Segment segment : segments) {
            bands.get(peakSpeed == 0 ? 0 : (int) (segment.peakSpeed() / peakSpeed * MOST_BANDS))
                    .add(segment);
        }
        bands.removeIf(band -> band.from > band.to);
        bands.forEach(band -> band.loads.close());
        return List.copyOf(bands);
    }

    /** The lowest |n| in rpm. */
    public double from() {
        return from;
    }

    /** The highest |n| in rpm. */
    public double to() {
        return to;
    }

    /** The moment that makes |perTorque · torque + perAcceleration · acceleration| largest, signed to make it positive. */
    public Moment worst(double perTorque, double perAcceleration) {
        PeakHull.Point point = loads.furthest(perTorque, perAcceleration);
        return new Moment(point.x() + 0.0, point.y() + 0.0);
    }

    private void add(Segment segment) {
        loads.addBothSigns(segment.torque(), segment.acceleration());
        from = Math.min(from, segment.leastSpeed());
        to = Math.max(to, segment.peakSpeed());
    }
}

package gearfit.sizing.cycle;

import java.util.List;

/** The forces on the shaft over a cycle, condensed so that any lever arms can be applied. Forces are in N. */
public final class Forces {
    /** Forces that act at the same time. */
    public record Pair(double axial, double radial) {}

    private final PeakHull pairs = new PeakHull();
    private final Heat whole;

    Forces(List<Segment> segments, Heat whole) {
        for (Segment segment : segments) {
            pairs.add(segment.axial(), segment.radial());
        }
        pairs.close();
        this.whole = whole;
    }

    public double peakAxial() {
        return worst(1, 0).axial();
    }

    public double peakRadial() {
        return worst(0, 1).radial();
    }

    /** The forces that make a · axial + r · radial largest; neither weight may be negative. */
    public Pair worst(double a, double r) {
        PeakHull.Point point = pairs.furthest(a, r);
        return new Pair(point.x(), point.y());
    }

    /** The cubic mean of a · axial + r · radial, weighted by revolutions; the peak if the shaft never turns. */
    public double cubicMean(double a, double r) {
        return whole.meanSpeed() > 0
                ? whole.cubicMeanForce(a, r)
                : a * worst(a, r).axial() + r * worst(a, r).radial();
    }
}

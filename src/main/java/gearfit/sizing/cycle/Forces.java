package gearfit.sizing.cycle;

import java.util.List;

/** The forces on the shaft over a cycle, condensed so that any lever arms can be applied. Forces are in N. */
public final class Forces {
    /** Forces that act at the same time. */
    public record Pair(double axial, double radial) {}

    private final Frontier pairs = new Frontier();
    private final double[] mixedCubes = new double[4];
    private final double revolutions;

    Forces(List<Segment> segments) {
        double sum = 0;
        for (Segment segment : segments) {
            double weight = segment.meanSpeed() * segment.seconds();
            double axial = segment.axial();
            double radial = segment.radial();
            pairs.add(axial, radial);
            sum += weight;
            mixedCubes[0] += weight * axial * axial * axial;
            mixedCubes[1] += weight * axial * axial * radial;
            mixedCubes[2] += weight * axial * radial * radial;
            mixedCubes[3] += weight * radial * radial * radial;
        }
        pairs.close();
        this.revolutions = sum;
    }

    public double peakAxial() {
        return worst(1, 0).axial();
    }

    public double peakRadial() {
        return worst(0, 1).radial();
    }

    /** The forces that make a · axial + r · radial largest; neither weight may be negative. */
    public Pair worst(double a, double r) {
        Frontier.Point point = pairs.furthest(a, r);
        return new Pair(point.x(), point.y());
    }

    /** The cubic mean of a · axial + r · radial, weighted by revolutions; the peak if the shaft never turns. */
    public double cubicMean(double a, double r) {
        if (revolutions == 0) {
            return a * worst(a, r).axial() + r * worst(a, r).radial();
        }
        double cubes = a * a * a * mixedCubes[0]
                + 3 * a * a * r * mixedCubes[1]
                + 3 * a * r * r * mixedCubes[2]
                + r * r * r * mixedCubes[3];
        return Math.cbrt(cubes / revolutions);
    }
}

package gearfit.catalogue;

import gearfit.catalogue.table.CatalogueRow;
import java.util.Comparator;
import java.util.List;

/** A motor's torque limits over speed, from the user's tables. The points rise in speed and begin at standstill. */
public record MotorCurve(List<Point> points, Origin origin) {

    /** The continuous and the peak torque in Nm at a motor speed in rpm. */
    public record Point(double speed, double continuous, double peak) {}

    static MotorCurve from(List<CatalogueRow> rows) {
        List<Point> points = rows.stream()
                .map(row -> new Point(row.number("speed_rpm"), row.number("continuous_Nm"), row.number("peak_Nm")))
                .sorted(Comparator.comparingDouble(Point::speed))
                .toList();
        return new MotorCurve(points, rows.get(0).origin());
    }

    public double maxSpeed() {
        return points.get(points.size() - 1).speed();
    }

    /** The limits on the straight line between the two nearest points; beyond the curve's end there is no torque. */
    public Point at(double speed) {
        for (int index = 1; index < points.size(); index++) {
            Point low = points.get(index - 1);
            Point high = points.get(index);
            if (speed <= high.speed()) {
                double share = (speed - low.speed()) / (high.speed() - low.speed());
                return new Point(
                        speed,
                        low.continuous() + share * (high.continuous() - low.continuous()),
                        low.peak() + share * (high.peak() - low.peak()));
            }
        }
        return new Point(speed, 0, 0);
    }
}

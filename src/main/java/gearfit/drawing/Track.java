package gearfit.drawing;

import gearfit.sheet.Mark;
import gearfit.sheet.Pen;
import gearfit.sheet.Point;
import java.util.List;

/** The endless line or whole circle on which the images of edges lie. Edges on one track are drawn once. */
sealed interface Track {

    static Track of(Stretch stretch) {
        if (stretch.form() == Stretch.Form.ARC_FACING) {
            return new Round(stretch.flatCentre(), stretch.radius());
        }
        Point from = stretch.from();
        double length = from.distance(stretch.to());
        return new Straight(
                from, (stretch.to().x() - from.x()) / length, (stretch.to().y() - from.y()) / length);
    }

    boolean carries(Stretch stretch);

    /** Millimetres along a line, or degrees from 0 to 360 round a circle. */
    double placeOf(Point point);

    /** The point at a place, or a little to the side of it. */
    Point at(double place, double aside);

    /** Where the other track crosses or touches this one. */
    List<Point> meetings(Track other);

    Mark mark(double from, double to, double scale, Pen pen);

    private static Point scaled(Point point, double scale) {
        return new Point(point.x() * scale, point.y() * scale);
    }

    /** Through a point, along a unit direction. */
    record Straight(Point origin, double dx, double dy) implements Track {
        @Override
        public boolean carries(Stretch stretch) {
            return stretch.form() != Stretch.Form.ARC_FACING
                    && Math.abs(aside(stretch.from())) < Stretch.SAME
                    && Math.abs(aside(stretch.to())) < Stretch.SAME;
        }

        @Override
        public double placeOf(Point point) {
            return (point.x() - origin.x()) * dx + (point.y() - origin.y()) * dy;
        }

        @Override
        public Point at(double place, double aside) {
            return origin.plus(place * dx - aside * dy, place * dy + aside * dx);
        }

        @Override
        public List<Point> meetings(Track other) {
            if (other instanceof Straight line) {
                double sine = dx * line.dy - dy * line.dx;
                return Math.abs(sine) < Stretch.SAME ? List.of() : List.of(at(line.aside(origin) / sine, 0));
            }
            Round circle = (Round) other;
            double distance = Math.abs(aside(circle.centre()));
            if (distance > circle.radius() + Stretch.SAME) {
                return List.of();
            }
            double half = Stretch.halfChord(circle.radius(), distance);
            double middle = placeOf(circle.centre());
            return List.of(at(middle - half, 0), at(middle + half, 0));
        }

        @Override
        public Mark mark(double from, double to, double scale, Pen pen) {
            return new Mark.Line(scaled(at(from, 0), scale), scaled(at(to, 0), scale), pen);
        }

        private double aside(Point point) {
            return (point.y() - origin.y()) * dx - (point.x() - origin.x()) * dy;
        }
    }

    /** A circle. */
    record Round(Point centre, double radius) implements Track {
        @Override
        public boolean carries(Stretch stretch) {
            return stretch.form() == Stretch.Form.ARC_FACING
                    && Math.abs(stretch.radius() - radius) < Stretch.SAME
                    && stretch.flatCentre().distance(centre) < Stretch.SAME;
        }

        @Override
        public double placeOf(Point point) {
            return (centre.bearing(point) + 360) % 360;
        }

        @Override
        public Point at(double place, double aside) {
            return centre.toward(place, radius + aside);
        }

        @Override
        public List<Point> meetings(Track other) {
            if (!(other instanceof Round circle)) {
                return other.meetings(this);
            }
            double apart = centre.distance(circle.centre);
            if (apart < Stretch.SAME || apart > radius + circle.radius + Stretch.SAME) {
                return List.of();
            }
            // The circles meet on their common chord.
            double along = (apart * apart + radius * radius - circle.radius * circle.radius) / (2 * apart);
            double dx = (circle.centre.x() - centre.x()) / apart;
            double dy = (circle.centre.y() - centre.y()) / apart;
            return new Straight(centre.plus(along * dx, along * dy), -dy, dx).meetings(this);
        }

        @Override
        public Mark mark(double from, double to, double scale, Pen pen) {
            return to - from > 360 - Stretch.SAME
                    ? Mark.Arc.circle(scaled(centre, scale), radius * scale, pen)
                    : new Mark.Arc(scaled(centre, scale), radius * scale, from, to - from, pen);
        }
    }
}

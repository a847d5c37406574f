package gearfit.drawing.outline;

import gearfit.sheet.Mark;
import gearfit.sheet.Pen;
import gearfit.sheet.Point;
import java.util.List;

/** The endless line or whole circle on which the images of edges lie. Edges on one carrier are drawn once. */
sealed interface EdgeCarrier {

    static EdgeCarrier of(EdgePiece piece) {
        if (piece.form() == EdgePiece.Form.ARC_FACING) {
            return new Round(piece.flatCentre(), piece.radius());
        }
        Point from = piece.from();
        double length = from.distance(piece.to());
        return new Straight(
                from, (piece.to().x() - from.x()) / length, (piece.to().y() - from.y()) / length);
    }

    boolean carries(EdgePiece piece);

    /** Millimetres along a line, or degrees from 0 to 360 round a circle. */
    double placeOf(Point point);

    /** The point at a place, or a little to the side of it. */
    Point at(double place, double aside);

    /** Where the other carrier crosses or touches this one. */
    List<Point> meetings(EdgeCarrier other);

    Mark mark(double from, double to, double scale, Pen pen);

    private static Point scaled(Point point, double scale) {
        return new Point(point.x() * scale, point.y() * scale);
    }

    /** Through a point, along a unit direction. */
    record Straight(Point origin, double dx, double dy) implements EdgeCarrier {
        @Override
        public boolean carries(EdgePiece piece) {
            return piece.form() != EdgePiece.Form.ARC_FACING
                    && Math.abs(aside(piece.from())) < EdgePiece.SAME
                    && Math.abs(aside(piece.to())) < EdgePiece.SAME;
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
        public List<Point> meetings(EdgeCarrier other) {
            if (other instanceof Straight line) {
                double sine = dx * line.dy - dy * line.dx;
                return Math.abs(sine) < EdgePiece.SAME ? List.of() : List.of(at(line.aside(origin) / sine, 0));
            }
            Round circle = (Round) other;
            double distance = Math.abs(aside(circle.centre()));
            if (distance > circle.radius() + EdgePiece.SAME) {
                return List.of();
            }
            double half = EdgePiece.halfChord(circle.radius(), distance);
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
    record Round(Point centre, double radius) implements EdgeCarrier {
        @Override
        public boolean carries(EdgePiece piece) {
            return piece.form() == EdgePiece.Form.ARC_FACING
                    && Math.abs(piece.radius() - radius) < EdgePiece.SAME
                    && piece.flatCentre().distance(centre) < EdgePiece.SAME;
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
        public List<Point> meetings(EdgeCarrier other) {
            if (!(other instanceof Round circle)) {
                return other.meetings(this);
            }
            double apart = centre.distance(circle.centre);
            if (apart < EdgePiece.SAME || apart > radius + circle.radius + EdgePiece.SAME) {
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
            return to - from > 360 - EdgePiece.SAME
                    ? Mark.Arc.circle(scaled(centre, scale), radius * scale, pen)
                    : new Mark.Arc(scaled(centre, scale), radius * scale, from, to - from, pen);
        }
    }
}

package gearfit.sheet;

import java.util.List;

/** An upright rectangle on a page. It is flat and in paper millimetres, where {@code solid.AxisBox} lies in space. */
public record Box(double left, double bottom, double right, double top) {

    /** From the lower left corner and the size. */
    public static Box sized(double left, double bottom, double width, double height) {
        return new Box(left, bottom, left + width, bottom + height);
    }

    /** The smallest box that holds the points, of which there is at least one. */
    public static Box around(List<Point> points) {
        Point first = points.get(0);
        Box box = new Box(first.x(), first.y(), first.x(), first.y());
        for (Point point : points) {
            box = box.union(new Box(point.x(), point.y(), point.x(), point.y()));
        }
        return box;
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return top - bottom;
    }

    public Point centre() {
        return new Point((left + right) / 2, (bottom + top) / 2);
    }

    /** Counter-clockwise from the lower left. */
    public List<Point> corners() {
        return List.of(new Point(left, bottom), new Point(right, bottom), new Point(right, top), new Point(left, top));
    }

    /** Larger by the margin on every side. */
    public Box grown(double margin) {
        return new Box(left - margin, bottom - margin, right + margin, top + margin);
    }

    public Box moved(double dx, double dy) {
        return new Box(left + dx, bottom + dy, right + dx, top + dy);
    }

    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(bottom, other.bottom),
                Math.max(right, other.right),
                Math.max(top, other.top));
    }

    /** Boxes that only touch do not overlap. */
    public boolean overlaps(Box other) {
        return left < other.right && other.left < right && bottom < other.top && other.bottom < top;
    }

    public boolean contains(Box other) {
        return left <= other.left && other.right <= right && bottom <= other.bottom && other.top <= top;
    }
}

package gearfit.layout.seat;

import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** An edge of a mesh, seen along the drive's axis. */
record Edge(Vector2D from, Vector2D to) {

    /** How far a ray of this unit direction goes until it crosses the edge; infinite if it never does. */
    double crossedAt(Vector2D start, double dx, double dy) {
        double ex = to.getX() - from.getX();
        double ey = to.getY() - from.getY();
        double px = from.getX() - start.getX();
        double py = from.getY() - start.getY();
        double across = dx * ey - dy * ex;
        double share = (px * dy - py * dx) / across;
        double distance = (px * ey - py * ex) / across;
        return share >= 0 && share <= 1 && distance > 0 ? distance : Double.POSITIVE_INFINITY;
    }

    double distanceTo(Vector2D point) {
        Vector2D along = to.subtract(from);
        double share = along.normSq() == 0 ? 0 : point.subtract(from).dot(along) / along.normSq();
        return from.lerp(to, Math.max(0, Math.min(1, share))).distance(point);
    }

    boolean liesOn(Circle circle) {
        return circle.passes(from) && circle.passes(to);
    }
}

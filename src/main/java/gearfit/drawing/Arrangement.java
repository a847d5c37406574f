package gearfit.drawing;

import gearfit.sheet.Box;
import gearfit.sheet.Mark;
import gearfit.sheet.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The views of a sheet, in line with each other as the projection demands.
 *
 * @param offsets of each view from the main one
 * @param boxes round each view, with its offset
 */
record Arrangement(List<List<Mark>> views, List<Point> offsets, List<Box> boxes) {
    private static final double STEP = 2;
    private static final double AIR = 2;

    /** The views are those of {@link Subject#views}, with the box round each; the gap lies between those boxes. */
    static Arrangement of(
            List<List<Mark>> views, List<Box> bounds, boolean fromLeft, Projection projection, double gap) {
        if (views.size() == 1) {
            return new Arrangement(views, List.of(Point.ORIGIN), bounds);
        }
        boolean firstAngle = projection == Projection.FIRST_ANGLE;
        Box main = bounds.get(0);
        Box second = bounds.get(1);
        Box top = bounds.get(2);
        double dy = firstAngle ? main.bottom() - gap - top.top() : main.top() + gap - top.bottom();
        top = top.moved(0, dy);
        boolean level = second.bottom() - AIR < top.top() && top.bottom() < second.top() + AIR;
        Box column = level ? main.union(top) : main;
        double dx =
                fromLeft == firstAngle ? column.right() + gap - second.left() : column.left() - gap - second.right();
        return new Arrangement(
                views,
                List.of(Point.ORIGIN, new Point(dx, 0), new Point(0, dy)),
                List.of(main, second.moved(dx, 0), top));
    }

    /** Where the main view's origin goes, so that the views are as central as the panels allow. */
    Optional<Point> place(Box frame, List<Box> panels) {
        Box all = boxes.stream().reduce(Box::union).orElseThrow();
        Box room = frame.grown(-AIR);
        double playX = room.width() - all.width();
        double playY = room.height() - all.height();
        if (playX < 0 || playY < 0) {
            return Optional.empty();
        }
        int columns = 2 * (int) Math.ceil(playX / STEP / 2 + Stretch.SAME);
        int rows = 2 * (int) Math.ceil(playY / STEP / 2 + Stretch.SAME);
        Optional<Point> best = Optional.empty();
        double bestAir = 0;
        for (int column = 0; column <= columns; column++) {
            for (int row = 0; row <= rows; row++) {
                double dx = room.left() - all.left() + playX * column / columns;
                double dy = room.bottom() - all.bottom() + playY * row / rows;
                double fromPanels = distance(dx, dy, panels);
                double toSides = AIR + playX * Math.min(column, columns - column) / columns;
                double toEnds = AIR + playY * Math.min(row, rows - row) / rows;
                // The tightest margin decides; the others only break ties.
                double air = Math.min(fromPanels, Math.min(toSides, toEnds)) + (toSides + toEnds + fromPanels) / 100;
                if (fromPanels >= AIR && air > bestAir) {
                    best = Optional.of(new Point(dx, dy));
                    bestAir = air;
                }
            }
        }
        return best;
    }

    List<Mark> marks(Point origin) {
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < views.size(); i++) {
            Point offset = offsets.get(i);
            marks.addAll(Mark.allMoved(views.get(i), origin.x() + offset.x(), origin.y() + offset.y()));
        }
        return marks;
    }

    /** The narrowest gap between a view, moved so far, and a panel; negative where they overlap. */
    private double distance(double dx, double dy, List<Box> panels) {
        double least = Double.POSITIVE_INFINITY;
        for (Box view : boxes) {
            for (Box panel : panels) {
                double across = Math.max(panel.left() - view.right() - dx, view.left() + dx - panel.right());
                double upward = Math.max(panel.bottom() - view.top() - dy, view.bottom() + dy - panel.top());
                least = Math.min(least, Math.max(across, upward));
            }
        }
        return least;
    }
}

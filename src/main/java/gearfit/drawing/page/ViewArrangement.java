package gearfit.drawing.page;

import gearfit.drawing.Projection;
import gearfit.drawing.outline.EdgePiece;
import gearfit.drawing.subject.SheetSubject;
import gearfit.drawing.view.Scale;
import gearfit.sheet.Box;
import gearfit.sheet.Mark;
import gearfit.sheet.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The views of a sheet, in line with each other as the projection demands. */
final class ViewArrangement {
    private static final double STEP = 2;
    private static final double AIR = 3;

    /** Between the annotations of two views, from what looks best down to what still keeps them apart. */
    private static final List<Double> GAPS = List.of(20., 12., 5.);

    private final List<List<Mark>> views;
    private final List<Box> bounds;
    private final boolean secondOnRight;
    private final boolean topBelow;

    /** The marks of all views on the page, and the image of the drive's origin in the main view. */
    record Placed(List<Mark> marks, Point origin) {}

    ViewArrangement(SheetSubject subject, Scale scale, Projection projection) {
        this.views = subject.views(scale.factor());
        this.bounds = views.stream().map(Mark::boundsOf).toList();
        this.topBelow = projection == Projection.FIRST_ANGLE;
        this.secondOnRight = subject.isSecondViewFromLeft() == topBelow;
    }

    /** Nothing if the frame has no room for the views beside these panels. */
    Optional<Placed> place(Box frame, List<Box> panels) {
        double tight = GAPS.get(GAPS.size() - 1);
        if (origin(offsets(tight, tight), frame, panels).isEmpty()) {
            return Optional.empty();
        }
        for (double below : GAPS) {
            for (double beside : GAPS) {
                List<Point> offsets = offsets(beside, below);
                Optional<Point> origin = origin(offsets, frame, panels);
                if (origin.isPresent()) {
                    return Optional.of(new Placed(marks(offsets, origin.get()), origin.get()));
                }
            }
        }
        return Optional.empty();
    }

    /** The offset of each view from the main one, with these gaps between the views. */
    private List<Point> offsets(double beside, double below) {
        if (views.size() == 1) {
            return List.of(Point.ORIGIN);
        }
        Box main = bounds.get(0);
        Box second = bounds.get(1);
        Box top = bounds.get(2);
        double dy = topBelow ? main.bottom() - below - top.top() : main.top() + below - top.bottom();
        top = top.moved(0, dy);
        boolean level = second.bottom() - AIR < top.top() && top.bottom() < second.top() + AIR;
        Box column = level ? main.union(top) : main;
        double dx = secondOnRight ? column.right() + beside - second.left() : column.left() - beside - second.right();
        return List.of(Point.ORIGIN, new Point(dx, 0), new Point(0, dy));
    }

    /** Where the main view's origin goes, so that the views are as central as the panels allow. */
    private Optional<Point> origin(List<Point> offsets, Box frame, List<Box> panels) {
        List<Box> boxes = new ArrayList<>();
        for (int i = 0; i < bounds.size(); i++) {
            boxes.add(bounds.get(i).moved(offsets.get(i).x(), offsets.get(i).y()));
        }
        Box all = boxes.stream().reduce(Box::union).orElseThrow();
        Box room = frame.grown(-AIR);
        double playX = room.width() - all.width();
        double playY = room.height() - all.height();
        if (playX < 0 || playY < 0) {
            return Optional.empty();
        }
        int columns = 2 * (int) Math.ceil(playX / STEP / 2 + EdgePiece.SAME);
        int rows = 2 * (int) Math.ceil(playY / STEP / 2 + EdgePiece.SAME);
        Optional<Point> best = Optional.empty();
        double bestAir = 0;
        for (int column = 0; column <= columns; column++) {
            for (int row = 0; row <= rows; row++) {
                double dx = room.left() - all.left() + playX * column / columns;
                double dy = room.bottom() - all.bottom() + playY * row / rows;
                double fromPanels = distance(boxes, dx, dy, panels);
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

    private List<Mark> marks(List<Point> offsets, Point origin) {
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < views.size(); i++) {
            Point offset = offsets.get(i);
            marks.addAll(Mark.allMoved(views.get(i), origin.x() + offset.x(), origin.y() + offset.y()));
        }
        return marks;
    }

    /** The narrowest gap between a view, moved so far, and a panel; negative where they overlap. */
    private static double distance(List<Box> boxes, double dx, double dy, List<Box> panels) {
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

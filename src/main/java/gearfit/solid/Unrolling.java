package gearfit.solid;

import gearfit.solid.plane.LineSegment;
import gearfit.solid.plane.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/**
 * Lays the patches of a cylinder flat, with the arc length as x and the height as y. Their borders make a grid; each
 * connected group of covered cells is cut open where that takes the fewest seams.
 */
final class Unrolling {
    private static final int BARE = 0;
    private static final int COVERED = -1;

    private final double radius;
    private final List<Double> angles = new ArrayList<>();
    private final List<Double> heights = new ArrayList<>();
    private final int columns;
    private final int rows;

    /** By column and row: bare, covered, or the number of the group once that is known. */
    private final int[][] cells;

    private Unrolling(RoundPatches round) {
        radius = round.cylinder().radius();
        for (RoundPatches.Patch patch : round.patches()) {
            addDistinct(heights, patch.low(), Tolerance.LENGTH);
            addDistinct(heights, patch.high(), Tolerance.LENGTH);
            if (!patch.isRing()) {
                addAngle(patch.angle());
                addAngle(patch.angle() + patch.sweep());
            }
        }
        if (angles.isEmpty()) {
            angles.add(-Math.PI);
        }
        Collections.sort(heights);
        Collections.sort(angles);
        columns = angles.size();
        rows = heights.size() - 1;
        cells = new int[columns][rows];
        for (RoundPatches.Patch patch : round.patches()) {
            for (int column = 0; column < columns; column++) {
                for (int row = 0; row < rows; row++) {
                    if (patch.covers(middle(column), (heights.get(row) + heights.get(row + 1)) / 2)) {
                        cells[column][row] = COVERED;
                    }
                }
            }
        }
    }

    static List<Profile> of(RoundPatches round) {
        if (round.patches().size() > 1) {
            return new Unrolling(round).groups();
        }
        RoundPatches.Patch only = round.patches().get(0);
        double radius = round.cylinder().radius();
        double from = only.isRing() ? 0 : only.angle();
        return List.of(Profile.rectangle(from * radius, only.low(), (from + only.sweep()) * radius, only.high()));
    }

    private void addAngle(double angle) {
        double tolerance = Tolerance.LENGTH / radius;
        addDistinct(angles, Tolerance.wrapped(angle + tolerance) - tolerance, tolerance);
    }

    private static void addDistinct(List<Double> values, double value, double tolerance) {
        for (double known : values) {
            if (Math.abs(known - value) <= tolerance) {
                return;
            }
        }
        values.add(value);
    }

    /** Where a column begins; the count goes on through further turns. */
    private double angle(int column) {
        return angles.get(column % columns) + Math.floorDiv(column, columns) * Tolerance.TURN;
    }

    private double middle(int column) {
        return (angle(column) + angle(column + 1)) / 2;
    }

    private boolean is(int group, int column, int row) {
        return row >= 0 && row < rows && cells[Math.floorMod(column, columns)][row] == group;
    }

    private List<Profile> groups() {
        List<Profile> groups = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                if (cells[column][row] == COVERED) {
                    int group = groups.size() + BARE + 1;
                    flood(group, column, row);
                    groups.add(outline(group, columnToCut(group)));
                }
            }
        }
        return groups;
    }

    private void flood(int group, int column, int row) {
        if (is(COVERED, column, row)) {
            cells[Math.floorMod(column, columns)][row] = group;
            flood(group, column + 1, row);
            flood(group, column - 1, row);
            flood(group, column, row + 1);
            flood(group, column, row - 1);
        }
    }

    /** The widest of the columns in which the group has the fewest separate runs. */
    private int columnToCut(int group) {
        int best = 0;
        double lowestCost = Double.POSITIVE_INFINITY;
        for (int column = 0; column < columns; column++) {
            double cost = angle(column) - angle(column + 1);
            for (int row = 0; row < rows; row++) {
                cost += is(group, column, row) && !is(group, column, row - 1) ? 2 * Tolerance.TURN : 0;
            }
            if (cost < lowestCost - Tolerance.DIRECTION) {
                lowestCost = cost;
                best = column;
            }
        }
        return best;
    }

    /** Goes once around, from the middle of the cut column to its middle again. */
    private Profile outline(int group, int cut) {
        List<Segment> rim = new ArrayList<>();
        int last = cut + columns;
        for (int column = cut; column <= last; column++) {
            double left = radius * (column == cut ? middle(column) : angle(column));
            double right = radius * (column == last ? middle(column) : angle(column + 1));
            for (int row = 0; row < rows; row++) {
                if (is(group, column, row)) {
                    double low = heights.get(row);
                    double high = heights.get(row + 1);
                    addUnless(is(group, column, row - 1), left, low, right, low, rim);
                    addUnless(column < last && is(group, column + 1, row), right, low, right, high, rim);
                    addUnless(is(group, column, row + 1), right, high, left, high, rim);
                    addUnless(column > cut && is(group, column - 1, row), left, high, left, low, rim);
                }
            }
        }
        return Profile.boundedBy(rim);
    }

    private static void addUnless(boolean inner, double x0, double y0, double x1, double y1, List<Segment> rim) {
        if (!inner) {
            rim.add(new LineSegment(Vector2D.of(x0, y0), Vector2D.of(x1, y1)));
        }
    }
}

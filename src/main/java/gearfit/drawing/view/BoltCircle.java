package gearfit.drawing.view;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.drawing.outline.EdgePiece;
import gearfit.shape.HolePattern;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The centre lines and the diameter of a hole pattern, in a view along the output axis. */
public record BoltCircle(HolePattern pattern) {
    private static final double DIRECTION_STEP = 3.75;

    /** Degrees that a diameter keeps from the centre lines. */
    private static final double OFF_AXIS = 15;

    public List<Vector3D> holes() {
        return pattern.centres().stream()
                .map(centre -> Vector3D.of(centre.getX(), centre.getY(), 0))
                .toList();
    }

    public double holeSize() {
        return pattern.hole().value();
    }

    /** As "4× M6", less some holes that are of another kind; the count is in brackets if it is assumed. */
    public Phrase counted(int others, Phrase hole) {
        Label count = new Label("", pattern.count().value() - others, "×");
        return Messages.untranslated(
                "{} {}", count.assumedIf(pattern.count().isAssumed()).phrase(), hole);
    }

    /** The diameter keeps clear of the holes of all the view's patterns. */
    public void draw(View view, List<BoltCircle> all) {
        view.circle(Vector3D.ZERO, pattern.circle().value(), Drafting.CENTRE);
        for (Vector3D hole : holes()) {
            if (Math.min(Math.abs(hole.getX()), Math.abs(hole.getY())) > EdgePiece.SAME) {
                view.spoke(hole, holeSize());
            }
        }
        view.diameter(Label.of(pattern.circle()), Vector3D.ZERO, freeDirections(view, all));
    }

    /** The directions on the page in which a diameter passes between the holes; any slanted one if there is none. */
    public static List<Double> freeDirections(View view, List<BoltCircle> all) {
        List<Double> slanted = new ArrayList<>();
        for (int step = 0; step * DIRECTION_STEP < 360; step++) {
            double direction = step * DIRECTION_STEP;
            if (direction % 90 >= OFF_AXIS && direction % 90 <= 90 - OFF_AXIS) {
                slanted.add(direction);
            }
        }
        List<Double> free = new ArrayList<>(slanted);
        all.forEach(circle -> circle.strikeBlocked(view, free));
        return free.isEmpty() ? slanted : free;
    }

    private void strikeBlocked(View view, List<Double> directions) {
        double clear = holeSize() / 2 + 0.3 / view.scale();
        for (Vector3D hole : holes()) {
            double bearing = view.bearing(hole);
            directions.removeIf(
                    direction -> Math.abs(Math.sin(Math.toRadians(direction - bearing))) * hole.norm() < clear);
        }
    }
}

package gearfit.viewer.scene;

import gearfit.viewer.kit.Ui;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Draws markings flat over the 3D picture, so that they stay readable and are never hidden. */
final class MarkingLayer extends Pane {
    private static final double TIER_PIXELS = 27;
    private static final double STAGGER_PIXELS = 24;
    private static final double ARROW_PIXELS = 9;
    private static final double SPOT_PIXELS = 6;
    private static final double SHORTEST_PIXELS = 6;

    /** An offset that points nearly at the eye would have to be endless to clear the model. */
    private static final double LEAST_FORESHORTENING = 0.3;

    private record Drawn(Marking marking, int tier, Path line, Path helpers, Label label) {}

    private final List<Drawn> drawn = new ArrayList<>();

    MarkingLayer() {
        setId("markings");
        setMouseTransparent(true);
    }

    void show(List<Marking> markings) {
        drawn.clear();
        for (Marking marking : markings.stream()
                .sorted(Comparator.comparingDouble(Marking::length))
                .toList()) {
            String[] styles = marking.styles().toArray(new String[0]);
            drawn.add(new Drawn(
                    marking,
                    tierOf(marking),
                    Ui.styled(Ui.styled(new Path(), "marking-line"), styles),
                    Ui.styled(Ui.styled(new Path(), "marking-line", "helper"), styles),
                    Ui.styled(Ui.styled(new Label(marking.text()), "marking"), styles)));
        }
        getChildren().clear();
        drawn.forEach(each -> getChildren().addAll(each.helpers, each.line));
        drawn.forEach(each -> getChildren().add(each.label));
    }

    /** The room in pixels that the lines take around the model. */
    double margin() {
        return drawn.stream()
                .filter(each -> each.marking.outward().norm() > 0)
                .mapToDouble(each -> TIER_PIXELS * (each.tier + 1))
                .max()
                .orElse(0);
    }

    void draw(Orbit orbit, Bounds3D model) {
        List<Rectangle2D> taken = new ArrayList<>();
        for (Drawn each : drawn) {
            each.line.getElements().clear();
            each.helpers.getElements().clear();
            Optional<Point2D> place = each.marking.isLine() ? drawLine(each, orbit, model) : drawSpots(each, orbit);
            each.label.setVisible(place.isPresent());
            place.ifPresent(centre -> placeLabel(each.label, centre, taken, orbit));
        }
    }

    /** Shorter lines come first and lie nearer; a line goes outside each that it overlaps on its side. */
    private int tierOf(Marking marking) {
        int tier = 0;
        for (Drawn other : drawn) {
            if (marking.length() > 0
                    && other.marking.isLine()
                    && other.marking.outward().distance(marking.outward()) < 1e-6) {
                Vector3D start = marking.points().get(0);
                Vector3D direction = start.directionTo(marking.points().get(1));
                double from = other.marking.points().get(0).subtract(start).dot(direction);
                double to = other.marking.points().get(1).subtract(start).dot(direction);
                boolean overlaps = Math.max(from, to) > 1e-6 && Math.min(from, to) < marking.length() - 1e-6;
                tier = overlaps ? Math.max(tier, other.tier + 1) : tier;
            }
        }
        return tier;
    }

    private static Optional<Point2D> drawLine(Drawn each, Orbit orbit, Bounds3D model) {
        List<Vector3D> ends = each.marking.points();
        Vector3D shift = shift(each, orbit, model);
        Point2D from = orbit.project(ends.get(0).add(shift));
        Point2D to = orbit.project(ends.get(1).add(shift));
        double length = from.distance(to);
        if (Double.isNaN(length)
                || (length < SHORTEST_PIXELS && !each.marking.styles().contains(Marking.CHOSEN))) {
            return Optional.empty();
        }
        segment(each.helpers, orbit.project(ends.get(0)), from);
        segment(each.helpers, orbit.project(ends.get(1)), to);
        segment(each.line, from, to);
        Point2D along = length > 0 ? to.subtract(from).normalize() : new Point2D(1, 0);
        double inward = length > 3 * ARROW_PIXELS ? ARROW_PIXELS : -ARROW_PIXELS;
        arrow(each.line, from, along.multiply(inward));
        arrow(each.line, to, along.multiply(-inward));
        Point2D size = sizeOf(each.label);
        double covered = Math.min(size.getX() / Math.abs(along.getX()), size.getY() / Math.abs(along.getY()));
        if (length > covered + 2 * ARROW_PIXELS) {
            // Upright lines lie closer together than their texts are wide, so these are staggered.
            boolean upright = Math.abs(along.getY()) > Math.abs(along.getX());
            double stagger = upright ? Math.min(STAGGER_PIXELS, (length - covered) / 2 - ARROW_PIXELS) : 0;
            return Optional.of(from.midpoint(to).add(along.multiply(stagger * ((each.tier + 1) % 3 - 1))));
        }
        // The text would hide a short line, so it goes past the end that lies farther from the model's middle.
        Point2D middle = orbit.project(model.getCentroid());
        double past = covered / 2 + ARROW_PIXELS + 2;
        return Optional.of(
                to.distance(middle) > from.distance(middle)
                        ? to.add(along.multiply(past))
                        : from.subtract(along.multiply(past)));
    }

    private static Vector3D shift(Drawn each, Orbit orbit, Bounds3D model) {
        Vector3D outward = each.marking.outward();
        double seen = outward.cross(orbit.toEye()).norm();
        if (seen < LEAST_FORESHORTENING) {
            return Vector3D.ZERO;
        }
        double edge = Math.max(model.getMax().dot(outward), model.getMin().dot(outward));
        double clear = edge - each.marking.points().get(0).dot(outward);
        return outward.multiply(clear + (each.tier + 1) * TIER_PIXELS * orbit.scale() / seen);
    }

    private static Optional<Point2D> drawSpots(Drawn each, Orbit orbit) {
        List<Point2D> spots = each.marking.points().stream()
                .map(orbit::project)
                .filter(spot -> !Double.isNaN(spot.getX()))
                .toList();
        for (Point2D spot : spots) {
            segment(each.line, spot.subtract(SPOT_PIXELS, 0), spot.add(SPOT_PIXELS, 0));
            segment(each.line, spot.subtract(0, SPOT_PIXELS), spot.add(0, SPOT_PIXELS));
        }
        return spots.stream().findFirst().map(spot -> spot.subtract(0, 3 * SPOT_PIXELS));
    }

    /** Inside the picture, and moved up or down until it covers no other text. */
    private static void placeLabel(Label label, Point2D centre, List<Rectangle2D> taken, Orbit orbit) {
        Point2D size = sizeOf(label);
        if (!new Rectangle2D(
                        -size.getX(), -size.getY(), orbit.width() + 2 * size.getX(), orbit.height() + 2 * size.getY())
                .contains(centre)) {
            label.setVisible(false);
            return;
        }
        double x = Math.max(2, Math.min(orbit.width() - size.getX() - 2, centre.getX() - size.getX() / 2));
        for (int attempt = 0; ; attempt++) {
            int steps = (attempt + 1) / 2 * (attempt % 2 == 0 ? 1 : -1);
            Rectangle2D box =
                    new Rectangle2D(x, centre.getY() - size.getY() / 2 + 6.0 * steps, size.getX(), size.getY() + 1);
            if (taken.stream().noneMatch(box::intersects)) {
                taken.add(box);
                label.relocate(Math.rint(box.getMinX()), Math.rint(box.getMinY()));
                return;
            }
        }
    }

    private static Point2D sizeOf(Label label) {
        if (label.getSkin() == null) {
            label.applyCss();
        }
        return new Point2D(label.prefWidth(-1), label.prefHeight(-1));
    }

    private static void arrow(Path path, Point2D tip, Point2D back) {
        Point2D wing = new Point2D(-back.getY(), back.getX()).multiply(0.3);
        segment(path, tip, tip.add(back).add(wing));
        segment(path, tip, tip.add(back).subtract(wing));
    }

    private static void segment(Path path, Point2D from, Point2D to) {
        if (!Double.isNaN(from.distance(to))) {
            path.getElements().addAll(new MoveTo(from.getX(), from.getY()), new LineTo(to.getX(), to.getY()));
        }
    }
}

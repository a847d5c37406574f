package gearfit.drawing.view;

import gearfit.sheet.Align;
import gearfit.sheet.Box;
import gearfit.sheet.Layer;
import gearfit.sheet.Mark;
import gearfit.sheet.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Leads a line from a circle to text on a shelf beside the view, by the shortest way that is free. */
final class Callouts {
    private static final double STEP = 2;
    private static final double CROSSING_COST = 12;
    private static final double CROWDING_COST = 20;
    private static final double ARROW_COST = 40;

    private final OccupiedRoom occupied;

    /** A point of a circle, and the direction in which a leader may leave it. */
    record Exit(Point tip, double direction) {}

    private record Route(Exit exit, Point knee, Point end, Mark.Text text, double cost) {}

    Callouts(OccupiedRoom occupied) {
        this.occupied = occupied;
    }

    /** A note whose arrow points at a hole from outside. */
    void note(String text, List<Exit> exits) {
        Route route = route(text, exits);
        occupied.add(Drafting.arrow(route.exit().tip(), route.exit().direction() + 180));
        occupied.add(Drafting.thin(route.exit().tip(), route.knee()));
        occupied.add(Drafting.thin(route.knee(), route.end()));
        occupied.add(route.text());
    }

    /** The diameter of a circle, drawn through its centre toward one of the exits. */
    void diameter(String text, String pattern, double diameter, List<Exit> exits) {
        Route route = route(text, exits);
        Point tip = route.exit().tip();
        double direction = route.exit().direction();
        Point opposite = tip.toward(direction, -diameter);
        List<Mark> strokes = List.of(
                Drafting.thin(opposite, route.knee()),
                Drafting.thin(route.knee(), route.end()),
                Drafting.arrow(tip, direction),
                Drafting.arrow(opposite, direction + 180));
        Mark.Measure.Kind kind = direction % 90 != 0
                ? Mark.Measure.Kind.DIAMETER
                : direction % 180 == 0 ? Mark.Measure.Kind.HORIZONTAL : Mark.Measure.Kind.VERTICAL;
        occupied.add(new Mark.Measure(kind, opposite, tip, tip, pattern, route.text(), strokes));
    }

    private Route route(String text, List<Exit> exits) {
        Box used = occupied.marks().stream().map(Mark::bounds).reduce(occupied.part(), Box::union);
        double width = Drafting.FIGURES.width(text);
        List<Route> routes = new ArrayList<>();
        for (Exit exit : exits) {
            double across = Math.cos(Math.toRadians(exit.direction()));
            for (int shelfDirection : Math.abs(across) < 0.1 ? List.of(-1, 1) : List.of(across < 0 ? -1 : 1)) {
                shortest(text, width, exit, shelfDirection, used).ifPresent(routes::add);
            }
        }
        // Where every way out crosses text, a hard-to-read sheet is still better than none.
        return routes.stream()
                .min((a, b) -> Double.compare(a.cost(), b.cost()))
                .orElseGet(() -> at(text, width, exits.get(0), 1, used.width() + used.height(), used));
    }

    private Optional<Route> shortest(String text, double width, Exit exit, int shelfDirection, Box used) {
        for (int step = 3; step * STEP < used.width() + used.height(); step++) {
            Point knee = exit.tip().toward(exit.direction(), step * STEP);
            if (occupied.isOnPart(knee)) {
                continue;
            }
            if (!occupied.letsPass(exit.tip(), knee)) {
                break;
            }
            Route route = at(text, width, exit, shelfDirection, step * STEP, used);
            if (occupied.hasRoomFor(route.text()
                    .bounds()
                    .union(Box.around(List.of(knee, route.end())))
                    .grown(0.6))) {
                return Optional.of(route);
            }
        }
        return Optional.empty();
    }

    private Route at(String text, double width, Exit exit, int shelfDirection, double length, Box used) {
        Point knee = exit.tip().toward(exit.direction(), length);
        // A leader that comes from above would graze the first letter.
        double lead = Math.sin(Math.toRadians(exit.direction())) < 0 ? 1.5 : 1;
        Point end = knee.plus(shelfDirection * (lead + width + 0.5), 0);
        Point middle = knee.plus(shelfDirection * (lead + width / 2), Drafting.LIFT);
        Mark.Text label = new Mark.Text(text, middle, Drafting.FIGURES, Align.CENTRE, 0, Layer.DIMENSIONS);
        Box grown = used.union(label.bounds());
        double cost = length
                + (grown.width() - used.width())
                + (grown.height() - used.height())
                + (occupied.hasRoomFor(label.bounds().grown(3)) ? 0 : CROWDING_COST)
                + CROSSING_COST * occupied.crossings(exit.tip(), knee)
                + (occupied.hitsArrow(exit.tip(), knee) ? ARROW_COST : 0);
        return new Route(exit, knee, end, label, cost);
    }
}

package gearfit.drawing.view;

import gearfit.base.Language;
import gearfit.drawing.outline.EdgePiece;
import gearfit.sheet.Align;
import gearfit.sheet.Layer;
import gearfit.sheet.Mark;
import gearfit.sheet.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Stacks the linear dimensions of one side of a view in rows, the short ones nearest, each label where it is free. */
final class DimensionRows {
    private static final double FIRST_ROW = 4;
    private static final double ROW = 6.5;
    private static final double FIGURE_HEIGHT = 3;
    private static final double GAP = 0.8;
    private static final double OVERRUN = 1.5;
    private static final double STEP = 1;

    /** What a row further out costs, and a label outside its arrows, against moving a label by a millimetre. */
    private static final double ROW_COST = 14;

    private static final double OUTSIDE_COST = 16;

    /** A label that reaches over the next dimension of a chain could be taken for that one's. */
    private static final double NEIGHBOUR_COST = 40;

    private final ViewSide side;
    private final OccupiedRoom occupied;
    private final Language language;
    private final List<Request> all;
    private final List<Request> waiting;
    private final List<Placed> placed = new ArrayList<>();

    /** A dimension between two points of the view; the first comes first along the side. */
    record Request(Label label, Point from, Point to) {}

    /** A dimension line reaches from low to high, with its arrows and label. */
    private record Placed(int row, double from, double to, double low, double high) {}

    private record Choice(int row, double middle, double cost) {}

    private DimensionRows(ViewSide side, List<Request> requests, OccupiedRoom occupied, Language language) {
        this.side = side;
        this.occupied = occupied;
        this.language = language;
        this.all = requests;
        this.waiting = new ArrayList<>(requests);
    }

    static void place(ViewSide side, List<Request> requests, OccupiedRoom occupied, Language language) {
        DimensionRows rows = new DimensionRows(side, requests, occupied, language);
        rows.waiting.sort(Comparator.comparingDouble(request -> side.along(request.to()) - side.along(request.from())));
        while (!rows.waiting.isEmpty()) {
            rows.place(rows.waiting.remove(0));
        }
    }

    private void place(Request request) {
        double from = side.along(request.from());
        double to = side.along(request.to());
        // A dimension lies outside those that it overlaps, so that their extension lines do not cross it.
        int row = placed.stream()
                .filter(other -> other.from() < to - EdgePiece.SAME && from < other.to() - EdgePiece.SAME)
                .mapToInt(other -> other.row() + 1)
                .max()
                .orElse(0);
        Optional<Choice> best = Optional.empty();
        while (best.isEmpty() || best.get().cost() > row * ROW_COST) {
            Optional<Choice> found = bestInRow(request, row++);
            if (best.isEmpty()
                    || (found.isPresent() && found.get().cost() < best.get().cost())) {
                best = found;
            }
        }
        placed.add(reach(request, best.get()));
        occupied.add(measure(request, best.get()));
    }

    private Optional<Choice> bestInRow(Request request, int row) {
        double from = side.along(request.from());
        double to = side.along(request.to());
        double half = halfWidth(request);
        List<Choice> choices = new ArrayList<>();
        double play = (to - from) / 2 - half - 0.4;
        for (int step = 0; step * STEP <= play; step++) {
            double cost = row * ROW_COST + Math.min(step * STEP / 4, ROW_COST / 2);
            choices.add(new Choice(row, (from + to) / 2 + step * STEP, cost));
            choices.add(new Choice(row, (from + to) / 2 - step * STEP, cost));
        }
        double before = isChainedAt(from) ? NEIGHBOUR_COST : 0;
        double after = isChainedAt(to) ? NEIGHBOUR_COST : 0;
        // Past the last extension line there is always room, in a row that is far enough out.
        double farthest = occupied.part().width() + occupied.part().height() + 2 * half;
        for (int step = 0; step * STEP <= farthest; step++) {
            double beyond = Drafting.ARROW + 0.5 + half + step * STEP;
            double cost = row * ROW_COST + OUTSIDE_COST + step * STEP;
            choices.add(new Choice(row, to + beyond, cost + after));
            choices.add(new Choice(row, from - beyond, cost + before));
        }
        choices.sort(Comparator.comparingDouble(Choice::cost));
        return choices.stream().filter(choice -> isFree(request, choice)).findFirst();
    }

    private boolean isFree(Request request, Choice choice) {
        Placed reach = reach(request, choice);
        for (Placed other : placed) {
            if (other.row() == reach.row()
                    && other.low() < reach.high() - EdgePiece.SAME
                    && reach.low() < other.high() - EdgePiece.SAME) {
                return false;
            }
        }
        double clear = halfWidth(request) + 0.6;
        for (Request later : waiting) {
            if (Math.abs(side.along(later.from()) - choice.middle()) < clear
                    || Math.abs(side.along(later.to()) - choice.middle()) < clear) {
                return false;
            }
        }
        double level = level(choice.row());
        return occupied.hasRoomFor(label(request, choice).bounds())
                && occupied.letsPass(side.at(reach.low(), level), side.at(reach.high(), level));
    }

    private Placed reach(Request request, Choice choice) {
        double from = side.along(request.from());
        double to = side.along(request.to());
        double low = Math.min(from - tail(request, from), choice.middle() - halfWidth(request));
        double high = Math.max(to + tail(request, to), choice.middle() + halfWidth(request));
        return new Placed(choice.row(), from, to, low, high);
    }

    private Mark.Measure measure(Request request, Choice choice) {
        Placed reach = reach(request, choice);
        double level = level(choice.row());
        List<Mark> strokes = new ArrayList<>();
        for (Point end : List.of(request.from(), request.to())) {
            double along = side.along(end);
            strokes.add(Drafting.thin(side.at(along, side.outward(end) + GAP), side.at(along, level + OVERRUN)));
        }
        strokes.add(Drafting.thin(side.at(reach.low(), level), side.at(reach.high(), level)));
        strokes.add(terminator(request, reach.from(), level, side.angle() + 180));
        strokes.add(terminator(request, reach.to(), level, side.angle()));
        return new Mark.Measure(
                side.angle() == 0 ? Mark.Measure.Kind.HORIZONTAL : Mark.Measure.Kind.VERTICAL,
                request.from(),
                request.to(),
                side.at(reach.to(), level),
                request.label().pattern(),
                label(request, choice),
                strokes);
    }

    private Mark.Text label(Request request, Choice choice) {
        Point at = side.at(choice.middle(), level(choice.row())).toward(side.angle() + 90, Drafting.LIFT);
        return new Mark.Text(
                request.label().text(language), at, Drafting.FIGURES, Align.CENTRE, side.angle(), Layer.DIMENSIONS);
    }

    private Mark terminator(Request request, double end, double level, double outward) {
        Point tip = side.at(end, level);
        if (hasArrowsInside(request)) {
            return Drafting.arrow(tip, outward);
        }
        return isChainedAt(end) ? Drafting.dot(tip) : Drafting.arrow(tip, outward + 180);
    }

    /** How far the dimension line runs past an end, to carry an arrow that points inward. */
    private double tail(Request request, double end) {
        return hasArrowsInside(request) || isChainedAt(end) ? 0 : Drafting.ARROW + 1;
    }

    /** Where one dimension ends and the next begins, there is no room for an arrow from outside. */
    private boolean isChainedAt(double end) {
        return all.stream().anyMatch(request -> Math.abs(side.along(request.from()) - end) < EdgePiece.SAME)
                && all.stream().anyMatch(request -> Math.abs(side.along(request.to()) - end) < EdgePiece.SAME);
    }

    private boolean hasArrowsInside(Request request) {
        return side.along(request.to()) - side.along(request.from()) >= 2 * Drafting.ARROW + 0.5;
    }

    private double halfWidth(Request request) {
        return Drafting.FIGURES.width(request.label().text(language)) / 2;
    }

    private double level(int row) {
        return side.edge(occupied.part()) + FIRST_ROW + (side.hasFiguresInside() ? FIGURE_HEIGHT : 0) + row * ROW;
    }
}

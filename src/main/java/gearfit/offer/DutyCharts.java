package gearfit.offer;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.offer.Chart.Axis;
import gearfit.sheet.Box;
import gearfit.sheet.Canvas;
import gearfit.sheet.Mark;
import gearfit.sheet.Pen;
import gearfit.sheet.Point;
import gearfit.sizing.LimitLine;
import gearfit.sizing.MeanPoint;
import gearfit.sizing.Sizing;
import gearfit.sizing.cycle.Cycle;
import gearfit.sizing.cycle.PlotPoint;
import gearfit.sizing.cycle.Segment;
import gearfit.solid.Colour;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The two plots of a duty, each with its heading and of the given width. */
record DutyCharts(Sizing sizing, Typesetter typesetter, double width) {
    private static final Phrase SPEED = Messages.phrase("offer.speedInRpm");
    private static final Phrase TORQUE = Messages.phrase("offer.torqueInNm");
    private static final int MOST_POINTS = 800;
    /** Up to so many segments are drawn as lines with their ends; more, as a cloud. */
    private static final int FEW_SEGMENTS = 60;

    private static final double LEFT = 11.5;
    private static final double RIGHT = 4.5;
    private static final double HEIGHT = 56;
    private static final Pen CURVE = Pen.of(Theme.ACCENT, 0.4);
    private static final Colour THERMAL = Colour.of(0x8E44AD);

    /** Speed and torque over time. */
    Block cycle() {
        List<PlotPoint> points = sizing.duty().cycle().plot(MOST_POINTS);
        Canvas canvas = new Canvas();
        overTime(canvas, new Box(LEFT, -24, width - RIGHT, -5.5), points, PlotPoint::speed, SPEED);
        overTime(canvas, new Box(LEFT, -48.5, width - RIGHT, -30), points, PlotPoint::torque, TORQUE)
                .foot(canvas, Messages.phrase("offer.timeInS").in(typesetter.language()), typesetter.language());
        Phrase title = Messages.phrase("offer.cycleAtTheOutput");
        return Block.stack(typesetter.heading(title, width), new Block(HEIGHT, canvas.marks()));
    }

    /** The cycle's points, without their signs, against the drive's limits. */
    Block torqueOverSpeed() {
        Cycle cycle = sizing.duty().cycle();
        List<LimitLine> limits = sizing.limitLines();
        List<Point> all = new ArrayList<>(List.of(new Point(cycle.peakSpeed(), cycle.peakTorque())));
        limits.forEach(limit -> all.addAll(points(limit)));
        Box range = Box.around(all);
        Chart chart = new Chart(
                new Box(LEFT, -38.5, width - RIGHT, -5.5),
                Axis.over(0, range.right() * 1.02, 7),
                Axis.over(0, range.top() * 1.04, 6));
        Canvas canvas = new Canvas();
        chart.frame(canvas, TORQUE.in(typesetter.language()), typesetter.language());
        chart.foot(canvas, SPEED.in(typesetter.language()), typesetter.language());
        List<Block> legend = new ArrayList<>();
        for (LimitLine limit : limits) {
            chart.curve(canvas, points(limit), pen(limit));
            legend.add(legendEntry(limit.label(), sample -> sample.line(0, -1.5, 7.5, -1.5, pen(limit))));
        }
        operatingPoints(canvas, chart, cycle);
        Point sign = new Point(1.2, -1.5);
        legend.add(legendEntry(Messages.phrase("offer.cycle"), sample -> sample.dot(sign, 0.7, Theme.ACCENT)));
        MeanPoint mean = sizing.meanPoint();
        diamond(canvas, chart.at(mean.speed(), mean.torque()));
        legend.add(legendEntry(mean.label(), sample -> diamond(sample, sign)));
        Phrase title = limits.isEmpty()
                ? Messages.phrase("offer.torqueSpeedNoLimits")
                : Messages.phrase("offer.torqueSpeedAgainstLimits");
        Phrase reading = Messages.phrase("offer.peakLimitHoldsEvery");
        return Block.stack(
                typesetter.heading(title, width),
                new Block(47, canvas.marks()),
                legend(legend),
                limits.isEmpty() ? Block.gap(0) : typesetter.text(reading, Theme.FINE, width));
    }

    private Chart overTime(
            Canvas canvas, Box box, List<PlotPoint> points, ToDoubleFunction<PlotPoint> value, Phrase name) {
        DoubleSummaryStatistics range = points.stream().mapToDouble(value).summaryStatistics();
        Chart chart = new Chart(
                box, Axis.over(0, sizing.duty().cycle().seconds(), 7), Axis.over(range.getMin(), range.getMax(), 4));
        chart.frame(canvas, name.in(typesetter.language()), typesetter.language());
        List<Point> curve = points.stream()
                .map(point -> new Point(point.time(), value.applyAsDouble(point)))
                .toList();
        chart.curve(canvas, curve, points.size() > 2 * FEW_SEGMENTS ? Pen.of(Theme.ACCENT, 0.2) : CURVE);
        return chart;
    }

    private static void operatingPoints(Canvas canvas, Chart chart, Cycle cycle) {
        boolean few = cycle.segments().size() <= FEW_SEGMENTS;
        for (Segment segment : few ? cycle.segments() : List.<Segment>of()) {

            chart.curve(
                    canvas,
                    Stream.of(segment.leastSpeed(), segment.peakSpeed())
                            .map(speed -> new Point(speed, Math.abs(segment.torque())))
                            .toList(),
                    Pen.of(Theme.ACCENT, 0.25));
        }
        cycle.plot(MOST_POINTS).stream()
                .map(point -> chart.at(Math.abs(point.speed()), Math.abs(point.torque())))
                .map(point -> new Point(Math.rint(point.x() * 10) / 10, Math.rint(point.y() * 10) / 10))
                .distinct()
                .forEach(point -> canvas.dot(point, few ? 0.7 : 0.3, Theme.ACCENT));
    }

    private static void diamond(Canvas canvas, Point centre) {
        canvas.fill(
                List.of(centre.plus(1.2, 0), centre.plus(0, 1.2), centre.plus(-1.2, 0), centre.plus(0, -1.2)),
                Theme.INK);
    }

    private static List<Point> points(LimitLine limit) {
        return limit.points().stream()
                .map(point -> new Point(point.speed(), point.torque()))
                .toList();
    }

    private static Pen pen(LimitLine limit) {
        return switch (limit.kind()) {
            case PEAK -> Pen.of(Colour.of(0xC0392B), 0.35);
            case CONTINUOUS -> Pen.of(Theme.INK, 0.3).with(Pen.Dash.DASHED);
            case THERMAL -> Pen.of(THERMAL, 0.3).with(Pen.Dash.DASH_DOT);
        };
    }

    private Block legendEntry(Phrase label, Consumer<Canvas> sample) {
        Canvas canvas = new Canvas();
        sample.accept(canvas);
        canvas.text(
                label.in(typesetter.language()), Mark.boundsOf(canvas.marks()).right() + 1, -2.3, Theme.FINE);
        return new Block(3.6, canvas.marks());
    }

    /** Side by side, in as many rows as they need. */
    private Block legend(List<Block> entries) {
        List<Block> rows = new ArrayList<>();
        double x = width;
        for (Block legendEntry : entries) {
            double needed = Mark.boundsOf(legendEntry.marks()).right();
            if (x + needed > width) {
                rows.add(Block.gap(0));
                x = 0;
            }
            rows.add(rows.remove(rows.size() - 1).beside(x, legendEntry));
            x += needed + 3;
        }
        return Block.stack(rows).padded(0.5, 0);
    }
}

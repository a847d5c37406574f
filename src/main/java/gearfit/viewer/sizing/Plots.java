package gearfit.viewer.sizing;

import gearfit.sizing.LimitLine;
import gearfit.sizing.MeanPoint;
import gearfit.sizing.Sizing;
import gearfit.sizing.cycle.PlotPoint;
import gearfit.viewer.kit.Ui;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.chart.Axis;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Line;
import javafx.util.converter.NumberStringConverter;

/** Speed and torque over time, and torque against speed with the chosen drive's limits. */
public final class Plots extends HBox {
    private static final int MOST_STEPS = 5;

    private final Ui ui;
    private final LineChart<Number, Number> speed = chart("speed-plot");
    private final LineChart<Number, Number> torque = chart("torque-plot");
    private final LineChart<Number, Number> limits = chart("limit-plot");
    private final FlowPane legend = Ui.styled(new FlowPane(8, 0), "plot-legend");

    public Plots(Ui ui, SizingStudy study) {
        this.ui = ui;
        VBox overTime = new VBox(
                title(ui.text("viewer.speedRpmOverTime")), speed, title(ui.text("viewer.torqueNmOverTime")), torque);
        VBox overSpeed = new VBox(title(ui.text("viewer.torqueNmOverSpeed")), limits, legend);
        for (VBox half : List.of(overTime, overSpeed)) {
            half.setPrefWidth(100);
            half.setMinWidth(100);
            getChildren().add(Ui.stretched(half));
        }
        getStyleClass().add("plots");
        ui.follow(
                () -> plotCycle(
                        study.result().getValue().map(SizingStudy.Result::plot).orElse(List.of())),
                study.result());
        ui.follow(
                () -> {
                    limits.getData().clear();
                    legend.getChildren().clear();
                    study.sizing()
                            .getValue()
                            .ifPresent(sizing ->
                                    study.result().getValue().ifPresent(result -> plotLimits(sizing, result.plot())));
                },
                study.sizing());
    }

    private void plotCycle(List<PlotPoint> points) {
        speed.getData().clear();
        torque.getData().clear();
        add(
                speed,
                "cycle",
                points.stream()
                        .map(point -> new Point2D(point.time(), point.speed()))
                        .toList());
        add(
                torque,
                "cycle",
                points.stream()
                        .map(point -> new Point2D(point.time(), point.torque()))
                        .toList());
    }

    private void plotLimits(Sizing sizing, List<PlotPoint> cycle) {
        for (LimitLine line : sizing.limitLines()) {
            String style = line.kind().name().toLowerCase(Locale.ROOT);
            add(
                    limits,
                    style,
                    line.points().stream()
                            .map(point -> new Point2D(point.speed(), point.torque()))
                            .toList());
            legend.getChildren().add(key(style, ui.text(line.label())));
        }
        add(
                limits,
                "cycle",
                cycle.stream()
                        .map(point -> new Point2D(Math.abs(point.speed()), Math.abs(point.torque())))
                        .toList());
        legend.getChildren().add(key("cycle", ui.text("viewer.cycle")));
        plotMean(sizing.meanPoint());
    }

    private void plotMean(MeanPoint mean) {
        XYChart.Data<Number, Number> point = new XYChart.Data<>(mean.speed(), mean.torque());
        point.setNode(Ui.styled(new StackPane(), "mean-point"));
        XYChart.Series<Number, Number> series = new XYChart.Series<>();
        series.getData().add(point);
        limits.getData().add(series);
        legend.getChildren()
                .add(Ui.styled(new Label(ui.text(mean.label()), Ui.styled(new StackPane(), "mean-point")), "small"));
    }

    private static void add(LineChart<Number, Number> chart, String style, List<Point2D> points) {
        XYChart.Series<Number, Number> series = new XYChart.Series<>();
        points.forEach(point -> series.getData().add(new XYChart.Data<>(point.getX(), point.getY())));
        chart.getData().add(series);
        scale(chart.getXAxis(), chart, XYChart.Data::getXValue);
        scale(chart.getYAxis(), chart, XYChart.Data::getYValue);
        // The chart resets its lines' style classes whenever a series comes or goes.
        series.getNode().setId("line-" + style);
    }

    /** Few round ticks: the axis's own would crowd a small chart. */
    private static void scale(
            Axis<Number> axis,
            LineChart<Number, Number> chart,
            Function<XYChart.Data<Number, Number>, Number> coordinate) {
        DoubleSummaryStatistics values = chart.getData().stream()
                .flatMap(series -> series.getData().stream())
                .mapToDouble(point -> coordinate.apply(point).doubleValue())
                .summaryStatistics();
        values.accept(0);
        double rough = values.getMax() > values.getMin() ? (values.getMax() - values.getMin()) / MOST_STEPS : 1;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
        NumberAxis numbers = (NumberAxis) axis;
        numbers.setAutoRanging(false);
        numbers.setTickUnit(step);
        numbers.setLowerBound(step * Math.floor(values.getMin() / step));
        numbers.setUpperBound(step * Math.floor(values.getMax() / step + 1));
    }

    private static Label key(String style, String text) {
        Line line = new Line(0, 0, 14, 0);
        line.setId("line-" + style);
        return Ui.styled(new Label(text, line), "small");
    }

    private static Label title(String text) {
        return Ui.styled(new Label(text), "hint", "small");
    }

    private LineChart<Number, Number> chart(String id) {
        LineChart<Number, Number> chart = new LineChart<>(axis(), axis());
        chart.setId(id);
        chart.setAnimated(false);
        chart.setCreateSymbols(false);
        chart.setLegendVisible(false);
        chart.setAxisSortingPolicy(LineChart.SortingPolicy.NONE);
        chart.setMinSize(60, 60);
        chart.setPrefSize(100, 80);
        VBox.setVgrow(chart, Priority.ALWAYS);
        return chart;
    }

    private NumberAxis axis() {
        NumberAxis axis = new NumberAxis();
        axis.setMinorTickVisible(false);
        axis.setTickLabelFormatter(new NumberStringConverter() {
            @Override
            public String toString(Number value) {
                return ui.number(value.doubleValue());
            }
        });
        return axis;
    }
}

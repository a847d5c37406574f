package gearfit.cli.terminal;

import gearfit.input.Json;
import gearfit.verdict.Remark;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Remarks on the terminal and in JSON. */
public final class RemarkOutput {
    private RemarkOutput() {}

    /** Right under a verdict, without a gap. */
    public static void printToConfirm(String heading, List<?> points, PrintWriter out) {
        if (!points.isEmpty()) {
            out.println(heading + ":");
            points.forEach(point -> Prose.wrap("  - ", point, out));
        }
    }

    public static void printToConfirm(List<Remark> points, PrintWriter out) {
        printToConfirm("To confirm", points, out);
    }

    /** Each with the figure to ask for, if it has one. */
    public static List<Map<String, Object>> toConfirm(List<Remark> points) {
        return points.stream()
                .map(point -> {
                    Optional<Remark.Quantity> figure = point.figures().stream().findFirst();
                    return Json.object(
                            "id",
                            point.topic().id(),
                            "text",
                            point.text(),
                            "value",
                            figure.map(Remark.Quantity::value),
                            "unit",
                            figure.map(Remark.Quantity::unit));
                })
                .toList();
    }

    public static List<Map<String, Object>> all(List<Remark> remarks) {
        return remarks.stream()
                .map(remark -> Json.object(
                        "id",
                        remark.topic().id(),
                        "severity",
                        remark.severity().id(),
                        "place",
                        remark.place(),
                        "text",
                        remark.text(),
                        "figures",
                        remark.figures().stream()
                                .map(each ->
                                        Json.object("name", each.name(), "value", each.value(), "unit", each.unit()))
                                .toList()))
                .toList();
    }
}

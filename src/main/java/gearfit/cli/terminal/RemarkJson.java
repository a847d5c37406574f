package gearfit.cli.terminal;

import gearfit.base.Phrase;
import gearfit.verdict.Remark;
import java.util.List;
import java.util.Optional;

/** A remark in JSON. */
public record RemarkJson(String id, String severity, String place, Phrase text, List<Remark.Quantity> figures) {

    /** A point to confirm, with the figure to ask for if it has one. */
    public record ToConfirm(String id, Phrase text, Optional<Double> value, Optional<String> unit) {}

    public static List<RemarkJson> of(List<Remark> remarks) {
        return remarks.stream()
                .map(each -> new RemarkJson(
                        each.topic().id(), each.severity().id(), each.place(), each.text(), each.figures()))
                .toList();
    }

    public static List<ToConfirm> toConfirm(List<Remark> points) {
        return points.stream().map(RemarkJson::toConfirm).toList();
    }

    private static ToConfirm toConfirm(Remark point) {
        Optional<Remark.Quantity> figure = point.figures().stream().findFirst();
        return new ToConfirm(
                point.topic().id(),
                point.text(),
                figure.map(Remark.Quantity::value),
                figure.map(Remark.Quantity::unit));
    }
}

package gearfit.cli.drive;

import gearfit.catalogue.Drive;
import gearfit.cli.terminal.RemarkOutput;
import gearfit.compare.Comparison;
import gearfit.compare.Criterion;
import gearfit.compare.Difference;
import gearfit.input.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The JSON of {@code compare}. */
final class CompareJson {
    private CompareJson() {}

    static Map<String, Object> of(Comparison comparison) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("a", comparison.a().code());
        tree.put("b", comparison.b().code());
        tree.putAll(answer(comparison));
        tree.put(
                "dimensions",
                comparison.dimensions().stream().map(CompareJson::of).toList());
        tree.put("ratings", comparison.ratings().stream().map(CompareJson::of).toList());
        tree.put("notes", comparison.notes());
        tree.put("remarks", RemarkOutput.all(comparison.remarks()));
        return tree;
    }

    static Map<String, Object> of(Drive a, List<Comparison> found) {
        return Json.object(
                "a",
                a.code(),
                "candidates",
                found.stream().map(CompareJson::candidate).toList());
    }

    private static Map<String, Object> candidate(Comparison comparison) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("code", comparison.b().code());
        tree.putAll(answer(comparison));
        return tree;
    }

    private static Map<String, Object> answer(Comparison comparison) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("verdict", comparison.verdict().id());
        tree.put("to_confirm", RemarkOutput.toConfirm(comparison.toConfirm()));
        tree.put("bolts_in", comparison.boltsIn().id());
        tree.put("added_length_mm", comparison.addedLength());
        tree.put("added_width_mm", comparison.addedWidth());
        tree.put("added_height_mm", comparison.addedHeight());
        tree.put("checks", comparison.criteria().stream().map(CompareJson::of).toList());
        return tree;
    }

    private static Map<String, Object> of(Criterion criterion) {
        return Json.object(
                "id", criterion.kind().id(), "status", criterion.answer().id(), "reasons", criterion.reasons());
    }

    private static Map<String, Object> of(Difference difference) {
        return Json.object(
                "symbol",
                difference.symbol(),
                "meaning",
                difference.meaning().english(),
                "unit",
                difference.unit().english(),
                "a",
                difference.a(),
                "b",
                difference.b(),
                "change",
                difference.change(),
                "assumed",
                difference.assumed());
    }
}

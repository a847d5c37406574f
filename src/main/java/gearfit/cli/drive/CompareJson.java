package gearfit.cli.drive;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.cli.terminal.RemarkJson;
import gearfit.compare.Comparison;
import gearfit.compare.Difference;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The JSON of {@code compare} with two codes. */
record CompareJson(
        String a,
        String b,
        @JsonUnwrapped AnswerJson answer,
        List<DifferenceJson> dimensions,
        List<DifferenceJson> ratings,
        List<Phrase> notes,
        List<RemarkJson> remarks) {

    static CompareJson of(Comparison comparison) {
        return new CompareJson(
                comparison.a().code(),
                comparison.b().code(),
                AnswerJson.of(comparison),
                DifferenceJson.of(comparison.dimensions()),
                DifferenceJson.of(comparison.ratings()),
                comparison.notes(),
                RemarkJson.of(comparison.remarks()));
    }

    static ReplacementsJson of(Drive a, List<Comparison> found) {
        return new ReplacementsJson(
                a.code(),
                found.stream()
                        .map(each -> new CandidateJson(each.b().code(), AnswerJson.of(each)))
                        .toList());
    }

    /** The JSON of {@code compare} with one code. */
    record ReplacementsJson(String a, List<CandidateJson> candidates) {}

    record CandidateJson(String code, @JsonUnwrapped AnswerJson answer) {}

    record AnswerJson(
            String verdict,
            List<RemarkJson.ToConfirm> toConfirm,
            String boltsIn,
            double addedLengthMm,
            double addedWidthMm,
            double addedHeightMm,
            List<CriterionJson> checks) {
        static AnswerJson of(Comparison comparison) {
            return new AnswerJson(
                    comparison.verdict().id(),
                    RemarkJson.toConfirm(comparison.toConfirm()),
                    comparison.boltsIn().id(),
                    comparison.addedLength(),
                    comparison.addedWidth(),
                    comparison.addedHeight(),
                    comparison.criteria().stream()
                            .map(each -> new CriterionJson(
                                    each.kind().id(), each.answer().id(), each.reasons()))
                            .toList());
        }
    }

    record CriterionJson(String id, String status, List<Phrase> reasons) {}

    record DifferenceJson(
            String symbol,
            Phrase meaning,
            String unit,
            Optional<String> a,
            Optional<String> b,
            OptionalDouble change,
            boolean assumed) {
        static List<DifferenceJson> of(List<Difference> differences) {
            return differences.stream()
                    .map(each -> new DifferenceJson(
                            each.symbol(),
                            each.meaning(),
                            each.unit().english(),
                            each.a().map(Phrase::english),
                            each.b().map(Phrase::english),
                            each.change(),
                            each.assumed()))
                    .toList();
        }
    }
}

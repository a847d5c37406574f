package gearfit.cli.sizing;

import gearfit.base.Phrase;
import gearfit.catalogue.Origin;
import gearfit.catalogue.Rating;
import gearfit.cli.terminal.RemarkJson;
import gearfit.sizing.Check;
import gearfit.sizing.Sizing;
import gearfit.sizing.form.Default;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The JSON of {@code gearfit check}. */
public record CheckJson(
        String code,
        Optional<Double> windingRpm,
        String verdict,
        List<RemarkJson.ToConfirm> toConfirm,
        String duty,
        String governing,
        double utilisation,
        List<OneCheckJson> checks,
        Map<String, Double> findings,
        List<DefaultJson> defaults,
        List<Phrase> notes,
        List<RemarkJson> remarks) {

    public static CheckJson of(Sizing sizing) {
        Map<String, Double> findings = new LinkedHashMap<>();
        sizing.findings().forEach(finding -> findings.put(finding.id(), finding.value()));
        return new CheckJson(
                sizing.drive().code(),
                sizing.rating().map(Rating::n1N),
                sizing.verdict().id(),
                RemarkJson.toConfirm(sizing.toConfirm()),
                sizing.duty().name(),
                sizing.governing().kind().id(),
                sizing.utilisation(),
                sizing.checks().stream().map(OneCheckJson::of).toList(),
                findings,
                DefaultJson.of(sizing.defaults()),
                sizing.notes(),
                RemarkJson.of(sizing.remarks()));
    }

    /** Scripts compare the value, so it is English in every language. The text is for people. */
    record DefaultJson(String key, String value, Phrase text) {
        static List<DefaultJson> of(List<Default> defaults) {
            return defaults.stream()
                    .map(each -> new DefaultJson(each.key(), each.value().english(), each.value()))
                    .toList();
        }
    }

    record OneCheckJson(
            String id,
            OptionalDouble actual,
            OptionalDouble limit,
            String unit,
            String status,
            OptionalDouble utilisation,
            Optional<Phrase> reason,
            List<Phrase> working,
            List<String> sources) {
        static OneCheckJson of(Check check) {
            return new OneCheckJson(
                    check.kind().id(),
                    check.actual(),
                    check.limit(),
                    check.kind().unit(),
                    check.status().id(),
                    check.utilisation(),
                    check.reason(),
                    check.working(),
                    check.origins().stream().map(Origin::toString).toList());
        }
    }
}

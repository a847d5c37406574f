package gearfit.cli.sizing;

import gearfit.catalogue.Rating;
import gearfit.cli.terminal.RemarkOutput;
import gearfit.input.Json;
import gearfit.sizing.Check;
import gearfit.sizing.Sizing;
import gearfit.sizing.form.Default;
import java.util.List;
import java.util.Map;

/** A sizing as the tree that {@code check --json} prints. */
public final class CheckJson {
    private CheckJson() {}

    public static Map<String, Object> of(Sizing sizing) {
        Map<String, Object> findings = Json.object();
        sizing.findings().forEach(finding -> findings.put(finding.id(), finding.value()));
        return Json.object(
                "code",
                sizing.drive().code(),
                "winding_rpm",
                sizing.rating().map(Rating::n1N),
                "verdict",
                sizing.verdict().id(),
                "to_confirm",
                RemarkOutput.toConfirm(sizing.toConfirm()),
                "duty",
                sizing.duty().name(),
                "governing",
                sizing.governing().kind().id(),
                "utilisation",
                sizing.utilisation(),
                "checks",
                sizing.checks().stream().map(CheckJson::of).toList(),
                "findings",
                findings,
                "defaults",
                of(sizing.defaults()),
                "notes",
                sizing.notes(),
                "remarks",
                RemarkOutput.all(sizing.remarks()));
    }

    static List<Map<String, Object>> of(List<Default> defaults) {
        return defaults.stream()
                .map(each -> Json.object("key", each.key(), "value", each.value()))
                .toList();
    }

    private static Map<String, Object> of(Check check) {
        return Json.object(
                "id", check.kind().id(),
                "actual", check.actual(),
                "limit", check.limit(),
                "unit", check.kind().unit(),
                "status", check.status().id(),
                "utilisation", check.utilisation(),
                "reason", check.reason(),
                "working", check.working(),
                "sources", check.origins());
    }
}

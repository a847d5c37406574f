package gearfit.cli.sizing;

import gearfit.cli.terminal.RemarkOutput;
import gearfit.input.Json;
import gearfit.selection.Candidate;
import gearfit.selection.Selection;
import gearfit.sizing.Sizing;
import gearfit.sizing.duty.Duty;
import java.util.List;
import java.util.Map;

/** A selection as the tree that {@code select --json} prints. */
public final class SelectJson {
    private SelectJson() {}

    public static Map<String, Object> of(Selection selection, List<Candidate> shown) {
        Duty duty = selection.sizer().duty();
        List<Selection.Miss> misses = shown.isEmpty() ? selection.nearestMisses(SelectText.MISSES) : List.of();
        return Json.object(
                "candidates",
                shown.stream().map(SelectJson::of).toList(),
                "duty",
                duty.name(),
                "ranked_by",
                selection.criteria().ranking().id(),
                "considered",
                selection.considered(),
                "passing",
                selection.candidates().size(),
                "unverified",
                selection.unverified(),
                "nearest_misses",
                misses.stream().map(SelectJson::of).toList(),
                "not_considered",
                selection.omissions().stream().map(SelectJson::of).toList(),
                "defaults",
                CheckJson.of(SelectText.defaults(duty)),
                "notes",
                duty.notes(),
                "remarks",
                RemarkOutput.all(duty.remarks()));
    }

    public static Map<String, Object> of(Candidate candidate) {
        Sizing sizing = candidate.sizing();
        return Json.object(
                "code",
                candidate.drive().code(),
                "winding_rpm",
                candidate.rating().n1N(),
                "verdict",
                sizing.verdict().id(),
                "mass_kg",
                candidate.mass(),
                "length_mm",
                candidate.length(),
                "utilisation",
                sizing.utilisation(),
                "governing",
                sizing.governing().kind().id(),
                "series",
                candidate.drive().series().id(),
                "ratio",
                candidate.rating().i(),
                "backlash_arcmin",
                candidate.backlash(),
                "stiffness_Nm_per_arcmin",
                candidate.rating().c2(),
                "inertia_ratio",
                sizing.inertiaRatio(),
                "source",
                candidate.rating().origin(),
                "brake",
                candidate.drive().options().brake(),
                "to_confirm",
                RemarkOutput.toConfirm(sizing.toConfirm()));
    }

    private static Map<String, Object> of(Selection.Miss miss) {
        Map<String, Object> entry = of(miss.candidate());
        entry.put("obstacles", miss.obstacles());
        return entry;
    }

    private static Map<String, Object> of(Selection.Omission omission) {
        return Json.object("series", omission.series().id(), "reason", omission.reason());
    }
}

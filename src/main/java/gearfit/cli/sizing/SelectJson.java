package gearfit.cli.sizing;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.catalogue.Rating;
import gearfit.cli.terminal.RemarkJson;
import gearfit.selection.Candidate;
import gearfit.selection.Selection;
import gearfit.sizing.Sizing;
import gearfit.sizing.duty.Duty;
import gearfit.verdict.Remark;
import java.util.List;
import java.util.OptionalDouble;

/** The JSON of {@code select}. A selection by space has richer candidates and misses. */
public record SelectJson(
        List<?> candidates,
        String duty,
        String rankedBy,
        int considered,
        int passing,
        int unverified,
        List<?> nearestMisses,
        List<OmissionJson> notConsidered,
        List<CheckJson.DefaultJson> defaults,
        List<Phrase> notes,
        List<RemarkJson> remarks) {

    public static SelectJson of(Selection selection, List<Candidate> shown) {
        return of(
                selection,
                shown.stream()
                        .map(each -> CandidateJson.of(each, each.sizing().toConfirm()))
                        .toList(),
                shown.isEmpty() ? nearestMisses(selection) : List.of());
    }

    public static SelectJson of(Selection selection, List<?> candidates, List<?> misses) {
        Duty duty = selection.sizer().duty();
        return new SelectJson(
                candidates,
                duty.name(),
                selection.criteria().ranking().id(),
                selection.considered(),
                selection.candidates().size(),
                selection.unverified(),
                misses,
                selection.omissions().stream()
                        .map(each -> new OmissionJson(each.series().id(), each.reason()))
                        .toList(),
                CheckJson.DefaultJson.of(SelectText.defaults(duty)),
                duty.notes(),
                RemarkJson.of(duty.remarks()));
    }

    public static List<MissJson> nearestMisses(Selection selection) {
        return selection.nearestMisses(SelectText.MISSES).stream()
                .map(miss -> new MissJson(
                        CandidateJson.of(
                                miss.candidate(), miss.candidate().sizing().toConfirm()),
                        miss.obstacles()))
                .toList();
    }

    /** A drive that was ranked. */
    public record CandidateJson(
            String code,
            double windingRpm,
            String verdict,
            double massKg,
            double lengthMm,
            double utilisation,
            String governing,
            String series,
            double ratio,
            double backlashArcmin,
            @JsonProperty("stiffness_Nm_per_arcmin") double stiffness,
            OptionalDouble inertiaRatio,
            String source,
            boolean brake,
            List<RemarkJson.ToConfirm> toConfirm) {
        public static CandidateJson of(Candidate candidate, List<Remark> toConfirm) {
            Sizing sizing = candidate.sizing();
            Rating row = candidate.rating();
            Drive drive = candidate.drive();
            return new CandidateJson(
                    drive.code(),
                    row.n1N(),
                    sizing.verdict().id(),
                    candidate.mass(),
                    candidate.length(),
                    sizing.utilisation(),
                    sizing.governing().kind().id(),
                    drive.series().id(),
                    row.i(),
                    candidate.backlash(),
                    row.c2(),
                    sizing.inertiaRatio(),
                    row.origin().toString(),
                    drive.options().brake(),
                    RemarkJson.toConfirm(toConfirm));
        }
    }

    /** A drive that nearly passes. */
    public record MissJson(@JsonUnwrapped CandidateJson candidate, List<Phrase> obstacles) {}

    record OmissionJson(String series, Phrase reason) {}
}

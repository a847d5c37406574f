package gearfit.cli.layout;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import gearfit.base.Phrase;
import gearfit.cli.sizing.SelectJson;
import gearfit.layout.SpaceSelection;
import java.util.List;
import java.util.Optional;

/** The JSON of a selection by space: that of a plain selection, with each candidate's fit. */
public record SpaceJson(@JsonUnwrapped SelectJson selection, String drive, int notFitting, List<Phrase> warnings) {

    public static SpaceJson of(SpaceSelection space) {
        return new SpaceJson(
                SelectJson.of(
                        space.byDuty(),
                        space.fitting().stream()
                                .map(each -> TrialJson.of(each, List.of()))
                                .toList(),
                        nearestMisses(space)),
                space.place().name(),
                space.misses().size(),
                space.warnings());
    }

    private static List<?> nearestMisses(SpaceSelection space) {
        if (!space.fitting().isEmpty()) {
            return List.of();
        }
        return space.misses().isEmpty()
                ? SelectJson.nearestMisses(space.byDuty())
                : SpaceText.nearestMisses(space).stream()
                        .map(miss -> TrialJson.of(miss, SpaceText.obstacles(miss)))
                        .toList();
    }

    /** Only a miss has obstacles. */
    record TrialJson(
            @JsonUnwrapped SelectJson.CandidateJson candidate,
            @JsonUnwrapped LayoutJson.VariantJson variant,
            Optional<LayoutJson.GapJson> nearest,
            String boreMatches,
            String holesMatch,
            List<Phrase> mountingNotes,
            List<Phrase> hints,
            @JsonInclude(Include.NON_EMPTY) List<Phrase> obstacles) {
        static TrialJson of(SpaceSelection.Trial trial, List<Phrase> obstacles) {
            return new TrialJson(
                    SelectJson.CandidateJson.of(trial.candidate(), trial.toConfirm()),
                    LayoutJson.VariantJson.of(trial.drive(), trial.fit()),
                    trial.fit().gap().map(LayoutJson.GapJson::of),
                    trial.bore().answer().id(),
                    trial.holes().answer().id(),
                    trial.mountingNotes(),
                    trial.hints(),
                    obstacles);
        }
    }
}

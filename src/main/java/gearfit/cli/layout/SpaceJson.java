package gearfit.cli.layout;

import gearfit.cli.sizing.SelectJson;
import gearfit.cli.terminal.RemarkOutput;
import gearfit.layout.SpaceSelection;
import java.util.Map;

/** A selection by space for scripts: the tree of a plain selection, with each candidate's fit. */
public final class SpaceJson {
    private SpaceJson() {}

    public static Map<String, Object> of(SpaceSelection selection) {
        Map<String, Object> tree = SelectJson.of(selection.byDuty(), SpaceText.candidates(selection));
        tree.put("candidates", selection.fitting().stream().map(SpaceJson::of).toList());
        if (selection.fitting().isEmpty() && !selection.misses().isEmpty()) {
            tree.put(
                    "nearest_misses",
                    SpaceText.nearestMisses(selection).stream()
                            .map(SpaceJson::miss)
                            .toList());
        }
        tree.put("drive", selection.place().name());
        tree.put("not_fitting", selection.misses().size());
        tree.put("warnings", selection.warnings());
        return tree;
    }

    private static Map<String, Object> of(SpaceSelection.Trial trial) {
        Map<String, Object> entry = SelectJson.of(trial.candidate());
        entry.putAll(LayoutJson.variant(trial.drive(), trial.fit()));
        entry.put("nearest", trial.fit().gap().map(LayoutJson::gap));
        entry.put("to_confirm", RemarkOutput.toConfirm(trial.toConfirm()));
        entry.put("bore_matches", trial.bore().answer().id());
        entry.put("holes_match", trial.holes().answer().id());
        entry.put("mounting_notes", trial.mountingNotes());
        entry.put("hints", trial.hints());
        return entry;
    }

    private static Map<String, Object> miss(SpaceSelection.Trial trial) {
        Map<String, Object> entry = of(trial);
        entry.put("obstacles", SpaceText.obstacles(trial));
        return entry;
    }
}

package gearfit.cli;

import gearfit.base.BadInputException;
import gearfit.export.ExportOptions;
import gearfit.export.ModelFormat;
import gearfit.selection.Candidate;
import gearfit.selection.Criteria;
import gearfit.selection.Selection;
import gearfit.shape.DriveModel;
import gearfit.sizing.Sizer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "select",
        description = "Find the drives that carry a duty, the lightest first.",
        footer = {
            "  gearfit select examples/duties/gantry-axis.json --model winner.step",
            "  gearfit select axis.yaml --series PHA --max-length 260 --brake --rank reserve --top 5"
        })
final class SelectCommand extends Subcommand {
    private static final int USUAL_COUNT = 10;

    @Parameters(paramLabel = "DUTY", description = "A duty file (JSON, YAML), or segments or a trace (CSV, XLSX).")
    private Path file = Path.of("");

    @Option(names = "--top", paramLabel = "N", description = "Show the best N (default 10).")
    private @Nullable Integer top;

    @Option(names = "--all", description = "Show every drive that passes.")
    private boolean all;

    @Option(names = "--model", paramLabel = "FILE", description = "Write the best drive's 3D model. May be repeated.")
    private List<Path> models = new ArrayList<>();

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Mixin
    private CriteriaFlags criteria = new CriteriaFlags();

    @Mixin
    private DutyFlags duty = new DutyFlags();

    @Mixin
    private DriveFlags options = new DriveFlags();

    @Override
    public Integer call() {
        int count = count();
        Criteria wanted = criteria.criteria(options.options());
        // A wrong ending is refused before the search, and also when nothing passes.
        models.forEach(ModelFormat::of);
        Selection selection = Selection.of(Sizer.of(gearfit().catalogue(), duty.read(file)), wanted);
        List<Candidate> shown = selection.candidates().stream().limit(count).toList();
        if (!models.isEmpty()) {
            writeModel(shown);
        }
        if (json) {
            printJson(SelectJson.of(selection, shown));
        } else {
            SelectText.print(selection, shown, out());
        }
        return shown.isEmpty() ? ExitCode.NO : ExitCode.YES;
    }

    private int count() {
        if (top != null && (all || top < 1)) {
            throw new BadInputException(all ? "Give --top or --all, not both." : "--top must be 1 or more.");
        }
        return top != null ? top : all ? Integer.MAX_VALUE : USUAL_COUNT;
    }

    private void writeModel(List<Candidate> ranked) {
        if (ranked.isEmpty()) {
            err().println("warning: No drive passes, so no model was written.");
            return;
        }
        DriveModel model = gearfit().model(ranked.get(0).drive());
        List<Path> written = gearfit().write(model, ExportOptions.DEFAULT, models);
        warn(model.warnings());
        written.forEach(
                each -> err().println("Wrote " + each + ": " + model.drive().label()));
    }
}

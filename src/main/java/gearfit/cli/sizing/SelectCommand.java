package gearfit.cli.sizing;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveLabel;
import gearfit.cli.command.ExitCode;
import gearfit.cli.command.Subcommand;
import gearfit.cli.layout.SpaceJson;
import gearfit.cli.layout.SpaceText;
import gearfit.cli.options.CriteriaFlags;
import gearfit.cli.options.DriveFlags;
import gearfit.cli.options.DutyFlags;
import gearfit.cli.options.PlaceFlags;
import gearfit.export.ExportOptions;
import gearfit.export.ModelFormat;
import gearfit.layout.SpaceSelection;
import gearfit.selection.Candidate;
import gearfit.selection.Criteria;
import gearfit.selection.Selection;
import gearfit.shape.DriveModel;
import gearfit.sizing.duty.Duty;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "select",
        footer = {
            "  gearfit select examples/duties/gantry-axis.json --model winner.step",
            "  gearfit select axis.yaml --series PHA --max-length 260 --brake --rank reserve --top 5",
            "  gearfit select axis.yaml --layout examples/machine/layout.json --drive \"Y axis\""
        })
public final class SelectCommand extends Subcommand {
    private static final int USUAL_COUNT = 10;

    @Parameters(paramLabel = "DUTY", descriptionKey = "input")
    private Path file = Path.of("");

    @Option(names = "--top", paramLabel = "N")
    private @Nullable Integer top;

    @Option(names = "--all")
    private boolean all;

    @Option(names = "--model", paramLabel = "FILE")
    private List<Path> models = new ArrayList<>();

    @Option(names = "--json")
    private boolean json;

    @Mixin
    private CriteriaFlags criteria = new CriteriaFlags();

    @Mixin
    private PlaceFlags place = new PlaceFlags();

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
        Duty read = duty.read(file);
        Optional<SpaceSelection> bySpace = place.select(gearfit(), read, wanted, count);
        return bySpace.isPresent() ? report(bySpace.get()) : report(gearfit().select(read, wanted), count);
    }

    private int report(SpaceSelection selection) {
        warnAll(selection.warnings());
        writeModel(selection.fitting().stream().map(SpaceSelection.Trial::drive).toList());
        if (json) {
            printJson(SpaceJson.of(selection));
        } else {
            SpaceText.print(selection, out());
        }
        return selection.fitting().isEmpty() ? ExitCode.NO : ExitCode.YES;
    }

    private int report(Selection selection, int count) {
        List<Candidate> shown = selection.candidates().stream().limit(count).toList();
        writeModel(shown.stream().map(Candidate::drive).toList());
        if (json) {
            printJson(SelectJson.of(selection, shown));
        } else {
            SelectText.print(selection, shown, out());
        }
        return shown.isEmpty() ? ExitCode.NO : ExitCode.YES;
    }

    private int count() {
        if (top != null && (all || top < 1)) {
            throw new BadInputException(all ? Messages.text("cli.giveTopAllNot") : Messages.text("cli.topBelowOne"));
        }
        return top != null ? top : all ? Integer.MAX_VALUE : USUAL_COUNT;
    }

    private void writeModel(List<Drive> ranked) {
        if (models.isEmpty()) {
            return;
        }
        if (ranked.isEmpty()) {
            warn(Messages.text("cli.noDrivePassesNo"));
            return;
        }
        DriveModel model = gearfit().model(ranked.get(0));
        List<Path> written = gearfit().write(model, ExportOptions.DEFAULT, models);
        warnAll(model.warnings());
        written.forEach(each -> err().println(Messages.text("cli.wroteLabel", each, DriveLabel.of(model.drive()))));
    }
}

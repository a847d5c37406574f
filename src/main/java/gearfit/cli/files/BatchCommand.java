package gearfit.cli.files;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.DriveLabel;
import gearfit.cli.command.ExitCode;
import gearfit.cli.command.Subcommand;
import gearfit.cli.options.DriveFlags;
import gearfit.cli.options.MeshFlags;
import gearfit.cli.options.SheetFlags;
import gearfit.cli.terminal.ProgressBar;
import gearfit.cli.terminal.TextTable;
import gearfit.parts.Batch;
import gearfit.parts.BatchFormat;
import gearfit.parts.PartsList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "batch",
        footer = {
            "  gearfit batch examples/parts-list.csv --out models --format step,pdf",
            "  gearfit batch --all --out models"
        })
public final class BatchCommand extends Subcommand {
    private static final int DRIVES_NAMED_IN_A_WARNING = 3;

    @Parameters(arity = "0..1", paramLabel = "LIST", descriptionKey = "input")
    private @Nullable Path list;

    @Option(names = "--all")
    private boolean all;

    @Option(
            names = {"--out", "-o"},
            required = true,
            paramLabel = "DIR")
    private Path folder = Path.of("");

    @Option(names = "--format", split = ",", paramLabel = "FORMAT", defaultValue = "step")
    private List<String> formatNames = new ArrayList<>();

    @Mixin
    private DriveFlags drive = new DriveFlags();

    @Mixin
    private MeshFlags mesh = new MeshFlags();

    @Mixin
    private SheetFlags sheet = new SheetFlags();

    @Override
    public Integer call() {
        if (all == (list != null)) {
            throw new BadInputException(Messages.text("cli.giveEitherListAll"));
        }
        List<BatchFormat> formats = formatNames.stream()
                .map(name -> BatchFormat.named(name, mesh.options(), sheet.options()))
                .toList();
        PartsList parts = list == null
                ? gearfit().allPairings(drive.options())
                : gearfit().partsList(list, drive.options());
        warnAll(parts.warnings());
        List<Batch.Outcome> outcomes = List.of();
        if (!parts.positions().isEmpty()) {
            try (ProgressBar bar =
                    ProgressBar.onTerminal(err(), parts.positions().size())) {
                outcomes = Batch.write(parts.positions(), folder, formats, bar::show);
            }
        }
        warnOnceEach(outcomes);
        report(outcomes);
        List<String> problems = new ArrayList<>(parts.problems());
        outcomes.forEach(outcome -> problems.addAll(outcome.problems()));
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
        return ExitCode.YES;
    }

    private void report(List<Batch.Outcome> outcomes) {
        List<Batch.Outcome> written =
                outcomes.stream().filter(each -> each.problems().isEmpty()).toList();
        TextTable table = new TextTable("", "");
        for (Batch.Outcome each : written) {
            List<String> names = each.files().stream()
                    .map(file -> String.valueOf(file.getFileName()))
                    .toList();
            table.add(DriveLabel.of(each.position().drive()), String.join(", ", names));
        }
        if (!all) {
            table.print(out());
        }
        int files = written.stream().mapToInt(each -> each.files().size()).sum();
        out().println(Messages.text(
                "cli.wroteForTo",
                files == 1 ? Messages.text("cli.file") : Messages.text("cli.files", files),
                written.size() == 1 ? Messages.text("cli.drive") : Messages.text("cli.drives", written.size()),
                folder));
    }

    private void warnOnceEach(List<Batch.Outcome> outcomes) {
        Map<Phrase, List<String>> drivesByWarning = new LinkedHashMap<>();
        for (Batch.Outcome outcome : outcomes) {
            for (Phrase warning : outcome.warnings()) {
                drivesByWarning
                        .computeIfAbsent(warning, unused -> new ArrayList<>())
                        .add(outcome.position().drive().code());
            }
        }
        drivesByWarning.forEach((warning, codes) -> {
            String named = codes.size() <= DRIVES_NAMED_IN_A_WARNING
                    ? String.join(", ", codes)
                    : Messages.text("cli.andMore", codes.get(0), codes.size() - 1);
            warn(named + ": " + warning);
        });
    }
}

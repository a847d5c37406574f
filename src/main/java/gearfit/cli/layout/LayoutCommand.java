package gearfit.cli.layout;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.cli.command.ExitCode;
import gearfit.cli.command.Subcommand;
import gearfit.cli.options.MeshFlags;
import gearfit.export.ExportOptions;
import gearfit.export.ModelFormat;
import gearfit.layout.Layout;
import gearfit.layout.LayoutReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "layout",
        footer = {
            "  gearfit layout examples/machine/layout.json",
            "  gearfit layout layout.json -o drives.step -o all.glb --with-machine"
        })
public final class LayoutCommand extends Subcommand {
    @Parameters(paramLabel = "LAYOUT", descriptionKey = "input")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE")
    private List<Path> outputs = new ArrayList<>();

    @Option(names = "--with-machine")
    private boolean withMachine;

    @Option(names = "--json")
    private boolean json;

    @Mixin
    private MeshFlags mesh = new MeshFlags();

    @Override
    public Integer call() {
        outputs.forEach(ModelFormat::of);
        ExportOptions options = mesh.options();
        if (withMachine && outputs.isEmpty()) {
            throw new BadInputException(Messages.text("cli.machineAddsMachineFile"));
        }
        Layout layout = gearfit().layout(file);
        if (layout.drives().isEmpty()) {
            throw new BadInputException(Messages.text("cli.layoutNoDrivesAdd", file));
        }
        LayoutReport report = gearfit().check(layout);
        List<Path> written = layout.export(outputs, options, withMachine);
        warnAll(report.warnings());
        if (withMachine && outputs.stream().anyMatch(output -> ModelFormat.of(output) == ModelFormat.STEP)) {
            warn(Messages.text("cli.stepHoldsOnlyDrives"));
        }
        if (json) {
            printJson(LayoutJson.of(layout, report));
        } else {
            LayoutText.print(layout, report, out());
            printWritten(written);
        }
        return report.isOk() ? ExitCode.YES : ExitCode.NO;
    }
}

package gearfit.cli.drive;

import gearfit.cli.command.ExitCode;
import gearfit.cli.command.Subcommand;
import gearfit.cli.options.DriveFlags;
import gearfit.shape.DriveModel;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "info",
        footer = {"  gearfit info \"P421_0040 LM403U\"", "  gearfit info PHQ731_K202_ EZ401U --brake --json"})
public final class InfoCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "CODE", descriptionKey = "code")
    private List<String> code = new ArrayList<>();

    @Mixin
    private DriveFlags drive = new DriveFlags();

    @Option(names = "--json")
    private boolean json;

    @Override
    public Integer call() {
        DriveModel model = gearfit().model(gearfit().drive(String.join(" ", code), drive.options()));
        if (json) {
            printJson(InfoJson.of(model));
        } else {
            InfoText.print(model, out());
        }
        warnAll(model.warnings());
        return ExitCode.YES;
    }
}

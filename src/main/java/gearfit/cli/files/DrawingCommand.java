package gearfit.cli.files;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.OutputFile;
import gearfit.base.Phrase;
import gearfit.catalogue.DriveLabel;
import gearfit.cli.command.ExitCode;
import gearfit.cli.command.Subcommand;
import gearfit.cli.options.DriveFlags;
import gearfit.cli.options.SheetFlags;
import gearfit.drawing.Drawing;
import gearfit.drawing.DrawingFormat;
import gearfit.drawing.DrawingOptions;
import gearfit.drawing.MachineHoles;
import gearfit.shape.DriveModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "drawing",
        footer = {
            "  gearfit drawing \"P431SGSS0100 EZ402U\" --brake -o drive.pdf -o drive.dxf",
            "  gearfit drawing PHA522 EZ401U --lang de --paper a4 --title \"Achse X\" -o achse-x.pdf",
            "  gearfit drawing P431 EZ402U --mounting --tapped -o plate.dxf"
        })
public final class DrawingCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "CODE", descriptionKey = "code")
    private List<String> code = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--mounting")
    private boolean mounting;

    @Option(names = "--tapped")
    private boolean tapped;

    @Option(names = "--title", paramLabel = "TEXT")
    private String title = "";

    @Mixin
    private SheetFlags sheet = new SheetFlags();

    @Mixin
    private DriveFlags drive = new DriveFlags();

    @Override
    public Integer call() {
        Map<Path, DrawingFormat> formats = new LinkedHashMap<>();
        files.forEach(file -> formats.put(file, DrawingFormat.of(file)));
        if (tapped && !mounting) {
            throw new BadInputException(Messages.text("cli.tappedAboutMountingPattern"));
        }
        DrawingOptions options = sheet.options().withTitle(title);
        DriveModel model = gearfit().model(gearfit().drive(String.join(" ", code), drive.options()));
        Drawing drawing = mounting
                ? Drawing.mounting(model, tapped ? MachineHoles.TAPPED : MachineHoles.CLEARANCE, options)
                : Drawing.of(model, options);
        Map<Path, OutputFile.Content> contents = new LinkedHashMap<>();
        formats.forEach((file, format) -> contents.put(file, format.content(drawing)));
        OutputFile.writeAll(contents);
        warnAll(model.warnings());
        out().println(Messages.text(
                "cli.scaleOn", DriveLabel.of(model.drive()), Phrase.number(drawing.scale()), drawing.paper()));
        printWritten(contents.keySet());
        return ExitCode.YES;
    }
}

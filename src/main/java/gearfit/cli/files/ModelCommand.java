package gearfit.cli.files;

import gearfit.base.Decimals;
import gearfit.base.Phrase;
import gearfit.catalogue.DriveLabel;
import gearfit.cli.command.ExitCode;
import gearfit.cli.command.Subcommand;
import gearfit.cli.options.DriveFlags;
import gearfit.cli.options.MeshFlags;
import gearfit.shape.DriveModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "model",
        footer = {
            "  gearfit model \"P431SGSS0100 EZ402U\" --brake -o drive.step",
            "  gearfit model PHA522 EZ401U --detail envelope --clearance 5 -o space.step -o space.stl"
        })
public final class ModelCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "CODE", descriptionKey = "code")
    private List<String> code = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private DriveFlags drive = new DriveFlags();

    @Mixin
    private MeshFlags mesh = new MeshFlags();

    @Override
    public Integer call() {
        DriveModel model = gearfit().model(gearfit().drive(String.join(" ", code), drive.options()));
        List<Path> written = gearfit().write(model, mesh.options(), files);
        warnAll(model.warnings());
        out().println(DriveLabel.of(model.drive()) + ", " + extent(model));
        printWritten(written);
        return ExitCode.YES;
    }

    /** The size of the model's bounding box. */
    public static String extent(DriveModel model) {
        Vector3D size = model.bounds().getDiagonal();
        return Phrase.number(Decimals.plain(size.getX())) + " × " + Phrase.number(Decimals.plain(size.getY())) + " × "
                + Phrase.number(Decimals.plain(size.getZ())) + " mm";
    }
}

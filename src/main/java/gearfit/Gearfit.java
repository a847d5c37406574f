package gearfit;

import gearfit.base.OutputFile;
import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.export.ExportOptions;
import gearfit.export.ModelFormat;
import gearfit.parts.PartsList;
import gearfit.parts.PartsListReader;
import gearfit.shape.DriveModel;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The library's front door. An instance holds one set of tables and can be shared between threads. */
public final class Gearfit {
    private final Catalogue catalogue;

    private Gearfit(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** With the built-in tables. */
    public static Gearfit open() {
        return new Gearfit(Catalogue.builtIn());
    }

    /** With the user's tables from a folder over the built-in ones. */
    public static Gearfit open(Path tables) {
        return new Gearfit(Catalogue.withUserTables(tables));
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** The drive that a type code names, in any spelling. */
    public Drive drive(String code) {
        return catalogue.drive(code);
    }

    public Drive drive(String code, DriveOptions options) {
        return catalogue.drive(code, options);
    }

    /** The drive's solids, bounds and warnings. */
    public DriveModel model(Drive drive) {
        return DriveModel.of(drive);
    }

    /** Writes the drive's 3D model to each file, in the format that its ending names. */
    public List<Path> write(Drive drive, Path... files) {
        return write(model(drive), ExportOptions.DEFAULT, List.of(files));
    }

    /** Writes all the files or none, and returns them with any that belong beside them. */
    public List<Path> write(DriveModel model, ExportOptions options, List<Path> files) {
        Map<Path, OutputFile.Content> contents = new LinkedHashMap<>();
        for (Path file : files) {
            contents.putAll(ModelFormat.of(file).files(file, model.part(), options));
        }
        OutputFile.writeAll(contents);
        return List.copyOf(contents.keySet());
    }

    /** Reads a list of drives. The defaults hold where it leaves an option empty. */
    public PartsList partsList(Path file, DriveOptions defaults) {
        return PartsListReader.read(catalogue, file, defaults);
    }

    /** Every pairing that can have these options. */
    public PartsList allPairings(DriveOptions options) {
        return PartsList.ofAllThatTake(catalogue.pairings(), options);
    }
}

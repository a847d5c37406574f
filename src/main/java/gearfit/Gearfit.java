package gearfit;

import eu.mihosoft.jcsg.CSG;
import gearfit.base.OutputFile;
import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.compare.Comparison;
import gearfit.drawing.Drawing;
import gearfit.drawing.DrawingFormat;
import gearfit.drawing.DrawingOptions;
import gearfit.export.ExportOptions;
import gearfit.export.ModelFormat;
import gearfit.layout.Layout;
import gearfit.layout.LayoutReport;
import gearfit.offer.Offer;
import gearfit.offer.OfferOptions;
import gearfit.parts.Batch;
import gearfit.parts.BatchFormat;
import gearfit.parts.PartsList;
import gearfit.parts.PartsListReader;
import gearfit.parts.Position;
import gearfit.selection.Criteria;
import gearfit.selection.Selection;
import gearfit.shape.DriveModel;
import gearfit.sizing.Sizer;
import gearfit.sizing.Sizing;
import gearfit.sizing.duty.Duties;
import gearfit.sizing.duty.Duty;
import gearfit.solid.CsgConversion;
import gearfit.solid.Part;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The library's front door. An instance holds one set of tables and can be shared between threads. It goes by these tables also for a drive that another instance made. */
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
        return DriveModel.of(catalogue.own(drive));
    }

    /** Writes the drive's 3D model to each file, in the format that its ending names. */
    public List<Path> write(Drive drive, Path... files) {
        return write(model(drive), ExportOptions.DEFAULT, List.of(files));
    }

    /** Writes all the files or none, and returns them with any that belong beside them. */
    public List<Path> write(DriveModel model, ExportOptions options, List<Path> files) {
        Drive own = catalogue.own(model.drive());
        Part part = (own.equals(model.drive()) ? model : DriveModel.of(own)).part();
        Map<Path, OutputFile.Content> contents = new LinkedHashMap<>();
        for (Path file : files) {
            contents.putAll(ModelFormat.of(file).files(file, part, options));
        }
        OutputFile.writeAll(contents);
        return List.copyOf(contents.keySet());
    }

    /** The drive as a JCSG solid, for programs that compose their own. */
    public CSG toCsg(Drive drive) {
        return CsgConversion.toCsg(model(drive).part(), ExportOptions.DEFAULT.chordErrorMm());
    }

    /** Writes the drive's dimensioned drawing, as DXF, SVG or PDF by the file's ending. */
    public void draw(Drive drive, DrawingOptions options, Path file) {
        OutputFile.write(file, DrawingFormat.of(file).content(Drawing.of(model(drive), options)));
    }

    /** Reads a duty: a duty file, a table of segments or a trace. */
    public Duty duty(Path file) {
        return Duties.read(file);
    }

    /** Checks many drives against one duty, and works out only once what they share. */
    public Sizer sizer(Duty duty) {
        return Sizer.of(catalogue, duty);
    }

    /** Checks one drive, in the winding that does best. */
    public Sizing check(Drive drive, Duty duty) {
        return sizer(duty).check(drive);
    }

    /** Checks every rating row, and ranks the drives that pass. */
    public Selection select(Duty duty, Criteria criteria) {
        return Selection.of(sizer(duty), criteria);
    }

    /** Checks each drive's fit in the machine, and its duty if it has one. */
    public LayoutReport check(Layout layout) {
        return layout.check(catalogue);
    }

    /** Reads a layout file, but not yet the meshes that it names. */
    public Layout layout(Path file) {
        return Layout.read(file, catalogue);
    }

    /** Whether B can take A's place, and what differs. */
    public Comparison compare(Drive a, Drive b) {
        return Comparison.of(catalogue.own(a), catalogue.own(b));
    }

    /** The offer for a list, ready to be written as PDF or ZIP. */
    public Offer offer(PartsList list, OfferOptions options) {
        return Offer.of(catalogue, list, options);
    }

    /** Writes a file of each format, named by its ending, for each position of a list. */
    public List<Batch.Outcome> batch(List<Position> positions, Path folder, String... formats) {
        List<BatchFormat> chosen = Stream.of(formats)
                .map(name -> BatchFormat.named(name, ExportOptions.DEFAULT, DrawingOptions.DEFAULT))
                .toList();
        return Batch.write(
                positions.stream().map(position -> position.in(catalogue)).toList(), folder, chosen, done -> {});
    }

    /** Reads a list of drives, or a layout as one. The defaults hold where it leaves an option empty. */
    public PartsList partsList(Path file, DriveOptions defaults) {
        return PartsListReader.read(catalogue, file, defaults);
    }

    /** Every pairing that can have these options. */
    public PartsList allPairings(DriveOptions options) {
        return PartsList.ofAllThatTake(catalogue.pairings(), options);
    }
}

package gearfit.cli.drive;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveLabel;
import gearfit.catalogue.Rating;
import gearfit.catalogue.ShaftLoads;
import gearfit.cli.files.ModelCommand;
import gearfit.cli.terminal.Terms;
import gearfit.cli.terminal.TextTable;
import gearfit.shape.DriveModel;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** What {@code info} prints for people. */
final class InfoText {
    private static final double KGCM2_PER_KGM2 = 1e4;

    private InfoText() {}

    static void print(DriveModel model, PrintWriter out) {
        Drive drive = model.drive();
        out.println(DriveLabel.of(drive));
        TextTable code = new TextTable("", "");
        drive.explanation().forEach(part -> code.add(part.text(), part.meaning()));
        code.print(out);
        printDimensions(model, out);
        printRatings(drive, out);
        drive.shaftLoads().ifPresent(loads -> printShaftLoads(loads, out));
        if (!drive.notes().isEmpty()) {
            out.println();
            out.println(Messages.text("cli.notes"));
            drive.notes().forEach(note -> out.println("  " + note));
        }
    }

    private static void printDimensions(DriveModel model, PrintWriter out) {
        out.println();
        out.println(Messages.text("cli.dimensionsInMm"));
        TextTable table = new TextTable(
                Messages.text("cli.symbolColumn"),
                ">" + Messages.text("cli.value"),
                Messages.text("cli.fit"),
                Messages.text("cli.meaning"),
                Messages.text("cli.source"));
        for (Dimension each : model.drive().dimensions()) {
            String source = Terms.of(each.source()) + ": " + each.origin().detail();
            table.add(each.symbol(), Phrase.number(each.size()), each.fit(), each.meaning(), source);
        }
        table.print(out);
        Vector3D min = model.bounds().getMin();
        Vector3D max = model.bounds().getMax();
        out.println();
        out.println(Messages.text(
                "cli.boundsFromMountingFace",
                ModelCommand.extent(model),
                range(min.getX(), max.getX()),
                range(min.getY(), max.getY()),
                range(min.getZ(), max.getZ())));
    }

    private static void printRatings(Drive drive, PrintWriter out) {
        List<Rating> rows = drive.ratings().isEmpty() ? drive.ratingsOfPairing() : drive.ratings();
        if (rows.isEmpty()) {
            return;
        }
        out.println();
        out.println(
                drive.ratings().isEmpty() ? Messages.text("cli.ratingsGearUnitMotor") : Messages.text("cli.ratings"));
        TextTable table = new TextTable(
                ">i",
                ">n1N",
                ">n2N",
                ">M2N",
                ">M2,0",
                ">M2acc",
                ">M2NOT",
                ">S",
                ">a_th",
                ">n1maxDB",
                ">n1maxZB",
                ">J1",
                ">" + Messages.text("cli.backlash"),
                ">C2",
                ">m",
                Messages.text("cli.source"));
        String rpm = Messages.text("base.rpm");
        table.add("", rpm, rpm, "Nm", "Nm", "Nm", "Nm", "", "", rpm, rpm, "kg cm²", "arcmin", "Nm/arcmin", "kg");
        for (Rating row : rows) {
            DoubleStream figures = DoubleStream.of(
                    row.i(),
                    row.n1N(),
                    row.n2N(),
                    row.m2N(),
                    row.m20(),
                    row.m2acc(),
                    row.m2Not(),
                    row.s(),
                    row.aTh(),
                    row.n1maxDb(),
                    row.n1maxZb(),
                    row.j1() * KGCM2_PER_KGM2,
                    row.backlash(),
                    row.c2(),
                    row.mass());
            table.add(Stream.concat(
                            figures.mapToObj(figure -> Phrase.number(Decimals.upTo(figure, 3))),
                            Stream.of(row.origin()))
                    .toArray());
        }
        table.print(out);
    }

    private static void printShaftLoads(ShaftLoads loads, PrintWriter out) {
        out.println();
        out.println(Messages.text("cli.permittedShaftLoads", loads.origin()));
        new TextTable("", ">" + Messages.text("cli.upToRpm"), ">" + Messages.text("cli.accelerating"))
                .add(Messages.text("cli.axialForceN"), Phrase.number(Decimals.plain(loads.f2ax100())), "")
                .add(
                        Messages.text("cli.radialForceN"),
                        Phrase.number(Decimals.plain(loads.f2rad100())),
                        Phrase.number(Decimals.plain(loads.f2radAcc())))
                .add(
                        Messages.text("cli.tiltingMomentNm"),
                        Phrase.number(Decimals.plain(loads.m2k100())),
                        Phrase.number(Decimals.plain(loads.m2kAcc())))
                .add(Messages.text("cli.bearingDistanceZ2Mm"), Phrase.number(Decimals.plain(loads.z2())), "")
                .print(out);
    }

    private static String range(double from, double to) {
        return Messages.text("cli.fromTo", Phrase.number(Decimals.plain(from)), Phrase.number(Decimals.plain(to)));
    }
}

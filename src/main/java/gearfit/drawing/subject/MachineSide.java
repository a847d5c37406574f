package gearfit.drawing.subject;

import static gearfit.drawing.view.Axes.ACROSS;
import static gearfit.drawing.view.Axes.BACKWARD;
import static gearfit.drawing.view.Axes.DOWN;
import static gearfit.drawing.view.Axes.UP;

import gearfit.base.BadInputException;
import gearfit.base.Language;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;
import gearfit.drawing.MachineHoles;
import gearfit.drawing.outline.AxisView;
import gearfit.drawing.page.FitsTable;
import gearfit.drawing.page.SheetNotes;
import gearfit.drawing.view.BoltCircle;
import gearfit.drawing.view.Drafting;
import gearfit.drawing.view.Label;
import gearfit.drawing.view.View;
import gearfit.shape.HolePattern;
import gearfit.shape.Screw;
import gearfit.sheet.Box;
import gearfit.sheet.Mark;
import gearfit.sheet.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The pilot bore and the holes that the machine needs, seen from the drive. Nothing else is on the outline layer. */
public final class MachineSide implements SheetSubject {
    private final Drive drive;
    private final Language language;
    private final BoltCircle bolts;
    private final boolean threadedDrive;
    private final boolean tapped;
    private final Optional<Screw> screw;
    private final double hole;

    public MachineSide(Drive drive, MachineHoles holes, Language language) {
        this.drive = drive;
        this.language = language;
        this.bolts = new BoltCircle(HolePattern.mounting(drive));
        Dimension inDrive = bolts.pattern().hole();
        this.threadedDrive = inDrive.form() == Dimension.Form.THREAD;
        this.tapped = holes == MachineHoles.TAPPED;
        this.screw = threadedDrive ? Screw.forThread(inDrive.value()) : Screw.forClearanceHole(inDrive.value());
        if (tapped && threadedDrive) {
            throw new BadInputException(Messages.text("drawing.threadsOwnMachineNeeds", drive.code()));
        }
        if (screw.isEmpty() && (tapped || threadedDrive)) {
            throw new BadInputException(
                    Messages.text("drawing.noStandardScrewGoes", inDrive.size(), drive.code(), inDrive.symbol()));
        }
        this.hole = screw.map(each -> tapped ? each.tapDrill() : each.clearanceHole())
                .orElse(inDrive.value());
    }

    @Override
    public Phrase heading() {
        return Messages.phrase("drawing.mountingPatternMachineSeen");
    }

    @Override
    public double width() {
        return drive.value("a1");
    }

    @Override
    public boolean isSecondViewFromLeft() {
        return false;
    }

    @Override
    public List<FitsTable.Row> table() {
        return FitsTable.ofMachine(drive);
    }

    @Override
    public List<List<Mark>> views(double scale) {
        double size = drive.value("a1");
        Box flange = Box.around(List.of(Point.ORIGIN)).grown(size / 2 * scale);
        boolean square = drive.dimension("a1").orElseThrow().form() == Dimension.Form.SQUARE;
        Mark seat = square
                ? new Mark.Polyline(flange.corners(), true, Drafting.HIDDEN)
                : Mark.Arc.circle(Point.ORIGIN, size / 2 * scale, Drafting.HIDDEN);
        View view = new View(AxisView.from(BACKWARD), List.of(seat), List.of(flange), scale, language);
        view.centreCross(Vector3D.ZERO, Math.max(size, drive.value("e1")));
        view.circle(Vector3D.ZERO, drive.value("b1"), Drafting.OUTLINE);
        List<Vector3D> centres = bolts.holes();
        for (Vector3D centre : centres) {
            view.circle(centre, hole, Drafting.OUTLINE);
            if (tapped) {
                view.arc(centre, screw.orElseThrow().diameter(), 100, 270, Drafting.THIN);
            }
        }
        view.diameter(FitsTable.bore(drive, "b1"), Vector3D.ZERO, BoltCircle.freeDirections(view, List.of(bolts)));
        bolts.draw(view, List.of(bolts));
        Phrase named = tapped ? Phrase.verbatim(screw.orElseThrow().name()) : new Label("Ø", hole, "").phrase();
        view.note(bolts.counted(0, named), centres, hole);
        if (centres.size() == 4 && bolts.pattern().firstAngle().value() % 90 == 45) {
            double pitch = drive.value("e1") / Math.sqrt(2);
            Label label = Label.length(pitch).assumedIf(bolts.pattern().isAssumed());
            Vector3D corner = Vector3D.of(-pitch / 2, -pitch / 2, 0);
            view.length(label, corner, ACROSS, DOWN);
            view.length(label, corner, UP, ACROSS.negate());
        }
        return List.of(view.finish());
    }

    @Override
    public List<Phrase> notes() {
        List<Phrase> notes = new ArrayList<>(List.of(SheetNotes.LEGEND, holes(), SheetNotes.spacing(bolts.pattern())));
        notes.add(Messages.phrase("drawing.pilotReachesMmInto", drive.value("f1"), drive.value("i3")));
        if (drive.has("b")) {
            notes.add(Messages.phrase(
                    "drawing.secondPilotNeedsBore",
                    FitsTable.bore(drive, "b").phrase(),
                    Label.length(drive.value("f4")).assumedIf(true).phrase(),
                    Label.length(drive.value("f4") + drive.value("f3"))
                            .assumedIf(true)
                            .phrase()));
        }
        notes.add(Messages.phrase(
                "drawing.dashedWhereDriveSits", Label.of(drive, "a1").phrase()));
        return notes;
    }

    private Phrase holes() {
        if (screw.isEmpty()) {
            return Messages.phrase("drawing.drawnThroughHolesSize");
        }
        String thread = screw.get().name();
        if (threadedDrive) {
            return Messages.phrase("drawing.drawnClearanceHolesDrive", thread, drive.value("t4"), hole);
        }
        Phrase drawn = tapped
                ? Messages.phrase("drawing.drawnCoreHolesTapped", hole, thread)
                : Messages.phrase(
                        "drawing.drawnThroughHolesDrive", thread, screw.get().tapDrill());
        return Messages.phrase("drawing.catalogueGivesOnlyFlange", drawn, bolts.holeSize());
    }
}

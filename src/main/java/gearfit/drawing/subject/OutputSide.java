package gearfit.drawing.subject;

import static gearfit.drawing.view.Axes.BACKWARD;
import static gearfit.drawing.view.Axes.DOWN;
import static gearfit.drawing.view.Axes.FORWARD;
import static gearfit.drawing.view.Axes.UP;
import static gearfit.drawing.view.Axes.onAxis;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;
import gearfit.catalogue.Drive.OutputEnd;
import gearfit.drawing.outline.EdgePiece;
import gearfit.drawing.view.BoltCircle;
import gearfit.drawing.view.Drafting;
import gearfit.drawing.view.Label;
import gearfit.drawing.view.View;
import gearfit.shape.HolePattern;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Dimensions what meets the machine: pilot, flange and holes, and the shaft or the output flange. */
record OutputSide(Drive drive, View front, View side, View top) {

    /**
     * Dimensions all that lies in front of the mounting face. The top view gets its lengths on the two given sides,
     * which may be the same.
     */
    void dimension(Vector3D firstSide, Vector3D secondSide) {
        front.centreCross(Vector3D.ZERO, Math.max(drive.value("a1"), drive.value("e1")));
        side.length(label("i2"), Vector3D.ZERO, FORWARD, DOWN);
        top.length(label("i3"), Vector3D.ZERO, FORWARD, firstSide);
        pilots(secondSide);
        if (drive.outputEnd() == OutputEnd.FLANGE) {
            outputFlange(secondSide);
        } else {
            shaft(firstSide, secondSide);
        }
        holes();
    }

    /** The mounting flange, or the round housing of a gear unit that has none. */
    void dimensionFlange() {
        if (drive.dimension("a1").orElseThrow().form() == Dimension.Form.SQUARE) {
            front.width(label("a1"), Vector3D.ZERO, DOWN);
        } else {
            side.width(label("a1"), Vector3D.ZERO, FORWARD);
        }
        if (drive.has("c1") && isDetailed()) {
            side.length(label("c1"), Vector3D.ZERO, BACKWARD, UP);
        }
    }

    private void pilots(Vector3D beside) {
        side.length(label("f1"), Vector3D.ZERO, FORWARD, UP);
        if (!drive.has("b")) {
            side.width(label("b1"), Vector3D.ZERO, FORWARD);
            return;
        }
        // Two pilots of one size would share their extension lines, so each is dimensioned where it lies.
        top.diameter(label("b1"), onAxis(drive.value("f1") / 2), List.of(0., 180.));
        top.diameter(label("b"), onAxis(drive.value("f4") + drive.value("f3") / 2), List.of(0., 180.));
        // The figures are printed, but that they mean this is assumed.
        top.length(label("f4").assumedIf(true), Vector3D.ZERO, FORWARD, beside);
        top.length(label("f3").assumedIf(true), onAxis(drive.value("f4")), FORWARD, beside);
    }

    private void shaft(Vector3D firstSide, Vector3D secondSide) {
        Vector3D end = onAxis(drive.value("i2"));
        top.width(label("d"), end, FORWARD);
        top.length(label("l"), end, BACKWARD, firstSide);
        side.width(label("collar_diameter"), end, FORWARD);
        if (drive.outputEnd() == OutputEnd.KEYED) {
            top.length(label("l1"), end, BACKWARD, secondSide);
            top.length(label("u_length"), end.add(drive.value("l1"), BACKWARD), BACKWARD, secondSide);
            top.width(label("u"), end, FORWARD);
            front.length(label("t"), DOWN.multiply(drive.value("d") / 2), UP, secondSide);
        }
        if (isDetailed()) {
            blindHole(side, UP, "s2", "s2_depth");
            front.note(deep(label("s2").phrase(), "s2_depth"), List.of(Vector3D.ZERO), drive.value("s2"));
        }
    }

    private void outputFlange(Vector3D beside) {
        Vector3D face = onAxis(drive.value("i2"));
        side.width(label("bf"), face, FORWARD);
        if (isDetailed()) {
            blindHole(top, beside, "df", "lh");
            top.width(label("df"), face, FORWARD);
            top.length(label("lh"), face, BACKWARD, beside);
        }
    }

    /** The only hidden edges that are shown: those of the hole in the middle of the output end. */
    private void blindHole(View view, Vector3D across, String diameter, String depth) {
        Vector3D radius = across.multiply(drive.value(diameter) / 2);
        Vector3D mouth = onAxis(drive.value("i2"));
        Vector3D floor = mouth.add(drive.value(depth), BACKWARD);
        view.line(mouth.add(radius), floor.add(radius), Drafting.HIDDEN);
        view.line(mouth.subtract(radius), floor.subtract(radius), Drafting.HIDDEN);
        // A floor that is level with the housing's nose lies behind a visible edge.
        if (Math.abs(floor.getZ() - drive.value("i3")) > EdgePiece.SAME) {
            view.line(floor.add(radius), floor.subtract(radius), Drafting.HIDDEN);
        }
    }

    private void holes() {
        List<BoltCircle> circles = new ArrayList<>(List.of(new BoltCircle(HolePattern.mounting(drive))));
        if (drive.outputEnd() == OutputEnd.FLANGE) {
            circles.add(new BoltCircle(HolePattern.output(drive)));
        }
        for (BoltCircle circle : circles) {
            circle.draw(front, circles);
            if (!isDetailed()) {
                circle.holes().forEach(hole -> front.circle(hole, circle.holeSize(), Drafting.HIDDEN));
            }
        }
        BoltCircle mounting = circles.get(0);
        Phrase fastening =
                mounting.counted(0, Label.of(mounting.pattern().hole()).phrase());
        front.note(drive.has("c1") ? fastening : deep(fastening, "t4"), mounting.holes(), mounting.holeSize());
        if (circles.size() > 1) {
            BoltCircle output = circles.get(1);
            List<Vector3D> holes = output.holes();
            int dowels = drive.has("sf1") ? 1 : 0;
            Phrase threads = deep(output.counted(dowels, label("sf").phrase()), "tf");
            if (dowels > 0) {
                front.note(deep(label("sf1").phrase(), "tf1"), holes.subList(0, 1), drive.value("sf1"));
            }
            front.note(threads, holes.subList(dowels, holes.size()), output.holeSize());
        }
    }

    private Phrase deep(Phrase hole, String depth) {
        return Messages.phrase("drawing.deep", hole, label(depth).phrase());
    }

    private boolean isDetailed() {
        return !drive.options().envelope();
    }

    private Label label(String symbol) {
        return Label.of(drive, symbol);
    }
}

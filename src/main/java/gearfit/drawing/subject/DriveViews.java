package gearfit.drawing.subject;

import static gearfit.drawing.view.Axes.ACROSS;
import static gearfit.drawing.view.Axes.BACKWARD;
import static gearfit.drawing.view.Axes.DOWN;
import static gearfit.drawing.view.Axes.FORWARD;
import static gearfit.drawing.view.Axes.UP;
import static gearfit.drawing.view.Axes.onAxis;

import gearfit.base.Language;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.drawing.outline.AxisView;
import gearfit.drawing.outline.Outline;
import gearfit.drawing.page.FitsTable;
import gearfit.drawing.page.SheetNotes;
import gearfit.drawing.view.Label;
import gearfit.drawing.view.View;
import gearfit.shape.DriveModel;
import gearfit.sheet.Mark;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The three views of a drive, and the dimensions behind its mounting face. The main view is the one that shows the
 * motor's length: the side of an inline drive, the front of a right-angle drive.
 */
public final class DriveViews implements SheetSubject {
    private final DriveModel model;
    private final Drive drive;
    private final Language language;
    private final boolean rightAngle;
    private final Vector3D motorFlange;

    /** Along the motor, away from the gear unit. */
    private final Vector3D rearward;

    /** The side across the output axis that has no motor. */
    private final Vector3D freeSide;

    private final Outline front;
    private final Outline side;
    private final Outline top;

    public DriveViews(DriveModel model, Language language) {
        this.model = model;
        this.drive = model.drive();
        this.language = language;
        this.rightAngle = drive.gearUnit().isRightAngle();
        AffineTransformMatrix3D motor = model.motorFrame();
        this.motorFlange = motor.apply(Vector3D.ZERO);
        this.rearward = motor.applyVector(BACKWARD);
        this.freeSide = rightAngle ? rearward.negate() : ACROSS;
        this.front = new Outline(model.part(), AxisView.from(FORWARD));
        this.side = new Outline(model.part(), AxisView.from(freeSide));
        this.top = new Outline(model.part(), main().fromAbove());
    }

    @Override
    public Phrase heading() {
        return drive.options().envelope()
                ? Messages.phrase("drawing.gearedMotorEnvelopeDrawing")
                : Messages.phrase("drawing.gearedMotorDimensionDrawing");
    }

    @Override
    public double width() {
        return model.bounds().getDiagonal().getX()
                + model.bounds().getDiagonal().getZ();
    }

    @Override
    public boolean isSecondViewFromLeft() {
        return (rightAngle ? side : front).viewpoint().toward().dot(main().right()) < 0;
    }

    @Override
    public List<FitsTable.Row> table() {
        return FitsTable.ofDrive(drive);
    }

    @Override
    public List<Phrase> notes() {
        return SheetNotes.onDrive(drive);
    }

    @Override
    public List<List<Mark>> views(double scale) {
        View frontView = new View(front, scale, language);
        View sideView = new View(side, scale, language);
        View topView = new View(top, scale, language);
        List<View> alongMotor = List.of(rightAngle ? frontView : sideView, topView);
        Bounds3D bounds = model.bounds();
        for (View view : List.of(sideView, topView)) {
            view.centreLine(onAxis(bounds.getMin().getZ()), onAxis(drive.value("i2")));
        }
        if (rightAngle) {
            motorAxis(sideView, alongMotor);
        }
        OutputSide output = new OutputSide(drive, frontView, sideView, topView);
        output.dimension(freeSide, rightAngle ? freeSide : freeSide.negate());
        if (drive.options().clearance() > 0) {
            extents(frontView, sideView, bounds);
        } else {
            output.dimensionFlange();
            motor(alongMotor);
            if (rightAngle) {
                rightAngleHousing(frontView, sideView);
            } else {
                sideView.length(label("mp"), Vector3D.ZERO, BACKWARD, DOWN);
                sideView.length(label("overall_length"), onAxis(drive.value("i2")), BACKWARD, DOWN);
            }
        }
        return Stream.of(alongMotor.get(0), rightAngle ? sideView : frontView, topView)
                .map(View::finish)
                .toList();
    }

    private AxisView main() {
        return (rightAngle ? front : side).viewpoint();
    }

    private void motorAxis(View sideView, List<View> alongMotor) {
        Vector3D start = motorFlange.subtract(drive.value("adapter_length"), rearward);
        Vector3D end =
                motorFlange.add(drive.value("motor_length") + drive.options().clearance(), rearward);
        alongMotor.forEach(view -> view.centreLine(start, end));
        sideView.centreCross(motorFlange, drive.value("g") / 2);
        sideView.length(label("o"), Vector3D.ZERO, BACKWARD, DOWN);
        sideView.length(label("n"), onAxis(motorFlange.getZ()), motorFlange.getY() < 0 ? DOWN : UP, BACKWARD);
    }

    /** The connector is dimensioned in the view that has it in profile, and the motor's section in the other. */
    private void motor(List<View> alongMotor) {
        Vector3D connector = model.motorFrame().applyVector(UP);
        int inProfile = alongMotor.get(0).shows(connector) ? 0 : 1;
        View profile = alongMotor.get(inProfile);
        View other = alongMotor.get(1 - inProfile);
        if (!drive.options().envelope()) {
            Vector3D below = motorFlange.add(drive.value("connector_offset"), rearward);
            profile.centreLine(below.add(drive.value("g") / 2, connector), below.add(drive.value("w1"), connector));
            profile.length(label("connector_offset"), motorFlange, rearward, connector);
        }
        profile.length(label("w1"), motorFlange, connector, rearward);
        other.width(label("g"), motorFlange, rearward);
        String adapter = rightAngle ? "a" : "ap";
        if (drive.has(adapter) && drive.value(adapter) > drive.value("g")) {
            other.width(label(adapter), motorFlange, rearward);
        }
        alongMotor.get(0).length(label("motor_length"), motorFlange, rearward, DOWN);
    }

    private void rightAngleHousing(View frontView, View sideView) {
        frontView.length(label("m1"), Vector3D.ZERO, freeSide, DOWN);
        frontView.length(label("m"), motorFlange, freeSide, DOWN);
        frontView.length(label("overall_length"), freeSide.multiply(drive.value("m1")), rearward, DOWN);
        Vector3D foot = Vector3D.of(0, -drive.value("h"), -drive.value("k1"));
        sideView.length(label("h"), foot, UP, BACKWARD);
        sideView.length(label("H"), foot, UP, BACKWARD);
        sideView.length(label("k1"), Vector3D.ZERO, BACKWARD, DOWN);
    }

    /** A grown envelope no longer has the tables' sizes behind the mounting face, so it is given its own. */
    private static void extents(View frontView, View sideView, Bounds3D bounds) {
        Vector3D min = bounds.getMin();
        Vector3D size = bounds.getDiagonal();
        frontView.length(Label.length(size.getX()), min, ACROSS, DOWN);
        sideView.length(Label.length(size.getY()), min, UP, BACKWARD);
        sideView.length(Label.length(bounds.getMax().getY()), Vector3D.ZERO, UP, BACKWARD);
        frontView.length(Label.length(bounds.getMax().getX()), Vector3D.ZERO, ACROSS, DOWN);
        sideView.length(Label.length(size.getZ()), min, FORWARD, DOWN);
    }

    private Label label(String symbol) {
        return Label.of(drive, symbol);
    }
}

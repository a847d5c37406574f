package gearfit.shape;

import gearfit.base.BadInputException;
import gearfit.base.Lazy;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.catalogue.Drive.OutputEnd;
import gearfit.solid.Body;
import gearfit.solid.Part;
import gearfit.solid.Solid;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The shape of one drive at the detail that its options ask for. The solids are built when first needed. */
public final class DriveModel {
    private final Drive drive;
    private final DriveSizes size;
    private final boolean swept;
    private final Lazy<Part> part = new Lazy<>(this::build);

    DriveModel(Drive drive, boolean swept) {
        this.swept = swept;
        this.drive = drive;
        this.size = new DriveSizes(drive);
    }

    public static DriveModel of(Drive drive) {
        return new DriveModel(drive, false);
    }

    public Drive drive() {
        return drive;
    }

    /** The named, coloured bodies; see {@link BodyRole}. */
    public Part part() {
        return part.get();
    }

    /** The bounding box. It builds no solid. */
    public Bounds3D bounds() {
        return new Envelope(size).bounds();
    }

    /** From the motor's own frame (flange at z = 0, body toward -Z, connector toward +Y) to the drive's. */
    public AffineTransformMatrix3D motorFrame() {
        return MotorFrame.of(size);
    }

    /** The box that the connector fills. */
    public Bounds3D connectorBox() {
        return Envelope.transformed(motorFrame(), Envelope.connector(size));
    }

    /** The box of this height that stands on the connector's top. */
    public Bounds3D cableSpace(double height) {
        Bounds3D connector = Envelope.connector(size);
        Vector3D min = connector.getMin();
        Vector3D max = connector.getMax();
        Bounds3D over =
                Bounds3D.from(Vector3D.of(min.getX(), max.getY(), min.getZ()), max.add(Vector3D.of(0, height, 0)));
        return Envelope.transformed(motorFrame(), over);
    }

    /** The drive's warnings, and those about its shape. */
    public List<Phrase> warnings() {
        return Stream.concat(drive.warnings().stream(), connectorPastFace().map(Remark::text).stream())
                .toList();
    }

    /** The drive's remarks, and those about its shape. */
    public List<Remark> remarks() {
        return Stream.concat(drive.remarks().stream(), connectorPastFace().stream())
                .toList();
    }

    private Optional<Remark> connectorPastFace() {
        double past = connectorBox().getMax().getZ();
        return past <= 0
                ? Optional.empty()
                : Optional.of(
                        Remark.of(Topic.CONNECTOR_PAST_FACE, Messages.phrase("shape.connectorReachesMmPast", past))
                                .with("overhang", past, "mm"));
    }

    private Part build() {
        StringBuilder description = new StringBuilder("Geared motor " + drive.label()
                + ". Built from catalogue tables, not from the manufacturer's model; unprinted sizes are assumed.");
        warnings().forEach(warning -> description.append(' ').append(warning.english()));
        try {
            return drive.options().envelope() ? envelope(description.toString()) : standard(description.toString());
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    Messages.text("shape.dimensionsGiveNoValid", drive.label(), String.valueOf(e.getMessage())), e);
        }
    }

    private Part envelope(String description) {
        Prisms prisms = new Envelope(size).prisms();
        if (swept && drive.outputEnd() == OutputEnd.KEYED) {
            prisms.add(size.of("i2"), size.of("i2") - size.of("l"), OutputShape.keyCircle(size));
        }
        Solid solid = prisms.solid();
        return new Part(drive.label(), description, List.of(BodyRole.ENVELOPE.body(drive.label(), solid)));
    }

    private Part standard(String description) {
        String name = drive.label();
        Prisms housing = GearUnitShape.housing(size);
        Prisms output = OutputShape.of(size, swept);
        Prisms recessed = new Prisms().add(housing);
        if (drive.outputEnd() == OutputEnd.FLANGE) {
            recessed.cut(OutputShape.flangeBack(size), size.of("i3"), size.section("bf"));
        }
        boolean keyed = drive.outputEnd() == OutputEnd.KEYED;
        Prisms sweep = keyed && swept ? OutputShape.keySweep(size) : new Prisms();
        List<Solid> keys = keyed ? List.of(swept ? sweep.solid() : OutputShape.key(size)) : List.of();
        Solid motor = MotorShape.solid(size);
        List<Body> bodies = new ArrayList<>();
        bodies.add(BodyRole.GEAR_UNIT.body(name, GearUnitShape.solid(size, recessed)));
        bodies.add(BodyRole.OUTPUT_SHAFT.body(name, output.solid()));
        keys.forEach(key -> bodies.add(BodyRole.KEY.body(name, key)));
        bodies.add(BodyRole.MOTOR.body(name, motor));
        return new Part(name, description, bodies, () -> {
            List<Solid> shells = new ArrayList<>();
            shells.add(GearUnitShape.solid(
                            size, new Prisms().add(housing).add(output).add(sweep))
                    .join(motor));
            shells.addAll(swept ? List.of() : keys);
            return shells;
        });
    }
}

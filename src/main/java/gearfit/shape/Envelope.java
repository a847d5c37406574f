package gearfit.shape;

import gearfit.catalogue.Drive.OutputEnd;
import gearfit.solid.Profile;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The space that a drive takes, as boxes and cylinders. Their bounds are known without building a solid. */
final class Envelope {
    /** A flat side that just touches a cylinder would leave an edge of no thickness. */
    private static final double LEAST_OVERLAP = 0.02;

    /** A box, or the cylinder along Z that fills it. */
    private record Block(Bounds3D box, boolean round) {}

    private final DriveSizes size;
    private final double clearance;
    private final List<Block> front = new ArrayList<>();
    private final List<Block> behind = new ArrayList<>();

    Envelope(DriveSizes size) {
        this.size = size;
        this.clearance = size.drive().options().clearance();
        addOutput();
        addHousing();
        AffineTransformMatrix3D motor = MotorFrame.of(size);
        addBehind(inFrame(motor, prism("g", 0, -size.of("motor_length")).box()));
        addBehind(inFrame(motor, connector(size)));
    }

    /** The connector's box, in the motor's frame. */
    static Bounds3D connector(DriveSizes size) {
        double halfWidth = size.of("connector_width") / 2;
        double halfLength = size.of("connector_length") / 2;
        double centre = -size.of("connector_offset");
        return Bounds3D.from(
                Vector3D.of(-halfWidth, size.of("g") / 2, centre - halfLength),
                Vector3D.of(halfWidth, size.of("w1"), centre + halfLength));
    }

    /** Exact, since the motor's frame differs from the drive's by quarter turns. */
    static Bounds3D transformed(AffineTransformMatrix3D frame, Bounds3D box) {
        return Bounds3D.from(frame.apply(box.getMin()), frame.apply(box.getMax()));
    }

    Bounds3D bounds() {
        Bounds3D.Builder bounds = Bounds3D.builder();
        front.forEach(block -> bounds.add(block.box()));
        behind.forEach(block -> bounds.add(block.box()));
        return bounds.build();
    }

    Prisms prisms() {
        Prisms prisms = GearUnitShape.nose(size);
        for (List<Block> blocks : List.of(front, behind)) {
            for (Block block : blocks) {
                prisms.add(block.box().getMin().getZ(), block.box().getMax().getZ(), section(block));
            }
        }
        return prisms;
    }

    private void addOutput() {
        double end = size.of("i2");
        if (size.drive().outputEnd() == OutputEnd.FLANGE) {
            front.add(prism("bf", size.of("i3"), end));
            return;
        }
        front.add(prism("collar_diameter", size.of("i3"), end - size.of("l")));
        front.add(prism("d", end - size.of("l"), end));
        if (size.drive().outputEnd() == OutputEnd.KEYED) {
            // The key's rib runs the whole length: CAD kernels fail on a face that repeats the keyway's outline.
            Vector3D corner = Vector3D.of(-size.of("u") / 2, 0, end - size.of("l"));
            front.add(new Block(Bounds3D.from(corner, Vector3D.of(size.of("u") / 2, size.keyTop(), end)), false));
        }
    }

    /** Where the adapter begins is assumed, so both sections are kept over the housing's whole length. */
    private void addHousing() {
        if (!size.isRightAngle()) {
            addBehind(prism("a1", 0, -size.of("mp")));
            addBehind(prism(size.adapter(), -size.flangeThickness(), -size.of("mp")));
            return;
        }
        int side = size.motorSide();
        double adapter = size.of("adapter_length");
        addBehind(prism("a1", 0, size.nearSideOfK()));
        addBehind(new Block(
                Bounds3D.from(
                        Vector3D.of(-side * size.of("k_overhang"), -size.of("h"), -size.of("k1")),
                        Vector3D.of(side * (size.of("m") - adapter), size.of("H") - size.of("h"), size.nearSideOfK())),
                false));
        addBehind(inFrame(MotorFrame.of(size), prism("a", 0, adapter).box()));
    }

    /** The clearance never carries a block past the mounting face. */
    private void addBehind(Block block) {
        Vector3D margin = Vector3D.of(clearance, clearance, clearance);
        Vector3D max = block.box().getMax();
        double top = Math.min(max.getZ() + clearance, Math.max(max.getZ(), 0));
        Vector3D grown = Vector3D.of(max.getX() + clearance, max.getY() + clearance, top);
        behind.add(new Block(Bounds3D.from(block.box().getMin().subtract(margin), grown), block.round()));
    }

    private Profile section(Block block) {
        Vector3D min = block.box().getMin();
        Vector3D max = block.box().getMax();
        if (block.round()) {
            return Profile.circle(max.getX() - min.getX());
        }
        double radius = size.of("a1") / 2 + clearance;
        double left = Math.abs(min.getX() - radius) < LEAST_OVERLAP ? radius - LEAST_OVERLAP : min.getX();
        double right = Math.abs(max.getX() + radius) < LEAST_OVERLAP ? LEAST_OVERLAP - radius : max.getX();
        return Profile.rectangle(left, min.getY(), right, max.getY());
    }

    private Block prism(String symbol, double from, double to) {
        double half = size.of(symbol) / 2;
        return new Block(
                Bounds3D.from(Vector3D.of(-half, -half, from), Vector3D.of(half, half, to)), !size.isSquare(symbol));
    }

    private static Block inFrame(AffineTransformMatrix3D frame, Bounds3D box) {
        return new Block(transformed(frame, box), false);
    }
}

package gearfit.shape;

import gearfit.catalogue.DriveOptions;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Places a motor that is built with its flange at z = 0, its body toward -Z and its connector toward +Y. */
final class MotorFrame {
    private MotorFrame() {}

    static AffineTransformMatrix3D of(DriveSizes size) {
        Vector3D towardGearUnit = Vector3D.Unit.PLUS_Z;
        Vector3D flange;
        if (size.isRightAngle()) {
            int longerSide = size.of("H") - size.of("h") >= size.of("h") ? 1 : -1;
            towardGearUnit = Vector3D.of(-size.motorSide(), 0, 0);
            flange = Vector3D.of(size.motorSide() * size.of("m"), longerSide * size.of("n"), -size.of("o"));
        } else {
            flange = Vector3D.of(0, 0, -size.of("mp"));
        }
        // Cross products make the quarter turns, counter-clockwise seen from the gear unit, without rounding.
        Vector3D connector = Vector3D.Unit.PLUS_Y;
        int turn = Math.floorMod(size.drive().options().connector() - DriveOptions.STANDARD_CONNECTOR, 360);
        for (int turned = 0; turned < turn; turned += 90) {
            connector = towardGearUnit.cross(connector);
        }
        return AffineTransformMatrix3D.fromColumnVectors(
                connector.cross(towardGearUnit), connector, towardGearUnit, flange);
    }
}

package gearfit.selection;

import gearfit.catalogue.Drive;
import gearfit.shape.DriveModel;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The length and width of each pairing in one selection, found when first asked for. The ratio changes neither. */
final class PairingSizes {
    private final Map<String, Double> lengths = new ConcurrentHashMap<>();
    private final Map<String, Double> widths = new ConcurrentHashMap<>();

    double length(Drive drive) {
        return lengths.computeIfAbsent(pairing(drive), unused -> drive.value("overall_length"));
    }

    double width(Drive drive) {
        return widths.computeIfAbsent(pairing(drive), unused -> acrossMotor(DriveModel.of(drive)));
    }

    private static double acrossMotor(DriveModel model) {
        Vector3D size = model.bounds().getDiagonal();
        Vector3D axis = model.motorFrame().applyDirection(Vector3D.Unit.PLUS_Z);
        double x = Math.abs(axis.getX()) > 0.5 ? 0 : size.getX();
        double y = Math.abs(axis.getY()) > 0.5 ? 0 : size.getY();
        double z = Math.abs(axis.getZ()) > 0.5 ? 0 : size.getZ();
        return Math.max(x, Math.max(y, z));
    }

    private static String pairing(Drive drive) {
        return drive.gearUnit().type() + drive.motor();
    }
}

package gearfit.shape;

import gearfit.catalogue.Drive;
import java.util.Arrays;

/** A drive's bounding box, worked out from its printed figures alone. */
final class PrintedBounds {
    private static final double[][] INLINE_CONNECTOR = {{-1, 0}, {0, -1}, {1, 0}, {0, 1}};

    private final double[] box = new double[6];

    private PrintedBounds() {}

    /** The least x, y and z, then the greatest. */
    static double[] of(Drive drive) {
        PrintedBounds bounds = new PrintedBounds();
        double flange = drive.value("a1") / 2;
        bounds.add(flange, flange, drive.value("i2")).add(-flange, -flange, 0);
        double[] connector = INLINE_CONNECTOR[drive.options().connector() / 90];
        if (drive.gearUnit().isRightAngle()) {
            bounds.addRightAngle(drive, connector);
        } else {
            double half = Math.max(drive.value("g"), drive.has("ap") ? drive.value("ap") : 0) / 2;
            double end = -drive.value("mp") - motorLength(drive, "qp");
            bounds.add(half, half, 0).add(-half, -half, end);
            bounds.add(connector[0] * drive.value("w1"), connector[1] * drive.value("w1"), 0);
        }
        return Arrays.copyOf(bounds.box, 6);
    }

    private void addRightAngle(Drive drive, double[] connector) {
        int side = drive.options().side() == 4 ? 1 : -1;
        double h = drive.value("h");
        double y = (2 * h < drive.value("H") ? 1 : -1) * drive.value("n");
        double z = -drive.value("o");
        double half = Math.max(drive.value("g"), drive.value("a")) / 2;
        add(-side * drive.value("m1"), -h, -drive.value("k1")).add(0, drive.value("H") - h, 0);
        add(side * (drive.value("m") + motorLength(drive, "q")), y - half, z - half)
                .add(0, y + half, z + half);
        add(0, y + connector[1] * drive.value("w1"), z + side * connector[0] * drive.value("w1"));
    }

    private static double motorLength(Drive drive, String symbol) {
        boolean brake = drive.options().brake();
        String encoder = drive.options().encoder().orElse("");
        boolean longer = drive.motor().startsWith("EZ2") ? brake && !encoder.isEmpty() : encoder.equals("optical");
        return drive.value(symbol + (brake ? 1 : 0)) + (longer ? drive.value("x0") : 0);
    }

    private PrintedBounds add(double... point) {
        for (int axis = 0; axis < 3; axis++) {
            box[axis] = Math.min(box[axis], point[axis]);
            box[axis + 3] = Math.max(box[axis + 3], point[axis]);
        }
        return this;
    }
}

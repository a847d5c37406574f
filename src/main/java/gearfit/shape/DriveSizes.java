package gearfit.shape;

import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.solid.Profile;

/** A drive's dimensions by the catalogue's symbols, as the builders read them. */
record DriveSizes(Drive drive) {

    double of(String symbol) {
        return drive.value(symbol);
    }

    boolean has(String symbol) {
        return drive.has(symbol);
    }

    boolean isSquare(String symbol) {
        return drive.dimension(symbol).orElseThrow().form() == Dimension.Form.SQUARE;
    }

    /** The square or circle that the symbol measures, about the axis. */
    Profile section(String symbol) {
        return isSquare(symbol) ? Profile.rectangle(of(symbol), of(symbol)) : Profile.circle(of(symbol));
    }

    /** The symbol of the section next to the motor. */
    String adapter() {
        if (isRightAngle()) {
            return "a";
        }
        return has("ap") ? "ap" : "g";
    }

    boolean isRightAngle() {
        return drive.gearUnit().isRightAngle();
    }

    /** Zero where the housing has no flange. */
    double flangeThickness() {
        return has("c1") ? of("c1") : 0;
    }

    /** The z of the right-angle (K) housing's face toward the output. */
    double nearSideOfK() {
        return of("k1") - 2 * of("o");
    }

    /** +1 if the motor of a right-angle drive lies toward +X, else -1. */
    int motorSide() {
        return drive.options().side() == DriveOptions.STANDARD_SIDE ? 1 : -1;
    }

    /** The z of the key's end nearer the shaft end. */
    double keyEnd() {
        return of("i2") - of("l1");
    }

    /** The Y of the key's back. */
    double keyTop() {
        return of("t") - of("d") / 2;
    }
}

package gearfit.shape;

import java.util.Optional;
import java.util.stream.Stream;

/** Metric screws: the coarse pitch of ISO 261 and the medium clearance hole of ISO 273. */
public enum Screw {
    M3(3, 0.5, 3.4),
    M4(4, 0.7, 4.5),
    M5(5, 0.8, 5.5),
    M6(6, 1, 6.6),
    M8(8, 1.25, 9),
    M10(10, 1.5, 11),
    M12(12, 1.75, 13.5),
    M14(14, 2, 15.5),
    M16(16, 2, 17.5),
    M20(20, 2.5, 22),
    M24(24, 3, 26),
    M30(30, 3.5, 33);

    private final double diameter;
    private final double pitch;
    private final double clearanceHole;

    Screw(double diameter, double pitch, double clearanceHole) {
        this.diameter = diameter;
        this.pitch = pitch;
        this.clearanceHole = clearanceHole;
    }

    public static Optional<Screw> forThread(double diameter) {
        return Stream.of(values()).filter(screw -> screw.diameter == diameter).findFirst();
    }

    public static Optional<Screw> forClearanceHole(double diameter) {
        return Stream.of(values())
                .filter(screw -> screw.clearanceHole == diameter)
                .findFirst();
    }

    public double diameter() {
        return diameter;
    }

    public double clearanceHole() {
        return clearanceHole;
    }

    /** The hole to tap into: the diameter less the pitch, to the tenth in which drills are made. */
    public double tapDrill() {
        return Math.rint((diameter - pitch) * 10) / 10;
    }
}

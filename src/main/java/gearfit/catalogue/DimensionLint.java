package gearfit.catalogue;

import gearfit.base.BadInputException;
import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Dimension.Form;
import gearfit.catalogue.Drive.OutputEnd;
import java.util.List;
import java.util.stream.Stream;

/** Whether a drive's dimensions make a part: steps in order, and holes that lie in material. */
final class DimensionLint {
    private static final int MOST_HOLES = 64;
    private static final double LEAST_WALL = 0.05;

    private final Drive drive;

    private DimensionLint(Drive drive) {
        this.drive = drive;
    }

    static void check(Drive drive) {
        DimensionLint lint = new DimensionLint(drive);
        lint.checkValues();
        lint.checkNose();
        lint.checkMountingHoles();
        if (drive.outputEnd() == OutputEnd.FLANGE) {
            lint.checkOutputFlange();
        } else {
            lint.checkShaft();
        }
        lint.checkHousing();
        lint.checkMotor();
    }

    private void checkValues() {
        for (Dimension each : drive.dimensions()) {
            boolean mayBeZero = each.form() == Form.ANGLE || each.symbol().equals("n");
            require(mayBeZero || each.value() > 0, Messages.phrase("catalogue.mustAboveZero"), each.symbol());
            if (each.form() == Form.COUNT) {
                require(
                        each.value() == Math.rint(each.value()) && each.value() <= MOST_HOLES,
                        Messages.phrase("catalogue.countWholeNumberUp", MOST_HOLES),
                        each.symbol());
            }
        }
    }

    private void checkNose() {
        requireLess("f1", "i3");
        requireLess("i3", "i2");
        requireLess("nose_diameter", "b1");
        requireLess("b1", "a1");
        if (drive.has("b")) {
            requireLess("f1", "f4");
            requireLess("nose_diameter", "b");
            require(
                    value("f4") + value("f3") <= value("i3"),
                    Messages.phrase("catalogue.secondPilotEndsPast"),
                    "f4",
                    "f3",
                    "i3");
        }
    }

    private void checkMountingHoles() {
        String hole = drive.has("c1") ? "s1" : "s4";
        double radius = value("e1") / 2;
        boolean square = drive.dimension("a1").orElseThrow().form() == Form.SQUARE;
        checkPattern("e1", hole, "b1");
        for (int index = 0; index < value("e1_holes"); index++) {
            double angle = Math.toRadians(value("e1_angle") + 360 * index / value("e1_holes"));
            double reach = square ? radius * Math.max(Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))) : radius;
            require(
                    reach + value(hole) / 2 + LEAST_WALL < value("a1") / 2,
                    Messages.phrase("catalogue.holeBreaksOutFlange"),
                    "e1",
                    hole,
                    "a1",
                    "e1_holes",
                    "e1_angle");
        }
        if (drive.has("c1")) {
            checkPattern("e1", hole, "housing_diameter");
        }
    }

    private void checkOutputFlange() {
        requireLess("bf", "nose_diameter");
        for (String hole : drive.has("sf1") ? List.of("sf", "sf1") : List.of("sf")) {
            checkPattern("ef", hole, "df");
            require(
                    value("ef") + value(hole) + LEAST_WALL < value("bf"),
                    Messages.phrase("catalogue.holeBreaksOutFlange"),
                    "ef",
                    hole,
                    "bf");
        }
        for (String depth : drive.has("sf1") ? List.of("lh", "tf", "tf1") : List.of("lh", "tf")) {
            requireLess(depth, "i2");
        }
    }

    private void checkPattern(String circle, String hole, String inner) {
        String count = circle + "_holes";
        require(
                value(circle) - value(hole) > value(inner) + LEAST_WALL,
                Messages.phrase("catalogue.aHoleCuts", inner),
                circle,
                hole,
                inner);
        require(
                value(count) < 2 || value(circle) * Math.sin(Math.PI / value(count)) > value(hole) + LEAST_WALL,
                Messages.phrase("catalogue.holesRunIntoEach"),
                circle,
                hole,
                count);
    }

    private void checkShaft() {
        requireLess("d", "collar_diameter");
        requireLess("collar_diameter", "nose_diameter");
        requireLess("s2", "d");
        requireLess("s2_depth", "l");
        require(
                value("i2") - value("l") >= value("i3"),
                Messages.phrase("catalogue.shaftBeginsInsideNose"),
                "i2",
                "l",
                "i3");
        if (drive.outputEnd() == OutputEnd.KEYED) {
            requireLess("d", "t");
            requireLess("u", "d");
            requireLess("u", "u_length");
            double floor = value("t") - value("d") / 2 - value("u_height");
            require(
                    value("u_length") + value("l1") < value("l"),
                    Messages.phrase("catalogue.keyTooLong"),
                    "u_length",
                    "l1",
                    "l");
            require(
                    floor > value("s2") / 2,
                    Messages.phrase("catalogue.keywayCutsCentreThread"),
                    "t",
                    "d",
                    "u_height",
                    "s2");
            require(
                    Math.hypot(floor, value("u") / 2) < value("d") / 2,
                    Messages.phrase("catalogue.theKeyFloats"),
                    "t",
                    "d",
                    "u_height");
        }
    }

    private void checkHousing() {
        if (drive.gearUnit().isRightAngle()) {
            requireLess("o", "k1");
            requireLess("h", "H");
            require(
                    2 * value("o") - value("k1") > value("c1"),
                    Messages.phrase("catalogue.kHousingReachesInto"),
                    "o",
                    "k1",
                    "c1");
            require(
                    value("k_overhang") <= value("m1"),
                    Messages.phrase("catalogue.kHousingEndsPast"),
                    "k_overhang",
                    "m1");
            require(
                    value("m") - value("adapter_length") > value("housing_diameter") / 2,
                    Messages.phrase("catalogue.adapterReachesIntoPlanetary"),
                    "m",
                    "adapter_length",
                    "housing_diameter");
            require(
                    value("o") - value("a") / 2 > value("c1"),
                    Messages.phrase("catalogue.adapterReachesIntoFlange"),
                    "o",
                    "a",
                    "c1");
        } else {
            requireLess(drive.has("c1") ? "c1" : "t4", "front_length");
            requireLess("front_length", "mp");
        }
    }

    private void checkMotor() {
        String connector = drive.gearUnit().isRightAngle() ? "z0" : "zp0";
        String length = drive.gearUnit().isRightAngle() ? "q0" : "qp0";
        double half = value("connector_length") / 2;
        require(value("w1") > value("g") / 2 + 1, Messages.phrase("catalogue.connectorEndsInsideMotor"), "w1", "g");
        require(
                value(connector) > half && value(connector) + half < value(length),
                Messages.phrase("catalogue.connectorOverhangsMotor"),
                connector,
                length,
                "connector_length");
        require(
                value("connector_width") < value("g") - 2 * value("corner_cut"),
                Messages.phrase("catalogue.connectorWiderMotorTop"),
                "connector_width",
                "g",
                "corner_cut");
    }

    private void requireLess(String first, String second) {
        require(
                value(first) < value(second),
                Messages.phrase("catalogue.mustBeLessThan", first, second),
                first,
                second);
    }

    private double value(String symbol) {
        return drive.value(symbol);
    }

    private void require(boolean holds, Phrase fault, String... symbols) {
        if (holds) {
            return;
        }
        List<Dimension> involved = Stream.of(symbols)
                .map(symbol -> drive.dimension(symbol).orElseThrow())
                .toList();
        String place = involved.stream()
                .filter(each -> each.source() == Source.USER)
                .map(each -> each.origin().detail().toString())
                .findFirst()
                .orElse(drive.dimensionRows().get(0).place());
        List<String> values = involved.stream()
                .map(each -> each.symbol() + " = " + Decimals.plain(each.value()))
                .toList();
        throw new BadInputException(
                Messages.text("catalogue.correctOneThese", place, drive.code(), fault, String.join(", ", values)));
    }
}

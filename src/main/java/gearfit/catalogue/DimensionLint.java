package gearfit.catalogue;

import gearfit.base.BadInputException;
import gearfit.base.Decimals;
import gearfit.base.Messages;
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
            require(
                    mayBeZero || each.value() > 0,
                    Messages.text("it must be above zero", "Der Wert muss größer als null sein"),
                    each.symbol());
            if (each.form() == Form.COUNT) {
                require(
                        each.value() == Math.rint(each.value()) && each.value() <= MOST_HOLES,
                        Messages.text(
                                "a count is a whole number up to {}",
                                "Eine Anzahl ist eine ganze Zahl bis {}",
                                MOST_HOLES),
                        each.symbol());
            }
        }
    }

    private void checkNose() {
        smaller("f1", "i3");
        smaller("i3", "i2");
        smaller("nose_diameter", "b1");
        smaller("b1", "a1");
        if (drive.has("b")) {
            smaller("f1", "f4");
            smaller("nose_diameter", "b");
            require(
                    at("f4") + at("f3") <= at("i3"),
                    Messages.text(
                            "the second pilot ends past the nose", "Der zweite Passrand endet hinter dem Gehäusehals"),
                    "f4",
                    "f3",
                    "i3");
        }
    }

    private void checkMountingHoles() {
        String hole = drive.has("c1") ? "s1" : "s4";
        double radius = at("e1") / 2;
        boolean square = drive.dimension("a1").orElseThrow().form() == Form.SQUARE;
        checkPattern("e1", hole, "b1");
        for (int index = 0; index < at("e1_holes"); index++) {
            double angle = Math.toRadians(at("e1_angle") + 360 * index / at("e1_holes"));
            double reach = square ? radius * Math.max(Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))) : radius;
            require(
                    reach + at(hole) / 2 + LEAST_WALL < at("a1") / 2,
                    Messages.text("a hole breaks out of the flange", "Eine Bohrung bricht aus dem Flansch aus"),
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
        smaller("bf", "nose_diameter");
        for (String hole : drive.has("sf1") ? List.of("sf", "sf1") : List.of("sf")) {
            checkPattern("ef", hole, "df");
            require(
                    at("ef") + at(hole) + LEAST_WALL < at("bf"),
                    Messages.text("a hole breaks out of the flange", "Eine Bohrung bricht aus dem Flansch aus"),
                    "ef",
                    hole,
                    "bf");
        }
        for (String depth : drive.has("sf1") ? List.of("lh", "tf", "tf1") : List.of("lh", "tf")) {
            smaller(depth, "i2");
        }
    }

    private void checkPattern(String circle, String hole, String inner) {
        String count = circle + "_holes";
        require(
                at(circle) - at(hole) > at(inner) + LEAST_WALL,
                Messages.text("a hole cuts {}", "Eine Bohrung schneidet {}", inner),
                circle,
                hole,
                inner);
        require(
                at(count) < 2 || at(circle) * Math.sin(Math.PI / at(count)) > at(hole) + LEAST_WALL,
                Messages.text("the holes run into each other", "Die Bohrungen laufen ineinander"),
                circle,
                hole,
                count);
    }

    private void checkShaft() {
        smaller("d", "collar_diameter");
        smaller("collar_diameter", "nose_diameter");
        smaller("s2", "d");
        smaller("s2_depth", "l");
        require(
                at("i2") - at("l") >= at("i3"),
                Messages.text("the shaft begins inside the nose", "Die Welle beginnt im Gehäusehals"),
                "i2",
                "l",
                "i3");
        if (drive.outputEnd() == OutputEnd.KEYED) {
            smaller("d", "t");
            smaller("u", "d");
            smaller("u", "u_length");
            double floor = at("t") - at("d") / 2 - at("u_height");
            require(
                    at("u_length") + at("l1") < at("l"),
                    Messages.text("the key is too long", "Die Passfeder ist zu lang"),
                    "u_length",
                    "l1",
                    "l");
            require(
                    floor > at("s2") / 2,
                    Messages.text(
                            "the keyway cuts the centre thread", "Die Passfedernut schneidet das Zentriergewinde"),
                    "t",
                    "d",
                    "u_height",
                    "s2");
            require(
                    Math.hypot(floor, at("u") / 2) < at("d") / 2,
                    Messages.text("the key floats", "Die Passfeder liegt nicht auf"),
                    "t",
                    "d",
                    "u_height");
        }
    }

    private void checkHousing() {
        if (drive.gearUnit().isRightAngle()) {
            smaller("o", "k1");
            smaller("h", "H");
            require(
                    2 * at("o") - at("k1") > at("c1"),
                    Messages.text("the K housing reaches into the flange", "Das K-Gehäuse ragt in den Flansch"),
                    "o",
                    "k1",
                    "c1");
            require(
                    at("k_overhang") <= at("m1"),
                    Messages.text("the K housing ends past m1", "Das K-Gehäuse reicht über m1 hinaus"),
                    "k_overhang",
                    "m1");
            require(
                    at("m") - at("adapter_length") > at("housing_diameter") / 2,
                    Messages.text(
                            "the adapter reaches into the planetary housing",
                            "Der Adapter ragt in das Planetengehäuse"),
                    "m",
                    "adapter_length",
                    "housing_diameter");
            require(
                    at("o") - at("a") / 2 > at("c1"),
                    Messages.text("the adapter reaches into the flange", "Der Adapter ragt in den Flansch"),
                    "o",
                    "a",
                    "c1");
        } else {
            smaller(drive.has("c1") ? "c1" : "t4", "front_length");
            smaller("front_length", "mp");
        }
    }

    private void checkMotor() {
        String connector = drive.gearUnit().isRightAngle() ? "z0" : "zp0";
        String length = drive.gearUnit().isRightAngle() ? "q0" : "qp0";
        double half = at("connector_length") / 2;
        require(
                at("w1") > at("g") / 2 + 1,
                Messages.text("the connector ends inside the motor", "Der Stecker endet im Motor"),
                "w1",
                "g");
        require(
                at(connector) > half && at(connector) + half < at(length),
                Messages.text("the connector overhangs the motor", "Der Stecker steht über den Motor hinaus"),
                connector,
                length,
                "connector_length");
        require(
                at("connector_width") < at("g") - 2 * at("corner_cut"),
                Messages.text(
                        "the connector is wider than the motor's top",
                        "Der Stecker ist breiter als die Oberseite des Motors"),
                "connector_width",
                "g",
                "corner_cut");
    }

    private void smaller(String first, String second) {
        require(
                at(first) < at(second),
                Messages.text("{} must be less than {}", "{} muss kleiner als {} sein", first, second),
                first,
                second);
    }

    private double at(String symbol) {
        return drive.value(symbol);
    }

    private void require(boolean holds, String fault, String... symbols) {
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
        throw new BadInputException(Messages.text(
                "{}: on {}, {} ({}). Correct one of these.",
                "{}: Bei {}: {} ({}). Einen dieser Werte korrigieren.",
                place,
                drive.code(),
                fault,
                String.join(", ", values)));
    }
}

package gearfit.shape;

import gearfit.catalogue.Drive;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Where on a drive's model each of its dimensions is measured. */
public final class DimensionAnchors {
    /**
     * Two points as far apart as the dimension's value.
     *
     * @param outward the way out of the material, across the line between them; zero to show it in place
     */
    public record Span(Vector3D from, Vector3D to, Vector3D outward) {}

    private static final Vector3D IN_PLACE = Vector3D.ZERO;
    private static final Vector3D UP = Vector3D.Unit.PLUS_Y;
    private static final Vector3D FORWARD = Vector3D.Unit.PLUS_Z;
    private static final List<String> MAIN =
            List.of("overall_length", "i2", "mp", "m", "k1", "motor_length", "a1", "b1", "d", "bf", "e1", "g", "w1");

    private final Drive drive;
    private final DriveSizes size;
    private final Map<String, Span> spans = new HashMap<>();

    private DimensionAnchors(Drive drive) {
        this.drive = drive;
        this.size = new DriveSizes(drive);
        addMounting();
        if (drive.outputEnd() == Drive.OutputEnd.FLANGE) {
            addOutputFlange();
        } else {
            addShaft();
        }
        if (size.isRightAngle()) {
            addRightAngleHousing();
        } else {
            addInlineHousing();
        }
        addMotor();
    }

    public static DimensionAnchors of(Drive drive) {
        return new DimensionAnchors(drive);
    }

    /** Nothing for a count, an angle and what is not modelled. */
    public Optional<Span> span(String symbol) {
        return Optional.ofNullable(spans.get(symbol));
    }

    /** The mouths of the holes that a count counts, or of the one that an angle places; else none. */
    public List<Vector3D> holes(String symbol) {
        if (!drive.has(symbol) || !(symbol.endsWith("_holes") || symbol.endsWith("_angle"))) {
            return List.of();
        }
        List<Vector3D> holes = symbol.startsWith("e1")
                ? mouths(HolePattern.mounting(drive), 0)
                : mouths(HolePattern.output(drive), size.of("i2"));
        return symbol.endsWith("_angle") ? holes.subList(0, 1) : holes;
    }

    /** The symbols that tell at a glance how large the drive is and how it is mounted. */
    public List<String> main() {
        return MAIN.stream().filter(drive::has).toList();
    }

    private void addMounting() {
        double flange = size.flangeThickness();
        double pilot = size.of("b1") / 2;
        across("a1", 0);
        across("b1", size.of("f1"));
        across("nose_diameter", size.of("i3"));
        along("f1", 0, pilot, 1);
        along("i3", 0, size.of("nose_diameter") / 2, 1);
        along("c1", 0, size.of("a1") / 2, -1);
        if (size.has("b")) {
            across("b", size.of("f4") + size.of("f3"));
            along("f4", 0, size.of("b") / 2, 1);
            along("f3", size.of("f4"), size.of("b") / 2, 1);
        }
        Vector3D hole = mouths(HolePattern.mounting(drive), 0).get(0);
        centred("e1", Vector3D.ZERO, hole.normalize(), IN_PLACE);
        centred("s1", hole, UP, IN_PLACE);
        centred("s4", hole, UP, IN_PLACE);
        depth("t4", hole);
        centred("screw_head", hole.add(-flange, FORWARD), UP, IN_PLACE);
        centred("housing_diameter", Vector3D.of(0, 0, -flange), UP, IN_PLACE);
    }

    private void addShaft() {
        double end = size.of("i2");
        double radius = size.of("d") / 2;
        along("i2", 0, radius, 1);
        along("l", end, radius, -1);
        across("d", end);
        across("s2", end);
        across("collar_diameter", end - size.of("l"));
        depth("s2_depth", Vector3D.of(0, size.of("s2") / 2, end));
        if (drive.outputEnd() == Drive.OutputEnd.KEYED) {
            Vector3D back = Vector3D.of(0, size.keyTop(), size.keyEnd() - size.of("u_length") / 2);
            along("l1", end, radius, -1);
            along("u_length", size.keyEnd(), size.keyTop(), -1);
            centred("u", back, Vector3D.Unit.PLUS_X, UP);
            put("u_height", back, UP.negate(), FORWARD);
            put("t", back, UP.negate(), FORWARD);
        }
    }

    private void addOutputFlange() {
        double face = size.of("i2");
        List<Vector3D> holes = mouths(HolePattern.output(drive), face);
        Vector3D centre = Vector3D.of(0, 0, face);
        Vector3D thread = holes.get(holes.size() / 2);
        along("i2", 0, size.of("bf") / 2, 1);
        across("bf", face);
        across("df", face);
        depth("lh", Vector3D.of(0, size.of("df") / 2, face));
        centred("ef", centre, centre.directionTo(holes.get(0)), IN_PLACE);
        centred("sf", thread, UP, IN_PLACE);
        depth("tf", thread);
        centred("sf1", holes.get(0), UP, IN_PLACE);
        depth("tf1", holes.get(0));
    }

    private void addInlineHousing() {
        along("mp", 0, size.of(size.adapter()) / 2, -1);
        along("front_length", 0, size.of(size.adapter()) / 2, -1);
        along("overall_length", size.of("i2"), 0, -1);
        centred("ap", Vector3D.of(0, 0, -size.of("mp")), UP, IN_PLACE);
    }

    private void addRightAngleHousing() {
        Vector3D toMotor = Vector3D.of(size.motorSide(), 0, 0);
        Vector3D away = toMotor.negate();
        Vector3D flange = MotorFrame.of(size).apply(Vector3D.ZERO);
        double top = size.of("H") - size.of("h");
        double far = -size.of("k1");
        Vector3D overAxis = Vector3D.of(0, top, -size.of("o"));
        Vector3D end = away.multiply(size.of("k_overhang"));
        put("k1", end, FORWARD.negate(), away);
        put("o", end, FORWARD.negate(), away);
        put("h", end.add(far, FORWARD), UP.negate(), away);
        put("H", end.add(Vector3D.of(0, top, far)), UP.negate(), away);
        put("n", Vector3D.of(flange.getX(), 0, flange.getZ()), flange.getY() < 0 ? UP.negate() : UP, toMotor);
        put("m", overAxis, toMotor, UP);
        put("m1", Vector3D.ZERO, away, UP);
        put("k_overhang", overAxis, away, UP);
        put("overall_length", Vector3D.of(0, 0, -size.of("o")).add(size.of("m1"), away), toMotor, UP);
        put("adapter_length", flange.add(size.of("a") / 2, UP), away, UP);
        centred("a", flange, UP, IN_PLACE);
    }

    private void addMotor() {
        AffineTransformMatrix3D frame = MotorFrame.of(size);
        Vector3D rearward = frame.applyVector(FORWARD.negate());
        Vector3D toConnector = frame.applyVector(UP);
        Vector3D sideways = frame.applyVector(Vector3D.Unit.PLUS_X);
        Vector3D flange = frame.apply(Vector3D.ZERO);
        double half = size.of("g") / 2;
        Vector3D edge = flange.add(half, UP);
        for (String length : List.of("qp0", "qp1", "q0", "q1", "motor_length")) {
            put(length, edge, rearward, UP);
        }
        double bare = size.of("motor_length") - (size.has("encoder_length") ? size.of("encoder_length") : 0);
        put("x0", edge.add(bare, rearward), rearward, UP);
        put("encoder_length", edge.add(bare, rearward), rearward, UP);
        put("brake_length", edge.add(bare, rearward), rearward.negate(), UP);
        centred("g", flange.add(size.of("motor_length"), rearward), UP, rearward);
        Vector3D underConnector = flange.add(size.of("connector_offset"), rearward);
        Vector3D connectorTop = underConnector.add(size.of("w1"), toConnector);
        put("w1", underConnector, toConnector, rearward);
        for (String offset : List.of("zp0", "z0", "connector_offset")) {
            put(offset, flange.add(half, toConnector), rearward, toConnector);
        }
        centred("connector_length", connectorTop, rearward, toConnector);
        centred("connector_width", connectorTop, sideways, toConnector);
        Vector3D corner = flange.add(half, toConnector).add(half, sideways).add(half / 2, rearward);
        put("corner_cut", corner, sideways.negate(), toConnector);
    }

    /** A diameter or square about the output axis. */
    private void across(String symbol, double z) {
        centred(symbol, Vector3D.of(0, 0, z), UP, FORWARD);
    }

    /** A length along the output axis, forward or backward from a height. */
    private void along(String symbol, double z, double radius, int sign) {
        put(symbol, Vector3D.of(0, radius, z), FORWARD.multiply(sign), UP);
    }

    private void depth(String symbol, Vector3D mouth) {
        put(symbol, mouth, FORWARD.negate(), IN_PLACE);
    }

    private void centred(String symbol, Vector3D centre, Vector3D direction, Vector3D outward) {
        if (size.has(symbol)) {
            put(symbol, centre.add(-size.of(symbol) / 2, direction), direction, outward);
        }
    }

    private void put(String symbol, Vector3D from, Vector3D direction, Vector3D outward) {
        if (size.has(symbol)) {
            spans.put(symbol, new Span(from, from.add(size.of(symbol), direction), outward));
        }
    }

    private static List<Vector3D> mouths(HolePattern pattern, double z) {
        return pattern.centres().stream()
                .map(centre -> Vector3D.of(centre.getX(), centre.getY(), z))
                .toList();
    }
}

package gearfit.layout;

import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.mesh.Enclosure;
import gearfit.mesh.PlacedMesh;
import gearfit.mesh.Triangles;
import gearfit.shape.BodyRole;
import gearfit.shape.DriveModel;
import gearfit.shape.SweptModel;
import gearfit.solid.Body;
import gearfit.solid.Mesh;
import gearfit.solid.Solid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** A drive's meshes for the fit check, in its own frame. Each is made when first needed; for one thread. */
final class DriveShape {
    /**
     * An overlap up to this depth is contact, not a collision. It covers the rounding of STL up to 250 m from the
     * origin.
     */
    static final double TOUCH_MM = 0.05;

    /** How far a facet may lie off the true surface. With {@link #TOUCH_MM} the error stays under 0.1 mm. */
    private static final double CHORD_ERROR_MM = 0.02;

    private static final double OVERLAP_CHORD_ERROR_MM = 0.05;

    /** How far a bore may reach into a pilot without colliding, unless its facets are deeper. */
    static final double PILOT_ALLOWANCE_MM = 0.5;

    static final double SAME_MM = 1e-4;

    /** What of the drive an obstacle must stay out of. */
    enum Extent {
        WHOLE,
        /** With a thinner pilot, so that the facets of its bore do not count. */
        SEATED,
        /** Without pilot, nose and shaft. */
        REAR
    }

    private final DriveModel model;
    private final Map<String, Mesh> bodies = new LinkedHashMap<>();
    private final Map<String, Triangles> bodySurfaces = new HashMap<>();
    private final Triangles surface;
    private final Map<Map.Entry<Extent, Double>, Triangles> cores = new HashMap<>();
    private @Nullable List<Solid> shells;

    DriveShape(Drive drive) {
        model = SweptModel.of(drive);
        for (Body body : model.part().bodies()) {
            bodies.put(BodyRole.of(body).name(), body.solid().mesh(CHORD_ERROR_MM));
        }
        surface = Triangles.of(bodies);
    }

    /** Equal for drives of the same shape, such as all ratios of a pairing. */
    static Object key(Drive drive) {
        DriveOptions options = drive.options();
        List<Object> key = new ArrayList<>(List.of(
                drive.gearUnit().type(),
                drive.motor(),
                drive.outputEnd(),
                options.connector(),
                options.side(),
                options.envelope(),
                options.clearance()));
        drive.dimensions().forEach(dimension -> key.add(Map.entry(dimension.symbol(), dimension.value())));
        return key;
    }

    DriveModel model() {
        return model;
    }

    /** The faces of all bodies. */
    Triangles surface() {
        return surface;
    }

    /**
     * The drive without a thin outer layer: what reaches this does more than touch it. The bodies are fused first, so
     * that nothing slips between two.
     */
    Triangles core(Extent extent, double pilotAllowance) {
        return cores.computeIfAbsent(
                Map.entry(extent, pilotAllowance),
                key -> fused(CHORD_ERROR_MM).inset(TOUCH_MM, (was, moved) -> switch (extent) {
                    case WHOLE -> moved;
                    case SEATED -> withThinnerPilot(was, moved, pilotAllowance);
                    case REAR -> isOnOutputSide(was) ? Vector3D.of(moved.getX(), moved.getY(), -TOUCH_MM) : moved;
                }));
    }

    /** The fused bodies, meshed so coarsely that JCSG can find the volume of an overlap. */
    Triangles solid() {
        return fused(OVERLAP_CHORD_ERROR_MM);
    }

    /** Points deep in the gear unit and at both ends of the motor, to ask whether the drive lies in something. */
    List<Vector3D> probes() {
        double length = model.drive().value("motor_length");
        return List.of(
                Vector3D.of(0, 0, -10),
                model.motorFrame().apply(Vector3D.of(0, 0, -10)),
                model.motorFrame().apply(Vector3D.of(0, 0, 10 - length)));
    }

    /** The body that a triangle of the {@link #surface} belongs to. */
    BodyRole bodyOf(int triangle) {
        return BodyRole.valueOf(surface.partOf(triangle));
    }

    /** The body that holds a point, or else the nearest. */
    BodyRole bodyAt(Vector3D point) {
        for (Map.Entry<String, Mesh> body : bodies.entrySet()) {
            Triangles own = bodySurfaces.computeIfAbsent(body.getKey(), name -> Triangles.of(body.getValue()));
            if (Enclosure.of(own, point).isInside()) {
                return BodyRole.valueOf(body.getKey());
            }
        }
        return bodyOf(PlacedMesh.of(surface, AffineTransformMatrix3D.identity()).triangleNear(point));
    }

    boolean isOnConnector(Vector3D point) {
        Bounds3D box = model.connectorBox();
        Vector3D margin = Vector3D.of(SAME_MM, SAME_MM, SAME_MM);
        return Bounds3D.from(box.getMin().subtract(margin), box.getMax().add(margin))
                .contains(point);
    }

    /** Whether more than the output side reaches above this height, as a right-angle drive's connector can. */
    boolean overhangs(double z) {
        return model.drive().gearUnit().isRightAngle()
                && (model.drive().options().envelope()
                        || model.connectorBox().getMax().getZ() > z
                        || model.drive().value("g") / 2 - model.drive().value("o") > z);
    }

    private Triangles fused(double chordError) {
        if (shells == null) {
            shells = model.part().shells();
        }
        Map<String, Mesh> meshes = new LinkedHashMap<>();
        shells.forEach(shell -> meshes.put("shell " + meshes.size(), shell.mesh(chordError)));
        return Triangles.of(meshes);
    }

    private boolean isOnOutputSide(Vector3D point) {
        return point.getZ() > SAME_MM && radius(point) <= model.drive().value("a1") / 2 + SAME_MM;
    }

    private Vector3D withThinnerPilot(Vector3D was, Vector3D moved, double allowance) {
        if (was.getZ() < -SAME_MM) {
            return moved;
        }
        for (String pilot : List.of("b1", "b")) {
            double full = model.drive().has(pilot) ? model.drive().value(pilot) / 2 : 0;
            double thinner = full - allowance - TOUCH_MM;
            // The nose behind a pilot is hardly thinner, and lies in the same facets.
            if (radius(was) < full + SAME_MM && full > 0 && radius(moved) > thinner) {
                double scale = thinner / radius(moved);
                return Vector3D.of(scale * moved.getX(), scale * moved.getY(), moved.getZ());
            }
        }
        return moved;
    }

    private static double radius(Vector3D point) {
        return Math.sqrt(point.getX() * point.getX() + point.getY() * point.getY());
    }
}

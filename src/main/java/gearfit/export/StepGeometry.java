package gearfit.export;

import gearfit.solid.Curve;
import gearfit.solid.Edge;
import gearfit.solid.Face;
import gearfit.solid.Solid;
import gearfit.solid.Surface;
import gearfit.solid.Vectors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Writes solids as STEP boundary representations. Each method returns the number of the entity that it wrote. */
final class StepGeometry {
    private static final int LENGTH_DECIMALS = 13;
    private static final int DIRECTION_DECIMALS = 15;

    private final StepFile file;
    private final Map<Vector3D, Integer> directions = new HashMap<>();

    StepGeometry(StepFile file) {
        this.file = file;
    }

    /** One entity for each lump. */
    List<Integer> solids(String name, Solid solid) {
        int[] edges = edges(solid);
        List<Integer> solids = new ArrayList<>();
        for (Solid.Lump lump : solid.lumps()) {
            int outside = shell(lump.outside(), edges, true);
            List<Integer> voids = new ArrayList<>();
            for (List<Face> cavity : lump.cavities()) {
                // STEP wants a cavity's shell as if it were a solid, and then turned inside out.
                int shell = shell(cavity, edges, false);
                voids.add(file.unnamed("ORIENTED_CLOSED_SHELL")
                        .literal("*")
                        .ref(shell)
                        .flag(false)
                        .end());
            }
            solids.add(
                    voids.isEmpty()
                            ? file.begin("MANIFOLD_SOLID_BREP")
                                    .string(name)
                                    .ref(outside)
                                    .end()
                            : file.begin("BREP_WITH_VOIDS")
                                    .string(name)
                                    .ref(outside)
                                    .refs(voids)
                                    .end());
        }
        return solids;
    }

    int placement(Vector3D origin, Vector3D axis, Vector3D xAxis) {
        int point = point(origin);
        int z = direction(axis);
        int x = direction(xAxis);
        return file.unnamed("AXIS2_PLACEMENT_3D").ref(point).ref(z).ref(x).end();
    }

    private int[] edges(Solid solid) {
        int[] points = new int[solid.vertices().size()];
        int[] vertices = new int[points.length];
        for (int i = 0; i < points.length; i++) {
            points[i] = point(solid.vertices().get(i));
            vertices[i] = file.unnamed("VERTEX_POINT").ref(points[i]).end();
        }
        int[] edges = new int[solid.edges().size()];
        for (Edge edge : solid.edges()) {
            int curve = curve(edge.curve(), points[edge.startVertex()]);
            file.unnamed("EDGE_CURVE").ref(vertices[edge.startVertex()]).ref(vertices[edge.endVertex()]);
            edges[edge.index()] = file.ref(curve).flag(true).end();
        }
        return edges;
    }

    private int curve(Curve curve, int startPoint) {
        if (curve instanceof Curve.Arc arc) {
            int frame =
                    placement(arc.centre(), arc.axis(), Vectors.unit(arc.start().subtract(arc.centre())));
            return file.unnamed("CIRCLE")
                    .ref(frame)
                    .real(arc.radius(), LENGTH_DECIMALS)
                    .end();
        }
        int direction = direction(Vectors.unit(curve.end().subtract(curve.start())));
        int vector = file.unnamed("VECTOR").ref(direction).literal("1.").end();
        return file.unnamed("LINE").ref(startPoint).ref(vector).end();
    }

    private int shell(List<Face> faces, int[] edges, boolean outward) {
        List<Integer> ids = new ArrayList<>(faces.size());
        for (Face face : faces) {
            List<Integer> bounds = new ArrayList<>();
            for (List<Face.Side> loop : face.loops()) {
                int id = loop(loop, edges);
                bounds.add(file.unnamed(bounds.isEmpty() ? "FACE_OUTER_BOUND" : "FACE_BOUND")
                        .ref(id)
                        .flag(outward)
                        .end());
            }
            int surface = surface(face.surface());
            boolean hole = face.surface() instanceof Surface.Cylinder cylinder && cylinder.hole();
            ids.add(file.unnamed("ADVANCED_FACE")
                    .refs(bounds)
                    .ref(surface)
                    .flag(hole != outward)
                    .end());
        }
        return file.unnamed("CLOSED_SHELL").refs(ids).end();
    }

    private int loop(List<Face.Side> loop, int[] edges) {
        List<Integer> sides = new ArrayList<>(loop.size());
        for (Face.Side side : loop) {
            file.unnamed("ORIENTED_EDGE").literal("*,*");
            sides.add(file.ref(edges[side.edge().index()]).flag(side.forward()).end());
        }
        return file.unnamed("EDGE_LOOP").refs(sides).end();
    }

    private int surface(Surface surface) {
        if (surface instanceof Surface.Cylinder cylinder) {
            int frame = placement(cylinder.origin(), cylinder.axis(), cylinder.xAxis());
            return file.unnamed("CYLINDRICAL_SURFACE")
                    .ref(frame)
                    .real(cylinder.radius(), LENGTH_DECIMALS)
                    .end();
        }
        Surface.Plane plane = (Surface.Plane) surface;
        int frame = placement(plane.origin(), plane.normal(), plane.xAxis());
        return file.unnamed("PLANE").ref(frame).end();
    }

    private int point(Vector3D point) {
        return triple("CARTESIAN_POINT", point, LENGTH_DECIMALS);
    }

    private int direction(Vector3D direction) {
        Vector3D key = Vector3D.of(rounded(direction.getX()), rounded(direction.getY()), rounded(direction.getZ()));
        Integer id = directions.get(key);
        if (id == null) {
            id = triple("DIRECTION", key, DIRECTION_DECIMALS);
            directions.put(key, id);
        }
        return id;
    }

    private static double rounded(double component) {
        return Math.rint(component * 1e15) / 1e15 + 0.0;
    }

    private int triple(String type, Vector3D vector, int decimals) {
        file.unnamed(type).literal("(");
        file.real(vector.getX(), decimals).real(vector.getY(), decimals).real(vector.getZ(), decimals);
        return file.glued(")").end();
    }
}

package gearfit.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Meshes a solid. Every arc borders on one cylinder, which divides it; the flat face on its other side uses the same
 * points, so the mesh is closed by construction.
 */
public final class Mesher {
    private static final int MOST_REFINEMENTS = 14;

    /** A sliver that a chord makes by chance goes away on refinement; one that belongs to the solid does not. */
    private static final int TRIES_AGAINST_SLIVERS = 2;

    private final Topology topology;
    private final List<Vector3D> points;

    /** For each edge, its points from start to end. */
    private final int[][] chains;

    private final List<Vector3D> normals = new ArrayList<>();
    private int[] corners = new int[3 * 1024];

    private Mesher(Topology topology) {
        this.topology = topology;
        points = new ArrayList<>(topology.vertices());
        chains = new int[topology.edges().size()][];
        for (Edge edge : topology.edges()) {
            chains[edge.index()] = new int[] {edge.startVertex(), edge.endVertex()};
        }
    }

    static Mesh mesh(Topology topology, double chordError) {
        int[] leastPieces = new int[topology.edges().size()];
        Arrays.fill(leastPieces, 1);
        for (int round = 0; round < MOST_REFINEMENTS; round++) {
            Mesher mesher = new Mesher(topology);
            for (Face face : topology.faces()) {
                if (face.surface() instanceof Surface.Cylinder cylinder) {
                    new RoundFaceMesher(mesher, face, cylinder).mesh(chordError, leastPieces);
                }
            }
            if (mesher.meshFlatFaces(leastPieces, round < TRIES_AGAINST_SLIVERS)) {
                return mesher.result();
            }
        }
        throw new IllegalArgumentException("The solid has a wall that is too thin to be meshed.");
    }

    /** Fails, and asks for finer arcs, if chords cut across a narrow part of a face or nearly do. */
    private boolean meshFlatFaces(int[] leastPieces, boolean refuseSlivers) {
        boolean sound = true;
        for (Face face : topology.faces()) {
            if (face.surface() instanceof Surface.Plane plane
                    && !new FlatFaceMesher(this, face, plane).mesh(refuseSlivers)) {
                sound = false;
                refineBulges(face, plane, leastPieces);
            }
        }
        return sound;
    }

    /** The chords of a bulging arc take area away from the face; those of a hollow one only add to it. */
    private void refineBulges(Face face, Surface.Plane plane, int[] leastPieces) {
        for (Face.Side side : face.sides()) {
            if (side.edge().curve() instanceof Curve.Arc arc
                    && (Vectors.dot(arc.axis(), plane.normal()) > 0) == side.forward()) {
                leastPieces[side.edge().index()] = 2 * (chain(side.edge()).length - 1);
            }
        }
    }

    public Vector3D point(int index) {
        return points.get(index);
    }

    public int addPoint(Vector3D point) {
        points.add(point);
        return points.size() - 1;
    }

    public int[] chain(Edge edge) {
        return chains[edge.index()];
    }

    public void divide(Edge edge, int[] chain) {
        chains[edge.index()] = chain;
    }

    public void addTriangle(Surface surface, int a, int b, int c) {
        if (normals.size() == corners.length) {
            corners = Arrays.copyOf(corners, 2 * corners.length);
        }
        for (int corner : new int[] {a, b, c}) {
            corners[normals.size()] = corner;
            normals.add(surface.normalAt(points.get(corner)));
        }
    }

    private Mesh result() {
        List<List<Vector3D>> outlines = new ArrayList<>();
        for (Edge edge : topology.edges()) {
            if (edge.kind() != Edge.Kind.SEAM) {
                List<Vector3D> outline = new ArrayList<>();
                for (int index : chain(edge)) {
                    outline.add(Vectors.tidy(points.get(index)));
                }
                outlines.add(List.copyOf(outline));
            }
        }
        return new Mesh(Mesh.flattened(points), Arrays.copyOf(corners, normals.size()), normals, outlines);
    }
}

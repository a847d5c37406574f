package gearfit.solid;

import gearfit.base.Messages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The vertices, edges and faces of a solid, and what follows from the way they hang together. */
record Topology(List<Vector3D> vertices, List<Edge> edges, List<Face> faces) {
    /** A loop's turn at a vertex, from one edge's end to the next one's. Edge i has the ends 2i and 2i + 1. */
    private record Corner(int loop, int arriving, int leaving) {}

    static IllegalArgumentException invalid(String fault, Vector3D where) {
        return new IllegalArgumentException(Messages.text("solid.noValidSolidLet", fault, Vectors.shown(where)));
    }

    /** The faces around each vertex must make one fan. Two fans mean material, or a wall, of no thickness. */
    void requireManifold() {
        Groups fans = new Groups(2 * edges.size());
        for (Face face : faces) {
            Map<Integer, Corner> corners = corners(face, fans);
            for (Corner corner : corners.values()) {
                fans.unite(corner.arriving, corner.leaving);
            }
        }
        int[] fanOfVertex = new int[vertices.size()];
        for (int end = 0; end < 2 * edges.size(); end++) {
            Edge edge = edges.get(end / 2);
            int vertex = end % 2 == 0 ? edge.startVertex() : edge.endVertex();
            int fan = fans.find(end) + 1;
            if (fanOfVertex[vertex] != 0 && fanOfVertex[vertex] != fan) {
                throw invalid(Messages.text("solid.touchesItselfPoint"), vertices.get(vertex));
            }
            fanOfVertex[vertex] = fan;
        }
    }

    /** Returns the last corner at each vertex, and enters the earlier ones into the fans. */
    private static Map<Integer, Corner> corners(Face face, Groups fans) {
        Map<Integer, Corner> corners = new HashMap<>();
        for (int loop = 0; loop < face.loops().size(); loop++) {
            List<Face.Side> sides = face.loops().get(loop);
            Face.Side before = sides.get(sides.size() - 1);
            for (Face.Side side : sides) {
                int arriving = 2 * before.edge().index() + (before.forward() ? 1 : 0);
                int leaving = 2 * side.edge().index() + (side.forward() ? 0 : 1);
                Corner earlier = corners.get(side.fromVertex());
                if (earlier != null && earlier.loop != loop) {
                    // Where two loops touch, the face lies between them.
                    fans.unite(earlier.arriving, leaving);
                    leaving = earlier.leaving;
                } else if (earlier != null) {
                    fans.unite(earlier.arriving, earlier.leaving);
                }
                corners.put(side.fromVertex(), new Corner(loop, arriving, leaving));
                before = side;
            }
        }
        return corners;
    }

    List<Solid.Lump> lumps() {
        List<List<Face>> shells = shells();
        if (shells.size() == 1) {
            return List.of(new Solid.Lump(faces, List.of()));
        }
        List<Solid.Lump> lumps = new ArrayList<>();
        List<List<Face>> cavities = new ArrayList<>();
        for (List<Face> shell : shells) {
            if (volume(shell) > 0) {
                lumps.add(new Solid.Lump(shell, new ArrayList<>()));
            } else {
                cavities.add(shell);
            }
        }
        for (List<Face> cavity : cavities) {
            smallestAround(cavity, lumps).cavities().add(cavity);
        }
        return lumps;
    }

    private static Solid.Lump smallestAround(List<Face> cavity, List<Solid.Lump> lumps) {
        Bounds3D inner = bounds(cavity);
        Solid.Lump smallest = lumps.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Solid.Lump lump : lumps) {
            Bounds3D outer = bounds(lump.outside());
            double volume = volume(lump.outside());
            if (volume < least && outer.contains(inner.getMin()) && outer.contains(inner.getMax())) {
                least = volume;
                smallest = lump;
            }
        }
        return smallest;
    }

    private List<List<Face>> shells() {
        Groups connected = new Groups(edges.size());
        for (Face face : faces) {
            for (Face.Side side : face.sides()) {
                connected.unite(side.edge().index(), firstEdge(face));
            }
        }
        Map<Integer, List<Face>> shells = new LinkedHashMap<>();
        for (Face face : faces) {
            int key = connected.find(firstEdge(face));
            List<Face> shell = shells.getOrDefault(key, new ArrayList<>());
            shell.add(face);
            shells.put(key, shell);
        }
        return new ArrayList<>(shells.values());
    }

    private static int firstEdge(Face face) {
        return face.loops().get(0).get(0).edge().index();
    }

    static double volume(List<Face> faces) {
        double volume = 0;
        for (Face face : faces) {
            volume += face.volumeTerm();
        }
        return volume;
    }

    static Bounds3D bounds(List<Face> faces) {
        Bounds3D.Builder box = Bounds3D.builder();
        for (Face face : faces) {
            for (Face.Side side : face.sides()) {
                Curve curve = side.edge().curve();
                box.add(Vectors.tidy(side.forward() ? curve.start() : curve.end()));
                if (side.forward() && curve instanceof Curve.Arc arc) {
                    for (Vector3D extreme : arc.extremes()) {
                        box.add(Vectors.tidy(extreme));
                    }
                }
            }
        }
        return box.build();
    }

    /** Disjoint sets of the numbers from zero. */
    private static final class Groups {
        private final int[] parent;

        Groups(int size) {
            parent = new int[size];
            for (int i = 0; i < size; i++) {
                parent[i] = i;
            }
        }

        int find(int member) {
            int root = member;
            while (parent[root] != root) {
                parent[root] = parent[parent[root]];
                root = parent[root];
            }
            return root;
        }

        void unite(int a, int b) {
            parent[find(a)] = find(b);
        }
    }
}

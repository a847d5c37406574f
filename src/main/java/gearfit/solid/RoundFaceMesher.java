package gearfit.solid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Meshes a cylindrical face as flat strips between rulings, which are lines along its axis. All of its arcs are divided
 * at the same angles.
 */
final class RoundFaceMesher {
    /** However small a circle is, its polygon then looks round and has over 99 % of its area. */
    private static final double WIDEST_STEP = Tolerance.TURN / 28;

    /** An extreme point closer than this to a vertex would add a sliver, and nothing measurable to the bounds. */
    private static final double NEAREST_EXTREME_MM = 0.002;

    private final Mesher mesher;
    private final Face face;
    private final Surface.Cylinder cylinder;
    private final List<Edge> arcs = new ArrayList<>();
    private final List<Double> angles = new ArrayList<>();

    RoundFaceMesher(Mesher mesher, Face face, Surface.Cylinder cylinder) {
        this.mesher = mesher;
        this.face = face;
        this.cylinder = cylinder;
        for (Face.Side side : face.sides()) {
            if (side.edge().curve() instanceof Curve.Arc) {
                arcs.add(side.edge());
            }
        }
    }

    void mesh(double chordError, int[] leastPieces) {
        placeRulings(chordError, leastPieces);
        int count = angles.size();
        // For each ruling its points by height, and for the strip after it the heights at which arcs cross that.
        List<NavigableMap<Double, Integer>> rulings = new ArrayList<>(count);
        List<Set<Double>> crossings = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            rulings.add(new TreeMap<>());
            crossings.add(new TreeSet<>());
        }
        for (Face.Side side : face.sides()) {
            Vector3D vertex = mesher.point(side.fromVertex());
            rulings.get(rulingAt(vertex)).put(cylinder.heightOf(vertex), side.fromVertex());
        }
        for (Edge edge : arcs) {
            divide(edge, rulings, crossings);
        }
        for (int i = 0; i < count; i++) {
            List<Double> heights = new ArrayList<>(crossings.get(i));
            for (int k = 0; k + 1 < heights.size(); k += 2) {
                double low = heights.get(k) - Tolerance.LENGTH;
                double high = heights.get(k + 1) + Tolerance.LENGTH;
                fill(
                        new ArrayList<>(rulings.get(i).subMap(low, high).values()),
                        new ArrayList<>(
                                rulings.get((i + 1) % count).subMap(low, high).values()));
            }
        }
    }

    /** At every vertex and extreme point, and evenly between them. */
    private void placeRulings(double chordError, int[] leastPieces) {
        for (Face.Side side : face.sides()) {
            addRuling(mesher.point(side.fromVertex()), 2 * Tolerance.LENGTH);
        }
        for (Edge edge : arcs) {
            for (Vector3D extreme : ((Curve.Arc) edge.curve()).extremes()) {
                addRuling(extreme, NEAREST_EXTREME_MM);
            }
        }
        Collections.sort(angles);
        double widest = Math.min(WIDEST_STEP, 2 * Math.acos(Math.max(0, 1 - chordError / cylinder.radius())));
        int fixed = angles.size();
        for (int i = 0; i < fixed; i++) {
            double from = angles.get(i);
            double gap = (i + 1 < fixed ? angles.get(i + 1) : angles.get(0) + Tolerance.TURN) - from;
            double step = Math.min(widest, stepAskedFor(from + gap / 2, leastPieces));
            int pieces = (int) Math.ceil(gap / step - Tolerance.LENGTH);
            for (int piece = 1; piece < pieces; piece++) {
                angles.add(from + gap * piece / pieces);
            }
        }
        Collections.sort(angles);
    }

    private double stepAskedFor(double angle, int[] leastPieces) {
        double step = Tolerance.TURN;
        for (Edge edge : arcs) {
            Curve.Arc arc = (Curve.Arc) edge.curve();
            if (leastPieces[edge.index()] > 1
                    && arc.fractionToward(Vectors.turned(cylinder.axis(), cylinder.xAxis(), angle)) <= 1) {
                step = Math.min(step, arc.sweep() / leastPieces[edge.index()]);
            }
        }
        return step;
    }

    private void addRuling(Vector3D point, double leastDistance) {
        double angle = cylinder.angleOf(point);
        for (double known : angles) {
            if (apart(angle, known) * cylinder.radius() < leastDistance) {
                return;
            }
        }
        angles.add(angle);
    }

    private int rulingAt(Vector3D point) {
        double angle = cylinder.angleOf(point);
        int nearest = 0;
        for (int i = 1; i < angles.size(); i++) {
            if (apart(angle, angles.get(i)) < apart(angle, angles.get(nearest))) {
                nearest = i;
            }
        }
        return nearest;
    }

    private static double apart(double a, double b) {
        return Math.abs(Tolerance.wrapped(a - b + Math.PI) - Math.PI);
    }

    private void divide(Edge edge, List<NavigableMap<Double, Integer>> rulings, List<Set<Double>> crossings) {
        Curve.Arc arc = (Curve.Arc) edge.curve();
        int count = angles.size();
        int step = Vectors.dot(arc.axis(), cylinder.axis()) > 0 ? 1 : -1;
        int first = rulingAt(arc.start());
        int pieces = Math.floorMod(step * (rulingAt(arc.end()) - first) - 1, count) + 1;
        double height = cylinder.heightOf(arc.centre());
        int[] chain = new int[pieces + 1];
        chain[0] = edge.startVertex();
        chain[pieces] = edge.endVertex();
        for (int i = 0; i < pieces; i++) {
            int ruling = Math.floorMod(first + step * i, count);
            if (i > 0) {
                chain[i] = mesher.addPoint(cylinder.pointAt(angles.get(ruling), height));
                rulings.get(ruling).put(height, chain[i]);
            }
            crossings.get(step > 0 ? ruling : Math.floorMod(ruling - 1, count)).add(height);
        }
        mesher.divide(edge, chain);
    }

    /** Climbs two neighbouring rulings, always to the lower of their next points. */
    private void fill(List<Integer> left, List<Integer> right) {
        int l = 0;
        int r = 0;
        while (l + 1 < left.size() || r + 1 < right.size()) {
            int a = left.get(l);
            int b = right.get(r);
            boolean climbLeft = r + 1 == right.size()
                    || (l + 1 < left.size() && height(left.get(l + 1)) < height(right.get(r + 1)) - Tolerance.LENGTH);
            int c = climbLeft ? left.get(++l) : right.get(++r);
            mesher.addTriangle(cylinder, a, cylinder.hole() ? c : b, cylinder.hole() ? b : c);
        }
    }

    private double height(int point) {
        return cylinder.heightOf(mesher.point(point));
    }
}

package gearfit.mesh;

import java.util.Arrays;

/** Finds where each vertex of a closed mesh goes when all its faces move inward by one unit. */
final class Inset {
    private static final int SWEEPS = 8;
    private static final double LEAST_AREA = 1e-10;

    /** At a knife edge the faces' planes meet far away; the vertex stops short of that. */
    private static final double LONGEST_SHIFT = 2;

    private Inset() {}

    /** Pushes each vertex behind the moved plane of each of its faces in turn, until it lies behind all of them. */
    static Point[] shifts(Triangles mesh) {
        Point[] normals = new Point[mesh.count()];
        for (int triangle = 0; triangle < normals.length; triangle++) {
            Point normal = mesh.get(triangle).normal();
            normals[triangle] = normal.length() > LEAST_AREA ? normal.unit() : Point.ZERO;
        }
        Point[] shifts = new Point[mesh.vertexCount()];
        Arrays.fill(shifts, Point.ZERO);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int corner = 0; corner < 3 * normals.length; corner++) {
                int vertex = mesh.vertexIndex(corner / 3, corner % 3);
                Point normal = normals[corner / 3];
                double lacking = 1 + shifts[vertex].dot(normal);
                if (lacking > 0) {
                    shifts[vertex] = shifts[vertex].plus(-lacking, normal);
                }
            }
        }
        Arrays.setAll(shifts, i -> shifts[i].times(LONGEST_SHIFT / Math.max(LONGEST_SHIFT, shifts[i].length())));
        return shifts;
    }
}

package gearfit.mesh;

import static gearfit.solid.Vectors.dot;
import static gearfit.solid.Vectors.length;
import static gearfit.solid.Vectors.unitOrZero;

import java.util.Arrays;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Finds where each vertex of a closed mesh goes when all its faces move inward by one unit. */
final class InsetShifts {
    private static final int SWEEPS = 8;
    private static final double LEAST_AREA = 1e-10;

    /** At a knife edge the faces' planes meet far away; the vertex stops short of that. */
    private static final double LONGEST_SHIFT = 2;

    private InsetShifts() {}

    /** Pushes each vertex behind the moved plane of each of its faces in turn, until it lies behind all of them. */
    static Vector3D[] shifts(Triangles mesh) {
        Vector3D[] normals = new Vector3D[mesh.count()];
        for (int triangle = 0; triangle < normals.length; triangle++) {
            Vector3D normal = mesh.get(triangle).normal();
            normals[triangle] = length(normal) > LEAST_AREA ? unitOrZero(normal) : Vector3D.ZERO;
        }
        Vector3D[] shifts = new Vector3D[mesh.vertexCount()];
        Arrays.fill(shifts, Vector3D.ZERO);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int corner = 0; corner < 3 * normals.length; corner++) {
                int vertex = mesh.vertexIndex(corner / 3, corner % 3);
                Vector3D normal = normals[corner / 3];
                double lacking = 1 + dot(shifts[vertex], normal);
                if (lacking > 0) {
                    shifts[vertex] = shifts[vertex].add(-lacking, normal);
                }
            }
        }
        Arrays.setAll(shifts, i -> shifts[i].multiply(LONGEST_SHIFT / Math.max(LONGEST_SHIFT, length(shifts[i]))));
        return shifts;
    }
}

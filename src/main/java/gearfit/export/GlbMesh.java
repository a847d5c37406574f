package gearfit.export;

import de.javagl.jgltf.model.creation.MeshPrimitiveBuilder;
import de.javagl.jgltf.model.impl.DefaultMeshPrimitiveModel;
import gearfit.solid.Mesh;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A mesh in glTF's layout, where a vertex has one normal: a point on a sharp edge is stored once for each side. */
final class GlbMesh {
    static final double MM_PER_METRE = 1000;

    private static final double SAME_NORMAL = 1e-6;

    /** How many of a point's earlier normals are searched, lest the hub of a large fan take quadratic time. */
    private static final int SEARCH_DEPTH = 8;

    private final FloatBuffer positions;
    private final FloatBuffer normals;
    private final IntBuffer indices;

    GlbMesh(Mesh mesh) {
        int corners = 3 * mesh.triangleCount();
        positions = FloatBuffer.allocate(3 * corners);
        normals = FloatBuffer.allocate(3 * corners);
        indices = IntBuffer.allocate(corners);
        // The stored copies of each point, as a linked list from the latest one.
        int[] latest = new int[mesh.vertexCount()];
        int[] earlier = new int[corners];
        Arrays.fill(latest, -1);
        for (int corner = 0; corner < corners; corner++) {
            if (mesh.area(corner / 3) > 0) {
                int point = mesh.vertexIndex(corner / 3, corner % 3);
                double[] normal = mesh.normal(corner / 3, corner % 3).toArray();
                int copy = find(normal, latest[point], earlier);
                if (copy < 0) {
                    copy = store(mesh.vertex(point), normal);
                    earlier[copy] = latest[point];
                    latest[point] = copy;
                }
                indices.put(copy);
            }
        }
    }

    DefaultMeshPrimitiveModel primitive() {
        return MeshPrimitiveBuilder.create()
                .setIntIndices(indices.slice(0, indices.position()))
                .addPositions3D(positions.slice(0, positions.position()))
                .addNormals3D(normals.slice(0, normals.position()))
                .build();
    }

    private int find(double[] normal, int latest, int[] earlier) {
        int copy = latest;
        for (int depth = 0; copy >= 0 && depth < SEARCH_DEPTH; depth++) {
            double difference = 0;
            for (int axis = 0; axis < 3; axis++) {
                difference += Math.abs(normals.get(3 * copy + axis) - normal[axis]);
            }
            if (difference < SAME_NORMAL) {
                return copy;
            }
            copy = earlier[copy];
        }
        return -1;
    }

    private int store(Vector3D point, double[] normal) {
        double[] millimetres = point.toArray();
        for (int axis = 0; axis < 3; axis++) {
            positions.put((float) (millimetres[axis] / MM_PER_METRE));
            normals.put((float) normal[axis]);
        }
        return positions.position() / 3 - 1;
    }
}

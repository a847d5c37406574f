package gearfit.export;

import gearfit.solid.Colour;
import gearfit.solid.Mesh;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A mesh in glTF's layout, where a vertex has one normal: a point on a sharp edge is stored once for each side. */
final class GlbMesh {
    static final double MM_PER_METRE = 1000;

    private static final double SAME_NORMAL = 1e-6;
    private static final int VECTOR_BYTES = 3 * Float.BYTES;

    /** How many of a point's earlier normals are searched, lest the hub of a large fan take quadratic time. */
    private static final int SEARCH_DEPTH = 8;

    final String name;
    final Colour colour;
    final double[] min = new double[3];
    final double[] max = new double[3];

    private final ByteBuffer positions;
    private final ByteBuffer normals;
    private final ByteBuffer indices;

    GlbMesh(String name, Colour colour, Mesh mesh) {
        this.name = name;
        this.colour = colour;
        int corners = 3 * mesh.triangleCount();
        positions = ByteBuffer.allocate(corners * VECTOR_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        normals = ByteBuffer.allocate(corners * VECTOR_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        indices = ByteBuffer.allocate(corners * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.fill(min, Double.POSITIVE_INFINITY);
        Arrays.fill(max, Double.NEGATIVE_INFINITY);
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
                indices.putInt(copy);
            }
        }
    }

    /** Positions, normals and indices, each filled up to its position. */
    List<ByteBuffer> views() {
        return List.of(positions, normals, indices);
    }

    private int find(double[] normal, int latest, int[] earlier) {
        int copy = latest;
        for (int depth = 0; copy >= 0 && depth < SEARCH_DEPTH; depth++) {
            double difference = 0;
            for (int axis = 0; axis < 3; axis++) {
                difference += Math.abs(normals.getFloat(copy * VECTOR_BYTES + axis * Float.BYTES) - normal[axis]);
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
            float metres = (float) (millimetres[axis] / MM_PER_METRE);
            positions.putFloat(metres);
            normals.putFloat((float) normal[axis]);
            min[axis] = Math.min(min[axis], metres);
            max[axis] = Math.max(max[axis], metres);
        }
        return positions.position() / VECTOR_BYTES - 1;
    }
}

package gearfit.mesh;

import static gearfit.solid.Vectors.component;

import gearfit.solid.AxisBox;
import java.util.Arrays;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A bounding-volume tree of axis-parallel boxes, in primitive arrays. A node's second child follows its first. */
final class BoxTree {
    static final int ROOT = 0;

    private static final int LEAF_TRIANGLES = 8;

    /** From here on nodes are halved by count, so that no distribution of triangles makes the tree deep. */
    private static final int DEEPEST_SPATIAL_SPLIT = 60;

    private final Triangles mesh;

    /** Triangle numbers, so arranged that each leaf has a run of them. */
    private final int[] order;

    /** For each node, its first child and -1; or for a leaf, the start and the end of its run. */
    private int[] links;

    /** For each node, the least x, y, z and the greatest x, y, z. */
    private final double[] boxes;

    private int nodeCount = 1;

    BoxTree(Triangles mesh) {
        this.mesh = mesh;
        this.order = new int[mesh.count()];
        this.links = new int[2 * (mesh.count() / 3 + 3)];
        Arrays.setAll(order, i -> i);
        split(ROOT, 0, order.length, centres(), 0);
        this.boxes = new double[6 * nodeCount];
        for (int node = nodeCount - 1; node >= 0; node--) {
            Interrupts.check(node);
            for (int axis = 0; axis < 3; axis++) {
                measure(node, axis);
            }
        }
    }

    boolean isLeaf(int node) {
        return links[2 * node + 1] >= 0;
    }

    int firstChild(int node) {
        return links[2 * node];
    }

    int start(int leaf) {
        return links[2 * leaf];
    }

    int end(int leaf) {
        return links[2 * leaf + 1];
    }

    /** The triangle at a position between a leaf's start and end. */
    int triangleAt(int position) {
        return order[position];
    }

    AxisBox box(int node) {
        int at = 6 * node;
        return new AxisBox(
                Vector3D.of(boxes[at], boxes[at + 1], boxes[at + 2]),
                Vector3D.of(boxes[at + 3], boxes[at + 4], boxes[at + 5]));
    }

    double squaredDistance(int node, AxisBox box) {
        int at = 6 * node;
        return squaredGap(boxes[at] - box.max().getX(), box.min().getX() - boxes[at + 3])
                + squaredGap(boxes[at + 1] - box.max().getY(), box.min().getY() - boxes[at + 4])
                + squaredGap(boxes[at + 2] - box.max().getZ(), box.min().getZ() - boxes[at + 5]);
    }

    /** The least squared distance from a box to the box of a leaf under this node, or the limit if that is less. */
    double squaredDistanceToLeaves(int node, AxisBox box, double limit) {
        if (isLeaf(node)) {
            return Math.min(limit, squaredDistance(node, box));
        }
        int first = firstChild(node);
        double toFirst = squaredDistance(first, box);
        double toSecond = squaredDistance(first + 1, box);
        boolean inOrder = toFirst <= toSecond;
        double least = limit;
        if ((inOrder ? toFirst : toSecond) < least) {
            least = squaredDistanceToLeaves(inOrder ? first : first + 1, box, least);
        }
        if ((inOrder ? toSecond : toFirst) < least) {
            least = squaredDistanceToLeaves(inOrder ? first + 1 : first, box, least);
        }
        return least;
    }

    /** Whether a ray meets the node's box. No component of its direction may be zero. */
    boolean isHit(int node, Vector3D origin, Vector3D inverseDirection) {
        double enter = 0;
        double leave = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            double inverse = component(inverseDirection, axis);
            double near = (boxes[6 * node + axis + (inverse < 0 ? 3 : 0)] - component(origin, axis)) * inverse;
            double far = (boxes[6 * node + axis + (inverse < 0 ? 0 : 3)] - component(origin, axis)) * inverse;
            enter = near > enter ? near : enter;
            leave = far < leave ? far : leave;
        }
        return enter <= leave;
    }

    private static double squaredGap(double before, double after) {
        return before > 0 ? before * before : after > 0 ? after * after : 0;
    }

    private float[] centres() {
        float[] centres = new float[3 * order.length];
        for (int triangle = 0; triangle < order.length; triangle++) {
            for (int axis = 0; axis < 3; axis++) {
                centres[3 * triangle + axis] = (float) (mesh.coordinate(triangle, 0, axis)
                        + mesh.coordinate(triangle, 1, axis)
                        + mesh.coordinate(triangle, 2, axis));
            }
        }
        return centres;
    }

    private void split(int node, int start, int end, float[] centres, int depth) {
        Interrupts.check(node);
        if (end - start <= LEAF_TRIANGLES) {
            links[2 * node] = start;
            links[2 * node + 1] = end;
            return;
        }
        int middle = depth < DEEPEST_SPATIAL_SPLIT ? partition(start, end, centres) : start;
        if (middle == start || middle == end) {
            middle = (start + end) >>> 1;
        }
        int first = nodeCount;
        nodeCount += 2;
        if (2 * nodeCount > links.length) {
            links = Arrays.copyOf(links, 3 * nodeCount);
        }
        links[2 * node] = first;
        links[2 * node + 1] = -1;
        split(first, start, middle, centres, depth + 1);
        split(first + 1, middle, end, centres, depth + 1);
    }

    /** Sorts a run to either side of the middle of its centres' longest extent, and returns where the sides meet. */
    private int partition(int start, int end, float[] centres) {
        int longest = 0;
        float extent = -1;
        float middle = 0;
        for (int axis = 0; axis < 3; axis++) {
            float low = Float.POSITIVE_INFINITY;
            float high = Float.NEGATIVE_INFINITY;
            for (int at = 3 * start + axis; at < 3 * end; at += 3) {
                low = centres[at] < low ? centres[at] : low;
                high = centres[at] > high ? centres[at] : high;
            }
            if (high - low > extent) {
                longest = axis;
                extent = high - low;
                middle = (low + high) / 2;
            }
        }
        int boundary = start;
        for (int position = start; position < end; position++) {
            if (centres[3 * position + longest] < middle) {
                swap(position, boundary++, centres);
            }
        }
        return boundary;
    }

    private void swap(int one, int other, float[] centres) {
        int triangle = order[one];
        order[one] = order[other];
        order[other] = triangle;
        for (int axis = 0; axis < 3; axis++) {
            float centre = centres[3 * one + axis];
            centres[3 * one + axis] = centres[3 * other + axis];
            centres[3 * other + axis] = centre;
        }
    }

    private void measure(int node, int axis) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        if (isLeaf(node)) {
            for (int position = start(node); position < end(node); position++) {
                for (int corner = 0; corner < 3; corner++) {
                    double value = mesh.coordinate(order[position], corner, axis);
                    low = value < low ? value : low;
                    high = value > high ? value : high;
                }
            }
        } else {
            int at = 6 * firstChild(node) + axis;
            low = Math.min(boxes[at], boxes[at + 6]);
            high = Math.max(boxes[at + 3], boxes[at + 9]);
        }
        boxes[6 * node + axis] = low;
        boxes[6 * node + axis + 3] = high;
    }
}

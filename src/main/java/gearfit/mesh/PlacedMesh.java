package gearfit.mesh;

import static gearfit.solid.Vectors.dot;

import gearfit.solid.AxisBox;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** A mesh as it is seen from another frame, or only what lies below a height there. It copies no triangles. */
public final class PlacedMesh {
    private final Triangles mesh;
    private final AffineTransformMatrix3D transform;
    private final double ceiling;
    private final Vector3D[] rows = new Vector3D[3];
    private final Vector3D shift;

    private PlacedMesh(Triangles mesh, AffineTransformMatrix3D transform, double ceiling) {
        this.mesh = mesh;
        this.transform = transform;
        this.ceiling = ceiling;
        double[] matrix = transform.toArray();
        Arrays.setAll(rows, row -> Vector3D.of(matrix[4 * row], matrix[4 * row + 1], matrix[4 * row + 2]));
        this.shift = Vector3D.of(matrix[3], matrix[7], matrix[11]);
    }

    /** The transform leads from the mesh's frame to the one in which it is seen. */
    public static PlacedMesh of(Triangles mesh, AffineTransformMatrix3D transform) {
        return new PlacedMesh(mesh, transform, Double.POSITIVE_INFINITY);
    }

    /** Only what lies at or below this z. Triangles that cross that plane are cut there. */
    public PlacedMesh below(double z) {
        return new PlacedMesh(mesh, transform, z);
    }

    /** Whether a point lies in the material of the whole mesh. */
    public Enclosure enclosure(Vector3D point) {
        return Enclosure.of(mesh, transform.inverse().apply(point));
    }

    /** A triangle around the point, for naming the part that encloses it. */
    public int triangleNear(Vector3D point) {
        Vector3D inMesh = transform.inverse().apply(point);
        Triangles dot = Triangles.of(Bounds3D.from(inMesh));
        return Proximity.between(dot, of(mesh, AffineTransformMatrix3D.identity()), Double.POSITIVE_INFINITY)
                .orElseThrow()
                .secondTriangle();
    }

    /** How far a ray goes until it meets the whole mesh; infinite if it never does. */
    public double freeLength(Vector3D start, Vector3D direction) {
        AffineTransformMatrix3D inverse = transform.inverse();
        return Hit.first(mesh, inverse.apply(start), inverse.applyVector(direction))
                .map(hit -> transform.apply(hit.point()).distance(start))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** A quick lower bound for the distance of the whole mesh from the origin. */
    public double leastDistanceFromOrigin() {
        Vector3D origin = transform.inverse().apply(Vector3D.ZERO);
        return Math.sqrt(mesh.tree().squaredDistance(BoxTree.ROOT, new AxisBox(origin, origin)));
    }

    /** Hands over the three corners of each triangle that may reach into the region. */
    public void forEachNear(Bounds3D region, Consumer<List<Vector3D>> action) {
        visit(BoxTree.ROOT, new AxisBox(region.getMin(), region.getMax()), action);
    }

    private void visit(int node, AxisBox region, Consumer<List<Vector3D>> action) {
        Interrupts.check(node);
        AxisBox box = box(node);
        if (box == null || !box.meets(region)) {
            return;
        }
        BoxTree tree = mesh.tree();
        if (!tree.isLeaf(node)) {
            visit(tree.firstChild(node), region, action);
            visit(tree.firstChild(node) + 1, region, action);
            return;
        }
        for (int position = tree.start(node); position < tree.end(node); position++) {
            for (Triangle piece : pieces(tree.triangleAt(position))) {
                if (piece.box().meets(region)) {
                    action.accept(List.of(piece.a(), piece.b(), piece.c()));
                }
            }
        }
    }

    Triangles mesh() {
        return mesh;
    }

    /** A box around what is seen of a node of the mesh's tree; null if nothing is. */
    @Nullable
    AxisBox box(int node) {
        AxisBox own = mesh.tree().box(node);
        Vector3D centre = apply(own.centre());
        Vector3D half = own.halfSize();
        Vector3D reach = Vector3D.of(reach(rows[0], half), reach(rows[1], half), reach(rows[2], half));
        Vector3D min = centre.subtract(reach);
        return min.getZ() > ceiling ? null : new AxisBox(min, centre.add(reach)).below(ceiling);
    }

    /** What is seen of a triangle. */
    List<Triangle> pieces(int triangle) {
        Triangle own = mesh.get(triangle);
        return new Triangle(apply(own.a()), apply(own.b()), apply(own.c())).clipped(2, 1, ceiling);
    }

    /** How far a box reaches from its centre in a direction. */
    static double reach(Vector3D direction, Vector3D halfSize) {
        return Math.abs(direction.getX()) * halfSize.getX()
                + Math.abs(direction.getY()) * halfSize.getY()
                + Math.abs(direction.getZ()) * halfSize.getZ();
    }

    private Vector3D apply(Vector3D point) {
        return Vector3D.of(
                dot(rows[0], point) + shift.getX(),
                dot(rows[1], point) + shift.getY(),
                dot(rows[2], point) + shift.getZ());
    }
}

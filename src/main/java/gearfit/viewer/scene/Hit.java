package gearfit.viewer.scene;

import gearfit.solid.Mesh;
import gearfit.solid.Vectors;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Where a line of sight first meets a piece. The normal is that of the triangle, on the side of the eye. */
public record Hit(Piece piece, Vector3D point, Vector3D normal) {
    static Optional<Hit> first(List<Piece> pieces, Vector3D origin, Vector3D direction) {
        Optional<Hit> first = Optional.empty();
        double nearest = Double.POSITIVE_INFINITY;
        for (Piece piece : pieces) {
            AffineTransformMatrix3D toLocal = piece.placement().inverse();
            Vector3D start = toLocal.apply(origin);
            Vector3D along = toLocal.applyVector(direction);
            Mesh mesh = piece.facets().mesh();
            for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                double distance = distance(mesh, triangle, start, along);
                if (distance > 0 && distance < nearest) {
                    nearest = distance;
                    Vector3D normal = piece.placement().applyVector(mesh.facetNormal(triangle));
                    first = Optional.of(new Hit(
                            piece,
                            origin.add(distance, direction),
                            normal.dot(direction) < 0 ? normal : normal.negate()));
                }
            }
        }
        return first;
    }

    /** Along the ray to the triangle, by barycentric coordinates; not a number if it misses. */
    private static double distance(Mesh mesh, int triangle, Vector3D origin, Vector3D direction) {
        Vector3D corner = mesh.corner(triangle, 0);
        Vector3D side = mesh.corner(triangle, 1).subtract(corner);
        Vector3D other = mesh.corner(triangle, 2).subtract(corner);
        Vector3D normal = side.cross(other);
        double facing = -Vectors.dot(direction, normal);
        Vector3D offset = origin.subtract(corner);
        Vector3D moment = offset.cross(direction);
        double u = Vectors.dot(other, moment) / facing;
        double v = -Vectors.dot(side, moment) / facing;
        return u >= 0 && v >= 0 && u + v <= 1 ? Vectors.dot(offset, normal) / facing : Double.NaN;
    }
}

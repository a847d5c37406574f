package gearfit.mesh;

import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Where a ray first meets a mesh.
 *
 * @param normal of length one, and toward the ray's origin whichever way the triangle faces
 */
public record Hit(Vector3D point, Vector3D normal, int triangle) {
    public static Optional<Hit> first(Triangles mesh, Vector3D origin, Vector3D direction) {
        Point along = Point.of(direction).unit();
        Ray ray = new Ray(mesh, Point.of(origin), along);
        if (ray.firstTriangle() < 0) {
            return Optional.empty();
        }
        Point normal = ray.firstNormal();
        Point facing = normal.dot(along) > 0 ? Point.ZERO.minus(normal) : normal;
        return Optional.of(new Hit(ray.firstPoint().toVector(), facing.toVector(), ray.firstTriangle()));
    }
}

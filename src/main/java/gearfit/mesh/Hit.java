package gearfit.mesh;

import static gearfit.solid.Vectors.dot;
import static gearfit.solid.Vectors.unitOrZero;

import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Where a ray first meets a mesh.
 *
 * @param normal of length one, and toward the ray's origin whichever way the triangle faces
 */
public record Hit(Vector3D point, Vector3D normal, int triangle) {
    public static Optional<Hit> first(Triangles mesh, Vector3D origin, Vector3D direction) {
        Vector3D along = unitOrZero(direction);
        MeshRay ray = new MeshRay(mesh, origin, along);
        if (ray.firstTriangle() < 0) {
            return Optional.empty();
        }
        Vector3D normal = ray.firstNormal();
        Vector3D facing = dot(normal, along) > 0 ? Vector3D.ZERO.subtract(normal) : normal;
        return Optional.of(new Hit(ray.firstPoint(), facing, ray.firstTriangle()));
    }
}

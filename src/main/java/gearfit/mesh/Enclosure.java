package gearfit.mesh;

import static gearfit.solid.Vectors.dot;

import gearfit.solid.AxisBox;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Whether a point lies in a mesh's material. Exported meshes have gaps and flipped faces, so rays in many directions
 * vote. A ray votes for material if it crosses more faces from one side than from the other. That holds for any odd
 * number of faces, however they are flipped, and also where solids overlap.
 */
public enum Enclosure {
    /** In the open, in the cavity of a hollow body, or behind a sheet. */
    OUTSIDE,
    /** Open surfaces hide most directions, but do not look like a body with gaps in its skin. */
    AMONG_SHEETS,
    /** In what would be a body if the gaps in its skin were closed. */
    INSIDE_OPEN_SHELL,
    INSIDE;

    private static final int LINES = 96;

    /** If the first so many lines find no material, the others need not be asked. */
    private static final int CLEAR_LINES_TO_STOP = 10;

    private static final double NEARLY_ALL = 0.95;
    private static final double MOSTLY_FROM_BEHIND = 0.6;
    private static final double PARALLEL = 0.8;

    public static Enclosure of(Triangles mesh, Vector3D origin) {
        if (mesh.tree().squaredDistance(BoxTree.ROOT, new AxisBox(origin, origin)) > 0) {
            return OUTSIDE;
        }
        int votes = 0;
        int fromBehind = 0;
        int blockedLines = 0;
        boolean betweenWalls = false;
        for (int line = 0; line < LINES && (votes > 0 || line < CLEAR_LINES_TO_STOP); line++) {
            Interrupts.check();
            Vector3D direction = direction(line);
            MeshRay one = new MeshRay(mesh, origin, direction);
            MeshRay other = new MeshRay(mesh, origin, direction.multiply(-1));
            int both = vote(one) + vote(other);
            votes += both;
            fromBehind += Integer.signum(one.winding()) + Integer.signum(other.winding());
            blockedLines += Integer.signum(both);
            betweenWalls |= both == 2 && Math.abs(dot(one.firstNormal(), other.firstNormal())) > PARALLEL;
        }
        if (votes <= LINES) {
            return OUTSIDE;
        }
        if (votes >= NEARLY_ALL * 2 * LINES) {
            return INSIDE;
        }
        // A corner of sheets has no opposite walls, and between two sheets one can see out at both ends of a line.
        boolean likeABody = blockedLines >= NEARLY_ALL * LINES || fromBehind >= MOSTLY_FROM_BEHIND * 2 * LINES;
        return betweenWalls && likeABody ? INSIDE_OPEN_SHELL : AMONG_SHEETS;
    }

    public boolean isInside() {
        return this == INSIDE || this == INSIDE_OPEN_SHELL;
    }

    /** For a mesh that is known to be closed and to face outward. Three rays outvote one that grazes an edge. */
    static boolean isInSolid(Triangles solid, Vector3D point) {
        boolean first = new MeshRay(solid, point, direction(0)).winding() > 0;
        boolean second = new MeshRay(solid, point, direction(1)).winding() > 0;
        return first == second ? first : new MeshRay(solid, point, direction(2)).winding() > 0;
    }

    private static int vote(MeshRay ray) {
        return ray.winding() != 0 ? 1 : 0;
    }

    /** Irrational steps spread any number of directions evenly over a hemisphere, and along no axis or diagonal. */
    private static Vector3D direction(int line) {
        double z = (0.31 + line * 0.7548776662466927) % 1;
        double angle = 2 * Math.PI * (0.17 + line * 0.5698402909980532);
        double radius = Math.sqrt(1 - z * z);
        return Vector3D.of(radius * Math.cos(angle), radius * Math.sin(angle), z);
    }
}

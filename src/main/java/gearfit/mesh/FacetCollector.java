package gearfit.mesh;

import static gearfit.solid.Vectors.length;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.input.Limits;
import gearfit.input.text.UserFile;
import gearfit.solid.Vectors;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Takes what a reader finds in a mesh file: scales it, drops what has no area, and holds it to the limits. */
final class FacetCollector {
    /** A thousand kilometres. Larger numbers come from damage, and their products would overflow. */
    private static final double FARTHEST_MM = 1e9;

    /** Three points on a line are this far from one after rounding to single precision. */
    private static final double SLIVER_WIDTH_MM = 1e-3;

    private static final double SLIVER_SHARE = 1e-4;
    private static final int RECENT_BITS = 16;
    private static final int LONGEST_NAME = 80;

    private final UserFile file;
    private final double scale;
    private final TrianglesBuilder builder = new TrianglesBuilder();

    /**
     * A cache of vertex numbers by hash. STL repeats each vertex about six times, nearly always soon after the first,
     * so a forgotten entry only costs a duplicate vertex.
     */
    private final int[] recent = new int[1 << RECENT_BITS];

    private int triangles;

    FacetCollector(UserFile file, double scale) {
        this.file = file;
        this.scale = scale;
    }

    /** Whether a coordinate as the file gives it can be one of a machine. */
    boolean isPlausible(double coordinate) {
        return Math.abs(coordinate * scale) <= FARTHEST_MM;
    }

    void startPart(String name) {
        String shown = name.substring(0, Math.min(name.length(), LONGEST_NAME));
        builder.startPart(shown.replaceAll("\\p{Cc}", " ").strip());
    }

    int vertexCount() {
        return builder.vertexCount();
    }

    Vector3D vertex(int index) {
        return builder.vertex(index);
    }

    /** Adds a vertex under the next number. */
    void addVertex(Vector3D point) {
        if (builder.addVertex(point.multiply(scale)) >= Limits.TRIANGLES) {
            throw tooMany("mesh.vertices");
        }
    }

    /** The number of a vertex at this place, new or known. */
    int sharedVertex(Vector3D point) {
        Vector3D scaled = point.multiply(scale);
        long hash = Double.doubleToRawLongBits(scaled.getX() + Math.PI * scaled.getY() + Math.E * scaled.getZ());
        int slot = (int) ((hash * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - RECENT_BITS));
        if (builder.vertexCount() == 0 || Vectors.squaredDistance(vertex(recent[slot]), scaled) > 0) {
            recent[slot] = builder.addVertex(scaled);
        }
        return recent[slot];
    }

    void addTriangle(int a, int b, int c) {
        Interrupts.check(triangles);
        requireRoomFor(++triangles);
        if (hasArea(new Triangle(vertex(a), vertex(b), vertex(c)))) {
            builder.addTriangle(a, b, c);
        }
    }

    void requireRoomFor(long count) {
        if (count > Limits.TRIANGLES) {
            throw tooMany("mesh.triangles");
        }
    }

    Triangles finish() {
        if (builder.triangleCount() == 0) {
            throw file.error(
                    triangles == 0
                            ? Messages.text("mesh.meshNoFacesSelect")
                            : Messages.text("mesh.meshNoTriangleArea"));
        }
        return builder.build();
    }

    private BadInputException tooMany(String thingsKey) {
        return Limits.exceeded(file.name(), Limits.TRIANGLES, thingsKey, "mesh.exportCoarserOnlyParts");
    }

    private static boolean hasArea(Triangle triangle) {
        double longest = Math.sqrt(Math.max(
                Vectors.squaredDistance(triangle.a(), triangle.b()),
                Math.max(
                        Vectors.squaredDistance(triangle.b(), triangle.c()),
                        Vectors.squaredDistance(triangle.c(), triangle.a()))));
        return length(triangle.normal()) > longest * Math.min(SLIVER_WIDTH_MM, SLIVER_SHARE * longest);
    }
}

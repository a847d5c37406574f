package gearfit.mesh;

import gearfit.base.Decimals;
import gearfit.solid.Mesh;
import gearfit.solid.Profile;
import gearfit.solid.Stack;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;

/** Loose triangles for tests, built from simple solids and written as the exporters do. */
public record Soup(List<List<Vector3D>> triangles) {
    public static Soup of(Soup... parts) {
        return new Soup(
                Stream.of(parts).flatMap(part -> part.triangles.stream()).toList());
    }

    /** A convex face, counter-clockwise seen from its front. */
    public static Soup face(Vector3D... corners) {
        return new Soup(IntStream.range(2, corners.length)
                .mapToObj(i -> List.of(corners[0], corners[i - 1], corners[i]))
                .toList());
    }

    /** Two triangles for each face, in the order -Z, +Z, -Y, +Y, -X, +X. */
    public static Soup box(double x0, double y0, double z0, double x1, double y1, double z1) {
        return of(Triangles.of(Bounds3D.from(Vector3D.of(x0, y0, z0), Vector3D.of(x1, y1, z1)))
                .toMesh());
    }

    public static Soup of(Mesh mesh) {
        return new Soup(IntStream.range(0, mesh.triangleCount())
                .mapToObj(i -> List.of(mesh.corner(i, 0), mesh.corner(i, 1), mesh.corner(i, 2)))
                .toList());
    }

    /** A square plate from z = 0 upward, with a bore whose corners lie on the diameter. Eight divides the facets. */
    public static Soup plate(double width, double thickness, double bore, int facets) {
        List<Soup> faces = new ArrayList<>();
        Vector3D up = Vector3D.of(0, 0, thickness);
        for (int i = 0; i < facets; i++) {
            Vector3D inner = around(i, facets).multiply(bore / 2);
            Vector3D nextInner = around(i + 1, facets).multiply(bore / 2);
            Vector3D outer = onSquare(around(i, facets), width);
            Vector3D nextOuter = onSquare(around(i + 1, facets), width);
            faces.add(face(inner, nextInner, nextOuter, outer));
            faces.add(face(inner.add(up), outer.add(up), nextOuter.add(up), nextInner.add(up)));
            faces.add(face(inner, inner.add(up), nextInner.add(up), nextInner));
            faces.add(face(outer, nextOuter, nextOuter.add(up), outer.add(up)));
        }
        return of(faces.toArray(Soup[]::new));
    }

    /** A square plate from z = 0 upward with a bore, and holes evenly on a circle from an angle in degrees. */
    public static Soup drilled(double bore, int holes, double hole, double circle, double angle) {
        Profile plate = Profile.rectangle(2 * bore + 60, 2 * bore + 60).minus(Profile.circle(bore));
        for (int index = 0; index < holes; index++) {
            double turn = Math.toRadians(angle + 360.0 * index / holes);
            plate = plate.minus(Profile.circle(hole).at(circle / 2 * Math.cos(turn), circle / 2 * Math.sin(turn)));
        }
        return extruded(plate, 15);
    }

    public static Soup extruded(Profile profile, double thickness) {
        return of(Stack.from(0).to(thickness, profile).build().mesh(0.1));
    }

    /** A seeded turn about any axis, and a move of up to this far along each. */
    public static AffineTransformMatrix3D anyPose(Random random, double farthest) {
        QuaternionRotation turn = QuaternionRotation.of(
                random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        return turn.toMatrix().translate(anyPoint(random, farthest));
    }

    public static Vector3D anyPoint(Random random, double farthest) {
        return Vector3D.of(random.doubles(3, -farthest, farthest).toArray());
    }

    public Soup transformed(AffineTransformMatrix3D transform) {
        return new Soup(triangles.stream()
                .map(corners -> corners.stream().map(transform).toList())
                .toList());
    }

    public Soup moved(double x, double y, double z) {
        return transformed(AffineTransformMatrix3D.createTranslation(x, y, z));
    }

    public Soup flipped(IntPredicate which) {
        return new Soup(IntStream.range(0, triangles.size())
                .mapToObj(i -> {
                    List<Vector3D> corners = triangles.get(i);
                    return which.test(i) ? List.of(corners.get(0), corners.get(2), corners.get(1)) : corners;
                })
                .toList());
    }

    public Soup flipped() {
        return flipped(i -> true);
    }

    public Soup without(IntPredicate which) {
        return new Soup(IntStream.range(0, triangles.size())
                .filter(which.negate())
                .mapToObj(triangles::get)
                .toList());
    }

    public Triangles mesh() {
        double[] coordinates = triangles.stream()
                .flatMap(List::stream)
                .flatMapToDouble(corner -> Arrays.stream(corner.toArray()))
                .toArray();
        return Triangles.of(
                Mesh.of(coordinates, IntStream.range(0, 3 * triangles.size()).toArray()));
    }

    public byte[] binaryStl(String header) {
        ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * triangles.size()).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(Arrays.copyOf(header.getBytes(StandardCharsets.US_ASCII), 80)).putInt(triangles.size());
        for (List<Vector3D> corners : triangles) {
            bytes.put(new byte[12]);
            corners.forEach(corner -> Arrays.stream(corner.toArray()).forEach(each -> bytes.putFloat((float) each)));
            bytes.putShort((short) 0);
        }
        return bytes.array();
    }

    public String textStl(String name) {
        StringBuilder text = new StringBuilder("solid " + name + "\n");
        for (List<Vector3D> corners : triangles) {
            text.append("  facet normal 0 0 0\n    outer loop\n");
            corners.forEach(corner -> text.append(String.format(
                    Locale.ROOT, "      vertex %e %e %e\n", corner.getX(), corner.getY(), corner.getZ())));
            text.append("    endloop\n  endfacet\n");
        }
        return text + "endsolid " + name + "\n";
    }

    /** One object. Its faces count vertices backward, so that objects can follow each other. */
    public String obj(String name) {
        List<String> vertices = triangles.stream()
                .flatMap(List::stream)
                .map(Soup::words)
                .distinct()
                .toList();
        StringBuilder text = new StringBuilder("o " + name + "\n");
        vertices.forEach(vertex -> text.append("v ").append(vertex).append('\n'));
        for (List<Vector3D> corners : triangles) {
            text.append('f');
            corners.forEach(corner -> text.append(' ').append(vertices.indexOf(words(corner)) - vertices.size()));
            text.append('\n');
        }
        return text.toString();
    }

    private static String words(Vector3D point) {
        return Arrays.stream(point.toArray())
                .mapToObj(each -> Decimals.upTo(each, 4))
                .collect(Collectors.joining(" "));
    }

    private static Vector3D around(int step, int steps) {
        double angle = 2 * Math.PI * (step % steps) / steps;
        return Vector3D.of(Math.cos(angle), Math.sin(angle), 0);
    }

    private static Vector3D onSquare(Vector3D direction, double width) {
        return direction.multiply(width / 2 / Math.max(Math.abs(direction.getX()), Math.abs(direction.getY())));
    }
}

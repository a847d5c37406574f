package gearfit.mesh;

import static gearfit.solid.Vectors.component;
import static gearfit.solid.Vectors.length;

import eu.mihosoft.jcsg.CSG;
import gearfit.solid.CsgConversion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The volume that two solids share, by JCSG's booleans. */
public final class Overlap {
    /** JCSG recurses once for each plane. */
    private static final long STACK_BYTES = 64L << 20;

    private static final double MARGIN = 0.25;

    /** Splinters from clipping have no plane that JCSG could rely on. */
    private static final double LEAST_AREA = 1e-7;

    private Overlap() {}

    /** For solids that are closed and face outward, in the frame of the first. Nothing if JCSG fails on them. */
    public static OptionalDouble volume(Triangles first, PlacedMesh second) {
        FutureTask<Double> task = new FutureTask<>(() -> compute(first, second));
        Thread worker = new Thread(null, task, "gearfit-overlap", STACK_BYTES);
        worker.setDaemon(true);
        worker.start();
        try {
            return OptionalDouble.of(task.get());
        } catch (InterruptedException e) {
            task.cancel(true);
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted");
        } catch (ExecutionException e) {
            return OptionalDouble.empty();
        }
    }

    /**
     * JCSG's time grows with the square of the faces, so it gets only the skins within the box that both solids share.
     * Inside a convex region, the piece of a skin that lies there tells inside from outside as the whole would.
     */
    private static double compute(Triangles first, PlacedMesh placed) {
        Triangles second = collect(all(placed), Vector3D.ZERO);
        Bounds3D shared = first.bounds().intersection(second.bounds());
        if (shared == null) {
            return 0;
        }
        Triangles one = clipped(first, shared);
        Triangles other = clipped(second, shared);
        if (one.count() == 0 || other.count() == 0) {
            Triangles outer = one.count() == 0 ? first : second;
            Triangles inner = one.count() == 0 ? other : one;
            return Enclosure.isInSolid(outer, shared.getCentroid())
                    ? inner.toMesh().volume()
                    : 0;
        }
        CSG common = CsgConversion.toCsg(one.toMesh()).intersect(CsgConversion.toCsg(other.toMesh()));
        return Math.max(0, CsgConversion.toMesh(common).volume());
    }

    /** The skin around the region, with the region's centre as the origin, where JCSG's fixed tolerance suits. */
    private static Triangles clipped(Triangles solid, Bounds3D region) {
        List<Triangle> pieces = all(PlacedMesh.of(solid, AffineTransformMatrix3D.identity()));
        for (int wall = 0; wall < 6; wall++) {
            int axis = wall / 2;
            int side = wall % 2 == 0 ? 1 : -1;
            double limit = side * component(side > 0 ? region.getMax() : region.getMin(), axis) + MARGIN;
            pieces = pieces.stream()
                    .flatMap(piece -> piece.clipped(axis, side, limit).stream())
                    .toList();
        }
        // Large faces first: they make the splitting planes that keep JCSG's tree small.
        List<Triangle> sorted = pieces.stream()
                .filter(piece -> length(piece.normal()) > LEAST_AREA)
                .sorted(Comparator.comparingDouble(piece -> -length(piece.normal())))
                .toList();
        return collect(sorted, region.getCentroid());
    }

    private static List<Triangle> all(PlacedMesh solid) {
        List<Triangle> triangles = new ArrayList<>();
        for (int triangle = 0; triangle < solid.mesh().count(); triangle++) {
            triangles.addAll(solid.pieces(triangle));
        }
        return triangles;
    }

    private static Triangles collect(List<Triangle> triangles, Vector3D origin) {
        TrianglesBuilder builder = new TrianglesBuilder();
        for (Triangle triangle : triangles) {
            builder.addTriangle(
                    builder.addVertex(triangle.a().subtract(origin)),
                    builder.addVertex(triangle.b().subtract(origin)),
                    builder.addVertex(triangle.c().subtract(origin)));
        }
        return builder.build();
    }
}

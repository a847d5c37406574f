package gearfit.mesh;

import static gearfit.mesh.Soup.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.ConvexPolygon3D;
import org.apache.commons.geometry.euclidean.threed.Planes;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.numbers.core.Precision;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProximityTest {
    private static final AffineTransformMatrix3D UNMOVED = AffineTransformMatrix3D.identity();
    private static final double ANY = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @CsvSource({"13, 0, 0, 3", "13, 14, 0, 5", "12, 13, 16, 7", "10, 5, 5, 0", "5, 5, 5, 0"})
    void boxesAreAsFarApartAsTheirFacesEdgesOrCorners(double x, double y, double z, double expected) {
        Soup cube = box(0, 0, 0, 10, 10, 10);
        AffineTransformMatrix3D pose = Soup.anyPose(new Random(1), 1e5);
        PlacedMesh other = PlacedMesh.of(cube.moved(x, y, z).transformed(pose).mesh(), pose.inverse());

        assertThat(Proximity.between(cube.mesh(), other, ANY).orElseThrow().distance())
                .isCloseTo(expected, within(0.002));
    }

    @Test
    void aTriangleThatCrossesTheCeilingIsCutThere() {
        Triangles cube = box(-1, -1, -1, 1, 1, 1).mesh();
        PlacedMesh slope = PlacedMesh.of(
                Soup.face(Vector3D.of(0, 0, 2), Vector3D.of(20, -50, -18), Vector3D.of(20, 50, -18))
                        .mesh(),
                UNMOVED);

        assertThat(Proximity.between(cube, slope.below(-5), ANY).orElseThrow().distance())
                .isCloseTo(Math.hypot(7 - 1, 5 - 1), within(0.002));
        assertThat(Proximity.between(cube, slope.below(-19), ANY)).isEmpty();
        assertThat(Proximity.between(cube, slope.below(-5), 7)).isEmpty();
    }

    @Test
    void theTreeAgreesWithEveryPairMeasuredInTurn() {
        Random random = new Random(2);
        for (int round = 0; round < 40; round++) {
            Triangles first = scattered(random, 60).mesh();
            PlacedMesh second = PlacedMesh.of(scattered(random, 120).mesh(), Soup.anyPose(random, 150))
                    .below(round % 2 == 0 ? ANY : 20);
            ClosestPair all = new ClosestPair(ANY);
            for (int i = 0; i < first.count(); i++) {
                Triangle own = first.get(i);
                IntStream.range(0, 120).forEach(j -> second.pieces(j).forEach(piece -> all.consider(own, piece)));
            }

            assertThat(Proximity.between(first, second, ANY)
                            .map(Proximity::distance)
                            .orElse(ANY))
                    .isBetween(all.distance() - 1e-9, all.distance() + 0.002);
        }
    }

    /** Two triangles are closest at an edge of one, so points along the edges find the distance. */
    @Test
    void twoTrianglesAgreeWithPointsMeasuredByCommonsGeometry() {
        Random random = new Random(3);
        for (int round = 0; round < 150; round++) {
            Soup first = Soup.face(Soup.anyPoint(random, 5), Soup.anyPoint(random, 5), Soup.anyPoint(random, 5));
            Soup second = Soup.face(Soup.anyPoint(random, 5), Soup.anyPoint(random, 5), Soup.anyPoint(random, 5));
            double sampled = Math.min(sampled(first, second), sampled(second, first));

            Proximity found = Proximity.between(first.mesh(), PlacedMesh.of(second.mesh(), UNMOVED), ANY)
                    .orElseThrow();

            assertThat(found.distance()).isBetween(sampled - 0.05, sampled + 1e-9);
            assertThat(polygon(first).closest(found.onFirst()).distance(found.onFirst()))
                    .isLessThan(1e-6);
        }
    }

    @Test
    void aRayFindsTheFirstFaceAndItsNormalEvenIfFlipped() {
        Triangles blocks = Soup.of(box(0, 0, 0, 10, 10, 10), box(0, 0, 20, 10, 10, 30))
                .flipped()
                .mesh();

        Hit hit =
                Hit.first(blocks, Vector3D.of(2, 3, 100), Vector3D.of(0, 0, -4)).orElseThrow();

        assertThat(hit.point().distance(Vector3D.of(2, 3, 30))).isLessThan(1e-9);
        assertThat(hit.normal().getZ()).isEqualTo(1);
        assertThat(Hit.first(blocks, Vector3D.of(2, 3, 100), Vector3D.Unit.PLUS_Z))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "4, 5, 6, 14, 15, 16, 120",
        "2, 2, 2, 4, 5, 6, 24",
        "-5, -5, -5, 20, 20, 20, 1000",
        "0, 0, 0, 10, 10, 10, 1000",
        "0, 0, 9, 10, 10, 30, 100",
        "11, 0, 0, 20, 9, 9, 0"
    })
    void boxesShareTheProductOfTheirOverlaps(
            double x0, double y0, double z0, double x1, double y1, double z1, double expected) {
        PlacedMesh other = PlacedMesh.of(box(x0, y0, z0, x1, y1, z1).mesh(), UNMOVED);

        assertThat(Overlap.volume(box(0, 0, 0, 10, 10, 10).mesh(), other).orElseThrow())
                .isCloseTo(expected, within(1e-6));
    }

    private static Soup scattered(Random random, int count) {
        return Soup.of(Stream.generate(
                        () -> Soup.face(Soup.anyPoint(random, 15), Soup.anyPoint(random, 15), Soup.anyPoint(random, 15))
                                .transformed(Soup.anyPose(random, 80)))
                .limit(count)
                .toArray(Soup[]::new));
    }

    private static double sampled(Soup edges, Soup face) {
        ConvexPolygon3D polygon = polygon(face);
        List<Vector3D> corners = edges.triangles().get(0);
        return IntStream.range(0, 600)
                .mapToObj(i -> corners.get(i / 200).lerp(corners.get((i / 200 + 1) % 3), i % 200 / 200.0))
                .mapToDouble(point -> polygon.closest(point).distance(point))
                .min()
                .orElseThrow();
    }

    private static ConvexPolygon3D polygon(Soup triangle) {
        return Planes.convexPolygonFromVertices(
                triangle.triangles().get(0), Precision.doubleEquivalenceOfEpsilon(1e-10));
    }
}

package gearfit.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import eu.mihosoft.jcsg.CSG;
import eu.mihosoft.jcsg.Cube;
import gearfit.solid.SampleSolids.Sample;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeshTest {
    private static final Solid DRUM = Stack.from(0).to(10, Profile.circle(200)).build();

    private static void assertFaithful(Object name, Solid solid, double volume) {
        Mesh mesh = solid.mesh(0.05);
        assertThat(Watertight.faults(mesh)).as("%s", name).isEmpty();
        assertThat(mesh.volume()).as("%s", name).isCloseTo(volume, withinPercentage(1));
        assertThat(mesh.bounds().getMin().distance(solid.bounds().getMin()))
                .as("%s", name)
                .isLessThan(1e-6);
        assertThat(mesh.bounds().getMax().distance(solid.bounds().getMax()))
                .as("%s", name)
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @MethodSource({"gearfit.solid.SampleSolids#stacks", "gearfit.solid.SampleSolids#joins"})
    void isWatertightWithTheSolidsVolumeAndBounds(Sample sample) {
        assertFaithful(sample, sample.solid(), sample.volume());
    }

    @Test
    void soAreThoseOfRandomStacks() {
        RandomSolids.specimens(300).forEach(each -> assertFaithful(each.seed(), each.solid(), each.volume()));
    }

    /** In the first a chord grazes a vertex; in the second, flat triangles lie side by side along a row of points. */
    @ParameterizedTest
    @ValueSource(ints = {444, 2815})
    void noSliverRemains(int seed) {
        RandomSolids.Specimen specimen = RandomSolids.specimen(seed).orElseThrow();
        assertFaithful(seed, specimen.solid(), specimen.volume());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.05, 0.5})
    void chordsUseButDoNotExceedTheirAllowance(double chordError) {
        double worst = 0;
        for (var outline : DRUM.mesh(chordError).outlines()) {
            for (int i = 1; i < outline.size(); i++) {
                Vector3D middle = outline.get(i).lerp(outline.get(i - 1), 0.5);
                worst = Math.max(worst, 100 - Math.hypot(middle.getX(), middle.getY()));
            }
        }
        assertThat(worst).isBetween(0.7 * chordError, chordError);
    }

    @Test
    void normalsAreThoseOfTheExactSurfaceAndOutlinesHaveNoSeam() {
        Mesh mesh = DRUM.mesh(0.05);
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            boolean cap = Math.abs(mesh.facetNormal(triangle).getZ()) > 0.5;
            for (int corner = 0; corner < 3; corner++) {
                Vector3D point = mesh.corner(triangle, corner);
                Vector3D exact = cap
                        ? Vector3D.of(0, 0, point.getZ() / 5 - 1)
                        : Vector3D.of(point.getX() / 100, point.getY() / 100, 0);
                assertThat(mesh.normal(triangle, corner).distance(exact)).isLessThan(1e-9);
            }
        }
        assertThat(mesh.outlines()).hasSize(2).allMatch(ring -> ring.get(0).equals(ring.get(ring.size() - 1)));
    }

    @Test
    void aMirroredMeshStillFacesOutward() {
        Mesh mirrored = DRUM.mesh(0.05).transformed(AffineTransformMatrix3D.createScale(1, 1, -1));
        assertThat(Watertight.faults(mirrored)).isEmpty();
        assertThat(mirrored.volume()).isCloseTo(100_000 * Math.PI, withinPercentage(0.1));
    }

    @Test
    void theWatertightCheckNoticesAGap() {
        double[] points = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1};
        assertThat(Watertight.faults(Mesh.of(points, new int[] {0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3})))
                .isEmpty();
        assertThat(Watertight.faults(Mesh.of(points, new int[] {0, 2, 1, 0, 1, 3, 1, 2, 3})))
                .isNotEmpty();
    }

    @Test
    void jcsgCutsAMeshAsTheClosedFormSays() {
        Solid tube = Stack.from(-5)
                .to(5, Profile.rectangle(40, 40).minus(Profile.rectangle(10, 10)))
                .build();
        CSG cut = CsgConversion.toCsg(tube.mesh(0.05)).intersect(new Cube(20).toCSG());
        assertThat(CsgConversion.toMesh(cut).volume()).isCloseTo((400 - 100) * 10, within(1e-6));
    }
}

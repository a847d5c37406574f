package gearfit.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearfit.Gearfit;
import gearfit.solid.Body;
import gearfit.solid.Mesh;
import gearfit.solid.Part;
import gearfit.solid.Profile;
import gearfit.solid.Solid;
import gearfit.solid.Stack;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SectionPlaneTest {
    @Test
    void theCutFaceOfATubeIsItsTwoWalls() {
        Solid tube = Stack.from(0)
                .to(50, Profile.circle(40).minus(Profile.circle(20)))
                .build();

        Mesh face =
                new SectionPlane(Vector3D.Unit.PLUS_X, 0).cut(tube.mesh(0.02)).face();

        assertThat(IntStream.range(0, face.triangleCount())
                        .mapToDouble(face::area)
                        .sum())
                .isCloseTo(2 * 10 * 50, within(2.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"P422SPR0160 LM401U", "PE412 LM402U", "PHA522 EZ401U", "PHQ731_K202_ EZ401U"})
    void bothHalvesOfEachBodyAreClosedAndMakeTheWhole(String code) {
        Gearfit gearfit = Gearfit.open();
        Part part = gearfit.model(gearfit.drive(code)).part();
        for (Body body : part.bodies()) {
            Mesh whole = body.solid().mesh(part.bounds().getDiagonal().norm() / 6000);
            Mesh mirrored = whole.transformed(AffineTransformMatrix3D.createScale(1, -1, 1));

            assertThat(half(whole) + half(mirrored)).isCloseTo(whole.volume(), within(0.005 * whole.volume()));
        }
    }

    /** Off the origin, so that a missing cut face changes the volume. */
    private static double half(Mesh mesh) {
        AffineTransformMatrix3D away = AffineTransformMatrix3D.createTranslation(0, 100, 0);
        SectionPlane plane = new SectionPlane(Vector3D.Unit.PLUS_Y, 0);
        if (plane.keepsAllOf(mesh)) {
            return mesh.volume();
        }
        if (plane.removesAllOf(mesh)) {
            return 0;
        }
        SectionPlane.Cut cut = plane.cut(mesh);
        return cut.surface().transformed(away).volume()
                + cut.face().transformed(away).volume();
    }
}

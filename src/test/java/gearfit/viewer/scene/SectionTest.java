package gearfit.viewer.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearfit.Gearfit;
import gearfit.solid.Mesh;
import gearfit.solid.Profile;
import gearfit.solid.Solid;
import gearfit.solid.Stack;
import gearfit.viewer.OpenWindow;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SectionTest {
    @BeforeEach
    void startJavaFx() {
        OpenWindow.start();
    }

    @Test
    void theCutFaceOfATubeIsItsTwoWalls() {
        Solid tube = Stack.from(0)
                .to(50, Profile.circle(40).minus(Profile.circle(20)))
                .build();
        Piece whole = new Piece(Facets.of(tube.mesh(0.02)), Color.GRAY, Piece.Look.SOLID);

        Mesh face =
                new Section(Vector3D.Unit.PLUS_X, 0).cut(whole).get(1).facets().mesh();

        assertThat(IntStream.range(0, face.triangleCount())
                        .mapToDouble(face::area)
                        .sum())
                .isCloseTo(2 * 10 * 50, within(2.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"P422SPR0160 LM401U", "PE412 LM402U", "PHA522 EZ401U", "PHQ731_K202_ EZ401U"})
    void bothHalvesOfEachBodyAreClosedAndMakeTheWhole(String code) {
        Gearfit gearfit = Gearfit.open();
        for (Piece body : Piece.of(gearfit.model(gearfit.drive(code)).part())) {
            Mesh whole = body.facets().mesh();
            Piece mirrored = new Piece(
                    Facets.of(whole.transformed(AffineTransformMatrix3D.createScale(1, -1, 1))),
                    Color.GRAY,
                    Piece.Look.SOLID);

            assertThat(half(body) + half(mirrored)).isCloseTo(whole.volume(), within(0.005 * whole.volume()));
        }
    }

    /** Off the origin, so that a missing cut face changes the volume. */
    private static double half(Piece piece) {
        AffineTransformMatrix3D away = AffineTransformMatrix3D.createTranslation(0, 100, 0);
        return new Section(Vector3D.Unit.PLUS_Y, 0)
                .cut(piece).stream()
                        .mapToDouble(
                                part -> part.facets().mesh().transformed(away).volume())
                        .sum();
    }
}

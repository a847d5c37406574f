package gearfit.viewer.scene;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Point2D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrbitTest {
    private static final Bounds3D BOX = Bounds3D.from(Vector3D.of(-49, -49, -203.5), Vector3D.of(49, 91, 56));

    @ParameterizedTest
    @CsvSource({"false,false", "true,false", "false,true", "true,true"})
    void zoomKeepsThePointUnderTheCursorAndFitShowsAll(boolean perspective, boolean zUp) {
        for (StandardView view : StandardView.values()) {
            Orbit orbit =
                    Orbit.START.with(perspective, zUp, 700, 500).from(view).fitted(BOX, 20);
            Vector3D point = Vector3D.of(30, 60, -150);
            Point2D cursor = orbit.project(point);

            assertThat(orbit.shows(BOX)).isTrue();
            assertThat(orbit.zoomed(1.15, 350, 250).shows(BOX)).isFalse();
            assertThat(orbit.zoomed(2, cursor.getX(), cursor.getY())
                            .project(point)
                            .distance(cursor))
                    .isLessThan(1e-6);
            assertThat(orbit.panned(30, -10).project(orbit.target()).distance(380, 240))
                    .isLessThan(1e-6);
        }
    }

    @Test
    void theFrontViewHasXToTheRightAndYUp() {
        Point2D pixel = Orbit.START.from(StandardView.FRONT).project(Vector3D.of(10, 20, 99));

        assertThat(pixel.distance(410, 280)).isLessThan(1e-9);
    }
}

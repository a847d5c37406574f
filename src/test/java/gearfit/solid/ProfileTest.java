package gearfit.solid;

import static gearfit.solid.Profile.circle;
import static gearfit.solid.Profile.rectangle;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;

class ProfileTest {
    private static void assertRegion(Profile profile, double area, int segments) {
        assertThat(profile.area()).isCloseTo(area, within(1e-8));
        assertThat(profile.boundary()).hasSize(segments);
    }

    @Test
    void namedShapesHaveTheirTextbookAreas() {
        assertRegion(circle(10), 25 * PI, 1);
        assertRegion(rectangle(1, 2, 4, 7), 15, 4);
        assertRegion(Profile.chamferedSquare(10, 2), 92, 8);
        assertRegion(Profile.chamferedSquare(10, 0), 100, 4);
        assertRegion(Profile.chamferedSquare(10, 5), 50, 4);
        assertRegion(Profile.roundedRectangle(10, 6, 1), 56 + PI, 8);
        assertRegion(Profile.slot(10, 4), 24 + 4 * PI, 4);
        assertRegion(Profile.slot(4, 4), 4 * PI, 1);
        assertRegion(
                Profile.polygon(List.of(Vector2D.ZERO, Vector2D.of(0, 3), Vector2D.of(4, 0), Vector2D.of(2, 0))), 6, 3);
    }

    @Test
    void aCircleInscribedInASquare() {
        assertRegion(rectangle(10, 10).union(circle(10)), 100, 4);
        assertRegion(rectangle(10, 10).intersect(circle(10)), 25 * PI, 1);
        assertThat(circle(10).minus(rectangle(10, 10)).isEmpty()).isTrue();
        Profile corners = rectangle(10, 10).minus(circle(10));
        assertRegion(corners, 100 - 25 * PI, 12);
        assertThat(corners.islands()).hasSize(4);
        assertThat(corners.touchPoints()).hasSize(4);
    }

    @Test
    void crossingShapesShareSegmentsAndLenses() {
        double segment = 100 * Math.acos(0.8) - 8 * 6;
        assertRegion(rectangle(16, 16).intersect(circle(20)), 100 * PI - 4 * segment, 8);
        assertRegion(circle(20).intersect(circle(20).at(16, 0)), 2 * segment, 2);
    }

    @Test
    void coincidentEdgesVanishOrMerge() {
        assertRegion(rectangle(0, 0, 2, 2).union(rectangle(2, 0, 5, 2)), 10, 4);
        assertRegion(rectangle(0, 0, 2, 2).union(rectangle(2, 1, 5, 2)), 7, 6);
        Profile half = circle(10).intersect(rectangle(0, -9, 9, 9));
        assertRegion(half.union(half.mirroredX()), 25 * PI, 1);
        assertThat(half.minus(half).isEmpty()).isTrue();
    }

    @Test
    void boundsFollowArcsAndMotions() {
        Profile cap = circle(10).intersect(rectangle(3, -9, 9, 9));
        assertThat(cap.bounds().getMin()).isEqualTo(Vector2D.of(3, -4));
        assertThat(cap.bounds().getMax()).isEqualTo(Vector2D.of(5, 4));
        assertThat(cap.rotated(90).at(1, 2).bounds().getMax()).isEqualTo(Vector2D.of(5, 7));
        assertThat(cap.mirroredX().bounds().getMin()).isEqualTo(Vector2D.of(-5, -4));
        assertThat(cap.contains(Vector2D.of(5, 0))).isTrue();
        assertThat(cap.contains(Vector2D.of(2.9, 0))).isFalse();
    }

    @Test
    void booleansAgreeWithSetAlgebra() {
        Random random = new Random(1);
        for (int seed = 0; seed < 1000; seed++) {
            RandomSolids shapes = new RandomSolids(seed);
            Profile a = shapes.profile();
            Profile b = shapes.profile();
            Profile either = a.union(b);
            Profile both = a.intersect(b);
            Profile onlyA = a.minus(b);
            assertThat(either.area() + both.area()).as("seed %d", seed).isCloseTo(a.area() + b.area(), within(1e-6));
            assertThat(onlyA.area() + both.area()).as("seed %d", seed).isCloseTo(a.area(), within(1e-6));
            for (int probe = 0; probe < 20; probe++) {
                Vector2D point = Vector2D.of(random.nextDouble(-60, 60), random.nextDouble(-60, 60));
                boolean inA = a.contains(point);
                boolean inB = b.contains(point);
                assertThat(List.of(either.contains(point), both.contains(point), onlyA.contains(point)))
                        .as("seed %d at %s", seed, point)
                        .isEqualTo(List.of(inA || inB, inA && inB, inA && !inB));
            }
        }
    }

    @Test
    void refusesImpossibleShapes() {
        assertThatIllegalArgumentException().isThrownBy(() -> circle(0)).withMessageContaining("diameter");
        assertThatIllegalArgumentException().isThrownBy(() -> rectangle(Double.NaN, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Profile.slot(3, 4));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Profile.polygon(
                        List.of(Vector2D.ZERO, Vector2D.of(4, 4), Vector2D.of(4, 0), Vector2D.of(0, 1))))
                .withMessageContaining("meets itself");
    }
}

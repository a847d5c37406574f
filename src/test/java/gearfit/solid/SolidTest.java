package gearfit.solid;

import static gearfit.solid.Profile.circle;
import static gearfit.solid.Profile.rectangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import gearfit.solid.SampleSolids.Sample;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SolidTest {
    @ParameterizedTest
    @MethodSource({"gearfit.solid.SampleSolids#stacks", "gearfit.solid.SampleSolids#joins"})
    void hasItsClosedFormVolumeAndNoSurplusFaceInAnyPosition(Sample sample) {
        AffineTransformMatrix3D askew =
                SampleSolids.turn(Vector3D.of(1, 2, 3), 50).translate(7, -300, 11);
        Solid solid = sample.solid();
        for (Solid each : List.of(solid, solid.transformed(askew), solid.transformed(askew.scale(1, -1, 1)))) {
            assertThat(each.volume()).isCloseTo(sample.volume(), within(1e-6));
            assertThat(each.faces()).hasSize(sample.faces());
        }
    }

    @ParameterizedTest
    @MethodSource("gearfit.solid.SampleSolids#stacks")
    void joinsItsMirrorImageInAnyPosition(Sample sample) {
        AffineTransformMatrix3D askew =
                SampleSolids.turn(Vector3D.of(3, 1, 2), 70).translate(40, 5, -11);
        Solid image = sample.solid().transformed(AffineTransformMatrix3D.createScale(1, 1, -1));
        Solid pair = sample.solid().transformed(askew).join(image.transformed(askew));
        assertThat(pair.volume()).isCloseTo(2 * sample.volume(), within(1e-6));
        assertThat(Watertight.faults(pair.mesh(0.05))).isEmpty();
    }

    @Test
    void aRandomStackHasTheVolumeOfItsLayers() {
        assertThat(RandomSolids.specimens(500))
                .hasSizeGreaterThan(400)
                .allSatisfy(each -> assertThat(each.solid().volume()).isCloseTo(each.volume(), within(1e-5)));
    }

    @Test
    void aHoleThroughChangingLayersIsOneFace() {
        Profile hole = circle(6).at(10, 0);
        Solid solid = Stack.from(5)
                .to(0, circle(40).minus(hole))
                .to(0, circle(1))
                .to(-9, rectangle(50, 50).minus(hole))
                .build();
        assertThat(solid.faces())
                .filteredOn(face -> face.surface() instanceof Surface.Cylinder cylinder && cylinder.hole())
                .singleElement()
                .satisfies(face -> assertThat(face.silhouettes(Vector3D.Unit.PLUS_Y))
                        .extracting(line -> List.of(Vectors.tidy(line.start()), Vectors.tidy(line.end())))
                        .containsExactlyInAnyOrder(
                                List.of(Vector3D.of(7, 0, -9), Vector3D.of(7, 0, 5)),
                                List.of(Vector3D.of(13, 0, -9), Vector3D.of(13, 0, 5))));
    }

    @Test
    void edgesTellHowTheirFacesMeet() {
        assertThat(Stack.from(0).to(1, circle(4)).build().edges())
                .extracting(Edge::kind)
                .containsExactlyInAnyOrder(Edge.Kind.SHARP, Edge.Kind.SHARP, Edge.Kind.SEAM);
        assertThat(Stack.from(0).to(1, Profile.slot(9, 4)).build().edges())
                .hasSize(12)
                .filteredOn(edge -> edge.kind() == Edge.Kind.TANGENT)
                .hasSize(4);
    }

    @Test
    void boundsReachTheCrestsOfArcs() {
        assertThat(SampleSolids.drive().bounds().getMin()).isEqualTo(Vector3D.of(-72.5, -72.5, -203.5));
        assertThat(SampleSolids.drive().bounds().getMax()).isEqualTo(Vector3D.of(72.5, 91, 56));
        Solid tilted = Stack.from(0).to(10, circle(8)).build().transformed(SampleSolids.turn(Vector3D.Unit.PLUS_Y, 30));
        double cos = Math.sqrt(3) / 2;
        assertThat(tilted.bounds().getMax().distance(Vector3D.of(5 + 4 * cos, 4, 10 * cos + 2)))
                .isLessThan(1e-8);
    }

    @Test
    void aCavityBelongsToTheLumpAroundIt() {
        Profile blocks = rectangle(10, 10).union(rectangle(10, 10).at(20, 0));
        Solid solid = Stack.from(0)
                .to(1, blocks)
                .to(2, blocks.minus(circle(4).at(20, 0)))
                .to(3, blocks)
                .build();
        assertThat(solid.lumps())
                .hasSize(2)
                .allSatisfy(lump -> assertThat(lump.cavities())
                        .hasSize(Topology.bounds(lump.outside()).getMin().getX() > 0 ? 1 : 0));
    }

    @Test
    void refusesWhatWouldTouchItself() {
        Profile left = rectangle(-10, 0, 0, 10);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Stack.from(0).to(1, rectangle(10, 10).minus(circle(10))))
                .withMessageContaining("touches itself along a line");
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> Stack.from(0).to(1, left).to(2, left.mirroredX()).build())
                .withMessageContaining("more than two faces meet in an edge at (0, 5, 1)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Stack.from(0)
                        .to(1, circle(10))
                        .to(2, circle(10).at(6, 8))
                        .build())
                .withMessageContaining("touches itself in a point at (3, 4, 1)");
    }

    @Test
    void refusesToJoinSolidsThatAreApartOrOverlap() {
        Solid flanged =
                Stack.from(0).to(-10, circle(100)).to(-60, rectangle(40, 40)).build();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> flanged.join(Stack.from(1).to(2, circle(5)).build()))
                .withMessageContaining("cannot be joined");
        for (Profile motor : List.of(circle(50), rectangle(50, 50))) {
            Solid intoTheFlange = Stack.from(20).to(90, motor.at(30, 0)).build().transformed(SampleSolids.Z_TO_X);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> flanged.join(intoTheFlange))
                    .withMessageContaining("overlap at");
        }
    }

    @Test
    void refusesMisuse() {
        Part drive = SampleSolids.drive();
        assertThatIllegalArgumentException().isThrownBy(() -> Stack.from(0).build());
        assertThatIllegalArgumentException().isThrownBy(() -> Stack.from(0).to(1, Profile.empty()));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Stack.from(0).to(2, circle(1)).to(1, circle(1)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> drive.transformed(AffineTransformMatrix3D.createScale(2)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Instance("left", drive, AffineTransformMatrix3D.createScale(-1, 1, 1)));
    }
}

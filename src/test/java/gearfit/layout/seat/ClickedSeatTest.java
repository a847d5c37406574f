package gearfit.layout.seat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearfit.layout.Placement;
import gearfit.solid.Mesh;
import gearfit.solid.Profile;
import gearfit.solid.Stack;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class ClickedSeatTest {
    private static final Mesh PLATE = Stack.from(0)
            .to(
                    20,
                    Profile.rectangle(400, 300)
                            .minus(Profile.circle(70).at(60, 30))
                            .minus(Profile.circle(9).at(115, 30)))
            .build()
            .mesh(0.05);

    @Test
    void aClickBesideAScrewHoleMeansTheBore() {
        ClickedSeat seat = ClickedSeat.on(PLATE, Vector3D.of(110, 40, 20), Vector3D.Unit.PLUS_Z);

        assertThat(seat.origin()).isEqualTo(Vector3D.of(60, 30, 20));
        assertThat(seat.axis()).isEqualTo(Vector3D.of(0, 0, -1));
        assertThat(seat.bore().orElseThrow()).isCloseTo(70, within(0.001));
    }

    @Test
    void aClickFarFromAnyBoreStaysWhereItIs() {
        ClickedSeat seat = ClickedSeat.on(PLATE, Vector3D.of(-150, -100, 20), Vector3D.Unit.PLUS_Z);

        assertThat(seat.origin()).isEqualTo(Vector3D.of(-150, -100, 20));
        assertThat(seat.bore()).isEmpty();
    }

    @Test
    void aBoreIsFoundInASlantedPlate() {
        AffineTransformMatrix3D slant =
                Placement.of(Vector3D.of(900, -500, 70), Vector3D.of(3, 2, 1)).transform();

        ClickedSeat seat = ClickedSeat.on(
                PLATE.transformed(slant),
                slant.apply(Vector3D.of(110, 40, 20)),
                slant.applyVector(Vector3D.Unit.PLUS_Z));

        assertThat(seat.origin().distance(slant.apply(Vector3D.of(60, 30, 20)))).isLessThan(0.002);
        assertThat(seat.upright(true).up()).isEqualTo(Vector3D.of(0, 0, 1));
    }

    @Test
    void turningAndFlippingKeepTheOrigin() {
        Placement start = new Placement(Vector3D.of(1, 2, 3), Vector3D.of(0, 0, 1), Vector3D.of(0, 1, 0));

        assertThat(Placements.flipped(Placements.quarterTurned(start)))
                .isEqualTo(new Placement(start.origin(), Vector3D.of(0, 0, -1), Vector3D.of(-1, 0, 0)));
    }
}

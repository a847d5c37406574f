package gearfit.sizing.cycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The ramps that stand in for jumps take the cycle's own time, and gain the speed that it gains. */
class JumpRampsTest {
    private final Cycle ramped = Jumps.ramped(
                    Cycle.of(List.of(run(0.2, 40, 50), run(1, 120, 15), run(0.3, 60, -30), run(1, 0, 0))))
            .orElseThrow();

    @Test
    void theCycleKeepsItsTimeAndItsRmsTorque() {
        assertThat(ramped.seconds()).isCloseTo(2.5, within(1e-9));
        assertThat(ramped.whole().rmsTorque())
                .isCloseTo(Math.sqrt((0.2 * 50 * 50 + 15 * 15 + 0.3 * 30 * 30) / 2.5), within(1e-9));
    }

    @Test
    void theDrivingStepGainsTheSpeedAndTheBrakingStepLosesIt() {
        assertThat(gainedAt(50)).isCloseTo(120, within(1e-9));
        assertThat(gainedAt(-30)).isCloseTo(-120, within(1e-9));
    }

    private double gainedAt(double torque) {
        return ramped.segments().stream()
                .filter(segment -> segment.torque() == torque)
                .mapToDouble(segment -> segment.acceleration() * segment.seconds())
                .sum();
    }

    private static Segment run(double seconds, double speed, double torque) {
        return Segment.ramp(seconds, speed, speed, torque, 0, 0);
    }
}

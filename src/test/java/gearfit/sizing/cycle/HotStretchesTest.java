package gearfit.sizing.cycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of load finds its own hardest stretch, also where all other loads stay at their mean. */
class HotStretchesTest {
    private static final double WINDOW = 1200;
    private static final double TEN_MINUTES = 600;

    @Test
    void twoPercentMoreSpeedCount() {
        List<Heat> hot = amid(List.of(run(10, 100, 10)), List.of(run(10, 102, 10)));

        assertThat(most(hot, TEN_MINUTES, Heat::meanSpeed)).isCloseTo(102, within(1e-6));
    }

    @Test
    void aTorqueHeldAtStandstillCounts() {
        List<Heat> hot = amid(List.of(run(5, 100, 10), run(5, 0, 10)), List.of(run(5, 100, 10), run(5, 0, 70)));

        assertThat(most(hot, TEN_MINUTES, Heat::rmsTorque))
                .isCloseTo(Math.sqrt((10 * 10 + 70 * 70) / 2.0), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {50, 1})
    void rampsAboutTheSameMeanSpeedCount(double swing) {
        List<Heat> hot = amid(
                List.of(run(10, 100, 10)),
                List.of(
                        Segment.ramp(5, 100 - swing, 100 + swing, 10, 0, 0),
                        Segment.ramp(5, 100 + swing, 100 - swing, 10, 0, 0)));

        assertThat(most(hot, TEN_MINUTES, heat -> heat.rms(0, 1))).isCloseTo(2 * swing / 5, within(1e-6));
    }

    @Test
    void blowsOfTheSameRmsTorqueCount() {
        List<Heat> hot = amid(List.of(run(10, 100, 10)), List.of(run(2.5, 100, 20), run(7.5, 100, 0)));

        assertThat(most(hot, TEN_MINUTES, Heat::cubicMeanTorque)).isCloseTo(20 * Math.cbrt(0.25), within(1e-6));
    }

    @Test
    void anAxialForceCounts() {
        List<Heat> hot = amid(List.of(forces(200, 300)), List.of(forces(200, 900)));

        assertThat(most(hot, TEN_MINUTES, heat -> heat.cubicMeanForce(1, 0))).isCloseTo(900, within(1e-6));
    }

    @Test
    void aRadialForceCounts() {
        List<Heat> hot = amid(List.of(forces(200, 300)), List.of(forces(800, 300)));

        assertThat(most(hot, TEN_MINUTES, heat -> heat.cubicMeanForce(0, 1))).isCloseTo(800, within(1e-6));
    }

    @Test
    void anEvenLoadHasNone() {
        List<Heat> hot =
                hot(WINDOW, Segment.ramp(2000, 100, 100, 10, 200, 300), Segment.ramp(2000, -100, -100, -10, 200, 300));

        assertThat(hot).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {200, 0.2})
    void aStretchBetweenAFasterAndAStrongerOneIsKept(double fastest) {
        List<Segment> segments = new ArrayList<>();
        for (int step = 0; step < 8; step++) {
            segments.add(run(TEN_MINUTES, fastest * (1 - 0.055 * step), 10 + step));
            segments.add(run(WINDOW, 0, 0));
        }
        List<Heat> hot = Cycle.of(segments).window(WINDOW).hotStretches();

        for (int step = 0; step < 8; step++) {
            double speed = fastest * (1 - 0.055 * step);
            double torque = 10 + step;
            assertThat(hot)
                    .as("%s Nm at %s rpm", torque, speed)
                    .anyMatch(heat -> heat.meanSpeed() > speed - 1e-6 && heat.rmsTorque() > torque - 1e-6);
        }
    }

    @Test
    void aWindowMayHoldTwoRunsOfAShorterCycle() {
        List<Heat> hot = hot(TEN_MINUTES, run(200, 90, 10), run(200, 0, 0));

        assertThat(most(hot, TEN_MINUTES, Heat::meanSpeed)).isCloseTo(90 * 400 / 600.0, within(1e-6));
    }

    @Test
    void aLongRunFillsTheWholeWindow() {
        List<Heat> hot = hot(WINDOW, run(5000, 100, 10), run(50_000, 0, 0));

        assertThat(most(hot, WINDOW, Heat::meanSpeed)).isCloseTo(100, within(1e-6));
    }

    @Test
    void segmentsThatEndWithinAStepAreCutThere() {
        List<Segment> segments = new ArrayList<>(Collections.nCopies(100, run(6, 100, 10)));
        segments.add(run(1200, 0, 0));
        List<Heat> hot = Cycle.of(segments).window(WINDOW).hotStretches();

        assertThat(most(hot, TEN_MINUTES, Heat::meanSpeed)).isCloseTo(100, within(1e-6));
        assertThat(most(hot, WINDOW, Heat::meanSpeed)).isCloseTo(50, within(1e-6));
    }

    @Test
    void aSlowRampCountsWithItsFastEnd() {
        // Its last ten minutes run from 90 to 100 rpm.
        List<Heat> hot = hot(WINDOW, Segment.ramp(6000, 0, 100, 10, 0, 0), run(1200, 0, 0));

        assertThat(most(hot, TEN_MINUTES, Heat::meanSpeed)).isCloseTo(95, within(1e-6));
    }

    /** Ten hard minutes amid 200 easy ones. Each pattern lasts 10 s. */
    private static List<Heat> amid(List<Segment> easy, List<Segment> hard) {
        List<Segment> segments = new ArrayList<>();
        Collections.nCopies(600, easy).forEach(segments::addAll);
        Collections.nCopies(60, hard).forEach(segments::addAll);
        Collections.nCopies(600, easy).forEach(segments::addAll);
        return Cycle.of(segments).window(WINDOW).hotStretches();
    }

    private static List<Heat> hot(double window, Segment... segments) {
        return Cycle.of(List.of(segments)).window(window).hotStretches();
    }

    /** Among the stretches of this length; 0 if there is none. */
    private static double most(List<Heat> hot, double seconds, ToDoubleFunction<Heat> load) {
        return hot.stream()
                .filter(heat -> Math.abs(heat.seconds() - seconds) < 1e-6)
                .mapToDouble(load)
                .max()
                .orElse(0);
    }

    private static Segment run(double seconds, double speed, double torque) {
        return Segment.ramp(seconds, speed, speed, torque, 0, 0);
    }

    private static Segment forces(double radial, double axial) {
        return Segment.ramp(10, 100, 100, 10, radial, axial);
    }
}

package gearfit.sizing.cycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CycleTest {

    @Test
    void theMeanSpeedOfARampThroughZeroIsThatOfItsTwoTriangles() {
        // 100 rpm to 0 in 1 s, then to -300 rpm in 3 s: (50 + 450) / 4.
        assertThat(Segment.ramp(4, 100, -300, 0, 0, 0).meanSpeed()).isEqualTo(125);
    }

    @Test
    void theModeAndTheLoadChangesAreReadFromTheCycle() {
        assertRhythm(Mode.CONTINUOUS, 0, steady(1, 10, 5), steady(3, 10, 5));
        assertRhythm(Mode.CYCLIC, 900, steady(1, 10, 5), steady(3, 0, 0));
        assertRhythm(Mode.CYCLIC, 900, steady(1, 10, 5), steady(3, 0, 5));
        assertRhythm(Mode.REVERSING, 1800, steady(1, 10, 5), steady(3, 10, -5));
        assertRhythm(Mode.REVERSING, 1800, steady(1, 10, 5), steady(3, -10, 5));
    }

    @Test
    void theWorstWindowAgreesWithASearchSecondBySecond() {
        Random random = new Random(3);
        for (int round = 0; round < 200; round++) {
            List<Segment> segments = new ArrayList<>();
            List<Boolean> busy = new ArrayList<>();
            for (int count = 1 + random.nextInt(9); count > 0; count--) {
                Segment segment = steady(1 + random.nextInt(30), random.nextInt(2), 0);
                segments.add(segment);
                for (int second = 0; second < segment.seconds(); second++) {
                    busy.add(!segment.isRest());
                }
            }
            int most = 0;
            for (int start = 0; start < busy.size(); start++) {
                int sum = 0;
                for (int second = 0; second < 60; second++) {
                    sum += busy.get((start + second) % busy.size()) ? 1 : 0;
                }
                most = Math.max(most, sum);
            }
            assertThat(Cycle.of(segments).window(60).dutyCycle()).isCloseTo(most / 60.0, within(1e-8));
        }
    }

    @Test
    void thePeakOfAnyMixAgreesWithASearchOfAllSamples() {
        Random random = new Random(5);
        List<Segment> samples = new ArrayList<>();
        for (int index = 0; index < 20_000; index++) {
            double noise = index % 2 * random.nextGaussian();
            samples.add(new Segment(1, 1, 1, 300 * Math.cos(index), 10 + 40 * Math.sin(index + 1) + noise, 0, 0));
        }
        SpeedBand all = Cycle.sampled(samples).allSpeeds();
        for (double weight : new double[] {0, 0.001, 0.1, 1, 1000}) {
            SpeedBand.Moment worst = all.worst(1, weight);
            double expected = samples.stream()
                    .mapToDouble(each -> Math.abs(each.torque() + weight * each.acceleration()))
                    .max()
                    .orElseThrow();
            assertThat(worst.torque() + weight * worst.acceleration()).isCloseTo(expected, within(1e-6));
        }
    }

    @Test
    void aThinnedPlotKeepsItsPeaksAndEnds() {
        List<Segment> samples = new ArrayList<>();
        for (int index = 0; index < 10_000; index++) {
            samples.add(steady(0.5, index == 777 ? -90 : 10, index == 4321 ? 55 : Math.sin(index)));
        }
        List<PlotPoint> plot = Cycle.sampled(samples).plot(200);
        assertThat(plot).hasSizeLessThanOrEqualTo(200).contains(new PlotPoint(4321 * 0.5, 10, 55));
        assertThat(plot).extracting(PlotPoint::speed).contains(-90.0);
        assertThat(plot).extracting(PlotPoint::time).isSorted().startsWith(0.0).endsWith(5000.0);
        assertThat(Cycle.of(List.of(Segment.ramp(2, 0, 10, 5, 0, 0), steady(1, 10, 3)))
                        .plot(200))
                .containsExactly(
                        new PlotPoint(0, 0, 5),
                        new PlotPoint(2, 10, 5),
                        new PlotPoint(2, 10, 3),
                        new PlotPoint(3, 10, 3));
    }

    private static void assertRhythm(Mode mode, double changes, Segment... segments) {
        Rhythm rhythm = Cycle.of(List.of(segments)).rhythm();
        assertThat(rhythm.mode()).isEqualTo(mode);
        assertThat(rhythm.loadChangesPerHour()).isEqualTo(changes);
    }

    private static Segment steady(double seconds, double speed, double torque) {
        return Segment.ramp(seconds, speed, speed, torque, 0, 0);
    }
}

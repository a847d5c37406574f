package gearfit.sizing.cycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever its shares of two loads, a drive meets the stretch that is hardest for it. */
class MixedLoadsTest {
    /** Each pair is the hardest for some shares. The second load is a thousand times the first in size. */
    private static final double[][] LOADS = {{10, 0}, {9.9, 3000}, {8, 8000}, {3, 9900}, {0, 10_000}};

    @ParameterizedTest
    @CsvSource({"1, 0, 10", "1, 0.0002, 10.5", "1, 0.001, 16", "0, 0.001, 10"})
    void theHardestStretchIsAmongThoseKept(double first, double second, double hardest) {
        assertThat(largest(load -> new Segment(700, 50, 50, load[1], load[0], 0, 0), heat -> heat.rms(first, second)))
                .isCloseTo(hardest, within(1e-6));
        assertThat(largest(
                        load -> new Segment(700, 50, 50, 0, 0, load[1], load[0]),
                        heat -> heat.cubicMeanForce(first, second)))
                .isCloseTo(hardest, within(1e-6));
    }

    private static double largest(Function<double[], Segment> loaded, ToDoubleFunction<Heat> demand) {
        Segment calm = new Segment(700, 50, 50, 0, 0, 0, 0);
        List<Segment> segments = Stream.of(LOADS)
                .flatMap(load -> Stream.of(calm, loaded.apply(load)))
                .toList();
        return HotStretches.of(Cycle.of(segments), 600).stream()
                .mapToDouble(demand)
                .max()
                .orElseThrow();
    }
}

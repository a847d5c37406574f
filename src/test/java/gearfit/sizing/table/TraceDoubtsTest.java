package gearfit.sizing.table;

import static org.assertj.core.api.Assertions.assertThat;

import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each doubt about a trace, on both sides of its threshold. */
class TraceDoubtsTest {
    @ParameterizedTest
    @CsvSource({"0, 9, false", "0, 11, true", "50, 50, false", "50, -50, true"})
    void theEndsMayDifferByATenthOfThePeakSpeed(double first, double last, boolean doubted) {
        assertThat(topics(signal(first, 60, 100, 60, last)).contains(Topic.PARTIAL_CYCLE))
                .isEqualTo(doubted);
    }

    @ParameterizedTest
    @CsvSource({"9, 0, 0, true", "9, 20, 20, true", "10, 20, 20, false", "10, 20, 24, false", "10, 20, 26, true"})
    void unlikeEndsNeedTenReturnsToTheFirstSpeed(int returns, double first, double low, boolean doubted) {
        DoubleStream.Builder speeds = DoubleStream.builder().add(first).add(60).add(100);
        for (int count = 0; count < returns; count++) {
            DoubleStream.of(100, 100, 60, low, low, low, 60, 100).forEach(speeds);
        }

        assertThat(topics(signal(speeds.build().toArray())).contains(Topic.PARTIAL_CYCLE))
                .isEqualTo(doubted);
    }

    @ParameterizedTest
    @CsvSource({
        // rows, step, added to the last step, change in one step, doubted
        "20, 0.05, 0, 81, true",
        "20, 0.05, 0, 79, false",
        "19, 0.05, 0, 100, false",
        "21, 2, 0.2, 100, true",
        "21, 0.05, 0.1, 100, false"
    })
    void aRampWithinOneOfManyEvenStepsIsNotSeen(int rows, double step, double late, double change, boolean doubted) {
        double[] move = {0, change, 100, 50};
        Signal speed = new Signal();
        for (int row = 0; row < rows; row++) {
            speed.add(row * step + (row == rows - 1 ? late : 0), row < move.length ? move[row] : 0);
        }

        assertThat(topics(speed).contains(Topic.COARSE_SAMPLES)).isEqualTo(doubted);
    }

    @ParameterizedTest
    @CsvSource({
        "-79, 79, true",
        "-81, 81, false",
        "200, 279, true",
        "200, 281, false",
        "980, 990, true",
        "1000, 1010, false"
    })
    void theTorqueMustShowMostOfWhatTheRampsTake(double least, double most, boolean doubted) {
        // 955 rpm/s are 100 rad/s², so 1 kg m² takes 100 Nm. Beside ten times that, it may go unseen.
        assertThat(TraceDoubts.ofWholeTorque(signal(least, most), signal(955, -955), 1)
                        .isPresent())
                .isEqualTo(doubted);
    }

    private static List<Topic> topics(Signal speed) {
        return TraceDoubts.ofSpeed(speed).stream().map(Remark::topic).toList();
    }

    private static Signal signal(double... values) {
        Signal signal = new Signal();
        for (int index = 0; index < values.length; index++) {
            signal.add(0.05 * index, values[index]);
        }
        return signal;
    }
}

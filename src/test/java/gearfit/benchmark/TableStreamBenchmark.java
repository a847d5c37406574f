package gearfit.benchmark;

import gearfit.input.grid.Grid;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Streams rows of four numbers in a small heap. Three decimals are the slow case, since 1,500 needs a second pass. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3)
@Measurement(iterations = 5)
@Fork(value = 1, jvmArgs = "-Xmx32m")
public class TableStreamBenchmark {
    @Param({"100000", "1000000"})
    public int rows;

    private Path file;

    @Setup
    public void write() throws IOException {
        file = Files.createTempFile("gearfit-trace", ".csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int i = 0; i < rows; i++) {
                double wave = Math.sin(i * 0.01);
                out.write(String.format(
                        Locale.GERMANY, "%.3f;%.3f;%.3f;%.3f\r\n", i * 0.001, 180 * wave, 67 * wave, 1700 * wave));
            }
        }
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public double stream() {
        double[] sum = {0};
        Grid.open(file).forEach(row -> sum[0] += row.number(0) + row.number(1) + row.number(2) + row.number(3));
        return sum[0];
    }
}

package gearfit.benchmark;

import gearfit.base.Decimals;
import gearfit.catalogue.Catalogue;
import gearfit.selection.Criteria;
import gearfit.selection.Selection;
import gearfit.sizing.Sizer;
import gearfit.sizing.duty.Duties;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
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

/** From a noisy trace on disk to the ranked candidates, in a new JVM each time. A million samples have 3 s. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(value = 3, jvmArgs = "-Xmx512m")
public class SelectTraceBenchmark {
    @Param({"100000", "1000000"})
    public int samples;

    private Path file;

    @Setup
    public void write() throws IOException {
        file = Files.createTempFile("gearfit-trace", ".csv");
        Random noise = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("time_ms,speed_rpm,torque_Nm\n");
            for (int i = 0; i < samples; i++) {
                double phase = i * 0.002;
                String speed = Decimals.fixed(180 * Math.sin(phase) + noise.nextGaussian(), 2);
                String torque = Decimals.fixed(45 * Math.cos(phase) + noise.nextGaussian(), 2);
                out.write(i + "," + speed + "," + torque + "\n");
            }
        }
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Selection trace() {
        return Selection.of(Sizer.of(Catalogue.builtIn(), Duties.read(file)), Criteria.any());
    }
}

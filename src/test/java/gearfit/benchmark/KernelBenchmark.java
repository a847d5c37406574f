package gearfit.benchmark;

import gearfit.export.ExportOptions;
import gearfit.export.ModelFormat;
import gearfit.solid.SampleSolids;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Builds a drive of fifteen layers and thirty holes, and writes it. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
public class KernelBenchmark {
    @Param({"step", "stl"})
    public String format = "step";

    @Benchmark
    public void buildAndWrite() throws IOException {
        ModelFormat.named(format)
                .content(SampleSolids.drive(), ExportOptions.DEFAULT)
                .writeTo(OutputStream.nullOutputStream());
    }
}

package gearfit.benchmark;

import gearfit.Gearfit;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.export.ExportOptions;
import gearfit.export.ModelFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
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

/** From a type code to the bytes of its STEP file. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class ModelBenchmark {
    private final Gearfit gearfit = Gearfit.open();

    @Param({"P431SPSS0100 EZ402U", "PHA1032F0600 EZ805U", "PHQ1241_K914 EZ805U"})
    public String code;

    @Benchmark
    public int solidAndStep() throws IOException {
        Drive drive = gearfit.drive(code, DriveOptions.standard().withBrake(true));
        ByteArrayOutputStream step = new ByteArrayOutputStream();
        ModelFormat.STEP
                .content(gearfit.model(drive).part(), ExportOptions.DEFAULT)
                .writeTo(step);
        return step.size();
    }
}

package gearfit.benchmark;

import gearfit.catalogue.Catalogue;
import gearfit.selection.Criteria;
import gearfit.selection.Selection;
import gearfit.sizing.Sizer;
import gearfit.sizing.duty.Duties;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** From a duty file of segments to the ranked candidates among all rating rows. The target is 20 ms. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class SelectBenchmark {
    private final Catalogue catalogue = Catalogue.builtIn();

    @Benchmark
    public Selection segments() {
        return Selection.of(
                Sizer.of(catalogue, Duties.read(Path.of("examples/duties/gantry-axis.json"))), Criteria.any());
    }
}

package gearfit.benchmark;

import gearfit.catalogue.Catalogue;
import gearfit.drawing.Drawing;
import gearfit.drawing.DrawingFormat;
import gearfit.drawing.DrawingOptions;
import gearfit.shape.DriveModel;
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

/** Builds the solids of a drive with 28 holes, draws it, and writes the sheet. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
public class DrawingBenchmark {
    private final Catalogue catalogue = Catalogue.builtIn();

    @Param({"DXF", "SVG", "PDF"})
    public DrawingFormat format = DrawingFormat.DXF;

    @Benchmark
    public void drawAndWrite() throws IOException {
        DriveModel model = DriveModel.of(catalogue.drive("PHQ1141 K813 EZ805U"));
        format.content(Drawing.of(model, DrawingOptions.DEFAULT)).writeTo(OutputStream.nullOutputStream());
    }
}

package gearfit.benchmark;

import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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

/** An offer of 20 different drives from all series, each with a duty, as a whole process with the launcher's flags. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 5)
@Fork(1)
public class OfferBenchmark {
    private static final int POSITIONS = 20;

    @Param({"pdf", "zip"})
    public String ending;

    private Path list;
    private Path offer;

    @Setup
    public void writeList() throws IOException {
        List<Drive> pairings = Catalogue.builtIn().pairings();
        List<String> codes = IntStream.range(0, POSITIONS)
                .mapToObj(i -> pairings.get(i * pairings.size() / POSITIONS))
                .map(pairing -> pairing.ratingsOfPairing().stream()
                        .map(rating -> rating.drive(DriveOptions.standard()))
                        .findFirst()
                        .orElse(pairing))
                .map(Drive::code)
                .toList();
        list = Files.write(Files.createTempFile("gearfit-list", ".txt"), codes);
        offer = Files.createTempFile("gearfit-offer", "." + ending);
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(list);
        Files.delete(offer);
    }

    @Benchmark
    public long coldProcess() throws IOException, InterruptedException {
        int exit = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "offer",
                        list.toString(),
                        "--duty=examples/duties/gantry-axis.json",
                        "--output=" + offer)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        if (exit != 0) {
            throw new IllegalStateException("The offer failed with exit code " + exit + ".");
        }
        return Files.size(offer);
    }
}

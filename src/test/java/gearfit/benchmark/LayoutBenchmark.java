package gearfit.benchmark;

import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.layout.Layout;
import gearfit.layout.LayoutReport;
import gearfit.layout.LengthUnit;
import gearfit.layout.MachineFile;
import gearfit.layout.PlacedDrive;
import gearfit.layout.Placement;
import gearfit.layout.SpaceSelection;
import gearfit.mesh.Soup;
import gearfit.selection.Criteria;
import gearfit.sizing.Sizer;
import gearfit.sizing.duty.Duties;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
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

/**
 * Ten drives in a turned machine of a million triangles, from the file to the answer, in a fresh JVM with the
 * launcher's flags and a 512 MB heap. Each drive sits in a finely meshed pocket; two collide, so that their alternatives are tried too.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(
        value = 3,
        jvmArgs = {"-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"})
public class LayoutBenchmark {
    private static final int DRIVES = 10;
    private static final int WALLS = 5;
    private static final List<String> CODES =
            List.of("P431 EZ402U", "P331 EZ302U", "PHA422 EZ401U", "P422 LM402U", "PHA521 EZ501U");

    @Param({"100000", "1000000"})
    public int triangles;

    private Path folder;

    /** Writes the machine and its layout into a folder, for timing whole processes. */
    public static void main(String[] args) throws IOException {
        write(Path.of(args[0]), Integer.parseInt(args[1]));
    }

    @Setup
    public void write() throws IOException {
        folder = Files.createTempDirectory("gearfit-layout");
        write(folder, triangles);
    }

    @TearDown
    public void delete() throws IOException {
        for (String name : List.of("machine.stl", "layout.json", "")) {
            Files.delete(folder.resolve(name));
        }
    }

    @Benchmark
    public LayoutReport check() {
        Catalogue catalogue = Catalogue.builtIn();
        return Layout.read(folder.resolve("layout.json"), catalogue).check(catalogue);
    }

    /** Every one of the 250 rating rows that carry the duty is tried. */
    @Benchmark
    public SpaceSelection selectAllBySpace() {
        Catalogue catalogue = Catalogue.builtIn();
        Sizer sizer = Sizer.of(catalogue, Duties.read(Path.of("examples", "duties", "gantry-axis.json")));
        Layout layout = Layout.read(folder.resolve("layout.json"), catalogue);
        return SpaceSelection.of(layout, "drive 3", sizer, Criteria.any(), Integer.MAX_VALUE);
    }

    private static void write(Path folder, int triangles) throws IOException {
        AffineTransformMatrix3D pose = Soup.anyPose(new Random(8), 2000);
        Catalogue catalogue = Catalogue.builtIn();
        Layout layout =
                Layout.empty().withClearance(5).plus(MachineFile.of(folder.resolve("machine.stl"), LengthUnit.MM));
        int cells = (int) Math.ceil(Math.sqrt(triangles / (2.0 * DRIVES * WALLS)));
        try (OutputStream out = Files.newOutputStream(folder.resolve("machine.stl"))) {
            // The count stays zero, as some streaming exporters leave it.
            out.write(new byte[84]);
            for (int i = 0; i < DRIVES; i++) {
                Drive drive = catalogue.drive(CODES.get(i % CODES.size()));
                AffineTransformMatrix3D place = pose.multiply(AffineTransformMatrix3D.createTranslation(500 * i, 0, 0));
                byte[] stl = pocket(drive, i % 5 == 0 ? 85 : 108, cells)
                        .transformed(place)
                        .binaryStl("");
                out.write(stl, 84, stl.length - 84);
                Placement placement = new Placement(
                        place.apply(Vector3D.ZERO),
                        place.applyVector(Vector3D.Unit.PLUS_Z),
                        place.applyVector(Vector3D.Unit.PLUS_Y));
                layout = layout.plus(
                        PlacedDrive.of("drive " + (i + 1), drive, placement).withCableSpace(4));
            }
        }
        layout.save(folder.resolve("layout.json"));
    }

    /** A plate with the drive's bore, and four walls and a floor that face the drive. */
    private static Soup pocket(Drive drive, double roof, int cells) {
        Vector3D corner = Vector3D.of(-130, -130, -420);
        Vector3D x = Vector3D.of(260, 0, 0);
        Vector3D y = Vector3D.of(0, 130 + roof, 0);
        Vector3D z = Vector3D.of(0, 0, 420);
        return Soup.of(
                Soup.plate(480, 12, drive.value("b1"), 64),
                slab(corner, x, y, cells),
                slab(corner, y, z, cells),
                slab(corner, z, x, cells),
                slab(corner.add(x), z, y, cells),
                slab(corner.add(y), x, z, cells));
    }

    /** A wall 5 thick whose front is a grid. */
    private static Soup slab(Vector3D corner, Vector3D along, Vector3D across, int cells) {
        List<Soup> faces =
                new ArrayList<>(List.of(Soup.box(0, 0, -5, cells, cells, 0).without(i -> i / 2 == 1)));
        for (int i = 0; i < cells; i++) {
            for (int j = 0; j < cells; j++) {
                faces.add(Soup.face(
                        Vector3D.of(i, j, 0),
                        Vector3D.of(i + 1, j, 0),
                        Vector3D.of(i + 1, j + 1, 0),
                        Vector3D.of(i, j + 1, 0)));
            }
        }
        return Soup.of(faces.toArray(Soup[]::new))
                .transformed(AffineTransformMatrix3D.fromColumnVectors(
                        along.multiply(1.0 / cells),
                        across.multiply(1.0 / cells),
                        along.cross(across).normalize(),
                        corner));
    }
}

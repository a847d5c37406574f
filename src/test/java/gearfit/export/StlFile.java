package gearfit.export;

import static org.assertj.core.api.Assertions.assertThat;

import gearfit.solid.Mesh;
import gearfit.testing.ForeignTool;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Looks at an STL file as it was written. */
public final class StlFile {
    private static final List<String> REPAIRS = List.of(
            "Total disconnected facets",
            "Degenerate facets",
            "Edges fixed",
            "Facets removed",
            "Facets added",
            "Facets reversed",
            "Backwards edges",
            "Normals fixed");

    private StlFile() {}

    /** The triangles of a binary file, each with vertices of its own. */
    public static Mesh read(Path file) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
            int triangles = bytes.getInt(80);
            assertThat(bytes.limit()).isEqualTo(84 + 50 * triangles);
            double[] coordinates = IntStream.range(0, 9 * triangles)
                    .mapToDouble(i -> bytes.getFloat(84 + 50 * (i / 9) + 12 + 4 * (i % 9)))
                    .toArray();
            return Mesh.of(coordinates, IntStream.range(0, 3 * triangles).toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Demands that admesh finds nothing to repair, and returns its report. */
    public static String assertAdmeshRepairsNothing(Path file) {
        String report = ForeignTool.named("admesh").run(file);
        REPAIRS.forEach(repair ->
                assertThat(figure(report, repair)).as("%s in %s", repair, file).isZero());
        return report;
    }

    /** A number of admesh's report, such as "Volume" or "Number of parts". */
    public static double figure(String report, String label) {
        Matcher figure = Pattern.compile(label + " *[:=] *(-?[\\d.]+)").matcher(report);
        assertThat(figure.find()).as("%s in%n%s", label, report).isTrue();
        return Double.parseDouble(figure.group(1));
    }
}

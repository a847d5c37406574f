package gearfit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import gearfit.base.Decimals;
import gearfit.base.OutputFile;
import gearfit.cli.Run;
import gearfit.export.StlFile;
import gearfit.solid.Mesh;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps output-samples current. With {@code -Dsamples=write} it writes them, and the README's picture of them. */
class OutputSamplesTest {
    private static final Path SAMPLES = Path.of("output-samples");
    private static final int GL_FLOAT = 5126;
    private static final String DATE = "SOURCE_DATE_EPOCH";
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+\\.\\d*(E[-+]?\\d+)?");
    private static final List<String> ONE_OF_EACH_SERIES = List.of(
            "P421SPR0040 LM403U",
            "PE412SGR0120 LM403U",
            "P431SGSS0100 EZ402U",
            "PHA522F0250 EZ401U",
            "PHQ731SFSS0055 K202VF0115 EZ401U");

    @BeforeEach
    void fixTheDate() {
        System.setProperty(DATE, "1797724800");
    }

    @AfterEach
    void freeTheDate() {
        System.clearProperty(DATE);
    }

    @Test
    void areWhatTheProgramWritesToday(@TempDir Path fresh) throws IOException {
        if ("write".equals(System.getProperty("samples"))) {
            write(Files.createDirectories(SAMPLES));
            Gallery.write(ONE_OF_EACH_SERIES, Path.of("docs/images/series.png"));
        }

        write(fresh);

        assertThat(names(SAMPLES)).isEqualTo(names(fresh));
        for (String name : names(fresh)) {
            assertThat(essence(SAMPLES.resolve(name)).equals(essence(fresh.resolve(name))))
                    .as("%s is current; renew it with: mvn test -Dtest=OutputSamplesTest -Dsamples=write", name)
                    .isTrue();
        }
    }

    private static void write(Path folder) {
        for (String code : ONE_OF_EACH_SERIES) {
            run(folder, code.replace(' ', '_'), "step stl", "model", code);
        }
        String code = "P431SGSS0100 EZ402U";
        String stem = code.replace(' ', '_');
        run(folder, stem, "obj glb 3mf", "model", code);
        run(folder, stem, "dxf svg pdf", "drawing", code);
        run(folder, stem + "_mounting", "dxf", "drawing", code, "--mounting");
        run(folder, "layout", "step", "layout", "examples/machine/layout.json");
        run(folder, "offer", "zip", "offer", "examples/parts-list.csv", "--project", "Sample project");
        String duty = "examples/duties/gantry-axis.json";
        run(folder, "offer-en", "pdf", "offer", "P422_0160 LM402U", "--duty", duty, "--project", "Gantry");
        run(folder, "offer-de", "pdf", "offer", "P422_0160 LM402U", "--duty", duty, "--lang", "de");
        String comparison = Run.gearfit("compare", "P421_0100 LM403U", code).out();
        OutputFile.write(folder.resolve("compare.txt"), out -> out.write(comparison.getBytes(StandardCharsets.UTF_8)));
    }

    private static void run(Path folder, String stem, String endings, String... command) {
        List<Object> arguments = new ArrayList<>(List.of(command));
        for (String ending : endings.split(" ", -1)) {
            arguments.addAll(List.of("-o", folder.resolve(stem + "." + ending)));
        }
        Run run = Run.gearfit(arguments.toArray());
        assertThat(run.exit()).as(run.err()).isLessThan(2);
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    /** A file's content without what differs between machines: the last digits of sines, and compressed bytes. */
    private static String essence(Path file) throws IOException {
        return switch (OutputFile.ending(file)) {
            case "stl" -> {
                Mesh mesh = StlFile.read(file);
                yield rounded(mesh.triangleCount() + " " + Math.round(mesh.volume()) + " " + mesh.bounds());
            }
            case "glb" -> essenceOfGlb(ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN));
            case "pdf" -> {
                try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
                    yield new PDFTextStripper().getText(pdf);
                }
            }
            case "zip", "3mf", "xlsx" -> essenceOfEntries(file);
            default -> rounded(Files.readString(file).replace("\r\n", "\n"));
        };
    }

    /** The scene, and every number of its buffer: coordinates and normals rounded, indices as they are. */
    private static String essenceOfGlb(ByteBuffer glb) throws IOException {
        int jsonLength = glb.getInt(12);
        JsonNode scene = new ObjectMapper().readTree(glb.array(), 20, jsonLength);
        StringBuilder essence = new StringBuilder(rounded(scene.toString()));
        for (JsonNode accessor : scene.get("accessors")) {
            JsonNode view =
                    scene.get("bufferViews").get(accessor.get("bufferView").asInt());
            int start = 28 + jsonLength + view.path("byteOffset").asInt();
            boolean floats = accessor.get("componentType").asInt() == GL_FLOAT;
            for (int at = start; at + 4 <= start + view.get("byteLength").asInt(); at += 4) {
                essence.append(' ').append(floats ? Math.round(glb.getFloat(at) * 1e5) : glb.getInt(at));
            }
        }
        return essence.toString();
    }

    private static String essenceOfEntries(Path archive) throws IOException {
        StringBuilder essence = new StringBuilder();
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                Path copy = Files.createTempFile("entry", "." + OutputFile.ending(Path.of(entry.getName())));
                Files.write(copy, zip.getInputStream(entry).readAllBytes());
                essence.append(entry.getName()).append(essence(copy));
                Files.delete(copy);
            }
        }
        return essence.toString();
    }

    private static String rounded(String text) {
        return DECIMAL.matcher(text).replaceAll(number -> Decimals.plain(Double.parseDouble(number.group())));
    }
}

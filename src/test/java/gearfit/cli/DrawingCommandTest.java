package gearfit.cli;

import static gearfit.cli.Run.gearfit;
import static org.assertj.core.api.Assertions.assertThat;

import gearfit.testing.ForeignTool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawingCommandTest {
    @TempDir
    Path folder;

    @Test
    void writesEveryFileNamedAndWarns() throws IOException {
        Path dxf = folder.resolve("a.dxf");
        Path svg = folder.resolve("a.SVG");
        Path pdf = folder.resolve("a.pdf");

        Run run = gearfit("drawing", "PHA521", "EZ501U", "--paper", "A3", "-o", dxf, "-o", svg, "-o", pdf);

        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("scale 1:2 on A3", "Wrote " + dxf, "Wrote " + svg, "Wrote " + pdf);
        assertThat(run.err()).contains("warning:", "before drilling");
        assertThat(Files.readString(dxf)).contains("DIMENSION").endsWith("EOF\n");
        assertThat(Files.readString(svg)).contains("width=\"420mm\"", ">Ø110 h7<");
        assertThat(ForeignTool.named("pdftotext").run(pdf, "-")).contains("PHA521F EZ501U", "Ø110 h7", "□115");
    }

    @Test
    void optionsReachTheSheet() throws IOException {
        assertThat(svg("--brake", "--shaft", "P", "--lang", "de", "--title", "Hub & Dreh <1>"))
                .contains("Mit Bremse", "Passfeder", ">171,5<", "Hub &amp; Dreh &lt;1&gt;");
        assertThat(svg("--mounting")).contains("Ø70 H7", "4× Ø6.6").doesNotContain("Ø22");
        assertThat(svg("--mounting", "--tapped")).contains("4× M6");
        assertThat(undated(svg("--third-angle")))
                .isEqualTo(undated(svg("--projection", "third")))
                .isNotEqualTo(undated(svg("--projection", "first")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --paper a5                       | Use a4 or a3
            --projection second              | Use first or third
            --projection first --third-angle | contradicts
            --lang fr                        | Use en or de
            --tapped                         | Add --mounting
            -o drawing.step                  | .dxf, .svg or .pdf
            """)
    void badInputNamesTheCureAndWritesNothing(String options, String cure) {
        Run run = run(options.split(" "));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cure).doesNotContain("Exception");
        assertThat(folder).isEmptyDirectory();
    }

    private Run run(String... options) {
        List<Object> arguments = new ArrayList<>(List.of("drawing", "P431 EZ402U", "-o", folder.resolve("a.svg")));
        arguments.addAll(List.of(options));
        return gearfit(arguments.toArray());
    }

    private String svg(String... options) throws IOException {
        assertThat(run(options).exit()).isZero();
        return Files.readString(folder.resolve("a.svg"));
    }

    /** Midnight may fall between two runs. */
    private static String undated(String svg) {
        return svg.replaceAll("\\d{4}-\\d\\d-\\d\\d|base64,.*", "");
    }
}

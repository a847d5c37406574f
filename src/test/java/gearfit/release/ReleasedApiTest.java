package gearfit.release;

import static org.assertj.core.api.Assertions.assertThat;

import gearfit.Gearfit;
import gearfit.base.BadInputException;
import gearfit.base.EnvironmentException;
import gearfit.base.OutputFile;
import gearfit.drawing.Drawing;
import gearfit.drawing.DrawingFormat;
import gearfit.export.ModelFormat;
import gearfit.layout.SpaceSelection;
import gearfit.sheet.PdfWriter;
import gearfit.solid.Profile;
import gearfit.solid.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every signature of a release must stay. */
class ReleasedApiTest {
    /** The front door, the exceptions, and what the Java examples of the manual start from. */
    private static final List<Class<?>> ROOTS = List.of(
            Gearfit.class,
            BadInputException.class,
            EnvironmentException.class,
            Drawing.class,
            DrawingFormat.class,
            ModelFormat.class,
            OutputFile.class,
            PdfWriter.class,
            Profile.class,
            SpaceSelection.class,
            Stack.class);

    @Test
    void noSignatureIsGone() {
        Recorded.assertStillOffered("api.txt", new ApiSurface(ROOTS).signatures());
    }

    @Test
    void theManualListsEveryTypeThatCanBeReached() throws IOException {
        Pattern row = Pattern.compile("\\| `(gearfit[.a-z]*)` \\| (.*) \\|");
        List<String> listed = Files.readAllLines(Path.of("docs/java-api.md")).stream()
                .map(row::matcher)
                .filter(Matcher::matches)
                .flatMap(found -> Stream.of(found.group(2).split(", ")).map(type -> found.group(1) + "." + type))
                .toList();

        assertThat(new ApiSurface(ROOTS).types())
                .as("A type that can be reached is API for good. Hide it, or list it in docs/java-api.md")
                .containsExactlyInAnyOrderElementsOf(listed);
    }
}

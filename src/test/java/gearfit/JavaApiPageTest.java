package gearfit;

import static org.assertj.core.api.Assertions.assertThat;

import eu.mihosoft.jcsg.CSG;
import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.compare.Answer;
import gearfit.compare.Comparison;
import gearfit.drawing.DrawingOptions;
import gearfit.layout.LayoutReport;
import gearfit.offer.OfferOptions;
import gearfit.parts.PartsList;
import gearfit.selection.Criteria;
import gearfit.selection.Selection;
import gearfit.sizing.Sizing;
import gearfit.sizing.Status;
import gearfit.sizing.duty.Duty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of docs/java-api.md. */
class JavaApiPageTest {
    @TempDir
    Path folder;

    @Test
    void modelAndDrawing() {
        Gearfit gearfit = Gearfit.open();
        Drive drive =
                gearfit.drive("P431SGSS0100 EZ402U", DriveOptions.standard().withBrake(true));
        gearfit.write(drive, folder.resolve("drive.step"), folder.resolve("drive.stl"));
        gearfit.draw(drive, DrawingOptions.DEFAULT, folder.resolve("drive.pdf"));
        Dimension pilot = drive.dimension("b1").orElseThrow();
        CSG solid = gearfit.toCsg(drive);

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("drive.step", "drive.stl", "drive.pdf");
        assertThat(pilot.text()).isEqualTo("Ø70 h6");
        assertThat(solid.getBounds().getBounds().getZ()).isEqualTo(56 + 80.5 + 171.5);
    }

    @Test
    void sizing() {
        Gearfit gearfit = Gearfit.open();
        Duty duty = gearfit.duty(Path.of("examples/duties/gantry-axis.json"));
        Sizing sizing = gearfit.check(gearfit.drive("PE412_0160 LM402U"), duty);
        Selection selection = gearfit.select(duty, Criteria.any());

        assertThat(sizing.verdict()).isEqualTo(Status.FAIL);
        assertThat(selection.candidates()).hasSize(250);
    }

    @Test
    void listsAndLayouts() {
        Gearfit gearfit = Gearfit.open();
        PartsList list = gearfit.partsList(Path.of("examples/parts-list.csv"), DriveOptions.standard());
        gearfit.batch(list.complete(), folder, "step", "dxf");
        gearfit.offer(list, OfferOptions.DEFAULT).write(folder.resolve("offer.pdf"));
        Comparison successor = gearfit.compare(gearfit.drive("P421 LM403U"), gearfit.drive("P431 EZ402U"));
        LayoutReport report = gearfit.check(gearfit.layout(Path.of("examples/machine/layout.json")));

        assertThat(folder.toFile().list()).hasSize(9).contains("Lift axis.step", "Turner.dxf", "offer.pdf");
        assertThat(successor.boltsIn()).isEqualTo(Answer.YES);
        assertThat(report.drives()).hasSize(2);
    }

    @Test
    void pageShowsTheseVeryExamples() throws IOException {
        String tests = Files.readString(Path.of("src/test/java/gearfit/JavaApiPageTest.java"));

        assertThat(Pattern.compile("(?s)(?<=```java).*?(?=```)")
                        .matcher(Files.readString(Path.of("docs/java-api.md")))
                        .results()
                        .map(MatchResult::group))
                .hasSize(3)
                .allSatisfy(example -> assertThat(tests).containsIgnoringWhitespaces(example));
    }
}

package gearfit.viewer;

import static gearfit.viewer.OpenWindow.await;
import static gearfit.viewer.OpenWindow.fx;
import static gearfit.viewer.OpenWindow.onFx;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearfit.base.Language;
import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;
import gearfit.cli.Run;
import gearfit.testing.ForeignTool;
import gearfit.viewer.kit.Preferences;
import gearfit.viewer.scene.ScenePiece;
import gearfit.viewer.scene.StandardView;
import gearfit.viewer.scene.Viewport;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Application;
import javafx.scene.control.TableView;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class ViewerDriveTest extends WindowTestBase {
    private static final String CODE = "P431SGSS0100 EZ402U";

    @Test
    void aPastedCodeShowsItsDriveWhichGrowsByTheBrake() {
        assertThat(fx(window.stage()::getTitle)).isEqualTo("gearfit");
        window.click("#code");
        onFx(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "p431sgss0100  ez402u")));
        window.robot().push(KeyCode.CONTROL, KeyCode.A).push(KeyCode.CONTROL, KeyCode.V);
        awaitShown(CODE);
        // The catalogue: i2 56, mp 80.5, qp0 123 and qp1 171.5.
        assertThat(shownLength()).isCloseTo(56 + 80.5 + 123, within(1e-6));
        double drawn = lengthInThePicture();
        assertThat(drawn).as("the length in the picture").isCloseTo(259.5, within(3.0));

        window.click("#brake");
        awaitShown(CODE + " brake");

        assertThat(shownLength()).isCloseTo(56 + 80.5 + 171.5, within(1e-6));
        assertThat(lengthInThePicture() - drawn).isCloseTo(171.5 - 123, within(3.0));
        assertThat(window.text("#drive-size")).isEqualTo("98 × 140 × 308 mm");
    }

    @Test
    void wrongCodesAreExplainedAndAssumptionsAreInSight() {
        window.type("#code", "P231 EZ701U");
        window.awaitText("#code-problem", "P231 takes EZ2 and EZ3 motors");
        window.type("#code", "pha522 0250");
        window.click("PHA522F0250 EZ401U");
        awaitShown("PHA522F0250 EZ401U");
        window.awaitText("#drive-warnings", "hole count");

        TableView<?> table = (TableView<?>) window.node("#dimensions");
        onFx(() -> table.getSelectionModel()
                .select(table.getItems().stream()
                        .map(row -> ((Dimension) row).symbol())
                        .toList()
                        .indexOf("e1_holes")));
        assertThat(fx(window.node("(8)")::getStyleClass)).contains("assumed");
        window.awaitText("#dimension-detail", "assumed");

        window.pick("#series", 4);
        window.awaitText("#drive-title", "PHQ");
        window.node("#side");
    }

    @Test
    void sectionEnvelopeAndComparisonChangeWhatIsShown() {
        window.type("#code", CODE);
        awaitShown(CODE);
        window.click("#section");
        await("half a drive", () -> bounds().getMax().getX() < 0.1);
        window.click("#envelope");
        window.type("#clearance", "2,5");
        await("the envelope", () -> bounds().getMax().getX() == 49 + 2.5);
        window.type("#compared", "P431 EZ404U");
        await(
                "a second drive",
                () -> viewport().pieces().getValue().stream().anyMatch(piece -> piece.look() == ScenePiece.Look.GHOST));
        window.awaitText("#comparison", "violet");
    }

    @Test
    void exportsModelsDrawingsOffersAndPictures() throws IOException {
        window.type("#code", CODE);
        awaitShown(CODE);
        Path expected = folder.resolve("command.step");
        Run.gearfit("model", CODE, "-o", expected);

        window.answer(folder.resolve("drive.step"));
        window.click("#export");
        window.click("3D model");
        window.click("STEP…");
        window.awaitText("#status", "Wrote");

        assertThat(folder.resolve("drive.step"))
                .hasSameBinaryContentAs(expected)
                .content()
                .startsWith("ISO-10303-21;");
        written("export-envelope-glb", "space");
        assertThat(folder.resolve("space.glb"))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("glTF")
                .contains("envelope");
        assertThat(written("export-drawing-svg", "sheet.svg")).content().contains("<svg", "259.5");
        assertThat(ImageIO.read(written("export-screenshot", "view.png").toFile())
                        .getWidth())
                .isEqualTo(fx(() -> (int) viewport().getWidth()));

        window.answer(folder.resolve("offer.pdf"));
        window.menu("export-offer");
        window.type("#offer-customer", "Acme");
        window.click("Write…");
        window.awaitText("#status", "offer.pdf");
        await("the offer", () -> Files.exists(folder.resolve("offer.pdf")));
        assertThat(ForeignTool.named("pdftotext").run(folder.resolve("offer.pdf"), "-"))
                .contains("Acme", CODE);

        window.answer(folder.resolve("missing/drive.stl"));
        window.menu("export-model-stl");
        window.awaitText("#problems", "its folder does not exist");
    }

    @Test
    void languageAndThemeSwitchAndAreRemembered() {
        window.type("#code", CODE);
        window.menu("language-de");
        window.menu("dark");

        window.awaitText("#drive-size", "259,5 mm");
        assertThat(window.text("#task-sizing")).isEqualTo("Auslegung");
        assertThat(window.text("#code")).isEqualTo(CODE);
        await("the dark theme", () -> Application.getUserAgentStylesheet().contains("dark"));
        Preferences next = new Preferences(folder.resolve("settings"));
        assertThat(next.language().get()).isEqualTo(Language.GERMAN);
        assertThat(next.dark().get()).isTrue();
    }

    private void awaitShown(String label) {
        await(label, () -> window.display().shown().getValue().map(Drive::label).equals(Optional.of(label)));
    }

    private Viewport viewport() {
        return window.display().viewport();
    }

    private Bounds3D bounds() {
        return ScenePiece.bounds(viewport().pieces().getValue()).orElseThrow();
    }

    private double shownLength() {
        return fx(() -> bounds().getDiagonal().getZ());
    }

    /** In millimetres, between the outermost pixels on the axis that differ from the background. */
    private double lengthInThePicture() {
        return fx(() -> {
            window.display().mainDimensions().set(false);
            viewport().lookFrom(StandardView.RIGHT);
            WritableImage picture = viewport().snapshot(null, null);
            int y = (int) viewport().orbit().project(Vector3D.of(0, 8, 0)).getY();
            double background = picture.getPixelReader().getColor(1, y).getBrightness();
            int[] columns = IntStream.range(1, (int) viewport().getWidth() - 1)
                    .filter(x ->
                            Math.abs(picture.getPixelReader().getColor(x, y).getBrightness() - background) > 0.08)
                    .toArray();
            assertThat(columns).isNotEmpty();
            return (columns[columns.length - 1] - columns[0])
                    * viewport().orbit().scale();
        });
    }
}

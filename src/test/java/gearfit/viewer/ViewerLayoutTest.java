package gearfit.viewer;

import static gearfit.viewer.OpenWindow.await;
import static gearfit.viewer.OpenWindow.fx;
import static gearfit.viewer.OpenWindow.onFx;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gearfit.base.OutputFile;
import gearfit.cli.Run;
import gearfit.export.ExportOptions;
import gearfit.export.ModelFormat;
import gearfit.layout.Placement;
import gearfit.solid.Body;
import gearfit.solid.Colour;
import gearfit.solid.Part;
import gearfit.solid.Profile;
import gearfit.solid.Solid;
import gearfit.solid.Stack;
import gearfit.viewer.scene.StandardView;
import gearfit.viewer.scene.Viewport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.image.WritableImage;
import javafx.scene.input.MouseButton;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class ViewerLayoutTest extends WindowTestBase {
    @Test
    void aCollidingLayoutShowsRedUntilTheConnectorIsTurned() throws IOException {
        copy("machine/gantry.obj");
        copy("duties/gantry-axis.json");
        Path layout = copy("machine/layout.json");
        Files.writeString(
                layout, Files.readString(layout).replaceFirst("\\{", "{\"\\$schema\": \"layout.schema.json\","));
        JsonNode before = new ObjectMapper().readTree(layout.toFile());
        window.open(layout);

        window.node("Y axis: collision");
        window.awaitText("#drive-name", "Y axis");
        assertThat(redPixels()).isGreaterThan(500);
        // The motor's side is at x = 70 + 49, and the cabinet begins at x = 160.
        window.node("X axis: 41 mm");
        window.node("Duty: pass");

        window.click("#use-alternative");
        await(
                "a result without collision",
                () -> window.find("collision").isEmpty()
                        && window.find("X axis: 41 mm").isPresent());
        assertThat(redPixels()).isLessThan(100);

        window.type("#origin-x", "abc");
        window.awaitText("#placement-problem", "not a number");
        assertThat(fx(() -> window.find("X axis: 41 mm"))).isEmpty();
        window.type("#origin-x", "570");
        window.click("#save-layout");
        window.awaitText("#status", "Saved");

        JsonNode after = new ObjectMapper().readTree(layout.toFile());
        ((ObjectNode) after.at("/drives/1")).remove("connector");
        assertThat(after).isEqualTo(before);
        assertThat(Run.gearfit("layout", layout).exit()).isZero();
        assertThat(written("export-assembly-step", "gantry.step")).content().contains("X axis", "Y axis");
    }

    @Test
    void aClickBesideABoreSeatsTheDriveInIt() {
        Solid plate = Stack.from(0)
                .to(20, Profile.rectangle(400, 300).minus(Profile.circle(70).at(60, 30)))
                .build();
        Part part = new Part("plate", "", List.of(new Body("plate", Colour.of(0), plate)));
        Path mesh = folder.resolve("plate.stl");
        OutputFile.write(mesh, ModelFormat.STL.content(part, ExportOptions.DEFAULT));
        window.open(mesh);
        window.node("plate.stl");
        window.click("#add-drive");
        Viewport viewport = window.work().layout().viewport();
        await(
                "plate and drive",
                () -> viewport.pieces().getValue().size() > 1
                        && window.find("collision").isPresent());

        onFx(() -> viewport.lookFrom(StandardView.TOP));
        window.pointAt(viewport, () -> viewport.orbit().project(Vector3D.of(110, 40, 20)));
        window.robot().clickOn(MouseButton.PRIMARY);

        window.awaitText("#status", "Ø70");
        Placement placement = fx(
                () -> window.work().layout().layout().getValue().drives().get(0).placement());
        assertThat(placement.origin()).isEqualTo(Vector3D.of(60, 30, 20));
        assertThat(placement.axis()).isEqualTo(Vector3D.of(0, 0, -1));
        assertThat(window.text("#origin-x")).isEqualTo("60");
        window.node("ok");
    }

    @Test
    void aKeepOutBoxIsAddedChangedAndSaved() throws IOException {
        window.click("#task-layout");
        window.click("#add-drive");
        window.click("#add-box");
        window.type("#box-to-x", "0");
        window.awaitText("#box-problem", "must differ");
        assertThat(fx(() -> window.find("Apply").orElseThrow().isDisabled())).isTrue();
        window.type("#box-to-x", "200");
        window.type("#box-from-z", "-300");
        window.click("Apply");
        window.node("collision");

        window.click("#edit-box");
        window.type("#box-from-x", "61,5");
        window.click("Apply");

        // The motor is 98 mm square.
        window.node("ok, 12.5 mm");
        JsonNode saved =
                new ObjectMapper().readTree(written("save", "boxed.json").toFile());
        assertThat(saved.at("/boxes/0/min")).hasToString("[61.5,0,-300]");
    }

    private long redPixels() {
        return fx(() -> {
            WritableImage picture = window.work().layout().viewport().snapshot(null, null);
            int width = (int) picture.getWidth();
            return IntStream.range(0, width * (int) picture.getHeight())
                    .mapToObj(pixel -> picture.getPixelReader().getColor(pixel % width, pixel / width))
                    .filter(colour -> colour.getRed() > 0.4 && colour.getRed() > 2.5 * colour.getGreen())
                    .count();
        });
    }
}

package gearfit.viewer;

import static gearfit.viewer.OpenWindow.await;
import static gearfit.viewer.OpenWindow.fx;
import static gearfit.viewer.OpenWindow.onFx;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gearfit.catalogue.Drive;
import gearfit.cli.Run;
import gearfit.viewer.kit.Preferences;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.chart.LineChart;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

class ViewerSizingTest extends WindowTestBase {
    private static final String COUNT = "#candidate-count";

    @Test
    void sizesADutyAndShowsTheChosenCandidate() throws IOException {
        Path duty = copy("duties/gantry-axis.json");
        window.type("#code", "PE412_0160 LM402U");
        window.open(duty);

        // Worked by hand from the catalogue.
        window.awaitText(COUNT, "250 of 622 drives pass");
        window.awaitText("#verdict", ": fail");
        assertThat(window.text("#reasons")).contains("Tilting moment: 80.6 Nm against 73 Nm");
        LineChart<?, ?> speed = (LineChart<?, ?>) window.node("#speed-plot");
        assertThat(fx(() -> speed.getData().get(0).getData().stream()
                        .map(point -> (Object) point.getYValue())
                        .toList()))
                .contains(180.0, -180.0);
        window.node("Peak limit");

        JsonNode first = Run.gearfit("select", duty, "--json").json().at("/candidates/0");
        String best = first.get("code").asText();
        window.click(best);

        window.awaitText("#verdict", best + ": pass");
        assertThat(fx(window.work().sizing()::chosenWinding))
                .hasValue(first.get("winding_rpm").doubleValue());
        await(
                "its model",
                () -> window.display().shown().getValue().map(Drive::code).equals(Optional.of(best)));
    }

    @Test
    void noResultOutlivesItsInputAndErrorsShowAtTheField() {
        window.click("#task-sizing");
        window.awaitText("#verdict", ": pass");
        TextField torque = (TextField) window.node("#segments-1-torque_Nm");
        ListView<?> candidates = (ListView<?>) window.node("#candidates");

        onFx(() -> {
            torque.setText("2000000");
            assertThat(candidates.getItems()).isEmpty();
            assertThat(window.find("#verdict")).isEmpty();
        });
        window.awaitText(COUNT, "No drive passes");
        window.awaitText("#verdict", ": fail");

        window.type("#segments-1-torque_Nm", "2o");
        window.awaitText("#segments-1-problem", "Torque: '2o' is not a number");
        window.type("#segments-1-torque_Nm", "20,5");
        window.awaitText("#verdict", ": pass");
        window.type("#hours_per_day", "25");
        window.awaitText("#hours_per_day-problem", "24");
        assertThat(fx(() -> candidates.getItems().size())).isZero();
        assertThat(window.text("#verdict")).isEmpty();
    }

    @Test
    void aMechanismTypedInIsSavedForTheCommandLine() throws IOException {
        window.click("#task-sizing");
        window.click("#source-mechanism");
        window.awaitText("#mechanism-mass_kg-problem", "Enter a value");
        window.type("#mechanism-mass_kg", "250");
        window.type("#mechanism-pinion_diameter_mm", "63,66");
        window.type("#moves-0-distance_mm", "2000");
        window.type("#moves-0-time_s", "2");
        window.awaitText(COUNT, "drives pass");

        Path saved = written("save", "axis.json");

        JsonNode file = new ObjectMapper().readTree(saved.toFile());
        assertThat(file.at("/mechanism/pinion_diameter_mm").doubleValue()).isEqualTo(63.66);
        assertThat(file.fieldNames()).toIterable().containsExactly("format", "mechanism", "moves");
        int passing = Run.gearfit("select", saved, "--all", "--json")
                .json()
                .get("candidates")
                .size();
        assertThat(window.text(COUNT)).startsWith(passing + " of");
    }

    @Test
    void closingAsksAndSavingKeepsEveryKey() throws IOException {
        Path duty = copy("duties/rack-and-pinion.json");
        ObjectNode expected = (ObjectNode) new ObjectMapper().readTree(duty.toFile());
        window.open(duty);
        window.awaitText("#duty-file", "rack-and-pinion.json");
        window.type("#hours_per_day", "12");

        window.menu("quit");
        window.click("Cancel");
        await("the question to go", () -> Window.getWindows().size() == 1);
        assertThat(fx(window.stage()::isShowing)).isTrue();
        window.menu("quit");
        window.node("Discard");
        window.click("Save");
        await("the window to close", () -> !window.stage().isShowing());

        assertThat(new ObjectMapper().readTree(duty.toFile())).isEqualTo(expected.put("hours_per_day", 12));
        assertThat(new Preferences(folder.resolve("settings")).recent().getValue())
                .containsExactly(duty);
    }

    @Test
    void aTraceIsSizedAndNeverWrittenOver() throws IOException {
        Path trace = copy("duties/scope-export.csv");
        window.open(trace);
        window.awaitText(COUNT, "drives pass");
        Files.createDirectory(folder.resolve("elsewhere"));

        Path saved = written("save", "elsewhere/measured.json");

        assertThat(trace).hasSameBinaryContentAs(Path.of("examples/duties/scope-export.csv"));
        assertThat(saved).content().contains("\"../duties/scope-export.csv\"");
        assertThat(Run.gearfit("select", saved).exit()).isZero();
    }

    @Test
    void anUnknownKeyIsShownAndCanBeRemoved() throws IOException {
        window.open(Files.writeString(
                folder.resolve("typo.yaml"), "segments:\n- {time_s: 1, speed_rpm: 50, torque_Nm: 9, radail_N: 1}"));
        window.click("#remove-key");
        window.awaitText(COUNT, "drives pass");

        window.open(Files.writeString(folder.resolve("broken.json"), "{\"segments\": ["));
        window.awaitText("#problems", "broken.json");
        assertThat(window.text("#duty-file")).contains("typo.yaml");
    }
}

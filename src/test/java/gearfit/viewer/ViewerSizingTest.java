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
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.chart.LineChart;
import javafx.scene.control.Label;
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
    void aTracesUnreadForcesAreSettledByButtons() throws IOException {
        window.open(Files.writeString(folder.resolve("press.csv"), """
                time [s],speed [rpm],torque [Nm],Press [N],Clamp [N],Belt [N]
                0,50,20,9000,9000,300
                0.1,50,20,9000,9000,300
                0.2,50,20,9000,9000,300
                """));
        for (String column : List.of("Press", "Clamp")) {
            window.awaitText(".note.fail", column);
            assertThat(window.text(".note.fail")).doesNotContain("--");
            window.click("#set-ignore_columns");
        }
        window.awaitText(".note.fail", "Belt");
        window.click("#set-radial_column");

        window.awaitText(COUNT, "drives pass");
        assertThat(window.text("#table-ignore_columns")).isEqualTo("4, 5");
        assertThat(window.text("#table-radial_column")).isEqualTo("6");

        window.answer(Files.writeString(
                folder.resolve("other.csv"),
                "time [s],speed [rpm],torque [Nm],A [N],B [N],C [N]\n0,5,2,9,9,3\n1,5,2,9,9,3\n2,5,2,9,9,3\n"));
        window.click("#choose-table");
        window.awaitText(".note.fail", "'A");
    }

    @Test
    void adviceAboutATableNamesTheFieldAndUnfoldsIt() throws IOException {
        window.open(
                Files.writeString(folder.resolve("timeless.csv"), "speed [rpm],torque [Nm]\n50,20\n50,20\n50,20\n"));

        window.awaitText(".note.fail", "“Sample time”");
        assertThat(window.text(".note.fail")).doesNotContain("--");
        window.type("#table-sample_time_s", "0,01");
        window.awaitText(COUNT, "drives pass");
    }

    @Test
    void ownTablesRateAnotherSeriesAndKeepUnsavedWork() throws IOException {
        window.type("#code", "P431SGSS0100 EZ402U");
        window.click("#brake");
        window.click("#task-layout");
        window.click("#add-drive");
        window.click("#task-sizing");
        window.type("#hours_per_day", "12");
        window.awaitText("#omissions", "P3G, PHQK: no rating rows. Add them with File >");
        Drive before = fx(() -> window.display().drive().getValue());

        window.answer(Path.of("examples/tables"));
        window.menu("own-tables");

        // The example has two rating rows.
        window.awaitText(COUNT, "of 624");
        window.node("#tables-in-use");
        assertThat(window.text("#hours_per_day")).isEqualTo("12");
        assertThat(window.text("#duty-file")).startsWith("•");
        assertThat(fx(() -> window.display().drive().getValue().label())).isEqualTo(before.label());
        assertThat(fx(() -> window.work().layout().saveState().changed().getValue()))
                .isTrue();
        assertThat(fx(() -> window.work()
                        .layout()
                        .layout()
                        .getValue()
                        .drives()
                        .get(0)
                        .drive()
                        .ratings()))
                .hasSize(1);

        window.menu("built-in-tables");
        window.awaitText(COUNT, "of 622");
        assertThat(fx(() -> window.find("#tables-in-use"))).isEmpty();

        Path faulty = Files.createDirectory(folder.resolve("faulty"));
        Files.writeString(faulty.resolve("broken.json"), "{");
        window.answer(faulty);
        window.menu("own-tables");
        window.awaitText("#problems", "broken.json");
        assertThat(window.text(COUNT)).contains("of 622");
    }

    @Test
    void percentagesAreRoundedUpAsOnTheCommandLine() throws IOException {
        window.type("#code", "P422_0160 LM401U");
        window.open(copy("duties/gantry-axis.json"));
        window.awaitText("#verdict", "P422");

        Node checks = window.node("#checks");
        // Acceleration torque: 67.24 of 69 Nm is 97.4 %. Thermal torque: 32.2 of 34.9 Nm is 92.3 %.
        assertThat(fx(() -> checks.lookupAll(".percent").stream()
                        .map(label -> ((Label) label).getText())
                        .toList()))
                .contains("98 %", "93 %")
                .doesNotContain("97 %", "92 %");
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

    @Test
    void aCandidateForAHoistComesWithItsBrakeAndWhatToConfirm() throws IOException {
        Path duty = copy("duties/hoist.yaml");
        String best = Run.gearfit("select", duty, "--json")
                .json()
                .at("/candidates/0/code")
                .asText();
        window.open(duty);
        window.awaitText("#reasons", "this drive has none");

        window.click(best);

        window.awaitText("#verdict", best + " with brake: pass");
        window.awaitText("#to-confirm", "The brake must hold");
        assertThat(fx(() -> window.display().drive().getValue().has("brake_length")))
                .isTrue();
    }
}

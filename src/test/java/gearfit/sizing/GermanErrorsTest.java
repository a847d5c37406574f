package gearfit.sizing;

import static org.assertj.core.api.Assertions.assertThat;

import gearfit.base.Language;
import gearfit.base.Messages;
import gearfit.layout.Layout;
import gearfit.offer.Offer;
import gearfit.selection.Criteria;
import gearfit.selection.Filter;
import gearfit.sizing.duty.Duties;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GermanErrorsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void speakGerman() {
        Messages.speak(Language.GERMAN);
    }

    @AfterEach
    void speakEnglish() {
        Messages.speak(Language.ENGLISH);
    }

    @Test
    void aKeyOutOfRangeHasTheGermanDecimalMark() throws IOException {
        assertThat(
                        refusal(
                                "duty.yaml",
                                "mechanism: {type: hoist, mass_kg: 5, drum_diameter_mm: 90, efficiency: 0}\nmoves: [{dwell_s: 1}]"))
                .endsWith("muss mindestens 0,01 sein. Einen größeren Wert eingeben.");
    }

    @Test
    void aMissingColumnNamesItsChannelAndItsOption() throws IOException {
        assertThat(refusal("duty.csv", "duration [s],torque [Nm]\n1,20\n"))
                .contains(
                        "keine Spalte enthält die Drehzahl. Die Spalte benennen (--column speed=NAME oder speed_column).")
                .endsWith("'duration [s]' und 'torque [Nm]'.");
    }

    @Test
    void anUnknownUnitListsTheKnownOnes() throws IOException {
        assertThat(refusal("duty.csv", "duration [s],speed [rpm],torque [%]\n1,100,20\n"))
                .contains("lbf·ft oder lbf·in verwenden");
    }

    @Test
    void selectionLayoutAndOfferRefuseInGerman() {
        assertThat(Sizings.refusal(() -> Criteria.any().with(Filter.MAX_LENGTH, -1.5)))
                .containsExactly("Größte Länge kann nicht -1,5 sein. Eine Zahl über 0 angeben.");
        assertThat(Sizings.refusal(() -> Layout.empty().drive("X")))
                .containsExactly("Der Einbauplan hat keinen Antrieb 'X'. Ihn unter 'drives' ergänzen.");
        assertThat(Sizings.refusal(() -> Offer.requireKnownEnding(Path.of("offer.doc"))))
                .containsExactly(
                        "Ein Angebot lässt sich nicht als offer.doc schreiben. Die Endung .pdf oder .zip verwenden.");
    }

    private String refusal(String name, String content) throws IOException {
        Path file = Files.writeString(folder.resolve(name), content);
        return String.join("\n", Sizings.refusal(() -> Duties.read(file)));
    }
}

package gearfit.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gearfit.base.Language;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Catalogue;
import gearfit.catalogue.DriveOptions;
import gearfit.input.Documents;
import gearfit.input.Node;
import gearfit.input.text.UserFile;
import gearfit.mesh.MeshFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is wrong in a user's documents, tables, meshes and type codes is said in the program's language. */
class GermanMessagesTest {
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
    void aDocumentNamesItsLineInGerman() {
        Node duty = Documents.parse("{\n\"time_s\": []}", "duty.json");

        assertThatThrownBy(() -> duty.get("time_s").number())
                .hasMessage(
                        "duty.json, Zeile 2, time_s: Erwartet: eine Zahl, gefunden: eine Liste. In der Form 12.5 schreiben.");
    }

    @Test
    void aPartsListNamesItsCellInGerman() throws IOException {
        Path list = Files.writeString(folder.resolve("liste.csv"), "Typ;Menge\nP431 EZ402U;0\n");

        assertThat(PartsListReader.read(Catalogue.builtIn(), list, DriveOptions.standard())
                        .problems())
                .containsExactly(
                        list
                                + ", Zeile 2, Spalte 'Menge': Die Menge muss mindestens 1 sein. Korrigieren oder die Zeile löschen.");
    }

    @Test
    void aTypeCodeIsRefusedInGerman() {
        assertThatThrownBy(() -> Catalogue.builtIn()
                        .drive("P431 EZ402U", DriveOptions.standard().withShaft("X")))
                .hasMessageStartingWith("P431 gibt es nicht mit Welle 'X'.")
                .hasMessageContaining(" oder ");
    }

    @Test
    void aMeshIsRefusedInGerman() {
        UserFile file = UserFile.of("rahmen.obj", "v 0 0\n".getBytes(StandardCharsets.UTF_8));

        assertThatThrownBy(() -> MeshFile.read(file, 1))
                .hasMessageStartingWith("rahmen.obj, Zeile 1: Einem Punkt fehlt eine Koordinate.");
    }

    @Test
    void theOriginOfAUsersFigureKeepsBothLanguages() throws IOException {
        Files.writeString(folder.resolve("own.csv"), "symbol;value\nconnector_width;41\n");

        Phrase place = Catalogue.withUserTables(folder)
                .drive("P431 EZ402U")
                .dimension("connector_width")
                .orElseThrow()
                .origin()
                .detail();

        assertThat(place.english()).endsWith("own.csv, line 2");
        assertThat(place.german()).endsWith("own.csv, Zeile 2");
    }
}

package gearfit.input;

import static gearfit.input.Inputs.refusal;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import gearfit.input.grid.Grid;
import gearfit.input.table.TableReader;
import gearfit.input.text.UserFile;
import gearfit.testing.ForeignTool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserFileTest {
    @TempDir
    Path folder;

    @Test
    void saysWhyAPathCannotBeRead() throws IOException {
        Path empty = Files.createFile(folder.resolve("empty.csv"));

        assertThat(refusal(() -> UserFile.open(folder.resolve("gone.csv"))))
                .contains("gone.csv: there is no such file");
        assertThat(refusal(() -> UserFile.open(folder))).contains("this is a folder");
        assertThat(refusal(() -> UserFile.open(empty))).contains("empty.csv: the file is empty");
        assertThat(refusal(() -> UserFile.open(empty.resolve("below")))).contains("below: ");
    }

    @Test
    void namesTheKindOfAFileThatIsNoTable() {
        assertThat(table("\320\317\021\340 rest")).contains("old Excel file", "Save the table as .xlsx");
        assertThat(table("PK\3\4 mimetypeapplication/vnd.oasis.opendocument.spreadsheet"))
                .contains(".ods");
        assertThat(table("PK\3\4 cut off")).contains("damaged workbook");
        assertThat(table("<html><table>")).contains("HTML");
        assertThat(table("\211PNG\r\n\032\n\0\0\0\rIHDR\0\0\1\0\7")).contains("binary file");
    }

    @Test
    void readsAPipeMoreThanOnce() throws Exception {
        Path pipe = folder.resolve("pipe");
        ForeignTool.named("mkfifo").run(pipe);
        FutureTask<Path> writing = new FutureTask<>(() -> Files.writeString(pipe, "time;torque\n0,5;1.500\n"));
        new Thread(writing).start();

        assertThat(Inputs.numbers(TableReader.read(pipe, Inputs.SEGMENTS))).containsExactly(0.5, 1500.0);
        writing.get();
    }

    @Test
    void refusesAnOversizedDocumentBeforeReadingIt() {
        UserFile large = Inputs.file("d.json", " ".repeat(Limits.DOCUMENT_BYTES + 1));

        assertThat(refusal(() -> Documents.read(large))).contains("d.json: more than 16 MB");
    }

    private static String table(String bytes) {
        return refusal(() -> Grid.open(UserFile.of("t.xlsx", bytes.getBytes(ISO_8859_1))));
    }
}

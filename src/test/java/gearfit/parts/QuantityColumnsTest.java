package gearfit.parts;

import static gearfit.sizing.Sizings.BUILT_IN;
import static gearfit.sizing.Sizings.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import gearfit.catalogue.DriveOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityColumnsTest {
    @TempDir
    Path folder;

    /** The columns after the code, then their cells in two rows. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Anz.             | 6      | 2     | 8
            Stck             | 6      | 2     | 8
            Pos.;Qty         | 4;6    | 9;2   | 8
            No.              | 1      | 2     | 2
            Item             | 4      | 7     | 2
            Price            | 900    | 950   | 2
            Power [kW]       | 2      | 3     | 2
            Pressure [bar]   | 6      | 8     | 2
            Torque required  | 60     | 80    | 2
            Price per piece  | 900    | 950   | 2
            Order            | 100200 | 100300 | 2
            Used             | 1      | 1     | 2
            Station;quantity | 6;     | 2;    | 2
            """)
    void whatIsClearIsRead(String headings, String first, String second, int pieces) throws IOException {
        assertThat(read(headings, first, second).complete().stream()
                        .mapToInt(Position::quantity)
                        .sum())
                .isEqualTo(pieces);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Bedarf          | 6     | 2     | 'Bedarf' is not read
            Quantité        | 6     | 1     | 'Quantité'
            count           | 6x    | 2 pcs | 'count' is not read
            Aantal          | 6,000 | ''    | 'Aantal' is not read
            Lot size        | 6     | 2     | is not read
            Losgröße        | 6     | 2     | is not read
            Count [units]   | 6     | 2     | is not read
            Bedarf (ME)     | 6     | 2     | is not read
            Needed per year | 6     | 2     | is not read
            No. of articles | 6     | 2     | is not read
            No.             | 6     | 2     | 'No.' is not read
            Ordered [pcs]   | 6     | 2     | 'Ordered [pcs]'
            name;           | a;6   | b;2   | '3' is not read
            Qty;Total qty   | 1;6   | 2;12  | more pieces than 'Qty'
            """)
    void aColumnThatCouldBeTheQuantityIsNeverDropped(String headings, String first, String second, String message) {
        assertThat(String.join("\n", refusal(() -> read(headings, first, second))))
                .contains("list.csv", message);
    }

    private PartsList read(String headings, String first, String second) throws IOException {
        String text = "code;" + headings + "\nP431 EZ402U;" + first + "\nP421 LM403U;" + second + "\n";
        return PartsListReader.read(
                BUILT_IN, Files.writeString(folder.resolve("list.csv"), text), DriveOptions.standard());
    }

    @Test
    void anEmptyQuantityAmongOthersIsSaid() throws IOException {
        assertThat(read("Menge", "4", "").warnings()).singleElement().asString().contains("line 3", "counts as 1");
    }

    @Test
    void aBrakeInARemarkIsNotLost() throws IOException {
        assertThat(read("Bemerkung", "mit Bremse", "ohne Bremse").problems())
                .singleElement()
                .asString()
                .contains("line 2", "speaks of a brake");
        assertThat(read("Bemerkung;Bremse", "mit Bremse;ja", "with brake;nein").problems())
                .isEmpty();
    }
}

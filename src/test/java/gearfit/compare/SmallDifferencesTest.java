package gearfit.compare;

import static org.assertj.core.api.Assertions.assertThat;

import gearfit.catalogue.Catalogue;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two drives that are alike but for one made-up figure. */
class SmallDifferencesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # P421 has i3 18, the thread M8 and the key A6×6×28.
            "i3": 17       | YES
            "i3": 19       | UNVERIFIED
            "s2": "M6"     | UNVERIFIED
            "u": "A6×6×22" | UNVERIFIED
            "t": 24        | NO
            """)
    void aShaftOfTheSameSizeMustAgreeInItsDetails(String cell, Answer expected) throws IOException {
        Files.writeString(folder.resolve("units.json"), """
                {"table": "gear-units", "series": "P2G", "rows": [{"type": "P422", %s}]}
                """.formatted(cell));

        assertThat(compare("P421SP LM403U", "P422SP LM403U").boltsIn()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        // B's thread depth, its holes and their first angle; A has 11 mm, and 12 holes from 10°.
        "11, 12, 10, YES",
        "11, 12, 40, YES",
        "11, 12, 20, UNVERIFIED",
        "11, 8, 10, NO",
        "10, 12, 10, UNVERIFIED"
    })
    void aFlangeOfTheSameSizeMustAgreeInItsHoles(int depth, int holes, int angle, Answer expected) throws IOException {
        Files.writeString(folder.resolve("units.json"), """
                {"table": "gear-units", "series": "PHA", "rows": [{"type": "PHA522", "tf": %s}]}
                """.formatted(depth));
        Files.writeString(folder.resolve("holes.json"), """
                {"table": "assumed", "rows": [
                  {"symbol": "e1_holes", "series": "PHA", "value": 8},
                  {"symbol": "e1_angle", "series": "PHA", "value": 90},
                  {"symbol": "ef_holes", "type": "PHA521", "value": 12},
                  {"symbol": "ef_angle", "type": "PHA521", "value": 10},
                  {"symbol": "ef_holes", "type": "PHA522", "value": %s},
                  {"symbol": "ef_angle", "type": "PHA522", "value": %s}]}
                """.formatted(holes, angle));

        assertThat(compare("PHA521 EZ501U", "PHA522 EZ501U").boltsIn()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"1.5, 1.7, false", "1.6, 1.7, true", "1.5, 1.8, true", "1.4, 1.6, false"})
    void moreLossesOrMoreInertiaAreToBeConfirmed(double losses, double inertia, boolean named) throws IOException {
        Files.writeString(folder.resolve("rows.csv"), """
                300;45;50;1.5;1.2;P431_0100 EZ402U;100;200;10.00;10/1;4000;7000;1.7;4;9.0;7.5
                300;60;70;%s;1.2;P431_0100 EZ404U;150;200;10.00;10/1;4000;7000;%s;4;9.0;9.5
                """.formatted(losses, inertia));
        List<Topic> topics = topics(compare("P431SGSS0100 EZ402U", "P431SGSS0100 EZ404U"));

        assertThat(topics.contains(Topic.HEAT_AND_INERTIA)).isEqualTo(named);
        assertThat(topics).doesNotContain(Topic.WINDING);
    }

    @Test
    void theWindingToOrderIsNamedWhereThereAreTwo() {
        Catalogue tables = Catalogue.builtIn();
        String code = "PHA322F0350 EZ301U";

        assertThat(topics(Comparison.of(tables.drive(code), tables.drive(code))))
                .contains(Topic.WINDING);
    }

    private Comparison compare(String a, String b) {
        Catalogue tables = Catalogue.withUserTables(folder);
        return Comparison.of(tables.drive(a), tables.drive(b));
    }

    private static List<Topic> topics(Comparison comparison) {
        return comparison.toConfirm().stream().map(Remark::topic).toList();
    }
}

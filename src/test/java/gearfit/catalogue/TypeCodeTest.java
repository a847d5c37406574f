package gearfit.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gearfit.base.BadInputException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeCodeTest {
    private static final Catalogue CATALOGUE = Catalogue.builtIn();

    @ParameterizedTest
    @CsvSource({
        "P421SGR0040 LM403U, P2G, P421SGR0040 LM403U",
        "P421_0040 LM403U, P2G, P421SGR0040 LM403U",
        "p4210040lm403u, P2G, P421SGR0040 LM403U",
        "P 4 2 1 S P Z 0040 LM403U, P2G, P421SPZ0040 LM403U",
        "PE412_0120\u00a0LM403U, PE, PE412SGR0120 LM403U",
        "P431SGSS0100EZ401U, P3G, P431SGSS0100 EZ401U",
        "P431 EZ402U, P3G, P431SGSS EZ402U",
        "P431SP 0100 EZ402, P3G, P431SPSS0100 EZ402U",
        "pha522f0250 ez401u, PHA, PHA522F0250 EZ401U",
        "PHA1032_0600 EZ805U, PHA, PHA1032F0600 EZ805U",
        "PHA10320600EZ805U, PHA, PHA1032F0600 EZ805U",
        "PHA1032 EZ805U, PHA, PHA1032F EZ805U",
        "PHQ731SFSS0055K202VF0115EZ401U, PHQK, PHQ731SFSS0055 K202VF0115 EZ401U",
        "PHQ731_K202_ EZ401U, PHQK, PHQ731SFSS K202VF EZ401U",
        "PHQ731_0055 K202_0115 EZ401U, PHQK, PHQ731SFSS0055 K202VF0115 EZ401U",
        "PHQ1241_K914_ EZ701U, PHQK, PHQ1241SFSS K914VF EZ701U"
    })
    void readsEachSpelling(String typed, String series, String full) {
        Drive drive = CATALOGUE.drive(typed);

        assertThat(drive.code()).isEqualTo(full);
        assertThat(drive.series().id()).isEqualTo(series);
        assertThat(CATALOGUE.drive(full).code()).isEqualTo(full);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "P231 EZ501U | P231 takes EZ2 and EZ3 motors",
                "P431 EZ403U | The nearest are EZ401U, EZ402U and EZ404U",
                "P421 EZ401U | P421 takes LM4 and LM5 motors",
                "P431 | names no motor",
                "P431SGSS0100 | names no motor",
                "P431 EZ401B | force-ventilated",
                "P631 EZ401U | no gear unit P631. The nearest are",
                "PHQ731 EZ401U | right-angle stage K202",
                "PHQ731_K402_ EZ401U | right-angle stage K202",
                "PHQ731SFSS0055 K202AF0115 EZ401U | Write K202VF",
                "P231SGDS0100 EZ202U | P231 has no bearing 'D'. Use S",
                "PE411SGD0040 LM402U | PE411 has no bearing 'D'. Use R",
                "PHQ731SFVS K202 EZ401U | has no bearing 'V'",
                "PHQ1041SFSR K713 EZ701U | has no backlash 'R'",
                "PHA522G0250 EZ401U | has no shaft 'G'. Use F",
                "P421SGRS0040 LM403U | too many letters",
                "P431_0000 EZ401U | no ratio",
                "P431_100 EZ401U | not a type code",
                "hello | not a type code"
            })
    void refusesWithTheReasonAndWhatExists(String typed, String reason) {
        assertThatThrownBy(() -> CATALOGUE.drive(typed))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "P431SGSS0100 EZ402U | shaft | P | The code says shaft G",
                "P421SGR0040 LM403U | bearing | Z | The code says bearing R",
                "PHA522 EZ401U | shaft | P | has no shaft",
                "PHA522 EZ401U | bearing | D | one bearing design",
                "P421 LM403U | encoder | optical | LM403U has no optical encoder",
                "P431 EZ402U | side | 3 | inline",
                "P431 EZ402U | connector | 45 | Use 0, 90, 180 or 270",
                "P431 EZ402U | clearance | -1 | Give 0 to 1000 mm",
                "P431 EZ402U | clearance | NaN | Give 0 to 1000 mm"
            })
    void refusesImpossibleOptions(String code, String option, String value, String reason) {
        assertThatThrownBy(() -> CATALOGUE.drive(code, DriveOptions.standard().with(option, value)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void optionsFillTheLettersThatTheCodeLeavesOut() {
        DriveOptions options = DriveOptions.standard().withShaft("p").withBearing("d");

        assertThat(CATALOGUE.drive("P421_0040 LM403U", options).code()).isEqualTo("P421SPD0040 LM403U");
    }

    @Test
    void unlistedRatioGivesDriveAndWarning() {
        assertThat(CATALOGUE.drive("P421_0060 LM403U").warnings().toString())
                .contains("do not list ratio 6", "3, 4, 5, 7, 8, 10");
        assertThat(CATALOGUE.drive("P421_0040 LM403U").warnings()).isEmpty();
    }

    @Test
    void mutatedCodeGivesDriveThatReadsBackOrClearError() {
        List<String> seeds = List.of("P431SGSS0100 EZ402U", "PHQ731SFSS0055 K202VF0115 EZ401U", "PHA1032F0600 EZ805U");
        String alphabet = "0123456789PHQAEZLMKVFSGRUB_ -ßİ٣\0\n";
        Random random = new Random(7);
        int accepted = 0;
        for (int round = 0; round < 5000; round++) {
            StringBuilder code = new StringBuilder(seeds.get(random.nextInt(seeds.size())));
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                int at = random.nextInt(code.length());
                int from = random.nextInt(alphabet.length());
                code.replace(at, at + random.nextInt(3), alphabet.substring(from, from + random.nextInt(2)));
            }
            try {
                Drive drive = CATALOGUE.drive(code.toString());
                assertThat(CATALOGUE.drive(drive.code()).dimensions()).isEqualTo(drive.dimensions());
                assertThat(drive.explanation()).hasSizeGreaterThan(5);
                accepted++;
            } catch (BadInputException refused) {
                assertThat(refused.problems()).singleElement().asString().endsWith(".");
            }
        }
        assertThat(accepted).isBetween(100, 4000);
    }
}

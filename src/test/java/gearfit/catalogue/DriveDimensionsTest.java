package gearfit.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriveDimensionsTest {
    private static final Catalogue CATALOGUE = Catalogue.builtIn();

    @ParameterizedTest
    @CsvSource({
        "P431 EZ402U, b1, Ø70 h6, CATALOGUE",
        "P431 EZ402U, a1, □76, CATALOGUE",
        "P431 EZ402U, s2, M8, CATALOGUE",
        "P431 EZ402U, s2_depth, 19, CATALOGUE",
        "P432 EZ402U, ap, Ø100, CATALOGUE",
        "P431SP EZ402U, u_length, 28, CATALOGUE",
        "P431 EZ402U, overall_length, 259.5, DERIVED",
        "P431 EZ402U, e1_holes, 4, DERIVED",
        "P431 EZ402U, nose_diameter, Ø69, ASSUMED",
        "P431 EZ402U, connector_width, 56, ASSUMED",
        "P331 EZ301U, connector_width, 43.2, ASSUMED",
        "PE411 LM402U, a1, Ø90, CATALOGUE",
        "PE411 LM402U, e1_holes, 4, ASSUMED",
        "PHA321 EZ301U, a1, Ø86 h7, CATALOGUE",
        "PHA321 EZ301U, df, Ø20 H6, CATALOGUE",
        "PHA421 EZ401U, ef_holes, 8, ASSUMED",
        "PHA521 EZ501U, ef_holes, 12, ASSUMED",
        "PHA521 EZ501U, e1_holes, 8, ASSUMED",
        "PHA721 EZ701U, e1_holes, 12, ASSUMED",
        "PHA932 EZ802U, e1_holes, 16, ASSUMED",
        "PHQ941_K513 EZ501U, h, 160, CATALOGUE",
        "PHQ941_K513 EZ501U, H, 260, CATALOGUE",
        "PHQ941_K513 EZ501U, k_overhang, 100, ASSUMED",
        "PHQ1141_K813 EZ701U, b, Ø365 g6, CATALOGUE"
    })
    void carriesValueFitAndSource(String code, String symbol, String text, Source source) {
        Dimension dimension = CATALOGUE.drive(code).dimension(symbol).orElseThrow();

        assertThat(dimension.text()).isEqualTo(text);
        assertThat(dimension.source()).isEqualTo(source);
    }

    @ParameterizedTest
    @CsvSource({
        "P431 EZ402U, false, none, 123",
        "P431 EZ402U, true, none, 171.5",
        "P431 EZ402U, false, optical, 145",
        "P431 EZ402U, true, inductive, 171.5",
        "P231 EZ202U, false, optical, 141",
        "P231 EZ202U, true, none, 150",
        "P231 EZ202U, true, optical, 175",
        "P231 EZ202U, true, inductive, 175",
        "PHA522 EZ402U, true, optical, 193.5",
        "PHQ731_K202 EZ402U, true, optical, 214"
    })
    void motorLengthFollowsBrakeAndEncoder(String code, boolean brake, String encoder, double length) {
        DriveOptions options = DriveOptions.standard().withBrake(brake).withEncoder(encoder);

        assertThat(CATALOGUE.drive(code, options).value("motor_length")).isEqualTo(length);
    }

    @Test
    void assumedHoleCountsAndTheFitConflictAreWarnings() {
        assertThat(CATALOGUE.drive("PHA522 EZ401U").warnings().toString()).contains("assumed", "before drilling");
        assertThat(CATALOGUE.drive("PHQ731_K202 EZ401U").warnings().toString()).contains("assumed", "before drilling");
        assertThat(CATALOGUE.drive("P822 LM704U").warnings().toString()).contains("55 k6", "m6");
        assertThat(CATALOGUE.drive("P431 EZ402U").warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "P421 LM403U, 90, false, false",
        "PE412 LM403U, 80, false, false",
        "P431 EZ402U, 90, true, false",
        "PHA522 EZ401U, 90, true, false",
        "PHQ731_K202 EZ401U, 90, true, true"
    })
    void theChaptersConditionsAreCarriedOver(String code, int surface, boolean oneCable, boolean centred) {
        String notes = Catalogue.builtIn().drive(code).notes().toString();

        assertThat(notes).contains("no ATEX", "at or below " + surface + " °C");
        assertThat(notes.contains("w1 differs with the One Cable Solution")).isEqualTo(oneCable);
        assertThat(notes.contains("at bf (Ø100) or df (Ø50)")).isEqualTo(centred);
    }
}

package gearfit.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import gearfit.catalogue.Dimension;
import gearfit.drawing.page.IsoFits;
import gearfit.shape.Screw;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardsTest {

    /** A range ends with its upper size: 50 and 180 still belong to the smaller one. */
    @ParameterizedTest
    @CsvSource({
        "5, H7, 0, 12",
        "12, k6, 1, 12",
        "50, h6, -16, 0",
        "50.1, h6, -19, 0",
        "55, k6, 2, 21",
        "55, m6, 11, 30",
        "31.5, H6, 0, 16",
        "180, H7, 0, 40",
        "200, h7, -46, 0",
        "365, g6, -54, -18",
        "470, g6, -60, -20"
    })
    void limitsAreThoseOfIso286(double size, String fit, int lower, int upper) {
        assertThat(IsoFits.of(size, fit)).contains(new IsoFits.Deviations(lower, upper));
    }

    @ParameterizedTest
    @CsvSource({"501, H7", "40, j6", "40, js6", "40, k8", "40, K6", "40, h11"})
    void whatTheTableLacksIsNotGuessed(double size, String fit) {
        assertThat(IsoFits.of(size, fit)).isEmpty();
    }

    @Test
    void everyFitOfTheCatalogueHasItsLimits() {
        assertThat(Sheets.gearUnits().stream().flatMap(drive -> drive.dimensions().stream()))
                .filteredOn((Dimension dimension) -> !dimension.fit().isEmpty())
                .isNotEmpty()
                .allMatch(dimension ->
                        IsoFits.of(dimension.value(), dimension.fit()).isPresent());
    }

    @ParameterizedTest
    @CsvSource({
        "4.5, M4, 3.3",
        "5.5, M5, 4.2",
        "6.6, M6, 5",
        "9, M8, 6.8",
        "11, M10, 8.5",
        "13.5, M12, 10.2",
        "17.5, M16, 14",
        "22, M20, 17.5"
    })
    void aFlangeHoleNamesItsScrewAndTapDrill(double hole, Screw screw, double drill) {
        assertThat(Screw.forClearanceHole(hole)).contains(screw);
        assertThat(screw.tapDrill()).isEqualTo(drill);
    }
}

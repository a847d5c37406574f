package gearfit.sizing;

import static gearfit.sizing.Sizings.actual;
import static gearfit.sizing.Sizings.rest;
import static gearfit.sizing.Sizings.run;
import static gearfit.sizing.Sizings.segments;
import static gearfit.sizing.Sizings.size;
import static gearfit.sizing.Sizings.status;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearfit.catalogue.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A check without its table shows the demand, and does not pass. */
class MissingTablesTest {
    /** i is 10, and η 0.97. */
    private static final String UNRATED = "P431SGSS0100 EZ402U";

    @Test
    void aBearingWithoutShaftLoadsIsNoPass(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("letters.json"), """
                {"table": "letters", "series": "P2G", "rows": [
                  {"position": "bearing", "letter": "X", "meaning": "made-up bearing", "meaning_de": "erfundenes Lager"}]}
                """);
        Catalogue tables = Catalogue.withUserTables(folder);
        String keys = segments(run(1, 10, 5));
        Sizing sizing = size(tables, "P422SGX0160 LM401U", keys);

        assertThat(size(tables, "P422SGR0160 LM401U", keys).verdict()).isEqualTo(Status.PASS);
        assertThat(sizing.verdict()).isEqualTo(Status.UNVERIFIED);
        assertThat(sizing.obstacles())
                .extracting(Check::kind)
                .containsExactlyInAnyOrder(
                        CheckKind.AXIAL_FORCE,
                        CheckKind.RADIAL_FORCE,
                        CheckKind.TILTING_MOMENT,
                        CheckKind.EQUIVALENT_RADIAL_FORCE,
                        CheckKind.EQUIVALENT_TILTING_MOMENT);
    }

    @Test
    void withoutARatingRowTheDemandsAreThoseAtTheMotor() {
        Sizing sizing = size(UNRATED, segments(run(1, 120, 40)));

        assertThat(actual(sizing, CheckKind.MAX_INPUT_SPEED)).isCloseTo(1200, within(1e-9));
        assertThat(actual(sizing, CheckKind.MOTOR_SPEED)).isCloseTo(1200, within(1e-9));
        assertThat(actual(sizing, CheckKind.MOTOR_PEAK_TORQUE)).isCloseTo(40 / 9.7, within(1e-9));
        assertThat(actual(sizing, CheckKind.MOTOR_RMS_TORQUE)).isCloseTo(40 / 9.7, within(1e-9));
    }

    @Test
    void withoutARatingRowTheThermalCheckIsOpenWhereItApplies() {
        assertThat(status(size(UNRATED, segments(run(3, 120, 40), rest(1))), CheckKind.THERMAL_TORQUE))
                .isEqualTo(Status.UNVERIFIED);
        assertThat(status(size(UNRATED, segments(run(1, 120, 40), rest(3))), CheckKind.THERMAL_TORQUE))
                .isEqualTo(Status.NOT_APPLICABLE);
    }
}

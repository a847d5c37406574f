package gearfit.sizing;

import static gearfit.sizing.CheckKind.ACCELERATION_TORQUE;
import static gearfit.sizing.Sizings.limit;
import static gearfit.sizing.Sizings.rest;
import static gearfit.sizing.Sizings.run;
import static gearfit.sizing.Sizings.segments;
import static gearfit.sizing.Sizings.size;
import static gearfit.sizing.Sizings.status;
import static org.assertj.core.api.Assertions.assertThat;

import gearfit.catalogue.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A better figure holds only for the design and the duty that earn it. The rows are made up. */
class GearLimitsTest {
    private static Catalogue tables;

    @BeforeAll
    static void addRows(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("reduced.csv"), """
                n2N;M2N;M2,0;ath;S;Type;M2acc;M2accHT;M2NOT;i;iexakt;n1maxDB;n1maxZB;J1;backlash;Δφ2red;C2;m
                300;45;50;1.5;1.2;P431_0100 EZ402U;100;120;200;10.00;10/1;4000;7000;1.7;4;2;9.0;7.5
                """);
        Files.writeString(folder.resolve("plain.csv"), """
                300;60;70;1.5;1.2;P431_0100 EZ404U;150;200;10.00;10/1;4000;7000;3.0;4;9.0;9.5
                """);
        tables = Catalogue.withUserTables(folder);
    }

    @ParameterizedTest
    @CsvSource({"P431SGSS0100 EZ402U, 100, 4", "P431SGSR0100 EZ402U, 120, 2", "P431SGSR0100 EZ404U, 150, 4"})
    void theFiguresForReducedBacklashNeedThatDesign(String code, double torque, double backlash) {
        Sizing sizing = size(tables, code, segments(run(1, 10, 1)));

        assertThat(limit(sizing, ACCELERATION_TORQUE)).isEqualTo(torque);
        assertThat(sizing.backlash()).hasValue(backlash);
    }

    @ParameterizedTest
    @CsvSource({"86, PASS", "88, UNVERIFIED"})
    void theCycleFactorGoesByTheLoadChangesThatTheCycleShows(double torque, Status expected) {
        // At 1800 changes an hour, M2acc / fB_ZB is 100 / 1.15 = 87 Nm.
        String keys = segments(run(1, 10, torque), rest(1)) + ", load_changes_per_hour: 10";

        assertThat(status(size(tables, "P431SGSS0100 EZ402U", keys), ACCELERATION_TORQUE))
                .isEqualTo(expected);
    }
}

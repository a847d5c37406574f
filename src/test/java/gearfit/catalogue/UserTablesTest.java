package gearfit.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gearfit.base.BadInputException;
import gearfit.shape.DriveModel;
import gearfit.sizing.Sizer;
import gearfit.sizing.Status;
import gearfit.sizing.duty.Duties;
import gearfit.sizing.duty.Duty;
import gearfit.testing.Mutations;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UserTablesTest {
    private static final String ROW = "300;45;50;1.5;1.2;P431_0100 EZ402U;100;200;10.00;10/1;4000;7000;1.7;4;9.0;7.5";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                ROW,
                "300,45,50,1.5,1.2,P431_0100 EZ402U,100,200,10.00,10/1,4000,7000,1.7,4,9.0,7.5\r\n",
                "300;45;50;1,5;1,2;p431sgss0100 ez402u;100;200;10,00;10/1;4.000;7.000;1,7;4;9,0;7,5;;",
                "300 45 50 1.5 1.2 P431_0100 EZ402U 100 200 10.00 10/1 4000 7000 1.7 4 9.0 7.5",
                "Page 12\n\nP4 (n1N = 3000 rpm, M2acc,max = 120 Nm)\n" + ROW,
                "n_{2N}\tM_{2N}\t$M_{2,0}$\ta_{in}\tS\tType\tM_{zacc}\tM_{2NOT}\ti\ti_{exakt}\tn_{1max}\tn_{1max}\tJ_1"
                        + "\t$\\Delta\\varphi_2$\tC_2\tm\n[rpm]\t[Nm]\t[Nm]\t\t\t\t[Nm]\t[Nm]\t\t\tDB\tZB\n"
                        + "300\t45\t50\t1.5\t1.2\tP431_0100 EZ402U\t100\t200\t10.00\t10/1\t4000\t7000\t1.7\t4\t9.0\t7.5",
                "n2N;M2N;M2,0;ath;S;Type;M2acc;M2NOT;i;iexakt;n1maxDB;n1maxZB;J1;backlash;C2;m;Remarks\n" + ROW + ";",
                "Type;m;n1N;n2N;M2N;M2,0;ath;S;M2acc;M2accHT;M2NOT;i;n1maxDB;n1maxZB;J1;Δφ2;Δφ2red;C2\n"
                        + "P431_0100 EZ402U;7.5;3000;300;45;50;1.5;1.2;100;110;200;10;4000;7000;1.7;4;2;9"
            })
    void ratingRowIsReadHoweverItWasPasted(String text) throws IOException {
        Rating row =
                with("rows.csv", text).drive("P431SPDS0100 EZ402U").ratings().get(0);

        assertThat(List.of(row.n1N(), row.m2N(), row.m20(), row.aTh(), row.s(), row.m2acc(), row.m2Not(), row.i()))
                .containsExactly(3000., 45., 50., 1.5, 1.2, 100., 200., 10.);
        assertThat(List.of(row.n1maxDb(), row.n1maxZb(), row.backlash(), row.c2(), row.mass()))
                .containsExactly(4000., 7000., 4., 9., 7.5);
        assertThat(row.origin().source()).isEqualTo(Source.USER);
        assertThat(row.origin().toString()).contains("rows.csv, line ");
    }

    @Test
    void rightAngleRowHasTwoContinuousSpeedsAndAnExactRatio() throws IOException {
        String text =
                "47;165;177;1.1;2.5;PHQ731_0055 K202VF0115 EZ401U;500;1200;63.50;2921/46;3500;3100;6000;1.3;4;120;35";

        Drive drive = with("k.csv", text).drive("PHQ731SFSS0055 K202VF0115 EZ401U");

        assertThat(drive.ratio()).hasValue(2921.0 / 46);
        assertThat(drive.ratings().get(0).n1maxDb()).isEqualTo(3500);
        assertThat(drive.ratings().get(0).n1maxDbv()).hasValue(3100);
    }

    @Test
    void rowReplacesTheBuiltInOneOfItsCodeAndWinding() throws IOException {
        Catalogue catalogue =
                with("own.json", table("ratings", "P2G", "'type': 'P422SGR0160 LM401U', 'n1N': 3000, 'M2acc': 60"));

        assertThat(catalogue.ratings()).hasSize(622);
        assertThat(catalogue.drive("P422_0160 LM401U").ratings())
                .singleElement()
                .matches(row -> row.m2acc() == 60 && row.m2N() == 36);
        assertThat(catalogue.drive("P422_0160 LM401U").ratings().get(0).origin().toString())
                .contains("own.json")
                .endsWith(" for M2acc, otherwise P2G chapter 6.2");
    }

    @Test
    void soundFactorAndPropertyAreUsed() throws IOException {
        with(
                "factors.json",
                table("factors", "PE", "'factor': 'fB_T', 'when': 'convection', 'up_to': 50, 'value': 1.5"));
        Series series = with("properties.json", table("properties", "PE", "'property': 'max_ambient_C', 'value': 50"))
                .series("PE");

        assertThat(series.constant("max_ambient_C").orElseThrow().value()).isEqualTo(50);
        assertThat(series.factor("fB_T", "convection", 45).orElseThrow().value())
                .isEqualTo(1.5);
    }

    @Test
    void ratingRowThatIsCutShortIsNotPassedOver() {
        assertThatThrownBy(() -> with("rows.csv", ROW + "\n300;45;50;1.5;1.2;P431_0100 EZ404U"))
                .hasMessageContainingAll("line 2", "do not match the 16 columns");
    }

    @Test
    void laterFormatIsRefusedWithoutBlamingItsKeys() {
        assertThatThrownBy(() -> with("own.json", "{format: 2, sheets: []}"))
                .hasMessageContaining("newer gearfit")
                .hasMessageNotContaining("sheets");
    }

    @Test
    void dimensionKeepsItsOwnSource() throws IOException {
        Drive drive = with("own.json", table("gear-units", "p2g", "'type': 'p822', 'd': '55 m6'"))
                .drive("P822 LM704U");

        assertThat(drive.dimension("d").orElseThrow().text()).isEqualTo("Ø55 m6");
        assertThat(drive.dimension("d").orElseThrow().origin().toString()).contains("own.json");
        assertThat(drive.dimension("b1").orElseThrow().source()).isEqualTo(Source.CATALOGUE);
    }

    @Test
    void confirmedHolePatternIsNoLongerAssumed() throws IOException {
        Catalogue catalogue = with("holes.csv", "symbol;series;sizes;value\ne1_holes;PE;4;6\ne1_angle;pe;4;22,5");

        assertThat(catalogue.drive("PE411 LM402U").value("e1_holes")).isEqualTo(6);
        assertThat(catalogue.drive("PE411 LM402U").value("e1_angle")).isEqualTo(22.5);
        assertThat(catalogue.drive("PE411 LM402U").warnings()).isEmpty();
        assertThat(catalogue.drive("PE511 LM503U").warnings()).hasSize(1);
    }

    @Test
    void motorCurveIsInterpolated() {
        Catalogue catalogue = Catalogue.withUserTables(Path.of("examples/tables"));

        MotorCurve curve = catalogue.motorCurve("EZ402U", 3000).orElseThrow();

        assertThat(curve.at(3400)).isEqualTo(new MotorCurve.Point(3400, 4.7 + (4.4 - 4.7) / 2, 10.5));
        assertThat(curve.at(3801).peak()).isZero();
        assertThat(catalogue.motorCurve("EZ402U", 6000)).isEmpty();
    }

    @Test
    void copyOfTheBuiltInTablesIsAccepted() {
        Catalogue copy = Catalogue.withUserTables(Path.of("dimension-tables"));

        assertThat(copy.pairings()).hasSize(278);
        assertThat(copy.ratings()).hasSize(622);
        assertThat(copy.drive("PHA522 EZ401U").warnings().toString()).contains("assumed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "300;45 | 310;45 | no usual winding",
                "_0100 | _0080 | the code's ratio is 8",
                "10/1 | 11/1 | i_exakt 11/1 is not",
                "100;200 | 200;100 | M2acc (200) is above M2NOT (100)",
                "EZ402U | EZ802U | P431 takes EZ4 and EZ5 motors",
                ";7.5 | ;7.5;3 | do not match the 16 columns",
                ";1.7 | ;-1.7 | J1 is -1.7",
                ";1.7 | ;n/a | Give a number",
                ";1.7 | ; | J1 is missing"
            })
    void faultyRatingRowIsRefusedByLine(String right, String wrong, String fault) {
        assertThatThrownBy(() -> with("rows.csv", ROW.replace(right, wrong)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("rows.csv, line 1", fault);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "gear-units | P3G | 'type': 'P431', 'e1': 100 | a hole breaks out of the flange",
                "gear-units | P3G | 'type': 'P431', 'e1': 72 | a hole cuts b1",
                "gear-units | P3G | 'type': 'P431', 'a1': 80 | Write Ø or □",
                "gear-units | P3G | 'type': 'P431', 'e2': 85 | e1",
                "gear-units | P3G | 'type': 'P631', 'e1': 85 | P631 has no motor",
                "gear-units | P4G | 'type': 'P431', 'e1': 85 | no series 'P4G'",
                "assumed | PHA | 'symbol': 'ef_holes', 'value': 40 | run into each other",
                "assumed | PHA | 'symbol': 'e1_holes', 'value': 7.5 | whole number",
                "assumed | PHA | 'symbol': 'e1_hole', 'value': 8 | Did you mean e1_holes",
                "assumed | PHA | 'symbol': 'e1_holes', 'sizes': '6', 'value': 8 | no gear unit has",
                "factors | PE | 'factor': 'fB_t', 'up_to': 8, 'value': 0 | above zero",
                "factors | PE | 'factor': 'fb_t', 'up_to': 8, 'value': 1.1 | 'fb_t' is no factor",
                "factors | PE | 'factor': 'fB_op', 'value': 2 | Set 'when' to continuous",
                "factors | PE | 'factor': 'fB_op', 'when': 'Cyclic', 'value': 2 | no case 'Cyclic'",
                "factors | PE | 'factor': 'fB_t', 'up_to': 8, 'value': 1.5 | falls from 1.5 to 1.15",
                "factors | PE | 'factor': 'eta', 'when': '1-stage', 'value': 97 | eta is 97",
                "factors | PE | 'factor': 'fB_ZB', 'up_to': 1000, 'value': 1.2 | lacks a row fB_ZB without up_to",
                "properties | PE | 'property': 'k0', 'value': 0.8 | Did you mean K0",
                "properties | PE | 'property': 'K0', 'value': 95 | K0 is 95",
                "properties | PE | 'property': 'K0', 'value': 'high' | Give a number",
                "properties | PE | 'property': 'ed_window_min', 'value': 0 | ed_window_min is 0",
                "properties | PE | 'property': 'axial_force', 'value': 'mean' | Use peak or cubic mean",
                "properties | PE | 'property': 'max_ambient_C', 'value': 50 | lacks a row fB_T convection up to 50",
                "assumed | PE | 'symbol': 'eta_2-stage', 'value': 95 | eta is 95",
                "assumed | PHA | 'symbol': 'max_altitude_m', 'value': 500 | not assumed for PHA",
                "assumed | P3G | 'symbol': 'max_altitude_m', 'sizes': '4', 'value': 500 | whole series",
                "shaft-loads | P2G | 'size': 4, 'bearing': 'S', 'M2k100': 50 | Set 'bearing' to R, D or Z",
                "motor-curves | PHA | 'motor': 'EZ401U', 'winding_rpm': 3000, 'speed_rpm': 0, 'continuous_Nm': 3,"
                        + " 'peak_Nm': 8 | one or more above it",
                "gears | P3G | 'type': 'P431' | no table 'gears'"
            })
    void faultyTableIsRefusedWithItsPlace(String name, String series, String cells, String fault) {
        assertThatThrownBy(() -> with("own.json", table(name, series, cells)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("own.json, line 1", fault);
    }

    @Test
    void newSeriesOfAnExistingFormNeedsOnlyTables() throws IOException {
        for (String name : Objects.requireNonNull(new File("dimension-tables/P2G").list())) {
            String ours = Files.readString(Path.of("dimension-tables/P2G", name));
            Files.writeString(
                    folder.resolve(name), ours.replace("P2G", "PX").replace("\"type\": \"P", "\"type\": \"PX"));
        }
        Files.writeString(
                folder.resolve("eta.json"),
                table("factors", "PX", "'factor': 'eta', 'when': '2-stage', 'value': 0.95"));

        Catalogue catalogue = with("index.json", table("series", "", "'series': 'PX', 'prefix': 'PX', 'name': 'PX'"));

        Drive drive = catalogue.drive("PX422_0160 LM402U");
        assertThat(DriveModel.of(drive).part().bounds().getDiagonal().getZ()).isEqualTo(56 + 127.5 + 147.5);
        Duty gantry = Duties.read(Path.of("examples/duties/gantry-axis.json"));
        assertThat(Sizer.of(catalogue, gantry).check(drive).verdict()).isEqualTo(Status.PASS);
    }

    @Test
    void sameRowTwiceIsRefused() {
        assertThatThrownBy(() -> with("rows.csv", ROW + "\n" + ROW)).hasMessageContainingAll("line 2", "same row");
    }

    @ParameterizedTest
    @ValueSource(strings = {"made-up-ratings.csv", "made-up-motor-curve.csv", "hole-counts.json"})
    void mutatedTableGivesUsableCatalogueOrClearError(String name) throws IOException {
        byte[] sample = Files.readAllBytes(Path.of("examples/tables", name));

        Mutations.Outcome outcome = Mutations.fuzz(sample, 11, 120, mutant -> {
            Files.write(folder.resolve(name), mutant);
            Catalogue.withUserTables(folder).drive("PHA522 EZ401U").dimensions();
        });

        assertThat(List.of(outcome.accepted(), outcome.refused())).allMatch(count -> count > 5);
    }

    private Catalogue with(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text, StandardCharsets.UTF_8);
        return Catalogue.withUserTables(folder);
    }

    private static String table(String name, String series, String cells) {
        return ("{'table': '" + name + "', 'series': '" + series + "', 'rows': [{" + cells + "}]}").replace('\'', '"');
    }
}

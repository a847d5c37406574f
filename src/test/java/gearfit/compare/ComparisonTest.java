package gearfit.compare;

import static org.assertj.core.api.Assertions.assertThat;

import gearfit.base.Phrase;
import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.compare.Criterion.Kind;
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

class ComparisonTest {
    private static final Catalogue CATALOGUE = Catalogue.builtIn();

    private static Comparison compare(String a, String b) {
        return Comparison.of(CATALOGUE.drive(a), CATALOGUE.drive(b));
    }

    private static Criterion criterion(Comparison comparison, Kind kind) {
        return comparison.criteria().stream()
                .filter(each -> each.kind() == kind)
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            P421 LM403U      | P521 LM503U        | PILOT   | NO         | Ø90 h6 in place of Ø70 h6
            PHQ531K102EZ401U | PHA521 EZ501U      | PILOT   | YES        | 10 in place of 12
            PHA521 EZ501U    | PHQ531K102EZ401U   | PILOT   | UNVERIFIED | 12 in place of 10
            P521 LM503U      | PHA421 EZ401U      | PILOT   | UNVERIFIED | Ø90 h7 in place of Ø90 h6
            P521 LM503U      | PE511 LM503U       | HOLES   | NO         | threads M8 where A has through holes Ø9
            P421 LM403U      | P431 EZ402U        | HOLES   | YES        | class 12.9
            PHA521 EZ501U    | PHA522 EZ501U      | HOLES   | UNVERIFIED | assumed
            PE411 LM403U     | PE412 LM403U       | HOLES   | UNVERIFIED | assumed
            P421SP LM403U    | P431 EZ402U        | OUTPUT  | NO         | a plain shaft where A has a keyed shaft
            P421 LM403U      | PE411 LM403U       | OUTPUT  | NO         | 46 in place of 56
            P521 LM503U      | PHA421 EZ401U      | OUTPUT  | NO         | an output flange
            PHA521 EZ501U    | PHQ531K102EZ401U   | OUTPUT  | NO         | M8 in place of M6
            P421_0040 LM403U | P421_0050 LM403U   | RATIO   | UNVERIFIED | Ratio 5 in place of 4
            P421_0040 LM403U | P431_0040 EZ402U   | RATIO   | UNVERIFIED | cannot confirm
            P421_0040 LM403U | P431_0040 EZ402U   | RATINGS | UNVERIFIED | no ratings for B
            P421 LM403U      | P421_0040 LM403U   | RATINGS | UNVERIFIED | no ratings for A
            P421_0040 LM403U | P421_0040 LM402U   | RATINGS | UNVERIFIED | worse in M2N
            P421SGZ0040LM403 | P421SGR0040 LM403U | RATINGS | UNVERIFIED | F2rad100
            """)
    void eachCriterionGivesItsAnswerWithTheReason(String a, String b, Kind kind, Answer answer, String reason) {
        Comparison comparison = compare(a, b);
        assertThat(criterion(comparison, kind).answer()).isEqualTo(answer);
        assertThat(criterion(comparison, kind).reasons().toString()).contains(reason);
        assertThat(comparison.verdict()).isGreaterThanOrEqualTo(answer);
    }

    @Test
    void aStrongerMotorOnTheSameGearUnitIsAYesThatNamesTheRoomItNeeds() {
        Comparison comparison = compare("P421_0040 LM402U", "P421_0040 LM403U");
        assertThat(comparison.verdict()).isEqualTo(Answer.YES);
        assertThat(comparison.addedLength()).isEqualTo(178.5 - 147.5);
        assertThat(criterion(comparison, Kind.SPACE).reasons().toString()).contains("31 mm more");
        assertThat(comparison.dimensions()).extracting(Difference::symbol).doesNotContain("b1", "mp");
    }

    @Test
    void aLostBrakeIsNoPlainYes() {
        Drive plain = CATALOGUE.drive("P421_0040 LM403U");
        Drive braked = plain.with(DriveOptions.standard().withBrake(true));
        assertThat(Comparison.of(plain, braked).verdict()).isEqualTo(Answer.YES);
        assertThat(Comparison.of(braked, plain).verdict()).isEqualTo(Answer.UNVERIFIED);
    }

    @Test
    void everyRatedDriveReplacesItselfWithoutADifference() {
        CATALOGUE.ratings().stream()
                .map(rating -> rating.drive(DriveOptions.standard()))
                .map(drive -> Comparison.of(drive, drive))
                .forEach(same -> {
                    assertThat(same.verdict()).as(same.a().code()).isEqualTo(Answer.YES);
                    assertThat(same.ratings()).isEmpty();
                });
    }

    @Test
    void theSuccessorComesFirstWithTheRatioTheKeyTheBearingAndTheBrake() {
        Drive old =
                CATALOGUE.drive("P421SPZ0040 LM403U", DriveOptions.standard().withBrake(true));
        List<Comparison> found = Comparison.replacements(CATALOGUE, old);
        assertThat(found.get(0).b().label()).isEqualTo("P431SPZS0040 EZ404U brake");
        assertThat(found.get(0).boltsIn()).isEqualTo(Answer.YES);
        assertThat(found.get(0).verdict()).isEqualTo(Answer.UNVERIFIED);
        assertThat(found).extracting(each -> each.b().gearUnit().type()).containsOnly("P421", "P422", "P431", "P432");
        assertThat(found).extracting(each -> each.b().code()).doesNotContain(old.code());
    }

    @Test
    void everyGearUnitHasReplacementsThatKeepItsEncoderWhereTheyCan() {
        CATALOGUE
                .series()
                .forEach(series -> series.gearUnits().forEach(unit -> {
                    String motor = series.motors(unit).get(0);
                    String encoder = series.encoders(motor).isEmpty() ? "" : "optical";
                    Drive drive = CATALOGUE.drive(
                            unit.type() + motor, DriveOptions.standard().withEncoder(encoder));
                    assertThat(Comparison.replacements(CATALOGUE, drive))
                            .as(drive.code())
                            .isNotEmpty()
                            .allMatch(each -> each.b().value("e1") == drive.value("e1"))
                            .filteredOn(each -> each.b().series() == series)
                            .allMatch(each -> each.b()
                                    .options()
                                    .encoder()
                                    .equals(drive.options().encoder()));
                }));
    }

    @Test
    void confirmedHolePatternsSettleTheAnswer(@TempDir Path tables) throws IOException {
        Files.writeString(tables.resolve("assumed.json"), """
                {"table": "assumed", "rows": [
                  {"symbol": "e1_holes", "series": "PE", "value": 4},
                  {"symbol": "e1_angle", "series": "PE", "value": 45}]}
                """);
        Catalogue own = Catalogue.withUserTables(tables);
        Comparison comparison = Comparison.of(own.drive("PE411 LM403U"), own.drive("PE412 LM403U"));
        assertThat(comparison.boltsIn()).isEqualTo(Answer.YES);
        assertThat(comparison.notes()).extracting(Phrase::english).noneMatch(note -> note.contains("assumed"));
    }

    @Test
    void whatChangesWithAYesIsToBeConfirmed() {
        Comparison successor = Comparison.of(
                Catalogue.builtIn().drive("P421 LM401U"), Catalogue.builtIn().drive("P431 EZ404U"));

        assertThat(successor.boltsIn()).isEqualTo(Answer.YES);
        assertThat(successor.toConfirm())
                .extracting(Remark::topic)
                .contains(Topic.SCREWS, Topic.MORE_ROOM, Topic.MOTOR_KIND);
    }
}

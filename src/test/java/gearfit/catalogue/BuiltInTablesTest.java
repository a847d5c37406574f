package gearfit.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import gearfit.catalogue.table.CatalogueRow;
import gearfit.catalogue.table.TableKind;
import gearfit.input.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltInTablesTest {
    private static final Catalogue CATALOGUE = Catalogue.builtIn();

    @ParameterizedTest
    @CsvSource({"P2G,8,28,136,19", "PE,6,20,45,4", "P3G,13,77,0,19", "PHA,12,79,441,7", "PHQK,8,74,0,10"})
    void holdAsManyRowsAsTheChapters(String id, int gearUnits, int pairings, int ratings, int shaftLoads) {
        Series series = CATALOGUE.series(id);

        assertThat(series.gearUnits()).hasSize(gearUnits);
        assertThat(series.pairings()).hasSize(pairings);
        assertThat(series.ratings()).hasSize(ratings);
        assertThat(series.tables().rows(TableKind.SHAFT_LOADS)).hasSize(shaftLoads);
    }

    @Test
    void passTheLint() {
        Problems problems = new Problems();

        TableLint.checkAll(CATALOGUE, problems);

        assertThat(problems.messages()).isEmpty();
    }

    @Test
    void phaHoldsItsCodesInFourWindings() {
        List<Rating> rows = CATALOGUE.series("PHA").ratings();

        assertThat(rows.stream().map(Rating::type).distinct()).hasSize(267);
        assertThat(rows.stream().map(Rating::n1N).distinct()).containsExactlyInAnyOrder(2000., 3000., 4500., 6000.);
    }

    @Test
    void seventeenPairingsOfTheRatedSeriesHaveNoRating() {
        assertThat(CATALOGUE.pairings().stream()
                        .filter(drive -> !drive.series().ratings().isEmpty())
                        .filter(drive -> drive.ratingsOfPairing().isEmpty()))
                .hasSize(17);
    }

    @Test
    void everyBearingOnOfferHasShaftLoads() {
        for (Drive drive : CATALOGUE.pairings()) {
            assertThat(drive.shaftLoads()).as(drive.code()).isPresent();
            for (Letter bearing : drive.series().letters("bearing", drive.gearUnit())) {
                Drive changed = drive.with(DriveOptions.standard().withBearing(bearing.letter()));
                assertThat(changed.shaftLoads()).as(changed.code()).isPresent();
            }
        }
    }

    @Test
    void everyRowHasKnownColumnsOneKeyAndItsChapter() {
        for (Series series : CATALOGUE.series()) {
            for (TableKind kind :
                    Stream.of(TableKind.values()).filter(TableKind::perSeries).toList()) {
                List<CatalogueRow> rows = series.tables().rows(kind);
                assertThat(rows.stream().map(row -> row.key(kind))).doesNotHaveDuplicates();
                for (CatalogueRow row : rows) {
                    assertThat(kind.columns()).containsAll(row.columns());
                    assertThat(row.origin().toString()).matches(series + " chapter \\d+\\.\\d.*");
                }
            }
        }
    }

    @Test
    void everyRowStandsOnOneLine() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("dimension-tables"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".json")).toList()) {
                assertThat(Files.readAllLines(file).stream().filter(line -> line.startsWith("    ")))
                        .as(file.toString())
                        .isNotEmpty()
                        .allMatch(line -> line.matches(" {4}\\{.*\\},?"));
            }
        }
    }

    @Test
    void ratingRowReadsAsPrinted() {
        Rating row = CATALOGUE.drive("P422_0160 LM401U").ratings().get(0);

        assertThat(List.of(row.n1N(), row.n2N(), row.m2N(), row.m20(), row.aTh(), row.s(), row.m2acc(), row.m2Not()))
                .containsExactly(3000., 188., 36., 35., 3.6, 2.4, 69., 240.);
        assertThat(List.of(row.i(), row.n1maxDb(), row.n1maxZb(), row.j1(), row.backlash(), row.c2(), row.mass()))
                .containsExactly(16., 3700., 6500., 1.8 * 1e-4, 5., 11., 8.9);
        assertThat(row.origin()).hasToString("P2G chapter 6.2");
    }
}

package gearfit.selection;

import static gearfit.sizing.Sizings.BUILT_IN;
import static gearfit.sizing.Sizings.GANTRY;
import static gearfit.sizing.Sizings.duty;
import static gearfit.sizing.Sizings.run;
import static gearfit.sizing.Sizings.segments;
import static gearfit.sizing.Sizings.text;
import static org.assertj.core.api.Assertions.assertThat;

import gearfit.catalogue.Catalogue;
import gearfit.catalogue.DriveOptions;
import gearfit.shape.DriveModel;
import gearfit.sizing.Sizer;
import gearfit.sizing.Status;
import gearfit.sizing.duty.Duties;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SelectionTest {
    private static final Sizer SIZER = Sizer.of(BUILT_IN, Duties.read(GANTRY));
    private static final List<Candidate> ALL = candidates(Criteria.any());

    @ParameterizedTest
    @EnumSource
    void eachRankingPutsItsBestFirst(Ranking ranking) {
        ToDoubleFunction<Candidate> cost = switch (ranking) {
            case MASS -> each -> each.rating().mass();
            case LENGTH -> each -> size(each).getZ();
            case BACKLASH -> each -> each.rating().backlash();
            case STIFFNESS -> each -> -each.rating().c2();
            case INERTIA_RATIO -> each -> (float) each.sizing().inertiaRatio().orElseThrow();
            case RESERVE -> each -> each.sizing().utilisation();
        };
        List<Candidate> ranked = candidates(Criteria.any().rankedBy(ranking));
        assertThat(ranked).hasSameSizeAs(ALL);
        assertThat(ranked.stream()
                        .map(cost::applyAsDouble)
                        .map(Double::floatValue)
                        .toList())
                .isSorted();
    }

    @ParameterizedTest
    @CsvSource({
        "MIN_RATIO, 16",
        "MAX_RATIO, 7",
        "MAX_BACKLASH, 2",
        "MAX_INERTIA_RATIO, 5",
        "MIN_RESERVE, 30",
        "MAX_LENGTH, 245",
        "MAX_WIDTH, 150"
    })
    void eachFilterKeepsJustThoseWithinIt(Filter filter, double bound) {
        List<Candidate> expected = ALL.stream()
                .filter(each -> switch (filter) {
                    case MIN_RATIO -> each.rating().i() >= bound;
                    case MAX_RATIO -> each.rating().i() <= bound;
                    case MAX_BACKLASH -> each.rating().backlash() <= bound;
                    case MAX_INERTIA_RATIO ->
                        0.6 / Math.pow(each.rating().i(), 2) / each.rating().j1() <= bound;
                    case MIN_RESERVE -> each.sizing().utilisation() <= 0.7;
                    case MAX_LENGTH -> size(each).getZ() <= bound + 1e-6;
                    case MAX_WIDTH -> Math.max(size(each).getX(), size(each).getY()) <= bound + 1e-6;
                })
                .toList();
        assertThat(expected).hasSizeBetween(1, ALL.size() - 1);
        assertThat(candidates(Criteria.any().with(filter, bound)))
                .extracting(Candidate::rating)
                .isEqualTo(expected.stream().map(Candidate::rating).toList());
    }

    @Test
    void aBrakeCountsTowardTheLength() {
        Criteria shortOnes = Criteria.any().with(Filter.MAX_LENGTH, 245);
        List<Candidate> braked =
                candidates(shortOnes.withOptions(DriveOptions.standard().withBrake(true)));
        assertThat(braked).hasSizeBetween(1, candidates(shortOnes).size() - 1);
        assertThat(braked)
                .allMatch(each -> each.drive().options().brake() && size(each).getZ() <= 245.001);
    }

    @Test
    void aReinforcedBearingIsOfferedOnlyWhereItMakesThePass() {
        // P4 carries 1500 N axially with bearing R, and 2250 N with D.
        Sizer pushing = Sizer.of(BUILT_IN, duty(segments("{time_s: 1, speed_rpm: 50, torque_Nm: 20, axial_N: 2000}")));
        Criteria onlyP = Criteria.any().inSeries(List.of("p2g"));
        List<String> standard = codes(Selection.of(pushing, onlyP).candidates());
        List<String> any =
                codes(Selection.of(pushing, onlyP.withAnyBearing(true)).candidates());
        assertThat(standard).isNotEmpty().noneMatch(code -> code.startsWith("P4"));
        assertThat(any).containsAll(standard).contains("P422SGD0160 LM401U");
        assertThat(any).filteredOn(code -> !standard.contains(code)).allMatch(code -> code.matches("P4..SGD.*"));
    }

    @Test
    void whenNothingPassesTheNearestMissesSayWhatStopsThem() {
        Selection tooShort = Selection.of(SIZER, Criteria.any().with(Filter.MAX_LENGTH, 150));
        assertThat(tooShort.candidates()).isEmpty();
        assertThat(tooShort.nearestMisses(3))
                .hasSize(3)
                .allSatisfy(miss -> assertThat(miss.obstacles()).isNotEmpty());
        assertThat(text(tooShort.nearestMisses(1).get(0).obstacles())).contains("Largest length 150 mm, but it has");

        Selection hot =
                Selection.of(Sizer.of(BUILT_IN, duty("ambient_C: 50, " + segments(run(1, 50, 5)))), Criteria.any());
        assertThat(hot.candidates()).isEmpty();
        Selection.Miss nearest = hot.nearestMisses(1).get(0);
        assertThat(nearest.candidate().sizing().verdict()).isEqualTo(Status.UNVERIFIED);
        assertThat(nearest.obstacles()).singleElement().asString().contains("not 50 °C");
    }

    @Test
    void seriesThatCannotBeConsideredAreNamed() {
        assertThat(Selection.of(SIZER, Criteria.any()).omissions())
                .extracting(each -> each.series().id())
                .containsExactly("P3G", "PHQK");
        Selection optical = Selection.of(
                SIZER, Criteria.any().withOptions(DriveOptions.standard().withEncoder("optical")));
        assertThat(optical.omissions().get(0).reason().english()).contains("136 of 136", "has no optical encoder");
    }

    @Test
    void theUsersRowsMakeASeriesSelectable() {
        Catalogue mine = Catalogue.withUserTables(Path.of("examples/tables"));
        Sizer sizer = Sizer.of(mine, duty(segments(run(1, 100, 30))));
        assertThat(codes(Selection.of(sizer, Criteria.any().inSeries(List.of("P3G")))
                        .candidates()))
                .containsExactly("P431SGSS0100 EZ402U");
    }

    private static List<Candidate> candidates(Criteria criteria) {
        return Selection.of(SIZER, criteria).candidates();
    }

    private static List<String> codes(List<Candidate> candidates) {
        return candidates.stream().map(each -> each.drive().code()).toList();
    }

    private static Vector3D size(Candidate candidate) {
        return DriveModel.of(candidate.drive()).bounds().getDiagonal();
    }
}

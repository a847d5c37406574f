package gearfit.layout;

import static gearfit.layout.Bench.CATALOGUE;
import static gearfit.layout.Bench.DRIVE;
import static gearfit.layout.Bench.PLATE;
import static gearfit.mesh.Soup.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.compare.Answer;
import gearfit.selection.Criteria;
import gearfit.selection.Filter;
import gearfit.selection.Ranking;
import gearfit.sizing.Sizer;
import gearfit.sizing.duty.Duties;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpaceSelectionTest {
    private static final Sizer SIZER =
            Sizer.of(CATALOGUE, Duties.read(Path.of("examples", "duties", "gantry-axis.json")));
    private static final Criteria TENS =
            Criteria.any().with(Filter.MIN_RATIO, 10).with(Filter.MAX_RATIO, 10).with(Filter.MAX_WIDTH, 200);

    @TempDir
    Path folder;

    @Test
    void exactlyTheDrivesThatAreShortEnoughFitWhateverTheirPilot() {
        Bench bench = Bench.inSeveralPoses(folder).get(1);
        Layout layout =
                bench.machine(PLATE, box(-300, -300, -210, 300, 300, -200)).plus(bench.seated(DRIVE));

        SpaceSelection selection = SpaceSelection.of(layout, "A", SIZER, TENS, 999);

        assertThat(selection.fitting())
                .extracting(SpaceSelection.Trial::candidate)
                .isEqualTo(selection.byDuty().candidates().stream()
                        .filter(candidate -> behind(candidate.drive()) <= 200 - 5)
                        .toList());
        assertThat(selection.misses()).isNotEmpty();
        assertThat(selection.fitting()).anyMatch(trial -> trial.drive().value("b1") > 70);
        for (SpaceSelection.Trial trial : selection.fitting()) {
            assertThat(trial.fit().distance().orElseThrow()).isCloseTo(200 - behind(trial.drive()), within(0.02));
            assertThat(trial.bore().answer() == Answer.NO)
                    .isEqualTo(trial.drive().value("b1") != 70);
        }
    }

    @Test
    void theConnectorIsTurnedUnlessItIsPrescribed() {
        Bench bench = Bench.unmoved(folder);
        Layout layout = bench.machine(box(-300, 70, -600, 300, 80, 0)).plus(bench.seated(DRIVE));
        Criteria upward = TENS.withOptions(DriveOptions.standard().withConnector(270));

        assertThat(SpaceSelection.of(layout, "A", SIZER, TENS, 2).fitting())
                .extracting(trial -> trial.drive().options().connector())
                .containsExactly(0, 0);
        assertThat(SpaceSelection.of(layout, "A", SIZER, upward, 2).fitting()).isEmpty();
    }

    @Test
    void candidatesHaveThePresentDrivesBrakeAndItsMountingIsCompared() {
        Drive present =
                CATALOGUE.drive("PHA421F0100 EZ402U", DriveOptions.standard().withBrake(true));
        Layout layout = Layout.empty().plus(Bench.unmoved(folder).seated(present));

        List<SpaceSelection.Trial> fitting =
                SpaceSelection.of(layout, "A", SIZER, TENS, 999).fitting();

        assertThat(fitting).allMatch(trial -> trial.drive().options().brake());
        assertThat(fitting.stream().map(trial -> trial.holes().answer())).contains(Answer.YES, Answer.NO);
        for (SpaceSelection.Trial trial : fitting) {
            assertThat(trial.holes().answer() == Answer.YES)
                    .isEqualTo(trial.drive().gearUnit().type().startsWith("PHA4"));
        }
    }

    @Test
    void aCandidateMustSpareANeighboursCableSpace() {
        Bench bench = Bench.unmoved(folder);
        PlacedDrive below = PlacedDrive.of("B", DRIVE, bench.at(Vector3D.of(0, -200, 0), Vector3D.Unit.PLUS_Z));
        Layout layout = Layout.empty().plus(bench.seated(DRIVE));
        Criteria roomy = TENS.inSeries(List.of("PHA")).rankedBy(Ranking.RESERVE);

        assertThat(SpaceSelection.of(layout.plus(below), "A", SIZER, roomy, 1).misses())
                .isEmpty();
        assertThat(SpaceSelection.of(layout.plus(below.withCableSpace(100)), "A", SIZER, roomy, 1)
                        .misses())
                .anyMatch(
                        miss -> miss.hints().contains(FitRemarks.crowdsAnother().text()));
    }

    private static double behind(Drive drive) {
        return drive.value("mp") + drive.value("qp0");
    }
}

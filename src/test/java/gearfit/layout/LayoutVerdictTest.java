package gearfit.layout;

import static gearfit.layout.Bench.CATALOGUE;
import static gearfit.layout.Bench.DRIVE;
import static gearfit.layout.Bench.PLATE;
import static gearfit.mesh.Soup.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gearfit.base.BadInputException;
import gearfit.catalogue.DriveOptions;
import gearfit.mesh.Soup;
import gearfit.sizing.Sizings;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever stands against a drive reaches its report, its alternatives and the layout's answer. */
class LayoutVerdictTest {
    /** It cuts the connector in its standard position, which reaches y = 91. */
    private static final Soup ROOF = box(-100, 80, -300, 100, 90, 0);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"10, true", "70, false"})
    void aDriveThatFitsMustAlsoCarryItsDuty(double torque, boolean ok) throws IOException {
        // M2acc is 69 Nm.
        Path duty = Files.writeString(folder.resolve("duty.yaml"), Sizings.segments(Sizings.run(1, 10, torque)));
        LayoutReport report = withDuty(duty).check(CATALOGUE);

        assertThat(report.drives().get(0).status()).isEqualTo(Status.OK);
        assertThat(report.drives().get(0).isOk()).isEqualTo(ok);
        assertThat(report.isOk()).isEqualTo(ok);
    }

    @Test
    void aDutyThatCannotBeReadIsRefused() {
        Layout layout = withDuty(folder.resolve("missing.yaml"));

        assertThatThrownBy(() -> layout.check(CATALOGUE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("missing.yaml");
    }

    @Test
    void noAlternativeTakesAnotherDrivesCableSpace() {
        Bench bench = Bench.unmoved(folder);
        // Its connector points at the first drive and ends at x = 159, so its cable space ends at x = 79.
        PlacedDrive neighbour = PlacedDrive.of(
                        "B",
                        DRIVE.with(DriveOptions.standard().withConnector(0)),
                        bench.at(Vector3D.of(250, 0, 0), Vector3D.Unit.PLUS_Z))
                .withCableSpace(80);

        DriveReport report =
                Bench.first(bench.machine(PLATE, ROOF).plus(bench.seated(DRIVE)).plus(neighbour));

        assertThat(report.alternatives())
                .extracting(each -> each.drive().options().connector())
                .containsExactlyInAnyOrder(0, 90);
    }

    @Test
    void anAlternativeThatRestsOnAnAssumedShapeIsUnverified() {
        DriveReport report = Bench.unmoved(folder).check(PLATE, ROOF, box(45, -30, -30, 90, 30, -20));

        assertThat(report.alternatives())
                .isNotEmpty()
                .allMatch(each -> each.fit().status() == Status.UNVERIFIED);
    }

    @Test
    void aCableSpaceWhollyInMaterialIsNotFree() {
        Bench bench = Bench.unmoved(folder);
        Layout layout = bench.machine(PLATE, box(-200, 91, -300, 200, 300, 0)).withClearance(0);

        assertThat(Bench.first(layout.plus(bench.seated(DRIVE))).status()).isEqualTo(Status.OK);
        assertThat(Bench.first(layout.plus(bench.seated(DRIVE).withCableSpace(60)))
                        .status())
                .isEqualTo(Status.TOO_CLOSE);
    }

    @Test
    void openSurfacesAroundADriveLeaveItUnverified() {
        // The three faces at one corner of a box, near the drive.
        Soup corner = box(-120, -120, -300, 2000, 2000, 2000).without(index -> index / 2 % 2 == 1);

        Fit fit = Bench.unmoved(folder).check(corner).fit();

        assertThat(fit.status()).isEqualTo(Status.UNVERIFIED);
        assertThat(fit.remarks()).extracting(Remark::topic).contains(Topic.MESH_OPEN);
        assertThat(fit.doubts()).singleElement().asString().contains("frame.stl");
    }

    private Layout withDuty(Path duty) {
        Bench bench = Bench.unmoved(folder);
        return bench.machine(PLATE)
                .plus(bench.seated(CATALOGUE.drive(Sizings.P422)).withDuty(duty));
    }
}

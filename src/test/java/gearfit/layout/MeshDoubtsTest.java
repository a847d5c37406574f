package gearfit.layout;

import static gearfit.layout.Bench.CATALOGUE;
import static gearfit.layout.Bench.DRIVE;
import static gearfit.mesh.Soup.box;
import static org.assertj.core.api.Assertions.assertThat;

import gearfit.catalogue.DriveOptions;
import gearfit.mesh.Soup;
import gearfit.selection.Criteria;
import gearfit.sizing.Sizer;
import gearfit.sizing.Sizings;
import gearfit.sizing.duty.Duties;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The drive stands at (2000, 0, 1000), with its motor down to z = 796.5. */
class MeshDoubtsTest {
    private static final Soup PLATE = Bench.PLATE.moved(2000, 0, 1000);
    private static final PlacedDrive PLACED =
            PlacedDrive.of("A", DRIVE, Placement.of(Vector3D.of(2000, 0, 1000), Vector3D.Unit.PLUS_Z));

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"CM", "M", "INCH"})
    void aWallInAnotherUnitIsUnverifiedUntilThatIsStated(LengthUnit unit) throws IOException {
        Path wall = write(
                "wall",
                box(1000, -1000, 850, 3000, 1000, 860)
                        .transformed(AffineTransformMatrix3D.createScale(1 / unit.millimetres()))
                        .obj("wall"));
        Layout unstated = layout(MachineFile.withoutUnit(wall, ""));

        assertThat(Bench.first(unstated).status()).isEqualTo(Status.UNVERIFIED);
        assertThat(Bench.first(layout(MachineFile.of(wall, unit))).status()).isEqualTo(Status.COLLISION);
        assertThat(SpaceSelection.of(
                                unstated,
                                "A",
                                Sizer.of(CATALOGUE, Duties.read(Sizings.GANTRY)),
                                Criteria.any().inSeries(List.of("PE")),
                                1)
                        .fitting())
                .isEmpty();
    }

    @Test
    void savingDoesNotStateAUnit() throws IOException {
        Path file = folder.resolve("layout.json");
        layout(MachineFile.withoutUnit(write("tiny", box(0, 0, 0, 2, 2, 2).obj("tiny")), ""))
                .save(file);

        assertThat(Bench.first(Layout.read(file, CATALOGUE)).status()).isEqualTo(Status.UNVERIFIED);
    }

    @Test
    void aPlausibleMeshNeedsNoUnitAndAStatedOneIsBelieved() throws IOException {
        Path guard = write("guard", box(2100, -60, 800, 2110, 60, 1000).obj("guard"));
        DriveReport pin = Bench.first(layout(
                MachineFile.of(write("pin", box(0, 0, 0, 2, 2, 2).obj("pin")), LengthUnit.MM)));

        assertThat(Bench.first(layout(MachineFile.withoutUnit(guard, ""))).status())
                .isEqualTo(Status.OK);
        assertThat(pin.status()).isEqualTo(Status.OK);
        assertThat(pin.toConfirm()).extracting(Remark::topic).contains(Topic.STATED_UNIT);
    }

    @Test
    void aMeshThatWasCutShortIsUnverifiedButLinesAreNoCut() throws IOException {
        String loose = box(0, 0, 0, 90, 90, 90).obj("block") + "v 0 0 0\nv 9 9 9\n";

        assertThat(Bench.first(layout(MachineFile.of(write("cut", loose), LengthUnit.MM)))
                        .status())
                .isEqualTo(Status.UNVERIFIED);
        assertThat(Bench.first(layout(MachineFile.of(write("line", loose + "l -1 -2\n"), LengthUnit.MM)))
                        .status())
                .isEqualTo(Status.OK);
    }

    @Test
    void aWayOutDoesNotFitWhileTheMachineIsInDoubt() throws IOException {
        Layout layout = layout(MachineFile.withoutUnit(
                        write("tiny", box(0, 0, 0, 2, 2, 2).obj("tiny")), ""))
                .plus(KeepOut.between("tray", Vector3D.of(1900, 80, 700), Vector3D.of(2100, 200, 990)));

        assertThat(Bench.first(layout).alternatives())
                .isNotEmpty()
                .allMatch(each -> each.fit().status() == Status.UNVERIFIED);
    }

    @Test
    void theCableAndTheEncoderThatTheFitRestsOnAreToBeConfirmed() throws IOException {
        // An optical encoder adds 22 mm to this motor.
        Layout layout = layout(MachineFile.of(
                write("floor", box(1800, -200, 770, 2200, 200, 780).obj("floor")), LengthUnit.MM));
        DriveReport stated = Bench.first(layout.replacing(
                "A", PLACED.withDrive(DRIVE.with(DriveOptions.standard().withEncoder("inductive")))));

        assertThat(Bench.first(layout).isOk()).isTrue();
        assertThat(Bench.first(layout).toConfirm().toString())
                .contains("w1 of 91 mm", "One Cable Solution", "22 mm longer");
        assertThat(stated.toConfirm()).extracting(Remark::topic).doesNotContain(Topic.ENCODER_LENGTH);
    }

    private Layout layout(MachineFile other) throws IOException {
        return Layout.empty()
                .plus(MachineFile.withoutUnit(write("plate", PLATE.obj("plate")), ""))
                .plus(other)
                .plus(PLACED);
    }

    private Path write(String name, String obj) throws IOException {
        return Files.writeString(folder.resolve(name + ".obj"), obj);
    }

    @Test
    void aLargeMachineInCentimetresIsUnverified() throws IOException {
        Path hall = write("hall", box(0, -200, 85, 400, 200, 86).obj("hall"));

        assertThat(Bench.first(layout(MachineFile.withoutUnit(hall, ""))).status())
                .isEqualTo(Status.UNVERIFIED);
    }

    @Test
    void aLargeMeshThatHoldsNoDriveIsTriedInCentimetres() throws IOException {
        Path wall = write("wall", box(-1500, -1500, 85, 1500, 1500, 86).obj("wall"));
        Layout alone = Layout.empty().plus(MachineFile.withoutUnit(wall, "")).plus(PLACED);

        assertThat(Bench.first(alone).status()).isEqualTo(Status.UNVERIFIED);
    }

    @Test
    void aSensorThatIsInNoUnitInTheWayNeedsNone() throws IOException {
        Path sensor = write("sensor", box(2300, 0, 900, 2340, 20, 920).obj("sensor"));

        assertThat(Bench.first(layout(MachineFile.withoutUnit(sensor, ""))).status())
                .isEqualTo(Status.OK);
    }

    /** The drive's flange is 76 mm wide. */
    @Test
    void aMachineThatIsSmallerThanTheFlangeIsUnverified() throws IOException {
        Path block = write("block", box(-60, -60, -60, 0, 0, 0).obj("block"));

        assertThat(Bench.first(Layout.empty()
                                .plus(MachineFile.withoutUnit(block, ""))
                                .plus(PLACED))
                        .status())
                .isEqualTo(Status.UNVERIFIED);
    }

    @Test
    void anStlFarFromTheOriginIsTooCoarseForAnOk() throws IOException {
        Soup far = box(300_200, 0, 0, 300_900, 500, 500);
        Path stl = Files.write(folder.resolve("far.stl"), far.binaryStl("far"));
        Layout drive = Layout.empty()
                .plus(PlacedDrive.of("A", DRIVE, Placement.of(Vector3D.of(300_000, 0, 0), Vector3D.Unit.PLUS_Z)));

        assertThat(Bench.first(drive.plus(MachineFile.of(stl, LengthUnit.MM))).status())
                .isEqualTo(Status.UNVERIFIED);
        assertThat(Bench.first(drive.plus(MachineFile.of(write("far", far.obj("far")), LengthUnit.MM)))
                        .status())
                .isEqualTo(Status.OK);
    }

    @Test
    void aSmallMeshIsTriedAgainstTheShaftToo() throws IOException {
        Path rib = write("rib", box(190, -1, 103, 210, 1, 104).obj("rib"));

        assertThat(Bench.first(layout(MachineFile.withoutUnit(rib, ""))).status())
                .isEqualTo(Status.UNVERIFIED);
    }

    /** A floor of 20 m square is in the way only in metres. The rail and the guard are so in inches. */
    @Test
    void aSmallMeshIsTriedEvenBesideOneThatHoldsTheDrive() throws IOException {
        Path floor = write("floor", box(-10, -10, 0.85, 10, 10, 0.86).obj("floor"));
        Path rail = write("rail", box(-80, -80, 33, 80, 80, 34).obj("rail"));
        Soup plate = Bench.PLATE.moved(100, 0, 100);
        Layout nearTheOrigin = Layout.empty()
                .plus(MachineFile.withoutUnit(write("near", plate.obj("near")), ""))
                .plus(MachineFile.withoutUnit(
                        write("guard", box(-50, -99, 0, 30, 99, 1).obj("guard")), ""))
                .plus(PlacedDrive.of("A", DRIVE, Placement.of(Vector3D.of(100, 0, 100), Vector3D.Unit.PLUS_Z)));

        for (Layout layout : List.of(
                layout(MachineFile.withoutUnit(floor, "")), layout(MachineFile.withoutUnit(rail, "")), nearTheOrigin)) {
            assertThat(Bench.first(layout).status()).isEqualTo(Status.UNVERIFIED);
        }
    }
}

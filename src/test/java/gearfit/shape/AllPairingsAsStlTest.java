package gearfit.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import eu.mihosoft.jcsg.CSG;
import eu.mihosoft.jcsg.Cube;
import eu.mihosoft.vvecmath.Vector3d;
import gearfit.Gearfit;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.export.StlFile;
import gearfit.solid.Body;
import gearfit.solid.CsgConversion;
import gearfit.solid.Mesh;
import gearfit.solid.Part;
import gearfit.solid.Watertight;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AllPairingsAsStlTest {
    private static final Gearfit GEARFIT = Gearfit.open();
    private static final long DEEP_STACK_BYTES = 1L << 28;

    @TempDir
    Path folder;

    @Test
    void everyStlIsClosedAsWrittenAndHasTheSolidsVolume() {
        Path file = folder.resolve("drive.stl");
        for (Drive standard : VariedDrives.all()) {
            for (Drive drive :
                    List.of(standard, standard.with(DriveOptions.standard().withClearance(3)))) {
                GEARFIT.write(drive, file);

                Mesh mesh = StlFile.read(file);

                assertThat(Watertight.faults(mesh)).as(drive.label()).isEmpty();
                assertThat(mesh.volume())
                        .as(drive.label())
                        .isCloseTo(GEARFIT.model(drive).part().volume(), withinPercentage(1));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"P421SP LM403U", "PE412 LM403U", "P432SP EZ402U", "PHA522 EZ401U", "PHQ531_K102 EZ705U"})
    void admeshFindsNothingToRepair(String code) {
        Drive drive = GEARFIT.drive(code, DriveOptions.standard().withBrake(true));
        Path file = folder.resolve("drive.stl");
        GEARFIT.write(drive, file);

        String report = StlFile.assertAdmeshRepairsNothing(file);

        assertThat(StlFile.figure(report, "Number of parts")).isEqualTo(code.contains("SP") ? 2 : 1);
    }

    /** JCSG cuts each body out of a block, which it could not do with an open, overlapping or inside-out mesh. */
    @ParameterizedTest
    @ValueSource(strings = {"P421SP LM403U", "PE412 LM403U", "P432 EZ402U", "PHA321 EZ301U", "PHQ531_K102 EZ401U"})
    void jcsgFindsTheSameVolume(String code) throws InterruptedException, ExecutionException {
        Part part = GEARFIT.model(GEARFIT.drive(code)).part();
        double side = 1000;
        FutureTask<Double> remaining = new FutureTask<>(() -> {
            CSG block = new Cube(Vector3d.ZERO, Vector3d.xyz(side, side, side)).toCSG();
            for (Body body : part.bodies()) {
                block = block.difference(CsgConversion.toCsg(body.solid().mesh(0.1)));
            }
            return CsgConversion.toMesh(block).volume();
        });

        new Thread(null, remaining, "jcsg", DEEP_STACK_BYTES).start();

        assertThat(side * side * side - remaining.get()).isCloseTo(part.volume(), withinPercentage(1));
    }
}

package gearfit.shape;

import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** All 278 pairings, with options drawn from a fixed seed. */
public final class VariedDrives {
    private VariedDrives() {}

    public static List<Drive> all() {
        Random random = new Random(278);
        List<Drive> drives = new ArrayList<>();
        for (Drive drive : Catalogue.builtIn().pairings()) {
            DriveOptions options =
                    DriveOptions.standard().withBrake(random.nextBoolean()).withConnector(90 * random.nextInt(4));
            if (drive.outputEnd() != Drive.OutputEnd.FLANGE && random.nextBoolean()) {
                options = options.withShaft("P");
            }
            if (drive.motor().startsWith("EZ")) {
                options = options.withEncoder(
                        List.of("none", "optical", "inductive").get(random.nextInt(3)));
            }
            if (drive.gearUnit().isRightAngle()) {
                options = options.withSide(3 + random.nextInt(2));
            }
            drives.add(drive.with(options));
        }
        return drives;
    }
}

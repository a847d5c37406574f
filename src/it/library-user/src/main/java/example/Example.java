package example;

import gearfit.Gearfit;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import java.nio.file.Path;

/** A program that depends on the installed library alone. */
public final class Example {
    private Example() {}

    public static void main(String[] args) {
        Gearfit gearfit = Gearfit.open();
        Drive drive = gearfit.drive("P431SGSS0100 EZ402U", DriveOptions.standard().withBrake(true));
        gearfit.write(drive, Path.of("drive.step"));
        System.out.println("length " + gearfit.toCsg(drive).getBounds().getBounds().getZ());
    }
}

package gearfit.layout;

import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.mesh.Soup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A machine built in the drive's own frame and checked in another pose, as binary STL. The usual drive is P431 with
 * EZ402U: pilot Ø70, flange □76, motor □98 down to z = -203.5, connector up to y = 91, shaft end at z = 56.
 */
record Bench(Path folder, AffineTransformMatrix3D pose) {
    static final Catalogue CATALOGUE = Catalogue.builtIn();
    static final Drive DRIVE = CATALOGUE.drive("P431SGSS0100 EZ402U");
    static final Soup PLATE = Soup.plate(300, 15, 70, 32);

    /** Unmoved, and turned anyhow and up to 20 m away. */
    static List<Bench> inSeveralPoses(Path folder) {
        return List.of(unmoved(folder), new Bench(folder, Soup.anyPose(new Random(6), 20_000)));
    }

    static Bench unmoved(Path folder) {
        return new Bench(folder, AffineTransformMatrix3D.identity());
    }

    Placement at(Vector3D origin, Vector3D axis) {
        return new Placement(pose.apply(origin), pose.applyVector(axis), pose.applyVector(Vector3D.Unit.PLUS_Y));
    }

    PlacedDrive seated(Drive drive) {
        return PlacedDrive.of("A", drive, at(Vector3D.ZERO, Vector3D.Unit.PLUS_Z));
    }

    /** With a clearance of 5 mm and no drive. */
    Layout machine(Soup... parts) {
        try {
            Path file = Files.write(
                    folder.resolve("frame.stl"),
                    Soup.of(parts).transformed(pose).binaryStl("solid frame"));
            MachineFile mesh = MachineFile.of(file, LengthUnit.MM);
            mesh.triangles();
            return Layout.empty().withClearance(5).plus(mesh);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    DriveReport check(Soup... parts) {
        return check(DRIVE, parts);
    }

    DriveReport check(Drive drive, Soup... parts) {
        return first(machine(parts).plus(seated(drive)));
    }

    static DriveReport first(Layout layout) {
        return layout.check(CATALOGUE).drives().get(0);
    }
}

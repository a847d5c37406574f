package gearfit.export;

import gearfit.base.OutputFile;
import gearfit.solid.Assembly;
import gearfit.solid.Body;
import gearfit.solid.Colour;
import gearfit.solid.Instance;
import gearfit.solid.Mesh;
import gearfit.solid.Part;
import gearfit.solid.Profile;
import gearfit.solid.SampleSolids;
import gearfit.solid.Solid;
import gearfit.solid.Stack;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;

/** What the tests of all formats write. */
final class SampleModels {
    static final String AWKWARD_TEXT = "Ø□ it's ('a'), 'b' \\X2\\ \\ \"q\" <&> #1=X(''); /* \uD83D\uDE00 end\\";

    static final Part DRIVE = SampleSolids.drive();

    /** Two drives that were built separately. Together they span x = −72.5 … 556, y = −72.5 … 111, z = −203.5 … 102.5. */
    static final Assembly LAYOUT = new Assembly(
            "Gantry",
            List.of(
                    new Instance("Lift", DRIVE, AffineTransformMatrix3D.identity()),
                    new Instance("Travel", SampleSolids.drive(), SampleSolids.Z_TO_X.translate(500, 20, 30))));

    /** The layout over an open floor at z = −300, which has a triangle without area. */
    static final Assembly LAYOUT_ON_FLOOR = new Assembly(
            LAYOUT.name(),
            LAYOUT.instances(),
            List.of(new Assembly.Context(
                    "Floor",
                    Colour.of(0x999999),
                    Mesh.of(new double[] {0, 0, -300, 90, 0, -300, 0, 90, -300}, new int[] {0, 1, 2, 1, 1, 2}))));

    static final Solid CUBE = Stack.from(0).to(10, Profile.rectangle(10, 10)).build();

    static final Part AWKWARD = new Part(
            AWKWARD_TEXT,
            (AWKWARD_TEXT + " ").repeat(40) + "\nv 999 999 999\r\0\uD800",
            List.of(new Body(AWKWARD_TEXT, Colour.of(0xFF0000), CUBE)));

    private SampleModels() {}

    static Part part(String name, Solid solid) {
        return new Part(name, "", List.of(new Body(name, Colour.of(0x808080), solid)));
    }

    static Path written(Path file, Part part) {
        OutputFile.writeAll(ModelFormat.of(file).files(file, part, ExportOptions.DEFAULT));
        return file;
    }

    static Path written(Path file, Assembly assembly) {
        OutputFile.writeAll(ModelFormat.of(file).files(file, assembly, ExportOptions.DEFAULT));
        return file;
    }
}

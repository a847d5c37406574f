package gearfit.layout;

import static gearfit.mesh.Soup.box;

import gearfit.base.OutputFile;
import gearfit.mesh.Soup;
import gearfit.render.Renderer;
import gearfit.render.Viewpoint;
import gearfit.shape.DriveModel;
import gearfit.solid.Assembly;
import gearfit.solid.Body;
import gearfit.solid.Colour;
import gearfit.solid.Instance;
import gearfit.solid.Part;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The gantry of examples/machine. Run it in the project's root to write the mesh and the manual's picture again. */
public final class SampleMachine {
    static final Path FOLDER = Path.of("examples", "machine");

    private SampleMachine() {}

    public static void main(String[] args) throws IOException {
        Files.writeString(FOLDER.resolve("gantry.obj"), obj());
        Layout layout = Layout.read(FOLDER.resolve("layout.json"), Bench.CATALOGUE);
        Viewpoint viewpoint = new Viewpoint(Vector3D.of(-1.1, -1, 0.42), Vector3D.Unit.PLUS_Z);
        OutputFile.write(
                Path.of("docs", "images", "layout.png"),
                Renderer.of(painted(layout)).from(viewpoint).png(900, 760));
    }

    /** Green where a drive is ok, else red. */
    private static Assembly painted(Layout layout) {
        List<Instance> instances = new ArrayList<>();
        for (DriveReport report : layout.check(Bench.CATALOGUE).drives()) {
            Colour colour = Colour.of(report.isOk() ? 0x3E9B5A : 0xD23B33);
            List<Body> bodies = DriveModel.of(report.placed().drive()).part().bodies().stream()
                    .map(body -> new Body(body.name(), colour, body.solid()))
                    .toList();
            instances.add(new Instance(
                    report.name(),
                    new Part(report.name(), "", bodies),
                    report.placed().placement().transform()));
        }
        return new Assembly(layout.name(), instances, layout.assembly(true).context());
    }

    static String obj() {
        Soup base = Soup.of(
                bothSides(Soup.of(box(0, 0, 0, 60, 60, 240), box(940, 0, 0, 1000, 60, 240))),
                bothSides(box(0, 0, 240, 1000, 60, 300)),
                box(0, -240, 240, 60, 240, 300),
                box(940, -240, 240, 1000, 240, 300));
        Soup portal = Soup.of(
                bothSides(Soup.of(box(520, 0, 315, 700, 60, 345), box(570, 0, 345, 650, 60, 600))),
                box(570, -300, 600, 650, 300, 690));
        Soup tray = Soup.of(
                box(330, 140, 840, 470, 340, 846),
                box(330, 140, 846, 336, 340, 876),
                box(464, 140, 846, 470, 340, 876),
                box(380, 340, 240, 420, 380, 876),
                box(380, 300, 240, 420, 340, 300));
        return "# A two-axis gantry in mm, written by gearfit.layout.SampleMachine\n"
                + base.obj("base")
                + box(200, -240, 270, 940, 240, 290).obj("table")
                + bothSides(box(160, 20, 300, 980, 40, 315)).obj("rails")
                + portal.obj("portal")
                + motorPlate(Vector3D.of(70, -300, 370), Vector3D.Unit.PLUS_Y).obj("X motor plate")
                + motorPlate(Vector3D.of(570, 220, 760), Vector3D.Unit.PLUS_X).obj("Y motor plate")
                + box(160, -520, 0, 440, -330, 400).obj("cabinet")
                + tray.obj("cable tray");
    }

    private static Soup bothSides(Soup part) {
        return Soup.of(part.moved(0, -300, 0), part.moved(0, 240, 0));
    }

    private static Soup motorPlate(Vector3D centre, Vector3D axis) {
        return Soup.plate(140, 15, 70, 32).transformed(new Placement(centre, axis, Vector3D.Unit.PLUS_Z).transform());
    }
}

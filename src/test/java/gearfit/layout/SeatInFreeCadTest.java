package gearfit.layout;

import static gearfit.layout.Bench.DRIVE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gearfit.testing.FreeCad;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seats in meshes that another program has made, from fine to very coarse. */
class SeatInFreeCadTest {
    @TempDir
    Path folder;

    @Test
    void platesAsFreeCadMeshesThem() {
        List<JsonNode> names = FreeCad.run("""
                import math, MeshPart, Part
                from FreeCAD import Vector as V
                def plate(bore, cut):
                    solid = Part.makeBox(160, 140, 14, V(-80, -70, 0)).cut(Part.makeCylinder(bore / 2, 14))
                    solid = solid.cut(Part.makeCone(bore / 2 + 1, bore / 2, 1))
                    for angle in range(45, 360, 90):
                        out = V(math.cos(math.radians(angle)), math.sin(math.radians(angle)), 0)
                        solid = solid.cut(cut(out * 42.5, out))
                    return solid
                sunk = lambda at, out: Part.makeCylinder(2.5, 10, at).fuse(Part.makeCone(3.3, 2.5, 0.8, at))
                bored = lambda at, out: Part.makeCylinder(3.3, 14, at).fuse(Part.makeCylinder(5.5, 7, at + V(0, 0, 7)))
                plates = {
                    "MATCHES sunk": plate(70, sunk),
                    "MATCHES counterbored": plate(70, bored),
                    "MATCHES slit": plate(70, bored).cut(Part.makeBox(60, 2, 14, V(30, -1, 0))),
                    "MATCHES slots": plate(70, lambda at, out: Part.makeCylinder(3.3, 14, at - out).fuse(
                        [Part.makeCylinder(3.3, 14, at + out * step / 2) for step in range(-1, 6)])),
                    "NOT_DRILLED blind from behind": plate(70, lambda at, out: Part.makeCylinder(2.5, 10, at + V(0, 0, 4))),
                    "DIFFERS small": plate(69.8, sunk),
                    "DIFFERS other circle": plate(70, lambda at, out: sunk(at + out * 5, out)),
                    "UNVERIFIED open side": plate(70, sunk).cut(Part.makeBox(50, 99, 14, V(-25, 0, 0))).cut(
                        Part.makeBox(99, 50, 14, V(0, -25, 0)))}
                for name, solid in plates.items():
                    for angle in (0.1, 0.5, 0.9):
                        mesh = MeshPart.meshFromShape(Shape=solid, LinearDeflection=angle, AngularDeflection=angle)
                        mesh.write(f"{args[0]}/{name} {angle}.stl")
                        report(f"{name} {angle}.stl")
                """, folder);

        assertThat(names).hasSize(24).allSatisfy(name -> {
            Layout layout = Layout.empty()
                    .plus(MachineFile.withoutUnit(folder.resolve(name.asText()), ""))
                    .plus(PlacedDrive.of("A", DRIVE, Placement.ORIGIN));
            DriveReport report = Bench.first(layout);
            assertThat(name.asText())
                    .as("%s", report.seat())
                    .startsWith(report.seat().state() + " ");
            assertThat(report.isOk()).isEqualTo(name.asText().matches("(MATCHES|NOT_DRILLED).*"));
        });
    }
}

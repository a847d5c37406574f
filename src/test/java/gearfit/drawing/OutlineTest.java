package gearfit.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import gearfit.base.OutputFile;
import gearfit.catalogue.DriveOptions;
import gearfit.drawing.outline.AxisView;
import gearfit.drawing.outline.Outline;
import gearfit.drawing.view.Axes;
import gearfit.export.ExportOptions;
import gearfit.export.ModelFormat;
import gearfit.sheet.Mark;
import gearfit.sheet.Point;
import gearfit.solid.Body;
import gearfit.solid.Colour;
import gearfit.solid.Part;
import gearfit.solid.Profile;
import gearfit.solid.Stack;
import gearfit.testing.FreeCad;
import java.awt.geom.Line2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutlineTest {
    private static final AxisView FRONT = AxisView.from(Axes.FORWARD);
    private static final AxisView SIDE = AxisView.from(Axes.ACROSS);
    private static final List<AxisView> VIEWS = List.of(FRONT, SIDE, SIDE.fromAbove());

    /** Turns each part so that the viewer looks down the Z axis, and reports the visible edges and silhouettes. */
    private static final String PROJECT = """
            import FreeCAD, Part, TechDraw
            for path in args:
                for turn in ((1,0,0, 0,1,0, 0,0,1), (0,0,-1, 0,1,0, 1,0,0), (0,0,-1, -1,0,0, 0,1,0)):
                    shape = Part.read(path)
                    shape.transformShape(FreeCAD.Matrix(*turn[0:3], 0, *turn[3:6], 0, *turn[6:9], 0, 0, 0, 0, 1), True)
                    groups = TechDraw.projectEx(shape, FreeCAD.Vector(0, 0, 1))
                    def lines(*numbers):
                        edges = [edge for number in numbers if not groups[number].isNull() for edge in groups[number].Edges]
                        return [[[p.x, p.y] for p in edge.discretize(Deflection=0.005)] for edge in edges]
                    report({"sharp": lines(0, 3), "smooth": lines(1, 2)})
            """;

    @Test
    void aSteppedShaftIsTwoRectanglesFromTheSideAndTwoCirclesFromTheFront() {
        Stack shaft = Stack.from(0).to(10, Profile.circle(40)).to(30, Profile.circle(20));

        assertThat(outline(shaft, SIDE)).hasSize(7).allMatch(Mark.Line.class::isInstance);
        assertThat(length(outline(shaft, SIDE))).isCloseTo(2 * 40 + 20 + 2 * 10 + 2 * 20, within(1e-6));
        assertThat(outline(shaft, FRONT))
                .map(Mark.Arc.class::cast)
                .allMatch(Mark.Arc::isCircle)
                .map(Mark.Arc::radius)
                .containsExactlyInAnyOrder(20., 10.);
        assertThat(outline(shaft, AxisView.from(Axes.BACKWARD))).hasSize(1);
    }

    @Test
    void aCircleBehindASquareShowsAsFourArcs() {
        Stack stack = Stack.from(0).to(10, Profile.circle(100)).to(20, Profile.rectangle(76, 76));

        List<Mark> front = outline(stack, FRONT);

        assertThat(front).filteredOn(Mark.Line.class::isInstance).hasSize(4);
        assertThat(front)
                .filteredOn(Mark.Arc.class::isInstance)
                .map(mark -> ((Mark.Arc) mark).sweep())
                .hasSize(4)
                .allSatisfy(sweep -> assertThat(sweep).isCloseTo(2 * Math.toDegrees(Math.acos(0.76)), within(1e-6)));
    }

    @Test
    void aHoleIsHiddenFromTheSideAndARoundedCornerDrawsNoLine() {
        Stack block = Stack.from(0).to(10, Profile.roundedRectangle(40, 30, 5).minus(Profile.circle(10)));

        assertThat(outline(block, SIDE)).hasSize(4);
        assertThat(length(outline(block, SIDE))).isCloseTo(2 * (30 + 10), within(1e-6));
    }

    @Test
    void freeCadSeesTheSameLinesInTheStepFile(@TempDir Path folder) {
        DriveOptions options = DriveOptions.standard();
        List<Part> parts = Stream.of(
                        Sheets.model("P432 EZ401U", options.withShaft("P").withBrake(true))
                                .part(),
                        Sheets.model("PHA521 EZ701U", options.withConnector(180))
                                .part(),
                        Sheets.model("PHQ831 K402 EZ502U", options.withConnector(0))
                                .part())
                .map(OutlineTest::fused)
                .toList();
        List<Path> files = new ArrayList<>();
        for (Part part : parts) {
            Path file = folder.resolve(files.size() + ".step");
            OutputFile.write(file, ModelFormat.of(file).content(part, ExportOptions.DEFAULT));
            files.add(file);
        }

        List<JsonNode> theirs = FreeCad.run(PROJECT, files.toArray());

        assertThat(theirs).hasSize(parts.size() * VIEWS.size());
        for (int i = 0; i < theirs.size(); i++) {
            Part part = parts.get(i / VIEWS.size());
            AxisView view = VIEWS.get(i % VIEWS.size());
            Vector3D from = view.toward();
            List<Line2D> ours = new Outline(part, view)
                    .marks(1).stream()
                            .flatMap(mark -> Sheets.pieces(mark).stream())
                            .toList();
            List<Line2D> sharp = pieces(theirs.get(i).get("sharp"));
            List<Line2D> all = new ArrayList<>(sharp);
            all.addAll(pieces(theirs.get(i).get("smooth")));
            // FreeCAD drops a few millimetres of some arcs that it sees edge-on.
            assertThat(strays(ours, all))
                    .as("only ours: %s from %s", part.name(), from)
                    .hasSizeLessThan(5);
            assertThat(strays(sharp, ours))
                    .as("only theirs: %s from %s", part.name(), from)
                    .isEmpty();
        }
    }

    /** FreeCAD loses edges where two solids touch. */
    private static Part fused(Part part) {
        return new Part(
                part.name(),
                "",
                part.shells().stream()
                        .map(shell -> new Body("shell", Colour.of(0), shell))
                        .toList());
    }

    /** Points along the one set of lines that do not lie on the other. */
    private static List<Point> strays(List<Line2D> lines, List<Line2D> others) {
        List<Point> points = new ArrayList<>();
        for (Line2D line : lines) {
            int steps = 1 + (int) (line.getP1().distance(line.getP2()) / 2);
            for (int step = 0; step < steps; step++) {
                double share = (step + 0.5) / steps;
                points.add(new Point(line.getX1(), line.getY1())
                        .plus(share * (line.getX2() - line.getX1()), share * (line.getY2() - line.getY1())));
            }
        }
        return points.stream()
                .filter(point -> Sheets.distance(point, others) > 0.1)
                .toList();
    }

    private static List<Line2D> pieces(JsonNode polylines) {
        List<Line2D> pieces = new ArrayList<>();
        for (JsonNode points : polylines) {
            for (int i = 1; i < points.size(); i++) {
                JsonNode a = points.get(i - 1);
                JsonNode b = points.get(i);
                pieces.add(new Line2D.Double(
                        a.get(0).asDouble(),
                        a.get(1).asDouble(),
                        b.get(0).asDouble(),
                        b.get(1).asDouble()));
            }
        }
        return pieces;
    }

    private static List<Mark> outline(Stack stack, AxisView view) {
        return new Outline(new Part("part", "", List.of(new Body("body", Colour.of(0), stack.build()))), view).marks(1);
    }

    private static double length(List<Mark> lines) {
        return lines.stream()
                .map(Mark.Line.class::cast)
                .mapToDouble(line -> line.from().distance(line.to()))
                .sum();
    }
}

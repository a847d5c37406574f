package gearfit.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class DimensionAnchorsTest {
    private static final Catalogue CATALOGUE = Catalogue.builtIn();
    private static final Set<String> NOT_MODELLED = Set.of("p", "r", "s7");

    /** These end on an axis, a centre or a circle, or describe an option that is not fitted. */
    private static final Set<String> NOT_BETWEEN_FACES = Set.of(
            "e1",
            "ef",
            "o",
            "n",
            "m",
            "m1",
            "h",
            "w1",
            "k_overhang",
            "zp0",
            "z0",
            "connector_offset",
            "screw_head",
            "qp0",
            "qp1",
            "q0",
            "q1",
            "x0",
            "brake_length");

    @Test
    void everyDimensionOfEveryPairingIsAsLongAsItsValue() {
        List<Drive> pairings = CATALOGUE.pairings();
        for (int index = 0; index < pairings.size(); index++) {
            Drive drive = varied(pairings.get(index), index);
            DimensionAnchors anchors = DimensionAnchors.of(drive);
            for (Dimension dimension : drive.dimensions()) {
                String symbol = dimension.symbol();
                if (dimension.form() == Dimension.Form.COUNT) {
                    assertThat(anchors.holes(symbol)).hasSize((int) dimension.value());
                } else if (dimension.form() == Dimension.Form.ANGLE) {
                    assertThat(anchors.holes(symbol)).hasSize(1);
                } else if (!NOT_MODELLED.contains(symbol)) {
                    DimensionAnchors.Span span =
                            anchors.span(symbol).orElseThrow(() -> new AssertionError(symbol + " of " + drive));
                    assertThat(span.from().distance(span.to()))
                            .as("%s of %s", symbol, drive)
                            .isCloseTo(dimension.value(), within(1e-9));
                    assertThat(span.outward().dot(span.to().subtract(span.from())))
                            .isCloseTo(0, within(1e-9));
                }
            }
        }
    }

    @Test
    void bothEndsLieLevelWithTheModelsOwnFaces() {
        List<Drive> pairings = CATALOGUE.pairings();
        for (int index = 0; index < pairings.size(); index += 7) {
            Drive drive = varied(pairings.get(index), index);
            List<Vector3D> vertices = DriveModel.of(drive).part().bodies().stream()
                    .map(body -> body.solid().mesh(0.05))
                    .flatMap(mesh -> IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::vertex))
                    .toList();
            DimensionAnchors anchors = DimensionAnchors.of(drive);
            for (Dimension dimension : drive.dimensions()) {
                anchors.span(dimension.symbol())
                        .filter(span -> dimension.value() > 0 && !NOT_BETWEEN_FACES.contains(dimension.symbol()))
                        .ifPresent(span -> {
                            Vector3D along = span.from().directionTo(span.to());
                            for (Vector3D end : List.of(span.from(), span.to())) {
                                assertThat(vertices.stream()
                                                .anyMatch(vertex -> Math.abs(vertex.subtract(end)
                                                                .dot(along))
                                                        < 0.06))
                                        .as("%s of %s ends at %s", dimension.symbol(), drive, end)
                                        .isTrue();
                            }
                        });
            }
        }
    }

    private static Drive varied(Drive drive, int index) {
        DriveOptions options = DriveOptions.standard().withBrake(index % 2 == 0).withConnector(90 * (index % 4));
        if (drive.gearUnit().isRightAngle()) {
            options = options.withSide(3 + index / 2 % 2);
        }
        if (index % 3 == 0 && drive.series().encoders(drive.motor()).contains("optical")) {
            options = options.withEncoder("optical");
        }
        boolean keyed = drive.series().letters("shaft", drive.gearUnit()).stream()
                .anyMatch(each -> each.letter().equals("P"));
        return drive.with(keyed && index % 5 > 1 ? options.withShaft("P") : options);
    }
}

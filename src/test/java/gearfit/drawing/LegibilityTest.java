package gearfit.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import gearfit.base.Language;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.drawing.view.Drafting;
import gearfit.shape.DriveModel;
import gearfit.sheet.Align;
import gearfit.sheet.Layer;
import gearfit.sheet.Mark;
import gearfit.sheet.Page;
import gearfit.sheet.Paper;
import gearfit.sheet.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LegibilityTest {
    private static final List<Drive> PAIRINGS = Sheets.CATALOGUE.pairings();

    /** Give another seed with -Dgearfit.seed to try other options. */
    private static final long SEED = Long.getLong("gearfit.seed", 1);

    @Test
    void everyPairingIsLegibleInItsStandardDesign() {
        assertThat(PAIRINGS).hasSize(278);
        assertThat(PAIRINGS.parallelStream()
                        .flatMap(drive -> faults(Drawing.of(DriveModel.of(drive), DrawingOptions.DEFAULT)).stream()))
                .isEmpty();
    }

    @Test
    void everyPairingIsLegibleWithOptionsVaried() {
        assertThat(IntStream.range(0, PAIRINGS.size()).parallel().boxed().flatMap(index -> {
                    Random random = new Random(new Random(SEED * 1000 + index).nextLong());
                    Drive drive = PAIRINGS.get(index);
                    return faults(Drawing.of(DriveModel.of(drive.with(design(drive, random))), sheet(random))).stream();
                }))
                .isEmpty();
    }

    @Test
    void everyMountingPatternIsLegible() {
        Random random = new Random(SEED);
        List<String> faults = new ArrayList<>();
        for (Drive drive : Sheets.gearUnits()) {
            faults.addAll(faults(Drawing.mounting(DriveModel.of(drive), sheet(random))));
            if (drive.has("s1")) {
                faults.addAll(faults(Drawing.mounting(DriveModel.of(drive), MachineHoles.TAPPED, sheet(random))));
            }
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void theInspectionFindsTextThatIsInTheWay() {
        Page page =
                Drawing.of(Sheets.model("P431 EZ402U"), DrawingOptions.DEFAULT).page();
        Mark.Measure overall = Sheets.measure(page, "259.5");
        Point inMotor = page.origin().plus(130 * page.scale(), 20 * page.scale());
        Mark.Measure stretched = new Mark.Measure(
                overall.kind(),
                overall.from().plus(-5, 0),
                overall.to(),
                overall.through(),
                "<>",
                overall.label(),
                List.of());

        Page spoilt = page.with(List.of(
                stretched,
                Mark.Text.of("a", inMotor, Drafting.SMALL, Align.LEFT),
                Mark.Text.of("b", page.origin().plus(0, -0.5), Drafting.SMALL, Align.CENTRE)));

        assertThat(Inspection.faults(spoilt))
                .contains(
                        "259.5 overlaps 259.5",
                        "a lies on the part",
                        "b is crossed by a line of " + Layer.OUTLINE,
                        "259.5 ends in the air")
                .anyMatch(fault -> fault.startsWith("259.5 measures"));
    }

    private static List<String> faults(Drawing drawing) {
        return Inspection.faults(drawing.page()).stream()
                .map(fault -> drawing.name() + ", " + drawing.scale() + ": " + fault)
                .toList();
    }

    private static DriveOptions design(Drive drive, Random random) {
        DriveOptions options =
                DriveOptions.standard().withBrake(random.nextBoolean()).withConnector(90 * random.nextInt(4));
        List<String> encoders = drive.series().encoders(drive.motor());
        if (!encoders.isEmpty()) {
            options = options.withEncoder(encoders.get(random.nextInt(encoders.size())));
        }
        if (Sheets.hasShaft(drive) && random.nextInt(3) > 0) {
            options = options.withShaft("P");
        }
        if (drive.gearUnit().isRightAngle()) {
            options = options.withSide(3 + random.nextInt(2));
        }
        return switch (random.nextInt(8)) {
            case 0 -> options.withEnvelope(true);
            case 1 -> options.withClearance(1 + random.nextInt(30));
            default -> options;
        };
    }

    private static DrawingOptions sheet(Random random) {
        DrawingOptions options = DrawingOptions.DEFAULT
                .withProjection(Projection.values()[random.nextInt(2)])
                .withLanguage(Language.values()[random.nextInt(2)])
                .withTitle("Förderband W, Achse 7. ".repeat(random.nextInt(3) * random.nextInt(10)));
        int paper = random.nextInt(3);
        return paper == 2 ? options : options.withPaper(Paper.values()[paper]);
    }
}

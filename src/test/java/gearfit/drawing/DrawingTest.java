package gearfit.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import gearfit.base.BadInputException;
import gearfit.base.Language;
import gearfit.catalogue.DriveOptions;
import gearfit.shape.DriveModel;
import gearfit.sheet.Layer;
import gearfit.sheet.Mark;
import gearfit.sheet.Page;
import gearfit.sheet.Paper;
import gearfit.sheet.Point;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawingTest {
    private static final DriveOptions STANDARD = DriveOptions.standard();

    /** The shaft points left, so the front view is the view from the left. The connector at 180 faces the viewer. */
    @ParameterizedTest
    @CsvSource({"FIRST_ANGLE, 1", "THIRD_ANGLE, -1"})
    void viewsOfAnInlineDriveStandWhereTheProjectionDemands(Projection projection, int away) {
        Page page = page("P431 EZ402U", STANDARD.withConnector(180), DrawingOptions.DEFAULT.withProjection(projection));
        Point main = page.origin();
        Point front = circle(page, 70).centre();
        Mark.Measure shaft = Sheets.measure(page, "Ø22 k6");
        double topAxis = (shaft.from().y() + shaft.to().y()) / 2;

        assertThat(shaft.from().x()).isCloseTo(main.x() - 56 * page.scale(), within(1e-6));
        assertThat(front.y()).isCloseTo(main.y(), within(1e-6));
        assertThat(away * (front.x() - main.x())).isPositive();
        assertThat(away * (main.y() - topAxis)).isPositive();
        // What faces the viewer lies at the bottom of the view from above, and on the right of the view from the left.
        assertThat(Sheets.measure(page, "91").from().y()).isCloseTo(topAxis - 91 * page.scale(), within(1e-6));
        assertThat(Sheets.marks(page, Mark.Line.class, Layer.OUTLINE))
                .anyMatch(line -> Math.abs(line.bounds().left() - front.x() - 91 * page.scale()) < 1e-6
                        && line.bounds().bottom() < front.y()
                        && line.bounds().top() > front.y());
    }

    /** The side view is seen from the end without the motor: from the left on side 4, from the right on side 3. */
    @ParameterizedTest
    @CsvSource({"FIRST_ANGLE, 4, 1, 1", "FIRST_ANGLE, 3, -1, -1", "THIRD_ANGLE, 4, -1, 1", "THIRD_ANGLE, 3, 1, -1"})
    void viewsOfARightAngleDriveDoToo(Projection projection, int side, int sideViewAt, int outputPoints) {
        Page page =
                page("PHQ731 K202 EZ401U", STANDARD.withSide(side), DrawingOptions.DEFAULT.withProjection(projection));
        Point outputFace = Sheets.measure(page, "Ø100 h7").from();
        Point back = Sheets.measure(page, "190").from();

        assertThat(circle(page, 140).centre().distance(page.origin())).isLessThan(1e-6);
        assertThat(sideViewAt * (outputFace.x() - page.origin().x())).isPositive();
        assertThat(outputFace.x() - back.x()).isCloseTo(outputPoints * (38 + 211) * page.scale(), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"FIRST_ANGLE, 1", "THIRD_ANGLE, -1"})
    void theSymbolShowsTheProjection(Projection projection, int circlesBeyondLargeEnd) {
        Page page = page("P431 EZ402U", STANDARD, DrawingOptions.DEFAULT.withProjection(projection));
        Mark.Polyline cone = Sheets.marks(page, Mark.Polyline.class, Layer.FRAME).stream()
                .min(Comparator.comparingDouble(shape -> shape.bounds().width()))
                .orElseThrow();
        double largeEnd = cone.points().stream()
                .max(Comparator.comparingDouble(Point::y))
                .orElseThrow()
                .x();
        double middle = cone.bounds().centre().x();
        Point circles = Sheets.marks(page, Mark.Arc.class, Layer.FRAME).get(0).centre();

        assertThat(Math.signum((circles.x() - middle) * (largeEnd - middle))).isEqualTo(circlesBeyondLargeEnd);
    }

    @Test
    void onlyAssumedFiguresAreInBrackets() {
        assertThat(labels(page("P431 EZ402U", STANDARD, DrawingOptions.DEFAULT)))
                .contains("259.5", "81", "Ø70 h6", "□76", "□98", "Ø85", "4× Ø6.6", "M8, 19 deep")
                .filteredOn(label -> label.contains("("))
                .containsExactly("(Ø33)");
        assertThat(labels(page("P431 EZ402U", STANDARD.withBrake(true), DrawingOptions.DEFAULT)))
                .contains("171.5", "(129.5)");
        assertThat(labels(page("PHA521 EZ501U", STANDARD, DrawingOptions.DEFAULT)))
                .contains("(8×) Ø5.5", "(11×) M6, 11 deep", "Ø6 H7, 7 deep");
    }

    @Test
    void everyKindOfSheetCarriesTheWarningAndTheLegend() {
        DriveModel model = Sheets.model("PHA521 EZ501U");
        DriveModel envelope = Sheets.model("PHA521 EZ501U", STANDARD.withClearance(5));
        DrawingOptions options = DrawingOptions.DEFAULT;

        assertThat(List.of(Drawing.of(model, options), Drawing.of(envelope, options), Drawing.mounting(model, options)))
                .allSatisfy(drawing -> assertThat(Sheets.words(drawing.page()))
                        .contains("Confirm them before drilling.", "in brackets ( ) are assumed"));
    }

    @Test
    void theTableGivesLimitsScrewsAndRunOut() {
        assertThat(Sheets.words(page("P431 EZ402U", STANDARD, DrawingOptions.DEFAULT)))
                .contains("Ø70 h6 69.981 70.000", "Ø22 k6 22.002 22.015", "Ø70 H7 70.000 70.030")
                .contains("strength class 12.9", "Run-out r not given; 0.025 with bearing D");
        assertThat(Sheets.words(page("P431 EZ402U", STANDARD.withBearing("D"), DrawingOptions.DEFAULT)))
                .contains("Run-out r 0.025");
        assertThat(Sheets.words(page("PHQ1141 K813 EZ805U", STANDARD, DrawingOptions.DEFAULT)))
                .contains("Ø365 g6 364.946 364.982", "Ø365 h6 364.964 365.000", "bore for b Ø365 H7 365.000 365.057");
    }

    @Test
    void nothingButALongTitleIsEverCutOff() {
        for (Language language : Language.values()) {
            DrawingOptions options = DrawingOptions.DEFAULT.withLanguage(language);
            for (String code : List.of("P431 EZ402U", "PE311 LM401U", "PHA821 EZ805U", "PHQ1241 K914 EZ805U")) {
                DriveModel model = Sheets.model(code);
                assertThat(Sheets.words(Drawing.of(model, options).page())).doesNotContain("…");
                assertThat(Sheets.words(Drawing.mounting(model, options).page()))
                        .doesNotContain("…");
            }
        }
        String title = "Förderband ".repeat(27) + "End";
        assertThat(Sheets.words(page("P431 EZ402U", STANDARD, DrawingOptions.DEFAULT.withTitle(title))))
                .contains(title);
        Page endless = page("P431 EZ402U", STANDARD, DrawingOptions.DEFAULT.withTitle("W".repeat(5000)));
        assertThat(Sheets.words(endless)).contains("W…");
        assertThat(Inspection.faults(endless)).isEmpty();
    }

    @Test
    void germanSheetsHaveDecimalCommas() {
        Page page = page("P431 EZ402U", STANDARD, DrawingOptions.DEFAULT.withLanguage(Language.GERMAN));

        assertThat(Sheets.words(page)).contains("259,5", "4× Ø6,6", "69,981", "Maßstab", "Festigkeitsklasse 12.9");
    }

    @Test
    void thePaperIsA4UnlessA3AllowsALargerScale() {
        for (String code : List.of("P231 EZ202U", "P431 EZ402U", "P932 EZ805U")) {
            DriveModel model = Sheets.model(code);
            Page chosen = Drawing.of(model, DrawingOptions.DEFAULT).page();
            Page a4 = Drawing.of(model, DrawingOptions.DEFAULT.withPaper(Paper.A4))
                    .page();
            Page a3 = Drawing.of(model, DrawingOptions.DEFAULT.withPaper(Paper.A3))
                    .page();

            assertThat(List.of(a4.width(), a4.height(), a3.width(), a3.height()))
                    .containsExactly(297., 210., 420., 297.);
            assertThat(chosen.scale()).isEqualTo(a3.scale()).isIn(1., 0.5, 0.2, 0.1);
            assertThat(chosen.width()).isEqualTo(a3.scale() > a4.scale() ? 420 : 297);
        }
    }

    @Test
    void aGrownEnvelopeIsGivenItsOwnExtents() {
        assertThat(labels(page("P431 EZ402U", STANDARD.withClearance(5), DrawingOptions.DEFAULT)))
                .contains("264.5", "108", "150", "Ø70 h6")
                .doesNotContain("259.5", "□98");
    }

    @Test
    void aDriveWithThreadsOfItsOwnNeedsClearanceHoles() {
        DriveModel model = Sheets.model("PE311 LM401U");

        assertThat(Sheets.words(Drawing.mounting(model, DrawingOptions.DEFAULT).page()))
                .contains("(4×) Ø5.5", "threads M5", "ISO 273", "seen from the drive");
        assertThatThrownBy(() -> Drawing.mounting(model, MachineHoles.TAPPED, DrawingOptions.DEFAULT))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("clearance holes");
    }

    private static Page page(String code, DriveOptions design, DrawingOptions options) {
        return Drawing.of(Sheets.model(code, design), options).page();
    }

    private static List<String> labels(Page page) {
        return page.texts().stream()
                .filter(text -> text.layer() == Layer.DIMENSIONS)
                .map(Mark.Text::text)
                .toList();
    }

    private static Mark.Arc circle(Page page, double diameter) {
        return Sheets.marks(page, Mark.Arc.class, Layer.OUTLINE).stream()
                .filter(arc -> Math.abs(2 * arc.radius() / page.scale() - diameter) < 1e-6)
                .findFirst()
                .orElseThrow();
    }
}

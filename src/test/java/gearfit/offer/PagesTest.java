package gearfit.offer;

import static gearfit.offer.Offers.RIGHT_ANGLE;
import static gearfit.offer.Offers.gantry;
import static gearfit.offer.Offers.named;
import static gearfit.offer.Offers.offer;
import static gearfit.offer.Offers.pages;
import static gearfit.offer.Offers.text;
import static org.assertj.core.api.Assertions.assertThat;

import gearfit.base.Language;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.offer.Chart.Axis;
import gearfit.parts.Position;
import gearfit.shape.DriveModel;
import gearfit.sheet.Box;
import gearfit.sheet.Mark;
import gearfit.sheet.Page;
import gearfit.sizing.duty.Duties;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest {
    private static final BufferedImage BLANK = new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB);
    private static final List<String> AWKWARD = List.of(
            "W".repeat(300),
            "Förderband mit langem Namen ".repeat(11),
            "=1+1 \"<b>\" 'x' ../a\\b {} (%s)",
            "驱动 Привод محرك 😀".repeat(20),
            "line\n".repeat(100));

    /** Nothing leaves the margins, and no text meets other text or a picture. */
    private static void assertTidy(List<Page> pages) {
        for (Page page : pages) {
            boolean drawing = page.width() > page.height();
            Box room = drawing ? new Box(0, 0, page.width(), page.height()) : new Box(19.9, 8, 190.1, 281);
            assertThat(page.plainMarks().stream().filter(mark -> !room.contains(mark.bounds())))
                    .isEmpty();
            List<Mark> solid = page.marks().stream()
                    .filter(mark -> mark instanceof Mark.Text || mark instanceof Mark.Picture)
                    .toList();
            List<Box> boxes = solid.stream().map(Mark::bounds).toList();
            List<String> clashes = new ArrayList<>();
            for (int i = 0; i < boxes.size(); i++) {
                for (int j = 0; j < i; j++) {
                    if (boxes.get(i).overlaps(boxes.get(j))) {
                        clashes.add(solid.get(i) + " meets " + solid.get(j));
                    }
                }
            }
            assertThat(clashes).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void awkwardNamesStayOnTheirPages(Language language) {
        for (String name : AWKWARD) {
            OfferOptions options = OfferOptions.DEFAULT
                    .withLanguage(language)
                    .withLetterhead(new Letterhead(name, name, name, name))
                    .withDuty(gantry(Map.of("name", name)));
            Drive drive = Offers.CATALOGUE.drive("P422_0160 LM401U");
            assertTidy(pages(offer(options, new Position(name, drive, 999_999_999, Optional.empty(), "", "", ""))));
        }
    }

    @Test
    void aNameOfThreeHundredCharactersIsShownWhole() {
        String name = AWKWARD.get(1).strip();
        List<Page> pages = pages(offer(
                OfferOptions.DEFAULT.withLetterhead(new Letterhead("", name + " KG", "", "")),
                named(name + " links", "P431 EZ402U")));
        assertThat(text(pages.get(0))).contains(name + " KG");
        assertThat(text(pages.get(1))).contains(name + " links");
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void theSheetsOfEveryGearUnitAreTidyAndShowEachWarning(Language language) {
        Typesetter set = new Typesetter(language);
        Position[] positions = Offers.CATALOGUE.series().stream()
                .flatMap(series -> series.gearUnits().stream()
                        .map(unit -> series.ratings().stream()
                                .map(rating -> rating.drive(DriveOptions.standard()))
                                .filter(drive -> drive.gearUnit().equals(unit))
                                .findFirst()
                                .orElse(Offers.CATALOGUE.drive(
                                        unit.type() + series.motors(unit).get(0)))))
                .map(Position::of)
                .toArray(Position[]::new);
        assertThat(positions).hasSize(47);
        for (Item item : offer(OfferOptions.DEFAULT, positions).items()) {
            List<Page> sheet = new DataSheet(item, set).pages(BLANK);
            assertTidy(sheet);
            assertThat(sheet).hasSize(1);
            DriveModel.of(item.drive())
                    .warnings()
                    .forEach(warning -> assertThat(text(sheet.get(0))).contains(warning.in(language)));
        }
        for (Item item : offer(OfferOptions.DEFAULT.withDuty(gantry(Map.of())), positions)
                .items()) {
            assertTidy(new DutySheet(item, item.sizing().orElseThrow(), set).pages());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{time_s: 5, speed_rpm: 0, torque_Nm: 30}",
                "{time_s: 5, speed_rpm: 100, torque_Nm: 0}",
                "{time_s: 0.0001, speed_rpm: -0.0001, torque_Nm: -0.00001}",
                "{time_s: 86400, speed_rpm: 900000000, end_speed_rpm: -5, torque_Nm: -900000000, radial_N: 1e9}"
            })
    void extremeDutiesStillGiveReadablePlots(String segment, @TempDir Path folder) throws IOException {
        assertDutyIsTidy(Files.writeString(folder.resolve("duty.yaml"), "segments: [" + segment + "]"));
    }

    @Test
    void everyExampleDutyIsTidy() throws IOException {
        try (Stream<Path> files = Files.list(Offers.GANTRY.getParent())) {
            List<Path> duties =
                    files.filter(file -> !file.toString().endsWith(".csv")).toList();
            assertThat(duties).hasSizeGreaterThan(5).allSatisfy(PagesTest::assertDutyIsTidy);
        }
    }

    private static void assertDutyIsTidy(Path duty) {
        Item item = offer(OfferOptions.DEFAULT.withDuty(Duties.read(duty)), named("", "P422_0160 LM401U"))
                .items()
                .get(0);
        for (Language language : Language.values()) {
            assertTidy(new DutySheet(item, item.sizing().orElseThrow(), new Typesetter(language)).pages());
        }
    }

    @Test
    void theDutyPageShowsTheWorkedExample() {
        List<Page> pages = pages(offer(OfferOptions.DEFAULT.withDuty(gantry(Map.of())), named("", "P422_0160 LM401U")));
        assertThat(text(pages.get(0))).contains("Duty check: unverified");
        assertThat(text(pages.get(2)))
                .contains("Motor peak torque 4.641 4.507 Nm 103 % unverified")
                .contains("Acceleration torque 67.24 69 Nm 98 % pass", "Peak limit", "Thermal limit", "FKM");
    }

    @Test
    void theCoverSaysPassOnlyWhenEveryPositionWasChecked() {
        Position unchecked = named("", "P422_0160 LM402U");
        Position checked = new Position("", unchecked.drive(), 1, Optional.of(Offers.GANTRY), "", "", "");
        assertThat(text(pages(offer(OfferOptions.DEFAULT, checked)).get(0))).contains("Duty check: pass");
        assertThat(text(pages(offer(OfferOptions.DEFAULT, checked, unchecked)).get(0)))
                .contains("1 of 2 positions checked")
                .doesNotContain("Duty check: pass");
    }

    @Test
    void aChartPutsValuesWhereItsAxesSay() {
        Chart chart = new Chart(new Box(10, 20, 110, 60), Axis.over(0, 187.5, 7), Axis.over(-67, 67, 4));
        assertThat(chart.x()).isEqualTo(new Axis(0, 4, 50));
        assertThat(chart.at(50, 0).x()).isEqualTo(35);
        assertThat(chart.at(0, -50).y()).isEqualTo(30);
    }

    @Test
    void theTotalMassSaysWhatItLacks() {
        Drive braked = Offers.CATALOGUE.drive(
                "P421_0040 LM403U", DriveOptions.standard().withBrake(true));
        Position three = new Position("", braked, 3, Optional.empty(), "", "", "");
        assertThat(text(pages(offer(OfferOptions.DEFAULT, three, named("", RIGHT_ANGLE)))
                        .get(0)))
                .contains("3 10.0 kg 30.0 kg", "1 not given not given", "Total 4 > 30.0 kg")
                .contains("incomplete: the tables give none for pos. 2", "do not include the brake of pos. 1");
        assertThat(text(pages(offer(OfferOptions.DEFAULT, named("", "P421_0040 LM403U")))
                        .get(0)))
                .contains("Total 1 10.0 kg")
                .doesNotContain("incomplete");
    }

    @Test
    void aLongListFlowsOnAndEachRowNamesItsPage() {
        Position[] positions = Collections.nCopies(9, named("", "PE311 LM401U")).toArray(Position[]::new);
        List<Page> pages = pages(offer(OfferOptions.DEFAULT, positions));
        assertTidy(pages);
        assertThat(pages).hasSize(2 + 9 * 2);
        assertThat(text(pages.get(1))).contains("Overview, continued", "Page 2 of 20");
        assertThat(text(pages.get(0)) + text(pages.get(1))).contains("9 PE311SGR LM401U 1 not given not given 19");
        assertThat(text(pages.get(18))).startsWith("Position 9");
        assertThat(pages.stream()
                        .flatMap(page -> page.marks().stream())
                        .filter(Mark.Picture.class::isInstance)
                        .map(mark -> ((Mark.Picture) mark).image())
                        .distinct())
                .hasSize(1);
    }
}

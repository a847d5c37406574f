package gearfit.offer;

import static gearfit.offer.Offers.RIGHT_ANGLE;
import static gearfit.offer.Offers.gantry;
import static gearfit.offer.Offers.named;
import static gearfit.offer.Offers.offer;
import static gearfit.offer.Offers.ordered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gearfit.base.BadInputException;
import gearfit.catalogue.DriveOptions;
import gearfit.catalogue.Rating;
import gearfit.parts.PartsListReader;
import gearfit.parts.Position;
import gearfit.sizing.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OfferTest {
    private static final OfferOptions PLAIN = OfferOptions.DEFAULT;

    @TempDir
    Path folder;

    @Test
    void orderDetailsThatTheSeriesLacksAreRefusedTogether() {
        assertThatThrownBy(() -> offer(
                        PLAIN,
                        ordered("PHA522F0250 EZ401U", "NBR", ""),
                        ordered("PE412_0120 LM403U", "FKM", ""),
                        ordered("P431_0100 EZ402U", "", "EL1"),
                        ordered(RIGHT_ANGLE, "", "EL7")))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        e -> assertThat(e.problems()).hasSize(4).allMatch(problem -> problem.startsWith("row P")))
                .hasMessageContainingAll("Use FKM.", "no choice of seals", "no choice of mounting", "EL5 or EL6");
    }

    @Test
    void aChoiceForTheWholeOfferHoldsWhereItCanAndSaysWhereNot() {
        List<Item> items = offer(
                        PLAIN.withSeals("nbr").withMountingPosition("el 3"),
                        ordered("P431_0100 EZ402U", "", ""),
                        ordered("PHA522F0250 EZ401U", "-", ""),
                        ordered(RIGHT_ANGLE, "fkm", ""))
                .items();
        assertThat(items).extracting(Item::seals).containsExactly("NBR", "FKM", "FKM");
        assertThat(items).extracting(Item::mountingPosition).containsExactly("", "", "EL3");
        assertThat(items.get(1).warnings().toString()).contains("do not list NBR seals");
        assertThatThrownBy(() -> offer(PLAIN.withMountingPosition("EL3"), named("", "P431 EZ402U")))
                .hasMessageContaining("P431 has no choice of mounting position");
    }

    @Test
    void theMountingPositionMustAgreeWithTheDutyAndIsTheOneThatIsChecked() {
        OfferOptions upright = PLAIN.withDuty(gantry(Map.of("mounting_position", "EL5")));
        assertThatThrownBy(() -> offer(upright, ordered(RIGHT_ANGLE, "", "EL2")))
                .hasMessageContaining("is EL2, but the duty says EL5");
        assertThat(offer(upright, ordered(RIGHT_ANGLE, "", "")).items().get(0).mountingPosition())
                .isEqualTo("EL5");
        List<Item> items = offer(
                        PLAIN.withDuty(gantry(Map.of())), ordered(RIGHT_ANGLE, "", "EL4"), ordered(RIGHT_ANGLE, "", ""))
                .items();
        assertThat(items.get(0).sizing().orElseThrow().duty().mountingPosition())
                .contains("EL4");
        assertThat(items.get(0).warnings().toString()).doesNotContain("mounting position");
        assertThat(items.get(1).warnings().toString()).contains("must be stated when ordering");
    }

    @Test
    void aPositionsOwnDutyComesBeforeTheOffers() {
        Position conveyor = named("", "PE412_0160 LM402U");
        Position own = new Position("", conveyor.drive(), 1, Optional.of(Path.of("short lever")), "", "", "row 1");
        Offer offer = offer(
                PLAIN.withDuty(gantry(Map.of())).withDutyReader(file -> gantry(Map.of("x2_mm", "10"))), own, conveyor);
        assertThat(offer.items())
                .extracting(item -> item.sizing().orElseThrow().verdict())
                .containsExactly(Status.PASS, Status.FAIL);
        assertThat(offer.verdict()).contains(Status.FAIL);
    }

    @Test
    void aLayoutsWindingIsTheOneThatIsCheckedAndOrdered() throws IOException {
        OfferOptions withDuty = PLAIN.withDuty(gantry(Map.of()));
        for (double rpm : List.of(3000., 6000.)) {
            Item checked = ofLayout(rpm, withDuty).items().get(0);
            assertThat(checked.sizing().orElseThrow().rating().orElseThrow().n1N())
                    .isEqualTo(rpm);
            assertThat(ofLayout(rpm, PLAIN).items().get(0).ratings())
                    .extracting(Rating::n1N)
                    .containsExactly(rpm);
        }
        assertThatThrownBy(() -> ofLayout(1234, PLAIN)).hasMessageContainingAll("layout.json", "no winding for 1234");
    }

    private Offer ofLayout(double rpm, OfferOptions options) throws IOException {
        Path file = Files.writeString(
                folder.resolve("layout.json"),
                "{drives: [{name: 'X', code: 'PHA422F0500 EZ301U', origin: [0, 0, 0], axis: [0, 0, 1], up: [0, 1, 0], winding_rpm: "
                        + rpm + "}]}");
        return Offer.of(
                Offers.CATALOGUE, PartsListReader.read(Offers.CATALOGUE, file, DriveOptions.standard()), options);
    }

    @Test
    void anOfferHasBetweenOnePositionAndTheLimit() {
        assertThatThrownBy(() -> offer(PLAIN)).hasMessageContaining("needs a position");
        Position[] tooMany = Collections.nCopies(Offer.MOST_POSITIONS + 1, named("", "P431 EZ402U"))
                .toArray(Position[]::new);
        assertThatThrownBy(() -> offer(PLAIN, tooMany)).hasMessageContaining("Split the list");
    }

    @Test
    void progressRisesToOne() {
        List<Double> shares = new ArrayList<>();
        offer(PLAIN, named("a", "P431 EZ402U"), named("b", "P431 EZ402U")).write(folder.resolve("a.zip"), shares::add);
        assertThat(shares).isSorted().hasSizeGreaterThan(2).endsWith(1.0);
    }

    @Test
    void anInterruptEndsTheWorkAndLeavesTheOlderFile() throws IOException {
        Path file = Files.writeString(folder.resolve("offer.pdf"), "older");
        Offer offer = offer(PLAIN, named("a", "P431 EZ402U"), named("b", "P431 EZ402U"));
        Thread caller = Thread.currentThread();
        try {
            assertThatThrownBy(() -> offer.write(file, share -> caller.interrupt()))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(file).hasContent("older");
        assertThat(folder.toFile().list()).containsExactly("offer.pdf");
    }
}

package gearfit.release;

import static org.assertj.core.api.Assertions.assertThat;

import gearfit.Gearfit;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.compare.Answer;
import gearfit.compare.Criterion;
import gearfit.layout.DriveReport;
import gearfit.layout.Fit;
import gearfit.layout.PlacedDrive;
import gearfit.layout.Placement;
import gearfit.layout.Status;
import gearfit.offer.Item;
import gearfit.parts.Position;
import gearfit.sizing.duty.Duty;
import gearfit.sizing.form.Key;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The constructors of a release whose records have other components now. They give back what they are given. */
class ReleasedConstructorsTest {
    private static final Gearfit GEARFIT = Gearfit.open();
    private static final Drive DRIVE = GEARFIT.drive("P431SGSS0100 EZ402U");
    private static final List<Phrase> TEXTS = List.of(new Phrase("one", "eins"));

    @ParameterizedTest
    @EnumSource(Status.class)
    void aFitAndItsReport(Status status) {
        Fit fit = new Fit(status, Optional.empty(), List.of(), Optional.empty(), TEXTS);
        List<Phrase> hints = List.of(Phrase.verbatim("hint"));
        DriveReport report =
                new DriveReport(PlacedDrive.of("A", DRIVE, Placement.ORIGIN), fit, List.of(), hints, Optional.empty());

        assertThat(fit.doubts()).isEqualTo(TEXTS);
        assertThat(report.status()).isEqualTo(status);
        assertThat(report.hints()).containsAll(hints);
    }

    @ParameterizedTest
    @EnumSource(Answer.class)
    void aCriterion(Answer answer) {
        Criterion criterion = new Criterion(Criterion.Kind.PILOT, answer, TEXTS);

        assertThat(criterion.answer()).isEqualTo(answer);
        assertThat(criterion.reasons()).isEqualTo(TEXTS);
    }

    @Test
    void anOffersItem() {
        Position position =
                GEARFIT.allPairings(DriveOptions.standard()).positions().get(0);

        assertThat(new Item(1, position, "", "", Optional.empty(), TEXTS).warnings())
                .isEqualTo(TEXTS);
    }

    @Test
    void aDuty() {
        Duty read = GEARFIT.duty(Path.of("examples/duties/gantry-axis.json"));
        Duty made = new Duty(
                read.name(),
                read.cycle(),
                read.loadInertia(),
                read.mode(),
                read.loadChangesPerHour(),
                read.hoursPerDay(),
                read.ambient(),
                read.altitude(),
                read.emergency(),
                read.x2(),
                read.y2(),
                read.mountingPosition(),
                read.defaults(),
                TEXTS);

        assertThat(made.notes()).isEqualTo(TEXTS);
        assertThat(GEARFIT.check(GEARFIT.drive("P422_0160 LM402U"), made).verdict())
                .isEqualTo(gearfit.sizing.Status.PASS);
    }

    @Test
    void keysWithLabelsOfTheCallersOwn() {
        assertThat(List.of(
                        Key.number("a", "mm", "one", "eins"),
                        Key.text("a", "one", "eins"),
                        Key.choice("a", "one", "eins", List.of())))
                .extracting(Key::label)
                .containsOnly(TEXTS.get(0));
    }
}

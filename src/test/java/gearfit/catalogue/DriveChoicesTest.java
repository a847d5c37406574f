package gearfit.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import gearfit.catalogue.DriveChoices.Aspect;
import gearfit.catalogue.DriveChoices.Choice;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DriveChoicesTest {
    private final Catalogue catalogue = Catalogue.builtIn();
    private final DriveChoices choices = new DriveChoices(catalogue);

    @Test
    void whateverIsOfferedCanBeChosenAndExists() {
        Random random = new Random(6);
        Drive drive =
                catalogue.drive("P422_0160 LM401U", DriveOptions.standard().withBrake(true));
        for (int step = 0; step < 2000; step++) {
            Aspect aspect = Aspect.values()[random.nextInt(Aspect.values().length)];
            List<Choice> offered = choices.offered(drive, aspect);
            if (offered.isEmpty()) {
                continue;
            }
            assertThat(offered).extracting(Choice::value).contains(choices.chosen(drive, aspect));
            String value = offered.get(random.nextInt(offered.size())).value();

            drive = choices.choose(drive, aspect, value);

            assertThat(choices.chosen(drive, aspect)).isEqualTo(value);
            assertThat(drive.ratings().isEmpty())
                    .as("%s", drive)
                    .isEqualTo(drive.ratio().isEmpty());
            assertThat(catalogue.drive(drive.code(), drive.options()).options().brake())
                    .isTrue();
        }
    }

    @Test
    void everyPairingCanBeReached() {
        Set<String> reached = new HashSet<>();
        walk(
                catalogue.drive("P431 EZ402U"),
                List.of(Aspect.SERIES, Aspect.SIZE, Aspect.STAGES, Aspect.INPUT, Aspect.MOTOR),
                reached);

        assertThat(reached).hasSize(278);
    }

    @Test
    void aStepKeepsWhatStillExists() {
        Drive drive = catalogue.drive(
                "P431SPDR0100 EZ402U",
                DriveOptions.standard().withEncoder("optical").withConnector(90));

        assertThat(choices.choose(drive, Aspect.MOTOR, "EZ401U").label())
                .isEqualTo("P431SPDR0100 EZ401U optical connector 90");
        assertThat(choices.choose(drive, Aspect.SIZE, "2").code()).startsWith("P231SPSR EZ3");
        assertThat(choices.choose(drive, Aspect.SERIES, "P2G").options().encoder())
                .isEmpty();
    }

    @Test
    void wordsFindCodes() {
        assertThat(choices.matching("p231 ez3", 9)).isNotEmpty().allMatch(code -> code.startsWith("P231SGSS EZ3"));
        assertThat(choices.matching("nothing", 9)).isEmpty();
    }

    private void walk(Drive drive, List<Aspect> aspects, Set<String> reached) {
        if (aspects.isEmpty()) {
            reached.add(drive.code());
            return;
        }
        List<Choice> offered = choices.offered(drive, aspects.get(0));
        List<Aspect> rest = aspects.subList(1, aspects.size());
        if (offered.isEmpty()) {
            walk(drive, rest, reached);
        }
        offered.forEach(choice -> walk(choices.choose(drive, aspects.get(0), choice.value()), rest, reached));
    }
}

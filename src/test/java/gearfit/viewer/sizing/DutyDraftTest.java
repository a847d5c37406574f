package gearfit.viewer.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import gearfit.base.BadInputException;
import gearfit.base.Language;
import gearfit.base.Problem;
import gearfit.input.Documents;
import gearfit.sizing.duty.Duties;
import gearfit.sizing.mechanism.Mechanism;
import gearfit.viewer.sizing.DutyDraft.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DutyDraftTest {
    private static final Path EXAMPLES = Path.of("examples/duties");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"gantry-axis.json", "toothed-belt.yaml", "rotary-table.json", "hoist.yaml", "measured.yaml"})
    void aLookAtEveryOtherSourceAndMechanismLosesNothing(String name) throws IOException {
        DutyDraft draft = DutyDraft.read(EXAMPLES.resolve(name));
        Source source = draft.source();
        if (source == Source.MECHANISM) {
            Mechanism own = draft.mechanism().orElseThrow();
            Stream.of(Mechanism.values()).forEach(draft::switchTo);
            draft.switchTo(own);
        }
        Stream.of(Source.values()).forEach(draft::switchTo);
        draft.switchTo(source);

        ObjectMapper json = new ObjectMapper();
        assertThat(json.readTree(draft.json(EXAMPLES)))
                .isEqualTo(json.readTree(Documents.read(EXAMPLES.resolve(name)).toString()));
    }

    @Test
    void anEditReplacesAKeyInAnyLetterCase() throws IOException {
        DutyDraft draft =
                read("{\"Hours_Per_Day\": 8, \"SEGMENTS\": [{\"time_s\": 1, \"speed_rpm\": 9, \"torque_Nm\": 9}]}");

        draft.top().set("hours_per_day", 16.5);

        assertThat(Duties.read(draft.document(new ArrayList<>()), folder).hoursPerDay())
                .isEqualTo(16.5);
    }

    @Test
    void theReadersMessagesLeadToTheirFields() throws IOException {
        DutyDraft draft = read("{\"ambient_C\": 5000, \"segments\": [{\"time_s\": -1}, {\"speed_rpm\": 9}]}");

        assertThatThrownBy(() -> Duties.read(draft.document(new ArrayList<>()), folder))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        bad -> assertThat(Problem.in(bad))
                                .map(problem -> new DutyFault(problem).path())
                                .containsExactlyInAnyOrder("ambient_C", "segments[0].time_s", "segments[1].time_s"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "[1]",
                "{\"segments\": {\"time_s\": 1}}",
                "{\"segments\": [5]}",
                "{\"mechanism\": \"hoist\"}",
                "{\"format\": 2, \"segments\": []}"
            })
    void whatTheFormWouldDropIsRefused(String text) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("duty.json");
    }

    @Test
    void aMistypedNumberIsNotSaved() {
        DutyDraft draft = DutyDraft.example();
        draft.top().set("altitude_m", new DraftObject.Mistyped("1,500", Language.ENGLISH));

        assertThatThrownBy(() -> draft.json(folder))
                .hasMessageStartingWith("altitude_m: ")
                .hasMessageContaining("1,500");
    }

    private DutyDraft read(String text) throws IOException {
        return DutyDraft.read(Files.writeString(folder.resolve("duty.json"), text));
    }
}

package gearfit.cli;

import static gearfit.cli.Run.gearfit;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelCommandTest {
    @TempDir
    Path folder;

    @Test
    void writesEachFileForCodeInSeveralArguments() {
        Run run = gearfit("model", "p431sgss0100", "ez402u", "--brake", "-o", file("a.STEP"), "-o", file("a.stl"));

        assertThat(run.exit()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("P431SGSS0100 EZ402U brake, 98 × 140 × 308 mm");
        assertThat(file("a.STEP")).content().startsWith("ISO-10303-21;").contains("EZ402U brake - motor");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.STEP", "a.stl");
    }

    @Test
    void assumedHoleCountIsOnTheConsoleAndInTheStep() {
        Run run = gearfit("model", "PHA522F0250 EZ401U", "-o", file("a.step"));

        assertThat(run.err()).startsWith("warning:").contains("hole count", "assumed", "before drilling");
        assertThat(file("a.step")).content().contains("hole count", "before drilling");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "P231 EZ501U | 2 | P231 takes EZ2 and EZ3 motors",
                "P431SGSS0100 EZ402U --shaft P | 2 | The code says shaft G",
                "P421 LM403U --encoder optical | 2 | no optical encoder",
                "P431 EZ402U --detail standard --clearance 5 | 2 | grows the envelope",
                "P431 EZ402U --chord-error 0 | 2 | chord",
                "P431 EZ402U --brak | 2 | --brake",
                "P431 EZ402U -o FOLDER/b.iges | 2 | .step",
                "P431 EZ402U -o FOLDER/missing/b.step | 3 | folder does not exist",
                "P431 EZ402U -o FOLDER/old.step/b.step | 3 | Cannot write",
                "P431 EZ402U --tables FOLDER/missing | 2 | is not a folder"
            })
    void failureGivesOneMessageAndLeavesTheOlderFile(String arguments, int exit, String message) throws IOException {
        Path older = Files.writeString(file("old.step"), "older");
        List<Object> command = new ArrayList<>(List.of("model", "-o", older));
        for (String argument : arguments.split(" ", -1)) {
            command.add(argument.replace("FOLDER", folder.toString()));
        }

        Run run = gearfit(command.toArray());

        assertThat(run.exit()).isEqualTo(exit);
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines())
                .singleElement()
                .asString()
                .startsWith("error: ")
                .contains(message);
        assertThat(older).hasContent("older");
        assertThat(folder.toFile().list()).containsExactly("old.step");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void givesTheSameBytesInEveryLocale(String tag) {
        Object[] usual = {"model", "P431SP EZ402U", "--encoder", "INDUCTIVE", "-o", file("a.step")};
        gearfit(usual);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            usual[usual.length - 1] = file("b.step");
            gearfit(usual);
        } finally {
            Locale.setDefault(before);
        }

        assertThat(file("b.step")).hasSameBinaryContentAs(file("a.step"));
    }

    private Path file(String name) {
        return folder.resolve(name);
    }
}

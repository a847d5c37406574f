package gearfit.cli;

import static gearfit.cli.Run.gearfit;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gearfit.base.Language;
import gearfit.base.Messages;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class LanguageTest {
    private static final String DUTY = "examples/duties/gantry-axis.json";

    private static Run line(String words) {
        return gearfit((Object[]) words.split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--lang de list",
                "--lang=de list",
                "list --lang de",
                "list --lang=de",
                "--tables examples/tables --lang de list",
                "--lang de --tables=examples/tables list"
            })
    void theOptionStandsBeforeOrAfterTheCommand(String words) {
        assertThat(line(words).out()).contains("Kombinationen");
        assertThat(Messages.language()).isEqualTo(Language.ENGLISH);
    }

    @Test
    void withoutTheOptionItIsEnglishWhateverTheLocaleOrAnEarlierChoice() {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.GERMANY);
            Messages.speak(Language.GERMAN);
            assertThat(gearfit("list").out()).contains("pairings");
        } finally {
            Locale.setDefault(before);
            Messages.speak(Language.ENGLISH);
        }
    }

    @Test
    void afterTwoDashesItIsNoOption() {
        assertThat(line("info -- --lang=de").err()).startsWith("error: ");
        assertThat(line("--lang=de info -- P431 EZ402U").out()).contains("Maße in mm", "203,5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            modle                   | Es gibt keinen Befehl 'modle'. Ist 'model' gemeint?
            info P431 EZ402U --brak | Unbekannte Option: '--brak'. Ist --brake gemeint?
            list extra              | Hier nicht erwartet: 'extra'.
            model P431 EZ402U       | Noch anzugeben: '--output'.
            select                  | Noch anzugeben: 'DUTY'.
            model P431 EZ402U -o    | Der Option '--output' fehlt der Wert.
            list --series --json    | Der Option '--series' fehlt der Wert.
            list --json --json      | '--json' nur einmal angeben.
            select a.json --top x   | 'x' ist kein gültiger Wert für '--top'.
            select a.json --top 0   | --top muss mindestens 1 sein.
            help modle              | Der Aufruf
            """)
    void misuseIsExplainedInGerman(String words, String message) {
        Run run = line("--lang de " + words);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).startsWith("Fehler: " + message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"list --lang fr", "list --lang", "--lang", "--lang de list --lang en"})
    void aLanguageThatIsUnknownMissingOrGivenTwiceIsBadInput(String words) {
        assertThat(line(words).exit()).isEqualTo(2);
    }

    @Test
    void tablesHaveGermanWordsAndTheDecimalComma() {
        assertThat(gearfit("select", DUTY, "--lang=de").out())
                .contains("Auswahlzeilen genügen", "Wicklung", "Drehspiel")
                .containsPattern(" \\d+,\\d ")
                .doesNotContainPattern(" \\d+\\.\\d ");
        assertThat(gearfit("check", "P422_0160 LM402U", DUTY, "--lang=de").out())
                .startsWith("ERFÜLLT: ")
                .contains("Maßgebend: ", "Beschleunigungsmoment");
    }

    @Test
    void jsonKeepsItsKeysAndIds() {
        JsonNode english = gearfit("check", "P422_0160 LM402U", DUTY, "--json").json();
        JsonNode german = gearfit("check", "P422_0160 LM402U", DUTY, "--json", "--lang=de")
                .json();

        assertThat(german.fieldNames()).toIterable().containsExactlyElementsOf(english::fieldNames);
        for (String key : new String[] {"verdict", "governing", "id", "status", "unit"}) {
            assertThat(german.findValuesAsText(key)).as(key).isEqualTo(english.findValuesAsText(key));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--lang de", "--lang de --help", "--help --lang=de", "--lang de help", "help --lang de"})
    void theOverviewIsGerman(String words) {
        assertThat(line(words).out())
                .contains("Aufruf: gearfit", "Befehle:", "Das 3D-Modell eines Antriebs", "Die Hilfe zu einem Befehl");
    }

    @Test
    void everyCommandHasGermanHelp() {
        for (String name : Commands.NAMES) {
            assertThat(gearfit(name, "-h", "--lang=de").out())
                    .contains("Aufruf: gearfit " + name, "Beispiele:")
                    .isEqualTo(gearfit("--lang=de", "help", name).out());
        }
    }

    @Test
    void everyCommandOptionAndParameterIsDescribedInBothLanguages() {
        List<String> english = descriptions(Language.ENGLISH);
        List<String> german = descriptions(Language.GERMAN);

        assertThat(english).hasSizeGreaterThan(100).doesNotContain("");
        assertThat(german).doesNotContain("").doesNotContainAnyElementsOf(english);
    }

    private static List<String> descriptions(Language language) {
        CommandLine program = Commands.all().setOut(new PrintWriter(Writer.nullWriter()));
        try {
            Messages.speak(language);
            program.setExecutionStrategy(new HelpTexts()).execute("--help");
        } finally {
            Messages.speak(Language.ENGLISH);
        }
        List<String> found = new ArrayList<>();
        for (CommandLine command : program.getSubcommands().values()) {
            found.add(String.join("", command.getCommandSpec().usageMessage().description()));
            command.getCommandSpec().args().forEach(each -> found.add(String.join("", each.description())));
        }
        return found;
    }
}

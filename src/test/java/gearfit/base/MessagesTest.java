package gearfit.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MessagesTest {
    private static final Pattern GAP = Pattern.compile("\\{\\d*}");
    private static final Properties ENGLISH = Messages.bundle(Language.ENGLISH);

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyLanguageHasEveryKeyWithTheSameArguments(Language language) {
        Properties texts = Messages.bundle(language);

        assertThat(texts.stringPropertyNames()).containsExactlyInAnyOrderElementsOf(ENGLISH.stringPropertyNames());
        assertThat(texts.stringPropertyNames()).allSatisfy(key -> {
            assertThat(gaps(texts.getProperty(key))).as(key).isEqualTo(gaps(ENGLISH.getProperty(key)));
        });
    }

    /** The help's keys are put together from the names of commands and options, and have a test of their own. */
    @Test
    void theCodeUsesEveryKeyAndNoOther() throws IOException {
        List<String> keys = ENGLISH.stringPropertyNames().stream()
                .filter(key -> !key.startsWith("help."))
                .toList();
        String areas = keys.stream()
                .map(key -> key.substring(0, key.indexOf('.')))
                .distinct()
                .collect(Collectors.joining("|"));
        Pattern literal = Pattern.compile(
                "\"((?:" + areas + ")\\.(?!(?:json|css|csv|pdf|xlsx|zip|step|xml|txt|py)\")[a-z]\\w*)\"");
        Set<String> used = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                literal.matcher(Files.readString(file)).results().forEach(found -> used.add(found.group(1)));
            }
        }

        assertThat(used).containsExactlyInAnyOrderElementsOf(keys);
    }

    @Test
    void gapsAreFilledInOrderOrByNumber() {
        Phrase phrase = Phrase.of("{} of {}", "{1}: {0}", 2.5, new Phrase("ten", "zehn"));

        assertThat(phrase).isEqualTo(new Phrase("2.5 of ten", "zehn: 2,5"));
        assertThat(Messages.untranslated("{} {}", "{}", "{0}").english()).isEqualTo("{} {0}");
    }

    private static Set<String> gaps(String text) {
        return GAP.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }
}

package gearfit.base;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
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
        Set<String> used = sources().stream()
                .flatMap(source -> literal.matcher(source).results())
                .map(found -> found.group(1))
                .collect(Collectors.toSet());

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

    @Test
    void aCallersJacksonSeesBothTexts() {
        assertThat(new ObjectMapper().convertValue(new Phrase("a", "b"), new TypeReference<Map<String, String>>() {}))
                .isEqualTo(Map.of("english", "a", "german", "b"));
    }

    @Test
    void everyCallHasAnArgumentForEachGap() throws IOException {
        Pattern call = Pattern.compile("(?:Messages\\.(?:text|phrase)|ui\\.(?:text|hint))\\(\\s*\"([\\w.]+)\"");
        for (String source : sources()) {
            call.matcher(source)
                    .results()
                    .forEach(found -> assertThat(argumentsFrom(source, found.end()))
                            .as(found.group(1))
                            .isEqualTo(gaps(ENGLISH.getProperty(found.group(1))).size()));
        }
    }

    /** The commas up to the call's closing bracket, without those in literals and inner brackets. */
    private static int argumentsFrom(String source, int start) {
        Matcher token = Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|'.'|[(),]")
                .matcher(source)
                .region(start, source.length());
        int depth = 0;
        int commas = 0;
        while (depth >= 0 && token.find()) {
            depth += token.group().equals("(") ? 1 : token.group().equals(")") ? -1 : 0;
            commas += depth == 0 && token.group().equals(",") ? 1 : 0;
        }
        return commas;
    }

    private static List<String> sources() throws IOException {
        List<String> sources = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sources.add(Files.readString(file));
            }
        }
        return sources;
    }
}

package gearfit.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import gearfit.base.Phrase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VerdictTest {

    @Test
    void aBrokenLimitGoesBeforeADoubtAndPointsToConfirmBlockNothing() {
        assertThat(Verdict.of(List.of())).isEqualTo(Verdict.YES);
        assertThat(Verdict.of(List.of(Topic.READING, Topic.BRAKE_TORQUE))).isEqualTo(Verdict.YES);
        assertThat(Verdict.of(List.of(Topic.READING, Topic.MESH_UNIT, Topic.SEALS)))
                .isEqualTo(Verdict.UNVERIFIED);
        assertThat(Verdict.of(List.of(Topic.MESH_UNIT, Topic.COLLISION, Topic.SEALS)))
                .isEqualTo(Verdict.NO);
        assertThat(Verdict.from(List.of(
                        Remark.of(Topic.COLLISION, Phrase.verbatim("a")),
                        Remark.of(Topic.MESH_UNIT, Phrase.verbatim("b")))))
                .isEqualTo(Verdict.NO);
    }

    @Test
    void theManualListsEveryTopicUnderItsSeverity() throws IOException {
        String page = Files.readString(Path.of("docs/verdicts.md"));
        Map<String, String> listed = new TreeMap<>();
        for (String section : page.split("(?m)^## ", -1)) {
            Matcher severity = Pattern.compile("\\A.*`([a-z-]+)`").matcher(section);
            if (severity.find()) {
                Pattern.compile("(?m)^\\| (`.*?) \\|")
                        .matcher(section)
                        .results()
                        .flatMap(row -> Stream.of(row.group(1).replace("`", "").split(", ", -1)))
                        .forEach(id -> listed.put(id, severity.group(1)));
            }
        }

        assertThat(listed)
                .isEqualTo(Stream.of(Topic.values())
                        .collect(Collectors.toMap(
                                Topic::id, topic -> topic.severity().id())));
    }
}

package gearfit.sizing;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import gearfit.base.BadInputException;
import gearfit.base.Phrase;
import gearfit.catalogue.Catalogue;
import gearfit.input.Documents;
import gearfit.sizing.duty.Duties;
import gearfit.sizing.duty.Duty;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Short ways to write duties and read results in tests. */
public final class Sizings {
    public static final Catalogue BUILT_IN = Catalogue.builtIn();
    public static final Path GANTRY = Path.of("examples/duties/gantry-axis.json");

    /** i 16, M2N 36, M2,0 35, a_th 3.6, S 2.4, M2acc 69, M2NOT 240, DB 3700, ZB 6500, J1 1.8; l 36, z2 22. */
    public static final String P422 = "P422_0160 LM401U";

    private Sizings() {}

    /** Reads the inside of a YAML map. */
    public static Duty duty(String keys) {
        return Duties.read(Documents.parse("{" + keys + "}", "duty.yaml"), Path.of(""));
    }

    public static String segments(String... segments) {
        return "segments: [" + String.join(", ", segments) + "]";
    }

    public static String run(double seconds, double speed, double torque) {
        return ramp(seconds, speed, speed, torque);
    }

    public static String ramp(double seconds, double from, double to, double torque) {
        return "{time_s: " + seconds + ", speed_rpm: " + from + ", end_speed_rpm: " + to + ", torque_Nm: " + torque
                + "}";
    }

    public static String rest(double seconds) {
        return run(seconds, 0, 0);
    }

    public static Sizing size(String code, String keys) {
        return size(BUILT_IN, code, keys);
    }

    public static Sizing size(Catalogue catalogue, String code, String keys) {
        return Sizer.of(catalogue, duty(keys)).check(catalogue.drive(code));
    }

    public static Status status(Sizing sizing, CheckKind kind) {
        return sizing.check(kind).orElseThrow().status();
    }

    public static double actual(Sizing sizing, CheckKind kind) {
        return sizing.check(kind).orElseThrow().actual().orElseThrow();
    }

    public static double limit(Sizing sizing, CheckKind kind) {
        return sizing.check(kind).orElseThrow().limit().orElseThrow();
    }

    public static String reason(Sizing sizing, CheckKind kind) {
        return sizing.check(kind).orElseThrow().reason().orElseThrow().english();
    }

    public static double finding(Sizing sizing, String id) {
        return sizing.findings().stream()
                .filter(finding -> finding.id().equals(id))
                .findFirst()
                .orElseThrow()
                .value();
    }

    public static String text(List<Phrase> phrases) {
        return phrases.stream().map(Phrase::english).collect(Collectors.joining("\n"));
    }

    public static String toConfirm(Sizing sizing) {
        return text(Remark.texts(sizing.toConfirm()));
    }

    public static List<Topic> topics(Sizing sizing) {
        return sizing.remarks().stream().map(Remark::topic).toList();
    }

    /** The first figure of the remark with this topic. */
    public static double figure(Sizing sizing, Topic topic) {
        return sizing.remarks().stream()
                .filter(remark -> remark.topic() == topic)
                .findFirst()
                .orElseThrow()
                .figures()
                .get(0)
                .value();
    }

    public static List<String> refusal(ThrowingCallable reading) {
        return catchThrowableOfType(BadInputException.class, reading).problems();
    }
}

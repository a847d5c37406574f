package gearfit.sizing.table;

import gearfit.input.table.Heading;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the words of a column's heading say about its values, as in "Axis1.ActTorque" or "Drehzahlsollwert". */
final class HeadingWords {

    /** How directly a column tells what the axis did, the best first. */
    enum Role {
        ACTUAL,
        FILTERED,
        SET,
        /** A limit, an offset, an error or the like. */
        OTHER
    }

    private static final Pattern WORD_BREAK =
            Pattern.compile("[^\\p{L}\\d]+|(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");
    private static final String QUANTITY = "(torque|trq|speed|velo.*|moment|dreh.*|geschw.*|wert)?";
    private static final Pattern ACTUAL = Pattern.compile(
            "(act|actual|meas|measured|ist)" + QUANTITY + "|feedback|fbk?|gemessen.*|.*istwert|[mn]ist");
    private static final Pattern FILTERED = Pattern.compile(
            "filt(er|ered)?|avg|average|mean|rms|smooth(ed)?|.*gegl(ä|ae)ttet.*|gefiltert.*|mittel.*|effektiv.*");
    private static final Pattern SET = Pattern.compile(
            "(set|cmd|ref|target)" + QUANTITY + "|(torque|trq|speed|velo(city)?)(set|cmd|ref|target|sp|demand|command)"
                    + "|.*setpoint|sp|command(ed)?|reference|demand(ed)?|des(ired)?|req(uest|uested)?|ffw?|feedforward|.*soll.*|.*vorsteuer.*|.*vorgabe.*");
    private static final Pattern OTHER = Pattern.compile(
            "lim|.*limit(s|ed)?|.*grenz.*|.*offset|bias|err(or)?|.*fehler|diff(erence)?|.*differenz|deviation"
                    + "|.*abweichung|override|threshold|additive|.*zusatz.*|rated|nominal|nenn.*|constant|factor|gain|m(in|ax)(imum|imal)?(torque|speed|velo.*|moment|dreh.*)?|enabled?|mode|lag|ripple|reserve|friction|reib.*|disturbance|st(ö|oe)r.*|gravity|cogging");
    private static final Pattern MOTOR = Pattern.compile(
            "mot|(?!.*(gear|getriebe)).*motor.*|rotor.*|input|[ae]i?ntrieb.+|eintrieb|luftspalt.*|airgap|vorgetriebe|[nm]1|[nm]mot");
    private static final Pattern OUTPUT =
            Pattern.compile("out(put)?|abtrieb.*|load|last.*|[nm]2|gear(box)?|getriebe.*");
    private static final Pattern LIMIT = Pattern.compile("lim|.*limit(s|ed)?|.*grenz.*");
    private static final Pattern MAXIMUM = Pattern.compile("max(imum|imal)?(torque|speed|velo.*|moment|dreh.*)?");
    private static final Pattern PEAK = Pattern.compile("peak.*|.*spitze.*");
    private static final Pattern CURRENT = Pattern.compile("curr?|.*current|.*strom.*|i[qd]?|amps?|amperes?|arms");
    private static final Pattern POSITION =
            Pattern.compile("q\\d*|(act)?pos(ition)?\\d*|(ist)?lage(istwert)?|(dreh)?winkel|angle|phi");

    /** Pairs that mean something else than each of their words. */
    private static final Pattern TWO_WORDS = Pattern.compile(
            "(?i)feed[ _-]?forward|air[ _-]?gap|vor[ _]getriebe|gear(ed)?[ _-]?motor|analog[ _-]?input");

    private final List<String> all;

    /** Those of the last part of a dotted name, which says most about the value. */
    private final List<String> last;

    HeadingWords(Heading heading) {
        String name = TWO_WORDS
                .matcher(heading.name())
                .replaceAll(
                        words -> " " + words.group().replaceAll("\\P{L}", "").toLowerCase(Locale.ROOT) + " ");
        this.all = split(name);
        List<String> own = split(name.substring(name.lastIndexOf('.') + 1));
        this.last = own.isEmpty() ? all : own;
    }

    Role role() {
        return roleOf(last).or(() -> roleOf(all)).orElse(Role.ACTUAL);
    }

    /** Whether it says that it is the actual value, where a plain name only implies it. */
    boolean saysActual() {
        return role() == Role.ACTUAL && has(ACTUAL);
    }

    /** The name without a word for its role: "m" of "M_ist". Empty if it has no such word. */
    String symbol() {
        List<String> rest =
                last.stream().filter(word -> roleOf(List.of(word)).isEmpty()).toList();
        return rest.size() < last.size() ? String.join("", rest) : "";
    }

    /** "Motor1.OutputTorque" is at the output, and "Motor output torque" is not. */
    boolean isAtMotor() {
        return first(last, MOTOR).isPresent() || (has(MOTOR) && !isAtOutput());
    }

    boolean isAtOutput() {
        return first(last, OUTPUT).isPresent();
    }

    boolean isLimit() {
        return has(LIMIT);
    }

    /** A limit if it never changes, and else a record of peaks. */
    boolean isMaximum() {
        return has(MAXIMUM);
    }

    boolean isPeak() {
        return has(PEAK) || isMaximum();
    }

    boolean isCurrent() {
        return has(CURRENT);
    }

    boolean isPosition() {
        return first(last, POSITION).isPresent() && role() != Role.OTHER;
    }

    boolean has(Pattern words) {
        return first(words).isPresent();
    }

    Optional<String> first(Pattern words) {
        return first(all, words);
    }

    private static Optional<String> first(List<String> words, Pattern pattern) {
        return words.stream().filter(word -> pattern.matcher(word).matches()).findFirst();
    }

    private static Optional<Role> roleOf(List<String> words) {
        return first(words, OTHER)
                .map(word -> Role.OTHER)
                .or(() -> first(words, SET).map(word -> Role.SET))
                .or(() -> first(words, FILTERED).map(word -> Role.FILTERED))
                .or(() -> first(words, ACTUAL).map(word -> Role.ACTUAL));
    }

    private static List<String> split(String name) {
        return WORD_BREAK
                .splitAsStream(name)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }
}

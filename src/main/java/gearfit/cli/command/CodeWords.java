package gearfit.cli.command;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Tells several type codes apart on a command line, where each may be one argument or several. */
public final class CodeWords {
    private static final Pattern GAPS = Pattern.compile("[\\s\\p{Z},;]+");
    private static final Pattern GEAR_UNIT = Pattern.compile("(?i)P[A-Z]{0,2}\\d{3}.*");
    /** Two letters and three digits after the gear unit; K202 is a right-angle stage. */
    private static final Pattern UP_TO_MOTOR = Pattern.compile("(?i)\\D*\\d.*[A-Z][A-JL-Z]\\d{3}[A-Z]?");

    private static final Pattern COOLING = Pattern.compile("(?i)[UB]");

    private CodeWords() {}

    /** A code ends with its motor, or where the next gear unit begins. */
    public static List<String> split(List<String> arguments) {
        List<String> codes = new ArrayList<>();
        String code = "";
        for (String word : GAPS.split(Normalizer.normalize(String.join(" ", arguments), Normalizer.Form.NFKC), -1)) {
            String joined = code.replaceAll("[^A-Za-z\\d]", "");
            // The letters and the first digits of a ratio look like a motor until its last digit has come.
            boolean ended = UP_TO_MOTOR.matcher(joined).matches()
                    && !COOLING.matcher(word).matches()
                    && !word.matches("\\d.*|");
            if (!code.isBlank() && (ended || GEAR_UNIT.matcher(word).matches())) {
                codes.add(code.strip());
                code = "";
            }
            code += " " + word;
        }
        if (!code.isBlank() || codes.isEmpty()) {
            codes.add(code.strip());
        }
        return codes;
    }
}

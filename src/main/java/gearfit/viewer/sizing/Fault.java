package gearfit.viewer.sizing;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Something wrong in the duty that is being edited.
 *
 * @param path as "segments[3].time_s"; empty if it concerns the whole, or another file
 */
record Fault(String path, String message) {
    /** What the reader's messages call the edited duty. */
    static final String DOCUMENT = "duty";

    private static final Pattern PLACED = Pattern.compile(DOCUMENT + "(?:, (.+?))?: (.*)", Pattern.DOTALL);
    private static final Pattern MISSING = Pattern.compile("'(\\w+)' is missing.*");

    /** From a message of the reader. A missing key is blamed on its own field, not on the object that lacks it. */
    static Fault of(String problem) {
        Matcher placed = PLACED.matcher(problem);
        if (!placed.matches()) {
            return new Fault("", problem);
        }
        String path = Objects.requireNonNullElse(placed.group(1), "");
        Matcher missing = MISSING.matcher(placed.group(2));
        if (missing.matches()) {
            path = path.isEmpty() ? missing.group(1) : path + "." + missing.group(1);
        }
        return new Fault(path, placed.group(2));
    }

    boolean isMissing() {
        return MISSING.matcher(message).matches();
    }
}

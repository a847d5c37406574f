package gearfit.catalogue.table;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Wording;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parts of a type code as typed; a part that was left out is empty. Nothing is looked up yet. */
public record TypeCode(
        String prefix,
        String digits,
        String letters,
        String ratio,
        String input,
        String inputSuffix,
        String inputRatio,
        String motor) {

    private static final int LONGEST = 200;
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}\\p{Cf}\\p{Pd}_]+");
    private static final Pattern PARTS = Pattern.compile("([A-Z]+)(\\d{3,4}?)([A-Z]*?)(\\d{4})?"
            + "(?:(K\\d{3})([A-Z]{2})??(\\d{4})?)?"
            + "(?:([A-Z]{2}\\d{3})([A-Z])?)?");

    public static TypeCode parse(String text) {
        String joined = text.length() > LONGEST
                ? ""
                : SEPARATORS
                        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                        .replaceAll("")
                        .toUpperCase(Locale.ROOT);
        Matcher parts = PARTS.matcher(joined);
        if (!parts.matches()) {
            throw new BadInputException(Messages.text("catalogue.notTypeCodeWrite", Wording.quote(text.strip())));
        }
        String cooling = parts.group(9) == null ? "U" : parts.group(9);
        return new TypeCode(
                parts.group(1),
                parts.group(2),
                parts.group(3),
                part(parts, 4),
                part(parts, 5),
                part(parts, 6),
                part(parts, 7),
                parts.group(8) == null ? "" : parts.group(8) + cooling);
    }

    public String planetary() {
        return prefix + digits;
    }

    /** The gear unit as the dimension tables name it. */
    public String gearUnit() {
        return input.isEmpty() ? planetary() : planetary() + "_" + input;
    }

    public String motorSize() {
        return motorSize(motor);
    }

    public static String motorSize(String motor) {
        return motor.substring(0, Math.min(3, motor.length()));
    }

    public boolean hasRatio() {
        return !ratio.isEmpty() && (input.isEmpty() || !inputRatio.isEmpty());
    }

    /** The ratio that the code states; a right-angle stage's share of it is rounded. */
    public double nominalRatio() {
        return Integer.parseInt(ratio) / 10.0 * (input.isEmpty() ? 1 : Integer.parseInt(inputRatio) / 10.0);
    }

    public TypeCode withDesign(String newLetters, String newInputSuffix) {
        return new TypeCode(prefix, digits, newLetters, ratio, input, newInputSuffix, inputRatio, motor);
    }

    /** Without the design letters, so that all designs of one rating row share it. */
    public String ratingKey() {
        return planetary() + "_" + ratio + (input.isEmpty() ? "" : " " + input + "_" + inputRatio) + " " + motor;
    }

    @Override
    public String toString() {
        String rightAngle = input.isEmpty() ? "" : " " + input + inputSuffix + inputRatio;
        return planetary() + letters + ratio + rightAngle + " " + motor;
    }

    private static String part(Matcher parts, int group) {
        return Objects.requireNonNullElse(parts.group(group), "");
    }
}

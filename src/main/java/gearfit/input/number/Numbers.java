package gearfit.input.number;

import gearfit.base.BadInputException;
import gearfit.base.Decimals;
import gearfit.base.Language;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Wording;
import gearfit.input.text.TypedText;
import java.math.BigDecimal;
import java.math.MathContext;

/** Reads numbers as people type them: with a decimal point or comma, thousands separators or an exponent. */
public final class Numbers {
    private static final int DIGITS_WITHOUT_NOISE = 12;

    private Numbers() {}

    /** Reads a number that stands alone, as in an option. Refuses 1,500 and 1.500; errors name no place. */
    public static double parse(String text) {
        return parse(text, DecimalMark.UNKNOWN);
    }

    /** Reads a number typed into a field. The language's own decimal mark is never taken for a thousands separator. */
    public static double parse(String text, Language language) {
        boolean writesCommas = language.decimal(".").equals(",");
        if (text.indexOf(writesCommas ? ',' : '.') < 0) {
            return parse(text);
        }
        return parse(text, writesCommas ? DecimalMark.COMMA : DecimalMark.POINT);
    }

    /** Whether the text is a number, ambiguous or not. */
    public static boolean isNumber(String text) {
        return Numeral.of(text).isNumber();
    }

    public static double parse(String text, DecimalMark mark) {
        Numeral numeral = Numeral.of(text);
        double value = numeral.value(mark);
        if (Double.isNaN(value)) {
            throw new BadInputException(numeral.isAmbiguous() ? ambiguity(text, numeral) : noNumber(text));
        }
        return value;
    }

    /** The value as an int; the error names no place. */
    public static int whole(double value) {
        if (value != Math.rint(value) || Math.abs(value) > Integer.MAX_VALUE) {
            throw new BadInputException(Messages.text("input.notWholeNumberMost", Phrase.number(shortest(value))));
        }
        return (int) value;
    }

    /** Writes a finite number without the noise of binary arithmetic: 0.3 for 0.1 + 0.2. */
    public static String shortest(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value)
                .round(new MathContext(DIGITS_WITHOUT_NOISE))
                .stripTrailingZeros();
        return Math.abs(rounded.scale()) > 2 * DIGITS_WITHOUT_NOISE ? rounded.toString() : rounded.toPlainString();
    }

    private static String noNumber(String text) {
        return text.isBlank()
                ? Messages.text("input.numberMissingEnterOne")
                : Messages.text("input.notNumberWriteLike", Wording.quote(text));
    }

    private static String ambiguity(String text, Numeral numeral) {
        boolean pointIsSmall = Math.abs(numeral.withPoint()) < Math.abs(numeral.withComma());
        String small = Decimals.plain(pointIsSmall ? numeral.withPoint() : numeral.withComma());
        String large = Decimals.plain(pointIsSmall ? numeral.withComma() : numeral.withPoint());
        return Messages.text(
                "input.ambiguousMeanWriteLarger",
                Wording.quote(text),
                Phrase.number(small),
                Phrase.number(large),
                large,
                TypedText.clean(text));
    }
}

package gearfit.cli.command;

import gearfit.base.BadInputException;
import gearfit.base.Language;
import gearfit.input.number.Numbers;

/** Reads an option's number, with a decimal point or comma. */
public final class NumberOption {
    private NumberOption() {}

    public static double parse(String option, String text) {
        try {
            return Numbers.parse(text, Language.ENGLISH);
        } catch (BadInputException e) {
            throw new BadInputException(option + ": " + e.problems().get(0), e);
        }
    }
}

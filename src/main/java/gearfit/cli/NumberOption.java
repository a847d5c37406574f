package gearfit.cli;

import gearfit.base.BadInputException;
import gearfit.base.Language;
import gearfit.input.Numbers;

/** Reads an option's number, with a decimal point or comma. */
final class NumberOption {
    private NumberOption() {}

    static double parse(String option, String text) {
        try {
            return Numbers.parse(text, Language.ENGLISH);
        } catch (BadInputException e) {
            throw new BadInputException(option + ": " + e.problems().get(0), e);
        }
    }
}

package gearfit.catalogue;

import gearfit.base.Phrase;

/**
 * One letter of a type code.
 *
 * @param position "housing", "shaft", "bearing" or "backlash"
 * @param standard whether this is the design that an omitted letter stands for
 */
public record Letter(String position, String letter, Phrase meaning, boolean standard) {}

package gearfit.offer;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import java.util.OptionalDouble;

/** Words that the pages and the parts list share. The parts list's headings are those that a list may have. */
final class Labels {
    static final Phrase EMPTY = Phrase.verbatim("");
    static final Phrase OFFER = Messages.phrase("offer.offer");
    static final Phrase CUSTOMER = Messages.phrase("offer.customer");
    static final Phrase PROJECT = Messages.phrase("offer.project");
    static final Phrase REFERENCE = Messages.phrase("offer.reference");
    static final Phrase DATE = Messages.phrase("offer.date");
    static final Phrase CODE = Messages.phrase("offer.typeCode");
    static final Phrase QUANTITY = Messages.phrase("offer.quantity");
    static final Phrase BRAKE = Messages.phrase("offer.brake");
    static final Phrase ENCODER = Messages.phrase("offer.encoderLabel");
    static final Phrase CONNECTOR = Messages.phrase("offer.connector");
    static final Phrase SEALS = Messages.phrase("offer.sealsLabel");
    static final Phrase MOUNTING = Messages.phrase("offer.mountingPositionLabel");
    static final Phrase VERDICT = Messages.phrase("offer.verdict");
    static final Phrase NOTES = Messages.phrase("offer.notes");
    static final Phrase TO_CONFIRM = Messages.phrase("offer.toConfirm");
    static final Phrase TOTAL = Messages.phrase("offer.total");
    static final Phrase NOT_GIVEN = Messages.phrase("offer.notGiven");

    private Labels() {}

    static Phrase yesOrNo(boolean yes) {
        return yes ? Messages.phrase("offer.yes") : Messages.phrase("offer.no");
    }

    static Phrase encoder(String kind) {
        return switch (kind) {
            case "optical" -> Messages.phrase("offer.optical");
            case "inductive" -> Messages.phrase("offer.inductive");
            default -> Phrase.verbatim(kind);
        };
    }

    static Phrase kilograms(OptionalDouble mass, int pieces) {
        return mass.isPresent() ? Phrase.number(Decimals.fixed(mass.getAsDouble() * pieces, 1) + " kg") : NOT_GIVEN;
    }
}

package gearfit.offer;

import gearfit.base.Decimals;
import gearfit.base.Phrase;
import java.util.OptionalDouble;

/** Words that the pages and the parts list share. The parts list's headings are those that a list may have. */
final class Labels {
    static final Phrase EMPTY = Phrase.verbatim("");
    static final Phrase OFFER = new Phrase("Offer", "Angebot");
    static final Phrase CUSTOMER = new Phrase("Customer", "Kunde");
    static final Phrase PROJECT = new Phrase("Project", "Projekt");
    static final Phrase REFERENCE = new Phrase("Reference", "Referenz");
    static final Phrase DATE = new Phrase("Date", "Datum");
    static final Phrase CODE = new Phrase("Type code", "Typenbezeichnung");
    static final Phrase QUANTITY = new Phrase("Quantity", "Menge");
    static final Phrase BRAKE = new Phrase("Brake", "Bremse");
    static final Phrase ENCODER = new Phrase("Encoder", "Encoder");
    static final Phrase CONNECTOR = new Phrase("Connector", "Stecker");
    static final Phrase SEALS = new Phrase("Seals", "Dichtringe");
    static final Phrase MOUNTING = new Phrase("Mounting position", "Einbaulage");
    static final Phrase VERDICT = new Phrase("Verdict", "Ergebnis");
    static final Phrase NOTES = new Phrase("Notes", "Hinweise");
    static final Phrase TO_CONFIRM = new Phrase("To confirm", "Zu bestätigen");
    static final Phrase TOTAL = new Phrase("Total", "Summe");
    static final Phrase NOT_GIVEN = new Phrase("not given", "keine Angabe");

    private Labels() {}

    static Phrase yesOrNo(boolean yes) {
        return yes ? new Phrase("yes", "ja") : new Phrase("no", "nein");
    }

    static Phrase encoder(String kind) {
        return switch (kind) {
            case "optical" -> new Phrase("optical", "optisch");
            case "inductive" -> new Phrase("inductive", "induktiv");
            default -> Phrase.verbatim(kind);
        };
    }

    static Phrase kilograms(OptionalDouble mass, int pieces) {
        return mass.isPresent() ? Phrase.number(Decimals.fixed(mass.getAsDouble() * pieces, 1) + " kg") : NOT_GIVEN;
    }

    static Phrase unit(String english) {
        return new Phrase(english, english.replace("rpm", "1/min"));
    }
}

package gearfit.catalogue.table;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Origin;
import gearfit.catalogue.Source;

/** The two places that a table's cell can come from. */
public final class Origins {
    private Origins() {}

    static Origin chapter(String series, String chapter) {
        return new Origin(Source.CATALOGUE, Messages.phrase("catalogue.chapter", series, chapter));
    }

    public static Origin userFile(Phrase place) {
        return new Origin(Source.USER, place);
    }
}

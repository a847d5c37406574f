package gearfit.catalogue;

import gearfit.base.BadInputException;
import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.table.CatalogueRow;
import gearfit.catalogue.table.TypeCode;
import java.util.List;
import java.util.stream.Stream;

/** What holds in every printed rating row, so that a slipped column or a typing error shows. */
public final class RatingLint {
    private static final List<String> REQUIRED = List.of(
            "n1N",
            "n2N",
            "M2N",
            "M2_0",
            "a_th",
            "S",
            "M2acc",
            "M2NOT",
            "i",
            "n1maxDB",
            "n1maxZB",
            "J1",
            "backlash",
            "C2",
            "m");
    private static final double PRINTED_RATIO_TOLERANCE = 0.001;
    /** The code rounds a right-angle stage's ratio. */
    private static final double ROUNDED_RATIO_TOLERANCE = 0.05;

    private RatingLint() {}

    static void check(Rating rating) {
        CatalogueRow row = rating.row();
        TableLint.requirePositive(row, REQUIRED);
        TableLint.requirePositive(
                row,
                Stream.of("M2accHT", "n1maxDBV", "backlash_reduced")
                        .filter(row::has)
                        .toList());
        try {
            rating.drive(DriveOptions.standard());
        } catch (BadInputException e) {
            throw row.error(Messages.text(
                    "catalogue.hasNoDimensions", rating.type(), e.problems().get(0)));
        }
        checkRatios(rating);
        TableLint.requireOrder(row, "M2N", "M2acc");
        TableLint.requireOrder(row, "M2acc", "M2NOT");
        TableLint.requireOrder(row, "n1maxDB", "n1maxZB");
        if (row.has("M2accHT")) {
            TableLint.requireOrder(row, "M2accHT", "M2NOT");
        }
        if (row.has("n1maxDBV")) {
            TableLint.requireOrder(row, "n1maxDBV", "n1maxZB");
        }
    }

    /** Whether the printed n2N is n1N / i, rounded as the catalogue rounds it. */
    public static boolean speedsAgree(double n1N, double ratio, double n2N) {
        double step = n2N < 10 && n2N != Math.rint(n2N) ? 0.1 : 1;
        return Math.abs(n1N / ratio - n2N) <= step / 2 + n2N * PRINTED_RATIO_TOLERANCE;
    }

    private static void checkRatios(Rating rating) {
        CatalogueRow row = rating.row();
        TypeCode code = rating.code();
        double ratio = rating.printedRatio();
        if (!code.hasRatio()) {
            throw row.error(Messages.text("catalogue.typeNoRatioWrite", row.text("type")));
        }
        if (!(Math.abs(rating.i() / ratio - 1) <= PRINTED_RATIO_TOLERANCE)) {
            throw row.error(Messages.text("catalogue.iExaktNotI", row.text("i_exakt"), row.text("i")));
        }
        double tolerance = code.input().isEmpty() ? PRINTED_RATIO_TOLERANCE : ROUNDED_RATIO_TOLERANCE;
        if (Math.abs(code.nominalRatio() / ratio - 1) > tolerance) {
            throw row.error(Messages.text(
                    "catalogue.codeRatioButI", Phrase.number(Decimals.plain(code.nominalRatio())), row.text("i")));
        }
        if (!speedsAgree(rating.n1N(), rating.i(), rating.n2N())) {
            throw row.error(Messages.text(
                    "catalogue.outputSpeedContradictsRatio",
                    row.text("n2N"),
                    row.text("n1N"),
                    row.text("i"),
                    Phrase.number(Decimals.upTo(rating.n1N() / ratio, 1))));
        }
    }
}

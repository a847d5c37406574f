package gearfit.catalogue;

import gearfit.base.Lazy;
import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.catalogue.table.CatalogueRow;
import gearfit.catalogue.table.TypeCode;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One row of a selection table: a geared motor of one ratio and winding. Torques are at the output, in Nm. */
public final class Rating {
    private static final double INERTIA_UNIT = 1e-4;

    private final Series series;
    private final CatalogueRow row;
    private final TypeCode code;
    private final Lazy<Drive> standardDrive;

    Rating(Series series, CatalogueRow row) {
        this.series = series;
        this.row = row;
        this.code = row.parsedType();
        this.standardDrive = new Lazy<>(() -> DriveResolver.resolve(series, code, DriveOptions.standard()));
    }

    public Series series() {
        return series;
    }

    /** The code without design letters, as "P421_0040 LM403U". */
    public String type() {
        return code.ratingKey();
    }

    /** As the dimension tables name it: "P421", "PHQ731_K202". */
    public String gearUnit() {
        return code.gearUnit();
    }

    public String motor() {
        return code.motor();
    }

    /** This row's drive, in the standard design unless the options say otherwise. */
    public Drive drive(DriveOptions options) {
        return options.equals(DriveOptions.standard())
                ? standardDrive.get()
                : DriveResolver.resolve(series, codeWith(options), options);
    }

    public Origin origin() {
        return row.origin();
    }

    /** The winding's rated speed, in rpm. */
    public double n1N() {
        return row.number("n1N");
    }

    public double n2N() {
        return row.number("n2N");
    }

    /** The rated torque, at n1N. */
    public double m2N() {
        return row.number("M2N");
    }

    /** The stall torque M2,0. */
    public double m20() {
        return row.number("M2_0");
    }

    public double aTh() {
        return row.number("a_th");
    }

    /** The load value S. */
    public double s() {
        return row.number("S");
    }

    public double m2acc() {
        return row.number("M2acc");
    }

    /** The acceleration torque with reduced backlash, where the row has one. */
    public OptionalDouble m2accHt() {
        return optional("M2accHT");
    }

    public double m2Not() {
        return row.number("M2NOT");
    }

    /** The exact ratio. */
    public double i() {
        String exact = row.textOr("i_exakt", "");
        int slash = exact.indexOf('/');
        if (slash < 0) {
            return row.numberOr("i_exakt", printedRatio());
        }
        try {
            return (double) Long.parseLong(exact.substring(0, slash).strip())
                    / Long.parseLong(exact.substring(slash + 1).strip());
        } catch (NumberFormatException e) {
            throw row.error(Messages.text("catalogue.iExaktWriteFraction", Wording.quote(exact)));
        }
    }

    /** The continuous input speed in rpm; of a right-angle drive, in positions EL1 and EL2 (DBH). */
    public double n1maxDb() {
        return row.number("n1maxDB");
    }

    /** The continuous input speed of a right-angle drive in the other mounting positions (DBV). */
    public OptionalDouble n1maxDbv() {
        return optional("n1maxDBV");
    }

    public double n1maxZb() {
        return row.number("n1maxZB");
    }

    /** The inertia of motor and gear unit at the input, in kg m². */
    public double j1() {
        return row.number("J1") * INERTIA_UNIT;
    }

    /** In arcmin. */
    public double backlash() {
        return row.number("backlash");
    }

    public OptionalDouble reducedBacklash() {
        return optional("backlash_reduced");
    }

    /** The torsional stiffness in Nm/arcmin. */
    public double c2() {
        return row.number("C2");
    }

    /** In kg. */
    public double mass() {
        return row.number("m");
    }

    /** Rows with the same figures are equal, also from two sets of tables. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Rating rating
                        && series.id().equals(rating.series.id())
                        && row.readsAs(rating.row));
    }

    @Override
    public int hashCode() {
        return type().hashCode();
    }

    double printedRatio() {
        return row.number("i");
    }

    TypeCode code() {
        return code;
    }

    CatalogueRow row() {
        return row;
    }

    /**
     * The row's code with the options' letters put in. Unlike in a code that the user types, an option that differs
     * from a letter is no contradiction here.
     */
    private TypeCode codeWith(DriveOptions options) {
        List<String> positions = series.letterPositions();
        StringBuilder letters = new StringBuilder(code.letters());
        for (int index = 0; index < Math.min(letters.length(), positions.size()); index++) {
            String wanted = options.get(positions.get(index)).orElse(letters.substring(index, index + 1));
            if (wanted.length() == 1) {
                letters.setCharAt(index, wanted.charAt(0));
            } else {
                letters.setLength(index);
            }
        }
        return code.withDesign(letters.toString(), code.inputSuffix());
    }

    private OptionalDouble optional(String column) {
        return row.has(column) ? OptionalDouble.of(row.number(column)) : OptionalDouble.empty();
    }
}

package gearfit.catalogue.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of table: the columns that identify a row, and the further columns that it may have. */
public enum TableKind {
    SERIES(false, "series", "prefix name name_de"),
    SYMBOLS(false, "symbol", "form meaning meaning_de"),
    ASSUMED(false, "symbol series sizes type", "value of times plus at_most reason reason_de"),
    MOTOR_CURVES(false, "motor winding_rpm speed_rpm", "continuous_Nm peak_Nm"),
    PROPERTIES(true, "property", "value"),
    LETTERS(true, "position letter", "sizes meaning meaning_de end"),
    GEAR_UNITS(
            true,
            "type",
            "a1 b b1 bf c1 d df e1 ef f1 f3 f4 h H i2 i3 k1 l l1 lh m1 o p r s1 s2 s4 s7 sf sf1 t t4 tf tf1 u"),
    MOTORS(true, "motor", "g qp0 qp1 q0 q1 w1 x0 zp0 z0"),
    PAIRINGS(true, "type motor_size", "ap mp a m n"),
    ENCODERS(true, "motor_size encoder", "adds_x0"),
    CENTRE_HOLES(true, "thread", "depth"),
    RATINGS(
            true,
            "type n1N",
            "n2N M2N M2_0 a_th S M2acc M2accHT M2NOT i i_exakt n1maxDB n1maxDBV n1maxZB J1 backlash backlash_reduced"
                    + " C2 m"),
    SHAFT_LOADS(true, "size bearing", "z2 F2ax100 F2rad100 F2rad_acc M2k100 M2k_acc C2k"),
    FACTORS(true, "factor when up_to", "value");

    private final boolean perSeries;
    private final List<String> keys;
    private final List<String> values;

    TableKind(boolean perSeries, String keys, String values) {
        this.perSeries = perSeries;
        this.keys = List.of(keys.split(" "));
        this.values = List.of(values.split(" "));
    }

    public static Optional<TableKind> named(String name) {
        String id = name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        return Stream.of(values()).filter(kind -> kind.id().equals(id)).findFirst();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean perSeries() {
        return perSeries;
    }

    List<String> keyColumns() {
        return keys;
    }

    List<String> valueColumns() {
        return values;
    }

    /** The column of this name; letter case counts only where it tells two columns apart, as h and H. */
    public Optional<String> column(String name) {
        String wanted = name.strip();
        return columns().contains(wanted)
                ? Optional.of(wanted)
                : columns().stream().filter(wanted::equalsIgnoreCase).findFirst();
    }

    public List<String> columns() {
        return Stream.of(keys, values, List.of("chapter", "note", "note_de"))
                .flatMap(List::stream)
                .toList();
    }
}

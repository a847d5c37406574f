package gearfit.sizing.table;

import gearfit.base.Phrase;
import gearfit.sizing.form.Key;
import java.util.ArrayList;
import java.util.List;

/** The keys of a duty file's "table", which say how to read the file that it names. */
public final class TableKeys {
    static final String TRACE = "trace";
    static final String LOAD_ONLY = "load-only";

    public static final Key FILE = Key.text("file", "File", "Datei").required();

    static final Key KIND = Key.choice(
            "kind",
            "The rows are",
            "Die Zeilen sind",
            List.of(
                    new Key.Choice("segments", new Phrase("segments with durations", "Abschnitte mit Dauer")),
                    new Key.Choice(TRACE, new Phrase("samples of a trace", "Messpunkte einer Aufzeichnung"))));
    public static final Key IGNORE = Key.text("ignore_columns", "Columns to ignore", "Zu ignorierende Spalten");
    static final Key SAMPLE_TIME =
            Key.number("sample_time_s", "s", "Sample time", "Abtastzeit").positive();
    static final Key SMOOTHING = Key.number(
                    "smoothing_s", "s", "Smoothing of the acceleration", "Glättung der Beschleunigung")
            .notNegative();
    static final Key TORQUE_IS = Key.choice(
            "torque_is",
            "The torque channel holds",
            "Der Momentkanal enthält",
            List.of(
                    new Key.Choice("total", new Phrase("the whole torque", "das gesamte Moment")),
                    new Key.Choice(LOAD_ONLY, new Phrase("the load torque alone", "nur das Lastmoment"))));
    static final Key LOAD_TORQUE = Key.number(
                    "load_torque_Nm", "Nm", "Load torque, for lack of a channel", "Lastmoment, wenn der Kanal fehlt")
            .notNegative();
    static final Key RADIAL = Key.number("radial_N", "N", "Constant radial force", "Konstante Radialkraft")
            .orElse("0");
    static final Key AXIAL = Key.number("axial_N", "N", "Constant axial force", "Konstante Axialkraft")
            .orElse("0");

    /** What only a trace has. */
    static final List<Key> OF_TRACE = List.of(SAMPLE_TIME, SMOOTHING, TORQUE_IS, LOAD_TORQUE, RADIAL, AXIAL);

    /** Every key beside the file. */
    public static final List<Key> SETTINGS = settings();

    private TableKeys() {}

    private static List<Key> settings() {
        List<Key> keys = new ArrayList<>(List.of(KIND, IGNORE));
        keys.addAll(OF_TRACE);
        for (Channel channel : Channel.values()) {
            keys.addAll(List.of(channel.columnKey(), channel.unitKey(), channel.scaleKey()));
        }
        return List.copyOf(keys);
    }
}

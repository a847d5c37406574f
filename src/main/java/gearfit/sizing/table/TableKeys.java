package gearfit.sizing.table;

import gearfit.base.Messages;
import gearfit.sizing.form.Key;
import gearfit.sizing.form.Keys;
import java.util.ArrayList;
import java.util.List;

/** The keys of a duty file's "table", which say how to read the file that it names. */
public final class TableKeys {
    static final String TRACE = "trace";
    static final String LOAD_ONLY = "load-only";

    public static final Key FILE = Keys.text("file", "sizing.file").required();

    static final Key KIND = Keys.choice(
            "kind",
            "sizing.theRowsAre",
            List.of(
                    new Key.Choice("segments", Messages.phrase("sizing.segmentsWithDurations")),
                    new Key.Choice(TRACE, Messages.phrase("sizing.samplesOfATrace"))));
    public static final Key IGNORE = Keys.text("ignore_columns", "sizing.columnsToIgnore");
    static final Key SAMPLE_TIME =
            Keys.number("sample_time_s", "s", "sizing.sampleTime").positive();
    static final Key SMOOTHING =
            Keys.number("smoothing_s", "s", "sizing.smoothingOfTheAcceleration").notNegative();
    static final Key TORQUE_IS = Keys.choice(
            "torque_is",
            "sizing.theTorqueChannelHolds",
            List.of(
                    new Key.Choice("total", Messages.phrase("sizing.theWholeTorque")),
                    new Key.Choice(LOAD_ONLY, Messages.phrase("sizing.theLoadTorqueAlone"))));
    static final Key LOAD_TORQUE =
            Keys.number("load_torque_Nm", "Nm", "sizing.loadTorqueLackChannel").notNegative();
    static final Key RADIAL =
            Keys.number("radial_N", "N", "sizing.constantRadialForce").orElse("0");
    static final Key AXIAL =
            Keys.number("axial_N", "N", "sizing.constantAxialForce").orElse("0");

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

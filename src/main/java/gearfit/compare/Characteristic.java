package gearfit.compare;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.catalogue.Rating;
import gearfit.catalogue.ShaftLoads;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The figures of a drive's data sheet, each with the catalogue's symbol and its unit. */
public enum Characteristic {
    RATIO("i", "", 0, Messages.phrase("compare.ratio")),
    WINDING("n1N", "rpm", 0, Messages.phrase("compare.ratedMotorSpeed")),
    SPEED("n2N", "rpm", 1, Messages.phrase("compare.ratedOutputSpeed")),
    TORQUE("M2N", "Nm", 1, Messages.phrase("compare.ratedTorque")),
    STALL_TORQUE("M2,0", "Nm", 1, Messages.phrase("compare.stallTorque")),
    ACCELERATION_TORQUE("M2acc", "Nm", 1, Messages.phrase("compare.accelerationTorque")),
    EMERGENCY_TORQUE("M2NOT", "Nm", 1, Messages.phrase("compare.emergencyOffTorque")),
    CONTINUOUS_INPUT_SPEED("n1maxDB", "rpm", 1, Messages.phrase("compare.inputSpeedContinuous")),
    UPRIGHT_INPUT_SPEED("n1maxDBV", "rpm", 1, Messages.phrase("compare.sameEl3El6")),
    CYCLIC_INPUT_SPEED("n1maxZB", "rpm", 1, Messages.phrase("compare.inputSpeedCyclic")),
    LOAD_VALUE("S", "", 0, Messages.phrase("compare.loadValue")),
    INERTIA("J1", "kg cm²", 0, Messages.phrase("compare.inertiaAtTheInput")),
    BACKLASH("Δφ2", "arcmin", -1, Messages.phrase("compare.backlash")),
    STIFFNESS("C2", "Nm/arcmin", 1, Messages.phrase("compare.torsionalStiffness")),
    MASS("m", "kg", 0, Messages.phrase("compare.massWithoutBrake")),
    AXIAL_FORCE("F2ax100", "N", 1, Messages.phrase("compare.axialForceToRpm")),
    RADIAL_FORCE("F2rad100", "N", 1, Messages.phrase("compare.radialForceToRpm")),
    PEAK_RADIAL_FORCE("F2rad,acc", "N", 1, Messages.phrase("compare.radialForcePeak")),
    TILTING_MOMENT("M2k100", "Nm", 1, Messages.phrase("compare.tiltingMomentToRpm")),
    PEAK_TILTING_MOMENT("M2k,acc", "Nm", 1, Messages.phrase("compare.tiltingMomentPeak"));

    private static final double SQUARE_CM_PER_M = 1e4;

    private final String symbol;
    private final String unit;
    /** 1 if more is better, -1 if less is, and 0 if neither. */
    private final int better;

    private final Phrase title;

    Characteristic(String symbol, String unit, int better, Phrase title) {
        this.symbol = symbol;
        this.unit = unit;
        this.better = better;
        this.title = title;
    }

    public String symbol() {
        return symbol;
    }

    public Phrase unit() {
        return Messages.unit(unit);
    }

    public Phrase title() {
        return title;
    }

    /** Whether it belongs to the output bearing, and so is known without a rating row. */
    private boolean isShaftLoad() {
        return compareTo(AXIAL_FORCE) >= 0;
    }

    /** The value in each of the rating rows, or once if they agree; none if the tables lack it. */
    public List<Double> values(Drive drive, List<Rating> rows) {
        List<Double> values = isShaftLoad()
                ? drive.shaftLoads().stream().map(this::of).toList()
                : rows.stream()
                        .flatMapToDouble(row -> of(drive, row).stream())
                        .boxed()
                        .toList();
        return values.stream().distinct().count() == 1 ? values.subList(0, 1) : values;
    }

    /** As "31 / 27". */
    public static Phrase text(List<Double> values) {
        return Phrase.number(
                values.stream().map(value -> Decimals.upTo(value, 3)).collect(Collectors.joining(" / ")));
    }

    /** Whether some value of B is worse than some value of A. */
    boolean isWorse(List<Double> ofB, List<Double> ofA) {
        return ofB.stream().anyMatch(b -> ofA.stream().anyMatch(a -> better * (b - a) < 0));
    }

    private OptionalDouble of(Drive drive, Rating row) {

        if (this == UPRIGHT_INPUT_SPEED) {
            return row.n1maxDbv();
        }
        // Where the row lacks the reduced backlash, the standard figure would be the wrong one.
        return this == BACKLASH && drive.hasReducedBacklash()
                ? row.reducedBacklash()
                : OptionalDouble.of(column().applyAsDouble(row));
    }

    private ToDoubleFunction<Rating> column() {
        return switch (this) {
            case RATIO -> Rating::i;
            case WINDING -> Rating::n1N;
            case SPEED -> Rating::n2N;
            case TORQUE -> Rating::m2N;
            case STALL_TORQUE -> Rating::m20;
            case ACCELERATION_TORQUE -> Rating::m2acc;
            case EMERGENCY_TORQUE -> Rating::m2Not;
            case CONTINUOUS_INPUT_SPEED -> Rating::n1maxDb;
            case CYCLIC_INPUT_SPEED -> Rating::n1maxZb;
            case LOAD_VALUE -> Rating::s;
            case INERTIA -> row -> Double.parseDouble(Decimals.plain(row.j1() * SQUARE_CM_PER_M));
            case BACKLASH -> Rating::backlash;
            case STIFFNESS -> Rating::c2;
            default -> Rating::mass;
        };
    }

    private double of(ShaftLoads loads) {
        return switch (this) {
            case AXIAL_FORCE -> loads.f2ax100();
            case RADIAL_FORCE -> loads.f2rad100();
            case PEAK_RADIAL_FORCE -> loads.f2radAcc();
            case TILTING_MOMENT -> loads.m2k100();
            default -> loads.m2kAcc();
        };
    }
}

package gearfit.sizing.table;

import gearfit.base.Wording;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** The units that a kind of quantity is read in. */
enum Units {
    TIME("s", "ms", "µs", "ns", "min", "h"),
    SPEED("rpm", "1/min", "rev/s", "rad/s", "deg/s"),
    TORQUE("Nm", "kNm", "MNm", "Ncm", "mNm", "lbf·ft", "lbf·in"),
    FORCE("N", "daN", "kN", "lbf");

    private static final double POUND = 4.4482216152605;

    /** The standard unit comes first. */
    private final List<String> symbols;

    Units(String... symbols) {
        this.symbols = List.of(symbols);
    }

    static boolean isKnown(String unit) {
        for (Units kind : values()) {
            if (kind.factor(unit).isPresent()) {
                return true;
            }
        }
        return false;
    }

    String standard() {
        return symbols.get(0);
    }

    /** As "N, daN, kN or lbf". */
    String choices() {
        return Wording.or(symbols);
    }

    /** The unit in the standard one, if it is of this kind. */
    OptionalDouble factor(String unit) {
        String written = unit.replaceAll("[ ·*.^-]", "");
        // Only its case tells milli from mega.
        boolean caseCounts = written.equalsIgnoreCase("mNm") || written.equals("Ms");
        String plain = caseCounts ? written : written.toLowerCase(Locale.ROOT);
        double factor = switch (this) {
            case TIME -> seconds(plain);
            case SPEED -> rpm(plain);
            case TORQUE -> newtonMetres(plain);
            case FORCE -> newtons(plain);
        };
        return factor > 0 ? OptionalDouble.of(factor) : OptionalDouble.empty();
    }

    private static double seconds(String unit) {
        return switch (unit) {
            case "s", "sec", "sek", "seconds", "sekunden" -> 1;
            case "ms", "msec" -> 1e-3;
            case "us", "µs", "μs" -> 1e-6;
            case "100ns" -> 1e-7;
            case "ns" -> 1e-9;
            case "min" -> 60;
            case "h" -> 3600;
            default -> 0;
        };
    }

    private static double rpm(String unit) {
        return switch (unit) {
            case "rpm", "upm", "1/min", "/min", "u/min", "r/min", "rev/min", "min1", "min⁻¹" -> 1;
            case "rps", "1/s", "u/s", "rev/s", "s1", "hz" -> 60;
            case "rad/s" -> 30 / Math.PI;
            case "deg/s", "°/s", "grad/s" -> 1.0 / 6;
            default -> 0;
        };
    }

    private static double newtonMetres(String unit) {
        return switch (unit) {
            case "nm" -> 1;
            case "knm" -> 1000;
            case "ncm" -> 0.01;
            case "mNm" -> 0.001;
            case "MNm" -> 1e6;
            case "lbft", "lbfft", "ftlb", "ftlbf" -> POUND * 0.3048;
            case "lbin", "lbfin", "inlb", "inlbf" -> POUND * 0.0254;
            default -> 0;
        };
    }

    private static double newtons(String unit) {
        return switch (unit) {
            case "n" -> 1;
            case "dan" -> 10;
            case "kn" -> 1000;
            case "lbf" -> POUND;
            default -> 0;
        };
    }
}

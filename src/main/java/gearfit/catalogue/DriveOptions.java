package gearfit.catalogue;

import gearfit.base.BadInputException;
import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What is chosen beside the type code. Immutable; an option that is not set means the standard design. */
public final class DriveOptions {
    /** The options' names, as on the command line and in lists and layout files. */
    public static final List<String> NAMES =
            List.of("shaft", "bearing", "brake", "encoder", "connector", "side", "detail", "clearance");

    public static final int STANDARD_CONNECTOR = 270;
    public static final int STANDARD_SIDE = 4;

    private static final int LARGEST_CLEARANCE = 1000;
    private static final DriveOptions STANDARD = new DriveOptions(Map.of());

    private final Map<String, String> chosen;

    private DriveOptions(Map<String, String> chosen) {
        this.chosen = chosen;
    }

    public static DriveOptions standard() {
        return STANDARD;
    }

    /** Sets an option from text with a decimal point, "yes" or "no" for the brake; blank text unsets it. */
    public DriveOptions with(String name, String text) {
        String value = text.strip().toLowerCase(Locale.ROOT);
        Map<String, String> changed = new TreeMap<>(chosen);
        if (value.isEmpty()) {
            changed.remove(name);
        } else {
            changed.put(name, normalised(name, value));
        }
        return new DriveOptions(changed);
    }

    /** These options, with those that {@code other} sets in their place. */
    public DriveOptions overriddenBy(DriveOptions other) {
        Map<String, String> changed = new TreeMap<>(chosen);
        changed.putAll(other.chosen);
        return new DriveOptions(changed);
    }

    public DriveOptions withShaft(String letter) {
        return with("shaft", letter);
    }

    public DriveOptions withBearing(String letter) {
        return with("bearing", letter);
    }

    public DriveOptions withBrake(boolean brake) {
        return with("brake", brake ? "yes" : "no");
    }

    /** Sets the encoder: "optical", "inductive" or "none". */
    public DriveOptions withEncoder(String encoder) {
        return with("encoder", encoder);
    }

    public DriveOptions withConnector(int degrees) {
        return with("connector", Integer.toString(degrees));
    }

    public DriveOptions withSide(int side) {
        return with("side", Integer.toString(side));
    }

    public DriveOptions withEnvelope(boolean envelope) {
        return with("detail", envelope ? "envelope" : "standard");
    }

    /** Grows the envelope. A clearance chooses the envelope where no detail is set. */
    public DriveOptions withClearance(double millimetres) {
        return with("clearance", Decimals.plain(millimetres));
    }

    /** The option as it was set, in its plain spelling. */
    public Optional<String> get(String name) {
        return Optional.ofNullable(chosen.get(name));
    }

    public boolean brake() {
        return "yes".equals(chosen.get("brake"));
    }

    public Optional<String> encoder() {
        return get("encoder").filter(encoder -> !encoder.equals("none"));
    }

    public int connector() {
        return get("connector").map(Integer::parseInt).orElse(STANDARD_CONNECTOR);
    }

    public int side() {
        return get("side").map(Integer::parseInt).orElse(STANDARD_SIDE);
    }

    public boolean envelope() {
        return get("detail").map("envelope"::equals).orElse(clearance() > 0);
    }

    public double clearance() {
        return get("clearance").map(Double::parseDouble).orElse(0.0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DriveOptions options && chosen.equals(options.chosen);
    }

    @Override
    public int hashCode() {
        return chosen.hashCode();
    }

    @Override
    public String toString() {
        return chosen.toString();
    }

    private static String normalised(String name, String value) {
        return switch (name) {
            case "shaft", "bearing" -> value.toUpperCase(Locale.ROOT);
            case "brake" -> oneOf(name, value, "yes", "no");
            case "encoder" -> oneOf(name, translated(value), "optical", "inductive", "none");
            case "connector" -> oneOf(name, wholeNumber(value), "0", "90", "180", "270");
            case "side" -> oneOf(name, wholeNumber(value), "3", "4");
            case "detail" -> oneOf(name, value, "standard", "envelope");
            case "clearance" -> millimetres(value);
            default ->
                throw new BadInputException(
                        Messages.text("catalogue.noOptionUse", Wording.quote(name), Wording.or(NAMES)));
        };
    }

    private static String translated(String encoder) {
        return switch (encoder) {
            case "optisch" -> "optical";
            case "induktiv" -> "inductive";
            case "no", "nein", "ohne", "-" -> "none";
            default -> encoder;
        };
    }

    private static String wholeNumber(String value) {
        return value.replaceFirst("([.,]0{1,2})? ?°?$", "");
    }

    private static String oneOf(String name, String value, String... allowed) {
        if (!List.of(allowed).contains(value)) {
            throw new BadInputException(
                    Messages.text("catalogue.cannotBeUse", name, Wording.quote(value), Wording.or(List.of(allowed))));
        }
        return value;
    }

    private static String millimetres(String value) {
        if (!value.matches("\\d{1,4}(\\.\\d{1,20})?") || Double.parseDouble(value) > LARGEST_CLEARANCE) {
            throw new BadInputException(
                    Messages.text("catalogue.clearanceCannotGiveMm", Wording.quote(value), LARGEST_CLEARANCE));
        }
        // Upward to a hundredth: never less than asked for, and no slivers in the solid.
        return Decimals.plain(Math.ceil(Double.parseDouble(value) * 100 - 1e-6) / 100);
    }
}

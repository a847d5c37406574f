package gearfit.sizing.form;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Wording;
import gearfit.input.Node;
import java.util.List;
import java.util.Optional;

/**
 * A key of a duty file.
 *
 * @param unit as shown to people; empty for a plain number or a text
 * @param fallback the default as it would be written in the file; without one, an absent key is worked out or unused
 * @param least the smallest number allowed
 * @param most the largest number allowed
 */
public record Key(
        String name,
        Kind kind,
        String unit,
        Phrase label,
        boolean isRequired,
        Optional<String> fallback,
        double least,
        double most,
        List<Choice> choices) {

    /** Far above any machine, and small enough that no power of it overflows. */
    public static final double LARGEST = 1e9;

    private static final double SMALLEST = 1e-6;

    /** What a key's value is. */
    public enum Kind {
        NUMBER,
        CHOICE,
        TEXT
    }

    /** A value that a key of kind CHOICE can have. */
    public record Choice(String value, Phrase label) {}

    /** An optional number of either sign. These three are for callers with labels of their own; ours use {@link Keys}. */
    public static Key number(String name, String unit, String english, String german) {
        return of(name, Kind.NUMBER, unit, new Phrase(english, german), List.of());
    }

    public static Key text(String name, String english, String german) {
        return of(name, Kind.TEXT, "", new Phrase(english, german), List.of());
    }

    public static Key choice(String name, String english, String german, List<Choice> choices) {
        return of(name, Kind.CHOICE, "", new Phrase(english, german), choices);
    }

    public Key required() {
        return new Key(name, kind, unit, label, true, fallback, least, most, choices);
    }

    public Key orElse(String value) {
        return new Key(name, kind, unit, label, isRequired, Optional.of(value), least, most, choices);
    }

    public Key between(double low, double high) {
        return new Key(name, kind, unit, label, isRequired, fallback, low, high, choices);
    }

    public Key positive() {
        return positiveUpTo(LARGEST);
    }

    public Key positiveUpTo(double high) {
        return between(SMALLEST, high);
    }

    public Key notNegative() {
        return between(0, LARGEST);
    }

    /** Why the number is not allowed, with the cure; nothing if it is. */
    public Optional<String> objection(double value) {
        if (value >= least && value <= most) {
            return Optional.empty();
        }
        if (value < least && least >= 0) {
            return Optional.of(
                    least == SMALLEST && value <= 0
                            ? Messages.text("sizing.mustAboveEnterPositive")
                            : Messages.text("sizing.mustLeastEnterLarger", withUnit(least)));
        }
        return Optional.of(Messages.text(
                "sizing.mustLieBetweenCheck",
                Phrase.number(Decimals.plain(least == SMALLEST ? 0 : least)),
                withUnit(most)));
    }

    double number(Node node) {
        double value = node.number();
        Optional<String> objection = objection(value);
        if (objection.isPresent()) {
            throw node.error(objection.get());
        }
        return value;
    }

    String text(Node node) {
        if (kind != Kind.CHOICE) {
            return node.text();
        }
        String wanted = node.text().strip().replaceAll("[ _]", "-");
        for (Choice choice : choices) {
            if (choice.value().equalsIgnoreCase(wanted)) {
                return choice.value();
            }
        }
        throw node.error(Messages.text(
                "sizing.cannotBeUse",
                Wording.quote(node.text()),
                Wording.or(choices.stream().map(Choice::value).toList())));
    }

    /** The default for people: "8 h". */
    Phrase shownFallback() {
        String value = fallback.orElseThrow();
        for (Choice choice : choices) {
            if (choice.value().equals(value)) {
                return choice.label();
            }
        }
        return withUnit(Double.parseDouble(value));
    }

    private Phrase withUnit(double value) {
        return Phrase.number(Decimals.plain(value) + (unit.isEmpty() || unit.equals("°") ? "" : " ") + unit);
    }

    static Key of(String name, Kind kind, String unit, Phrase label, List<Choice> choices) {
        return new Key(name, kind, unit, label, false, Optional.empty(), -LARGEST, LARGEST, List.copyOf(choices));
    }
}

package gearfit.base;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One thing that is wrong in the user's input, in parts, so that a form can place it and offer its cure without reading
 * its words.
 *
 * @param place such as "duty.json, line 12, segments[3]"; empty if the text names it
 * @param path of the key in its document, as "segments[3].time_s"; empty if it concerns no key
 */
public record Problem(Kind kind, String place, String path, List<Piece> pieces) {

    /** The problems that a form treats in a way of their own. */
    public enum Kind {
        MISSING_KEY,
        UNKNOWN_KEY,
        FLAT_BOX,
        OTHER
    }

    /**
     * A piece of the message.
     *
     * @param isOption whether it advises an option or a command, which only a terminal has
     * @param settings the keys that this option stands for
     */
    public record Piece(String text, boolean isOption, List<Setting> settings) {}

    /** A key that settles the problem, with its value if only one makes sense; else the value is empty. */
    public record Setting(String key, String value) {

        public static Setting open(String key) {
            return new Setting(key, "");
        }
    }

    public static Problem at(String place, String text) {
        return new Problem(Kind.OTHER, place, "", List.of()).then(text);
    }

    public static Problem of(String text) {
        return at("", text);
    }

    /** The problems that the exception holds. */
    public static List<Problem> in(BadInputException failure) {
        return failure.details();
    }

    /** How many more problems were found than the exception holds. */
    public static long omittedFrom(BadInputException failure) {
        return failure.omitted();
    }

    /** For these problems and so many more, which are only counted. */
    public static BadInputException failure(List<Problem> problems, long omitted) {
        return new BadInputException(problems, omitted);
    }

    public Problem as(Kind other) {
        return new Problem(other, place, path, pieces);
    }

    public Problem ofKey(String keyPath) {
        return new Problem(kind, place, keyPath, pieces);
    }

    /** Goes on with more text. */
    public Problem then(String text) {
        return plus(new Piece(text, false, List.of()));
    }

    /** Goes on with an option, as " (--as trace)". The message must read well without it. */
    public Problem option(String text, Setting... settings) {
        return plus(new Piece(text, true, List.of(settings)));
    }

    /** The text without its place, with each option as the function words it. */
    public String text(Function<Piece, String> option) {
        return pieces.stream()
                .map(piece -> piece.isOption ? option.apply(piece) : piece.text)
                .collect(Collectors.joining());
    }

    /** As a terminal shows it. */
    public String message() {
        return (place.isEmpty() ? "" : place + ": ") + text(Piece::text);
    }

    public List<Setting> settings() {
        return pieces.stream().flatMap(piece -> piece.settings.stream()).toList();
    }

    public BadInputException exception() {
        return failure(List.of(this), 0);
    }

    private Problem plus(Piece piece) {
        return new Problem(
                kind,
                place,
                path,
                Stream.concat(pieces.stream(), Stream.of(piece)).toList());
    }
}

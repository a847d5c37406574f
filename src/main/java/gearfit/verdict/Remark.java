package gearfit.verdict;

import gearfit.base.Phrase;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * One thing that gearfit found. Its topic says what it does to the verdict.
 *
 * @param place the check, key, column, mesh or part that it is about; empty if it is about the whole
 * @param figures the first is the one to ask for, if it is to be confirmed
 */
public record Remark(Topic topic, String place, Phrase text, List<Quantity> figures) {

    /** The unit is empty for a count or a ratio. */
    public record Quantity(String name, double value, String unit) {}

    public Remark {
        figures = List.copyOf(figures);
    }

    public static Remark of(Topic topic, Phrase text) {
        return new Remark(topic, "", text, List.of());
    }

    /** Those of this severity, each once. */
    public static List<Remark> only(Severity severity, Collection<Remark> remarks) {
        return remarks.stream()
                .filter(remark -> remark.severity() == severity)
                .distinct()
                .toList();
    }

    public static List<Phrase> texts(Collection<Remark> remarks) {
        return remarks.stream().map(Remark::text).distinct().toList();
    }

    public Remark at(String where) {
        return new Remark(topic, where, text, figures);
    }

    /** With one more figure. */
    public Remark with(String name, double value, String unit) {
        return new Remark(
                topic,
                place,
                text,
                Stream.concat(figures.stream(), Stream.of(new Quantity(name, value, unit)))
                        .toList());
    }

    public Severity severity() {
        return topic.severity();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}

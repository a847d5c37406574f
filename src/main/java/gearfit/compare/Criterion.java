package gearfit.compare;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * One condition for drive B to take the place of drive A.
 *
 * @param remarks why the answer is not yes, and what has to change although it is
 */
public record Criterion(Kind kind, List<Remark> remarks) {

    /** What is compared. */
    public enum Kind {
        PILOT,
        HOLES,
        OUTPUT,
        SPACE,
        RATIO,
        RATINGS;

        /** The name in JSON output. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        boolean isMechanical() {
            return this != RATIO && this != RATINGS;
        }
    }

    public Criterion {
        remarks = List.copyOf(remarks);
    }

    /** With a given answer; one that is not yes and has no reason gets its own name for one. */
    public Criterion(Kind kind, Answer answer, List<Phrase> reasons) {
        this(
                kind,
                (reasons.isEmpty() && answer != Answer.YES ? List.of(Phrase.verbatim(answer.id())) : reasons)
                        .stream()
                                .map(reason -> Remark.of(
                                        switch (answer) {
                                            case YES -> Topic.READING;
                                            case UNVERIFIED -> Topic.MATING_UNCLEAR;
                                            case NO -> Topic.MATING_DIFFERS;
                                        },
                                        reason))
                                .toList());
    }

    public Answer answer() {
        return Answer.of(remarks);
    }

    public List<Phrase> reasons() {
        return remarks.stream().map(Remark::text).toList();
    }

    static Criterion met(Kind kind) {
        return new Criterion(kind, List.of());
    }

    Criterion but(Topic topic, String textKey, Object... arguments) {
        return but(Remark.of(topic, Messages.phrase(textKey, arguments)));
    }

    Criterion but(Remark remark) {
        return new Criterion(
                kind,
                Stream.concat(remarks.stream(), Stream.of(remark.at(kind.id()))).toList());
    }
}

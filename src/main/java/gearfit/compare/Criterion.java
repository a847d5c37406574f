package gearfit.compare;

import gearfit.base.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One condition for drive B to take the place of drive A.
 *
 * @param reasons why the answer is not yes, and what has to change although it is
 */
public record Criterion(Kind kind, Answer answer, List<Phrase> reasons) {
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
        reasons = List.copyOf(reasons);
    }

    static Criterion met(Kind kind) {
        return new Criterion(kind, Answer.YES, List.of());
    }

    /** With one more reason, and no better than its answer. */
    Criterion but(Answer atBest, String english, String german, Object... arguments) {
        List<Phrase> more = new ArrayList<>(reasons);
        more.add(Phrase.of(english, german, arguments));
        return new Criterion(kind, answer.worse(atBest), more);
    }
}

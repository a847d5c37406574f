package gearfit.verdict;

import java.util.Collection;

/** The answer to any question, the best first. Sizing, layout and comparison each have their own words for it. */
public enum Verdict {
    YES,
    UNVERIFIED,
    NO;

    /** No if a limit is broken, else unverified if anything could turn a check, else yes. */
    public static Verdict of(Collection<Topic> found) {
        Verdict verdict = YES;
        for (Topic topic : found) {
            if (topic.severity() == Severity.FAIL) {
                return NO;
            }
            if (topic.severity() == Severity.UNVERIFIED) {
                verdict = UNVERIFIED;
            }
        }
        return verdict;
    }

    public static Verdict from(Collection<Remark> remarks) {
        return of(remarks.stream().map(Remark::topic).toList());
    }
}

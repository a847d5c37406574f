package gearfit.compare;

import gearfit.verdict.Remark;
import gearfit.verdict.Verdict;
import java.util.List;
import java.util.Locale;

/** Whether a drive can take another's place, the best answer first. */
public enum Answer {
    YES,
    /** The tables cannot decide. */
    UNVERIFIED,
    NO;

    /** The name in JSON output. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A comparison's word for the verdict. */
    static Answer of(List<Remark> remarks) {
        return switch (Verdict.from(remarks)) {
            case YES -> YES;
            case UNVERIFIED -> UNVERIFIED;
            case NO -> NO;
        };
    }
}

package gearfit.verdict;

import java.util.Locale;

/** What a remark does to the answer, the lightest first. */
public enum Severity {
    /** It changes neither the verdict nor the order. */
    NOTE,
    /** The tables do not rate it at all, or the order depends on it. It stands beside the verdict. */
    TO_CONFIRM,
    /** It could turn a check that was made. */
    UNVERIFIED,
    /** A limit is broken. */
    FAIL;

    /** The name in JSON output. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

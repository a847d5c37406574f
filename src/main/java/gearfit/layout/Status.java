package gearfit.layout;

import gearfit.base.Phrase;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import gearfit.verdict.Verdict;
import java.util.List;

/** How a drive fits, from best to worst. */
public enum Status {
    OK("ok", "ok", "in Ordnung"),
    /** No limit is broken, but something could turn the result. */
    UNVERIFIED("unverified", "unverified", "nicht nachgewiesen"),
    TOO_CLOSE("too-close", "too close", "zu nah"),
    /** The machine's bore or holes are not the drive's. */
    MISFIT("misfit", "misfit", "Anschluss passt nicht"),
    COLLISION("collision", "collision", "Kollision");

    private final String id;
    private final String english;
    private final String german;

    Status(String id, String english, String german) {
        this.id = id;
        this.english = english;
        this.german = german;
    }

    /** A layout's word for the verdict. A no is named after the gravest of its causes. */
    static Status of(List<Remark> remarks) {
        List<Topic> found = remarks.stream().map(Remark::topic).toList();
        return switch (Verdict.of(found)) {
            case YES -> OK;
            case UNVERIFIED -> UNVERIFIED;
            case NO ->
                found.contains(Topic.COLLISION) ? COLLISION : found.contains(Topic.SEAT_DIFFERS) ? MISFIT : TOO_CLOSE;
        };
    }

    /** As scripts see it. */
    public String id() {
        return id;
    }

    public Phrase label() {
        return new Phrase(english, german);
    }
}

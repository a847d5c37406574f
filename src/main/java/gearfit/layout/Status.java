package gearfit.layout;

import gearfit.base.Phrase;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import gearfit.verdict.Verdict;
import java.util.List;

/** How a drive fits, from best to worst. */
public enum Status {
    OK("ok", new Phrase("ok", "in Ordnung")),
    /** No limit is broken, but something could turn the result. */
    UNVERIFIED("unverified", new Phrase("unverified", "nicht nachgewiesen")),
    TOO_CLOSE("too-close", new Phrase("too close", "zu nah")),
    /** The machine's bore or holes are not the drive's. */
    MISFIT("misfit", new Phrase("misfit", "Anschluss passt nicht")),
    COLLISION("collision", new Phrase("collision", "Kollision"));

    private final String id;
    private final Phrase label;

    Status(String id, Phrase label) {
        this.id = id;
        this.label = label;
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
        return label;
    }
}

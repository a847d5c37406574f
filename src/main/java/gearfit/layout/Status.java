package gearfit.layout;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import gearfit.verdict.Verdict;
import java.util.List;

/** How a drive fits, from best to worst. */
public enum Status {
    OK("ok", Messages.phrase("layout.ok")),
    /** No limit is broken, but something could turn the result. */
    UNVERIFIED("unverified", Messages.phrase("layout.unverified")),
    TOO_CLOSE("too-close", Messages.phrase("layout.tooClose")),
    /** The machine's bore or holes are not the drive's. */
    MISFIT("misfit", Messages.phrase("layout.misfit")),
    COLLISION("collision", Messages.phrase("layout.collision"));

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

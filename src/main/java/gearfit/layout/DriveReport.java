package gearfit.layout;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.sizing.Sizing;
import gearfit.verdict.Remark;
import gearfit.verdict.Severity;
import gearfit.verdict.Topic;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the check says of one drive of a layout.
 *
 * @param alternatives the other connector positions and output sides that do better, best first
 * @param seat whether it bolts on; this is part of the fit's status
 * @param duty the result for its duty, if it has one
 */
public record DriveReport(
        PlacedDrive placed, Fit fit, List<Alternative> alternatives, SeatFit seat, Optional<Sizing> duty) {
    /** The same drive with its connector or its motor elsewhere. */
    public record Alternative(Drive drive, Fit fit) {}

    public DriveReport {
        alternatives = List.copyOf(alternatives);
    }

    /** A report in which the seat was not measured. */
    public DriveReport(
            PlacedDrive placed, Fit fit, List<Alternative> alternatives, List<Phrase> hints, Optional<Sizing> duty) {
        this(
                placed,
                fit.plus(hints.stream()
                        .map(hint -> Remark.of(Topic.ADVICE, hint))
                        .toList()),
                alternatives,
                new SeatFit(SeatFit.State.NONE, Messages.phrase("layout.seatNotMeasured")),
                duty);
    }

    public String name() {
        return placed.name();
    }

    public Status status() {
        return fit.status();
    }

    /** A sentence for each collision, for the least distance and for the cable space. */
    public List<Phrase> findings() {
        return fit.findings();
    }

    /** What else decides the status, and what to do about it. */
    public List<Phrase> hints() {
        return fit.hints();
    }

    /** What is to be confirmed of the fit, the drive and its duty. It does not block an ok. */
    public List<Remark> toConfirm() {
        return Remark.only(
                Severity.TO_CONFIRM,
                Stream.concat(fit.remarks().stream(), duty.stream().flatMap(sizing -> sizing.remarks().stream()))
                        .toList());
    }

    /** Whether it fits, and carries its duty if it has one. */
    public boolean isOk() {
        return fit.isOk() && duty.map(Sizing::verdict).stream().allMatch(gearfit.sizing.Status.PASS::equals);
    }
}

package gearfit.layout;

import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.sizing.Sizing;
import java.util.List;
import java.util.Optional;

/**
 * What the check says of one drive of a layout.
 *
 * @param alternatives the other connector positions and output sides that do better, best first
 * @param hints what to do about the result, and what it rests on
 * @param duty the result for its duty, if it has one
 */
public record DriveReport(
        PlacedDrive placed, Fit fit, List<Alternative> alternatives, List<Phrase> hints, Optional<Sizing> duty) {
    /** The same drive with its connector or its motor elsewhere. */
    public record Alternative(Drive drive, Fit fit) {}

    public DriveReport {
        alternatives = List.copyOf(alternatives);
        hints = List.copyOf(hints);
    }

    public String name() {
        return placed.name();
    }

    public Status status() {
        return fit.status();
    }

    /** A sentence for each collision, for the least distance and for the cable space. */
    public List<Phrase> findings() {
        return Remarks.findings(fit);
    }

    /** Whether it fits, and carries its duty if it has one. */
    public boolean isOk() {
        return fit.isOk() && duty.map(Sizing::verdict).stream().allMatch(gearfit.sizing.Status.PASS::equals);
    }
}

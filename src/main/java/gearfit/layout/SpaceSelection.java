package gearfit.layout;

import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.compare.Criterion;
import gearfit.selection.Candidate;
import gearfit.selection.Criteria;
import gearfit.selection.Selection;
import gearfit.sizing.Sizer;
import gearfit.verdict.Remark;
import gearfit.verdict.Severity;
import java.util.List;
import java.util.stream.Stream;

/**
 * The drives that carry a duty and fit at the place of one of a layout's drives. Candidates have other pilots and
 * shafts than that drive, so these are left out of the fit.
 *
 * @param byDuty the selection without regard to space
 * @param fitting the best that fit, in its order
 * @param misses those of its candidates that were tried and do not fit, the nearest to fitting first
 */
public record SpaceSelection(
        PlacedDrive place, Selection byDuty, List<Trial> fitting, List<Trial> misses, List<Phrase> warnings) {

    /**
     * A candidate at the place.
     *
     * @param drive with the connector position and the output side that fit, or come nearest to it
     * @param bore whether its pilot suits the bore for the present drive
     * @param holes whether its hole pattern is the present drive's
     */
    public record Trial(
            Candidate candidate, Drive drive, Fit fit, Criterion bore, Criterion holes, List<Phrase> hints) {
        /** As {@link DriveReport#findings()}. */
        public List<Phrase> findings() {
            return fit.findings();
        }

        /** What is to be confirmed of the fit, the mounting and the duty. */
        public List<Remark> toConfirm() {
            return Remark.only(
                    Severity.TO_CONFIRM,
                    Stream.concat(fit.remarks().stream(), candidate.sizing().remarks().stream())
                            .toList());
        }

        /** How pilot and holes differ from the present drive's. */
        public List<Phrase> mountingNotes() {
            return Stream.concat(bore.reasons().stream(), holes.reasons().stream())
                    .toList();
        }
    }

    public SpaceSelection {
        fitting = List.copyOf(fitting);
        misses = List.copyOf(misses);
        warnings = List.copyOf(warnings);
    }

    /**
     * Tries the candidates in their order until enough fit. They get the brake, encoder, detail and clearance of the
     * place's drive unless the criteria say otherwise, and any connector position and side that the criteria leave
     * open. If the thread is interrupted, this ends with a CancellationException.
     */
    public static SpaceSelection of(Layout layout, String driveName, Sizer sizer, Criteria criteria, int enough) {
        Layout own = layout.in(sizer.catalogue());
        return new SpaceSearch(own, own.drive(driveName), criteria).run(sizer, enough);
    }
}

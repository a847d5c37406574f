package gearfit.sizing;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Rating;

/** A motor torque that a rating row's M2acc shows to be within reach, whichever way M2acc was rounded. */
record ProvenPeak(Rating row, double efficiency, double torque) {
    private static final double COARSE_FROM = 100;

    static ProvenPeak of(Rating row, double efficiency) {
        return new ProvenPeak(row, efficiency, (row.m2acc() - halfStep(row)) / (row.i() * efficiency));
    }

    Phrase working() {
        return Messages.phrase(
                "sizing.provenPeakM2accHalf", row.m2acc(), halfStep(row), row.i(), efficiency, torque, row.type());
    }

    private static double halfStep(Rating row) {
        return row.m2acc() < COARSE_FROM ? 0.5 : 5;
    }
}

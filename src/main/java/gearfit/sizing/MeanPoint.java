package gearfit.sizing;

import gearfit.base.Phrase;

/** The cycle's mean speed in rpm and mean torque in Nm at the output, to plot against the continuous limit. */
public record MeanPoint(Phrase label, double speed, double torque) {}

package gearfit.selection;

import gearfit.catalogue.Drive;
import gearfit.catalogue.Rating;
import gearfit.sizing.Sizing;

/** A rating row checked against the duty, with the figures that it is ranked and filtered by. */
public final class Candidate {
    private final Sizing sizing;
    private final Rating rating;
    private final double mass;
    private final PairingSizes sizes;

    Candidate(Sizing sizing, Rating rating, PairingSizes sizes) {
        this.sizing = sizing;
        this.rating = rating;
        this.mass = rating.mass();
        this.sizes = sizes;
    }

    public Sizing sizing() {
        return sizing;
    }

    public Drive drive() {
        return sizing.drive();
    }

    public Rating rating() {
        return rating;
    }

    /** In kg, without a brake. */
    public double mass() {
        return mass;
    }

    /** The overall length in mm. */
    public double length() {
        return sizes.length(drive());
    }

    /** The larger side in mm of the shape's cross-section, seen along the motor, with the connector. */
    public double width() {
        return sizes.width(drive());
    }

    /** In arcmin. */
    public double backlash() {
        return sizing.backlash().orElseThrow();
    }

    /** What the most used limit leaves: 1 less the utilisation. */
    public double reserve() {
        return 1 - sizing.utilisation();
    }

    @Override
    public String toString() {
        return sizing.toString();
    }
}

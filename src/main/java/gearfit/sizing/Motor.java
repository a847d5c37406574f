package gearfit.sizing;

import gearfit.base.Phrase;
import gearfit.catalogue.Figure;
import gearfit.catalogue.MotorCurve;
import gearfit.catalogue.Origin;
import gearfit.catalogue.Rating;
import gearfit.catalogue.Source;
import java.util.Optional;

/**
 * What the motor of a rating row can give: by the user's curve, or else as far as the rating rows prove.
 *
 * @param efficiency of the gear unit
 */
record Motor(Rating rating, double ratio, Figure efficiency, Optional<MotorCurve> curve, ProvenPeak provenPeak) {
    private static final Origin DERIVED_CONTINUOUS = new Origin(
            Source.DERIVED,
            new Phrase(
                    "M_op derived from M2,0 and M2N, for lack of a motor curve",
                    "M_op aus M2,0 und M2N abgeleitet, da die Motorkennlinie fehlt"));

    /** The output torque for each Nm of the motor. */
    double gain() {
        return ratio * efficiency.value();
    }

    /** The highest speed at which the torques are known. */
    double topSpeed() {
        return curve.isPresent() ? curve.get().maxSpeed() : rating.n1N();
    }

    /** M_op, at a speed up to the top speed. */
    double continuous(double speed) {
        if (curve.isPresent()) {
            return curve.get().at(Math.min(speed, topSpeed())).continuous();
        }
        return (rating.m20() + (rating.m2N() - rating.m20()) * speed / rating.n1N()) / gain();
    }

    /** The least peak torque between two speeds, as far as they lie under the top speed. */
    double peak(double from, double to) {
        if (curve.isEmpty()) {
            return provenPeak.torque();
        }
        MotorCurve limits = curve.get();
        double least = Math.min(
                limits.at(Math.min(from, topSpeed())).peak(),
                limits.at(Math.min(to, topSpeed())).peak());
        for (MotorCurve.Point point : limits.points()) {
            least = point.speed() > from && point.speed() < to ? Math.min(least, point.peak()) : least;
        }
        return least;
    }

    Origin continuousOrigin() {
        return curve.isPresent() ? curve.get().origin() : DERIVED_CONTINUOUS;
    }

    LazyPhrase continuousWorking(double speed) {
        if (curve.isPresent()) {
            return LazyPhrase.of(
                    "M_op = {} Nm, on the motor curve at {} rpm",
                    "M_op = {} Nm, auf der Motorkennlinie bei {} 1/min",
                    continuous(speed),
                    speed);
        }
        return LazyPhrase.formula(
                "M_op = (M2,0 + (M2N − M2,0) · n1m / n1N) / (i · η) = ({} + ({} − {}) · {} / {}) / ({} · {}) = {} Nm",
                rating.m20(),
                rating.m2N(),
                rating.m20(),
                speed,
                rating.n1N(),
                ratio,
                efficiency.value(),
                continuous(speed));
    }

    LazyPhrase unknownAt(double speed) {
        return LazyPhrase.of(
                "The motor's torque is known up to {} rpm, not at {} rpm. A motor curve would settle it.",
                "Das Motormoment ist bis {} 1/min bekannt, nicht bei {} 1/min. Eine Motorkennlinie würde das klären.",
                topSpeed(),
                speed);
    }
}

package gearfit.sizing;

import gearfit.base.Messages;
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
    private static final Origin DERIVED_CONTINUOUS =
            new Origin(Source.DERIVED, Messages.phrase("sizing.continuousTorqueDerived"));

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

    Phrase continuousWorking(double speed) {
        if (curve.isPresent()) {
            return Messages.phrase("sizing.mOpNmMotor", continuous(speed), speed);
        }
        return Messages.formula(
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

    Phrase unknownAt(double speed) {
        return Messages.phrase("sizing.motorTorqueKnownUp", topSpeed(), speed);
    }
}

package gearfit.sizing;

import gearfit.catalogue.Catalogue;
import gearfit.catalogue.DriveOptions;
import gearfit.catalogue.Figure;
import gearfit.catalogue.MotorCurve;
import gearfit.catalogue.Rating;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds each winding's curve and proven peak once. */
final class MotorCache {
    private record Winding(Optional<MotorCurve> curve, ProvenPeak peak) {}

    private final Catalogue catalogue;
    private final List<Rating> rows;
    private final Map<String, Figure> efficiencies = new HashMap<>();
    private final Map<String, Winding> windings = new HashMap<>();

    MotorCache(Catalogue catalogue) {
        this.catalogue = catalogue;
        this.rows = catalogue.ratings();
    }

    synchronized Motor of(Rating rating) {
        Winding winding = windings.computeIfAbsent(rating.motor() + Math.round(rating.n1N()), unused -> find(rating));
        return new Motor(rating, rating.i(), efficiency(rating), winding.curve(), winding.peak());
    }

    /** Takes the highest peak that a row of any series proves for the same motor and winding. */
    private Winding find(Rating rating) {
        ProvenPeak best = provenBy(rating);
        for (Rating row : rows) {
            if (row.motor().equals(rating.motor()) && row.n1N() == rating.n1N()) {
                ProvenPeak peak = provenBy(row);
                best = peak.torque() > best.torque() ? peak : best;
            }
        }
        return new Winding(catalogue.motorCurve(rating.motor(), rating.n1N()), best);
    }

    private ProvenPeak provenBy(Rating row) {
        return ProvenPeak.of(row, efficiency(row).value());
    }

    private Figure efficiency(Rating row) {
        return efficiencies.computeIfAbsent(
                row.gearUnit(),
                unused -> row.series()
                        .efficiency(row.drive(DriveOptions.standard()).gearUnit()));
    }
}
